package org.uwram.search.pattern;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.uwram.text.Unit;

/** A parsed pattern: a fixed number of positions, each accepting a set of symbols. */
public final class Pattern {
    public final int id;
    public final Unit unit;
    public final SymbolSet[] positions;

    /** Whether each position is a letter, perhaps in several spellings, so that any two are equal or disjoint. */
    public final boolean plain;

    public Pattern(int id, Unit unit, SymbolSet[] positions, boolean plain) {
        this.id = id;
        this.unit = unit;
        this.positions = positions;
        this.plain = plain;
    }

    public int length() {
        return positions.length;
    }

    public Pattern slice(int newId, int from, int to) {
        return new Pattern(newId, unit, Arrays.copyOfRange(positions, from, to), plain);
    }

    /** Returns whether exactly one string of bytes matches. */
    public boolean isLiteral() {
        for (SymbolSet position : positions) {
            if (!position.isSingle() || (unit == Unit.CHARACTER && !isEncodable(position.least()))) {
                return false;
            }
        }
        return true;
    }

    static boolean isEncodable(int symbol) {
        return symbol < Character.MIN_SURROGATE || (symbol > Character.MAX_SURROGATE && symbol != Unit.INVALID);
    }

    /** Returns the bytes of a literal. */
    public byte[] literal() {
        StringBuilder text = new StringBuilder(positions.length);
        for (SymbolSet position : positions) {
            text.appendCodePoint(position.least());
        }
        return text.toString().getBytes(unit == Unit.BYTE ? StandardCharsets.ISO_8859_1 : StandardCharsets.UTF_8);
    }

    /** Returns a literal with one position a byte. Valid UTF-8 can only match at character boundaries anyway. */
    public Pattern asBytes() {
        return ofBytes(id, literal());
    }

    public static Pattern ofBytes(int id, byte[] literal) {
        SymbolSet[] bytes = new SymbolSet[literal.length];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = SymbolSet.ofByte(literal[i]);
        }
        return new Pattern(id, Unit.BYTE, bytes, true);
    }

    /** Returns where a match of the positions from {@code first} on ends, if one starts here, or else -1. */
    public int matchFrom(int first, byte[] text, int at, int hi) {
        for (int j = first; j < positions.length; j++) {
            if (at >= hi) {
                return -1;
            }
            int read = unit.read(text, at, hi);
            if (!positions[j].contains(Unit.symbol(read))) {
                return -1;
            }
            at += Unit.width(read);
        }
        return at;
    }

    /** Returns where a match of the positions below {@code end} starts, if one ends here, or else -1. */
    public int matchBefore(int end, byte[] text, int at, int lo) {
        for (int j = end - 1; j >= 0; j--) {
            if (at <= lo) {
                return -1;
            }
            int read = unit.readBefore(text, at, lo);
            if (!positions[j].contains(Unit.symbol(read))) {
                return -1;
            }
            at -= Unit.width(read);
        }
        return at;
    }

    /** Returns whether each position matches only characters that are one char of UTF-16. */
    public boolean isOneCharAPosition() {
        boolean one = unit == Unit.CHARACTER;
        for (int j = 0; one && j < positions.length; j++) {
            int[] bounds = positions[j].bounds();
            one = bounds[bounds.length - 1] <= Character.MIN_SUPPLEMENTARY_CODE_POINT;
            for (int r = 0; r < bounds.length; r += 2) {
                one &= bounds[r + 1] <= Character.MIN_SURROGATE || bounds[r] > Character.MAX_SURROGATE;
            }
        }
        return one;
    }

    /** For a pattern that {@link #isOneCharAPosition}, with room for it in the text. */
    public boolean matchesAt(CharSequence text, int start) {
        int j = 0;
        while (j < positions.length && positions[j].contains(text.charAt(start + j))) {
            j++;
        }
        return j == positions.length;
    }
}
