package org.uwram.sequence;

import java.util.List;
import org.uwram.sequence.table.Symbols;

/**
 * The length of a longest common subsequence. {@link Comparison} states the costs and limits, and finds the subsequence
 * itself.
 */
public final class Lcs {
    private Lcs() {}

    /** {@return the length, in bytes} */
    public static int length(byte[] a, byte[] b) {
        int length = ShortPairs.lcs(a, b);
        return length >= 0 ? length : Comparison.lcsLength(scratch -> Symbols.of(a, b, scratch));
    }

    /** {@return the length, in ints} */
    public static int length(int[] a, int[] b) {
        return Comparison.of(a, b).lcsLength();
    }

    /** {@return the length, in code points} */
    public static int length(CharSequence a, CharSequence b) {
        int length = ShortPairs.lcs(a, b);
        return length >= 0 ? length : Comparison.lcsLength(scratch -> Symbols.of(a, b, scratch));
    }

    /** {@return the length, in tokens} */
    public static int length(List<?> a, List<?> b) {
        return Comparison.of(a, b).lcsLength();
    }
}
