package org.uwram.sequence;

import java.util.List;
import java.util.OptionalInt;
import org.uwram.sequence.table.Symbols;

/**
 * The Levenshtein distance: the fewest substitutions, insertions and deletions. {@link Comparison} states the costs and
 * limits, and finds an alignment.
 */
public final class EditDistance {
    private EditDistance() {}

    /** {@return the distance, in bytes} */
    public static int between(byte[] a, byte[] b) {
        int distance = ShortPairs.distance(a, b);
        return distance >= 0
                ? distance
                : Comparison.distanceWithin(scratch -> Symbols.of(a, b, scratch), Integer.MAX_VALUE)
                        .orElseThrow();
    }

    /** {@return the distance, in ints} */
    public static int between(int[] a, int[] b) {
        return Comparison.of(a, b).distance();
    }

    /** {@return the distance, in code points} */
    public static int between(CharSequence a, CharSequence b) {
        int distance = ShortPairs.distance(a, b);
        return distance >= 0
                ? distance
                : Comparison.distanceWithin(scratch -> Symbols.of(a, b, scratch), Integer.MAX_VALUE)
                        .orElseThrow();
    }

    /** {@return the distance, in tokens} */
    public static int between(List<?> a, List<?> b) {
        return Comparison.of(a, b).distance();
    }

    /** {@return the distance in bytes, if it is at most {@code maxEdits}} */
    public static OptionalInt within(byte[] a, byte[] b, int maxEdits) {
        int distance = ShortPairs.distance(a, b);
        return distance >= 0
                ? ifWithin(distance, maxEdits)
                : Comparison.distanceWithin(scratch -> Symbols.of(a, b, scratch), maxEdits);
    }

    /** {@return the distance in ints, if it is at most {@code maxEdits}} */
    public static OptionalInt within(int[] a, int[] b, int maxEdits) {
        return Comparison.of(a, b).distanceWithin(maxEdits);
    }

    /** {@return the distance in code points, if it is at most {@code maxEdits}} */
    public static OptionalInt within(CharSequence a, CharSequence b, int maxEdits) {
        int distance = ShortPairs.distance(a, b);
        return distance >= 0
                ? ifWithin(distance, maxEdits)
                : Comparison.distanceWithin(scratch -> Symbols.of(a, b, scratch), maxEdits);
    }

    /** {@return the distance in tokens, if it is at most {@code maxEdits}} */
    public static OptionalInt within(List<?> a, List<?> b, int maxEdits) {
        return Comparison.of(a, b).distanceWithin(maxEdits);
    }

    private static OptionalInt ifWithin(int distance, int maxEdits) {
        return distance <= Comparison.requireMaxEdits(maxEdits) ? OptionalInt.of(distance) : OptionalInt.empty();
    }
}
