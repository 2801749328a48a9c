package org.uwram.search.pattern;

import java.util.Arrays;
import java.util.BitSet;
import org.uwram.text.Unit;

/** A set of symbols under construction. */
final class Ranges {
    private final BitSet members = new BitSet();

    Ranges add(int symbol) {
        members.set(symbol);
        return this;
    }

    Ranges add(int first, int last) {
        members.set(first, last + 1);
        return this;
    }

    Ranges addAll(Ranges other) {
        members.or(other.members);
        return this;
    }

    Ranges remove(int symbol) {
        members.clear(symbol);
        return this;
    }

    Ranges negate(Unit unit) {
        members.flip(0, unit.maxSymbol() + 1);
        return this;
    }

    boolean contains(int symbol) {
        return members.get(symbol);
    }

    boolean isEmpty() {
        return members.isEmpty();
    }

    boolean isAscii() {
        return members.length() <= 0x80;
    }

    /** See {@link SymbolSet#bounds}. */
    int[] bounds() {
        int[] bounds = new int[4];
        int size = 0;
        for (int first = members.nextSetBit(0); first >= 0; first = members.nextSetBit(bounds[size - 1])) {
            if (size == bounds.length) {
                bounds = Arrays.copyOf(bounds, 2 * size);
            }
            bounds[size++] = first;
            bounds[size++] = members.nextClearBit(first);
        }
        return Arrays.copyOf(bounds, size);
    }
}
