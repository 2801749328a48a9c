package org.uwram.search.exact;

import java.util.Arrays;
import org.uwram.runtime.WarmUp;
import org.uwram.search.sieve.ByteLanes;
import org.uwram.text.Bytes;

/**
 * Finds a literal in a short text by its two rarest bytes, where a batch and its list of candidates would cost more
 * than the search. The last block overlaps the one before, in place of a slower tail.
 */
public final class ShortLiteralSearch {
    /** Also what bounds the time on hostile text. */
    public static final int MAX_TEXT = 256;

    private static final WarmUp WARM_UP = new WarmUp(new ExactRehearsals.OfShortTexts());
    /** The scalar form's speed, which tells the warm-up how much work has been done. */
    private static final int SCALAR_NANOS = 8;

    private final byte[] literal;

    /** Asking the array would be one more load to wait for, a tenth of the time on the shortest texts. */
    private final int length;

    private final int a;
    private final int b;
    private final long repeatedA;
    private final long repeatedB;

    ShortLiteralSearch(byte[] literal, int a, int b) {
        this.literal = literal;
        length = literal.length;
        this.a = a;
        this.b = b;
        repeatedA = Bytes.repeat(literal[a]);
        repeatedB = Bytes.repeat(literal[b]);
    }

    public int length() {
        return length;
    }

    /** Returns the first match that starts in a range, or -1. The text must go on to hold all of it. */
    public int indexIn(byte[] text, int from, int to) {
        int starts = to - from, bytes = starts + length - 1;
        if (starts >= Long.BYTES
                && starts <= 2 * Long.BYTES
                && (passed(text, from) | passed(text, to - Long.BYTES)) == 0) {
            return -1;
        }
        if (starts > 0 && WARM_UP.useVector(SCALAR_NANOS)) {
            if (bytes >= ShortKernel.NARROW_WIDTH && bytes <= Long.SIZE) {
                return byOneMask(text, from, starts, bytes - ShortKernel.NARROW_WIDTH);
            }
            if (starts >= ByteLanes.WIDTH) {
                return byVectors(text, from, to - ByteLanes.WIDTH);
            }
        }
        return starts >= Long.BYTES ? byWords(text, from, to - Long.BYTES) : byBytes(text, from, to);
    }

    /** Marks each of the two bytes throughout a text of at most 64, and shifts the marks to the starts they imply. */
    int byOneMask(byte[] text, int from, int starts, int last) {
        long marksA = ShortKernel.narrow(text, from + last, (byte) repeatedA) << last;
        long marksB = ShortKernel.narrow(text, from + last, (byte) repeatedB) << last;
        for (int i = 0, end = (last + ShortKernel.NARROW_WIDTH - 1) & -ShortKernel.NARROW_WIDTH;
                i != end;
                i += ShortKernel.NARROW_WIDTH) {
            marksA |= ShortKernel.narrow(text, from + i, (byte) repeatedA) << i;
            marksB |= ShortKernel.narrow(text, from + i, (byte) repeatedB) << i;
        }
        long passed = (marksA >>> a) & (marksB >>> b) & (-1L >>> -starts);
        return passed == 0 ? -1 : verify(text, from, passed, 0);
    }

    int byVectors(byte[] text, int from, int last) {
        for (int i = from; ; i = Math.min(i + ByteLanes.WIDTH, last)) {
            long passed = ShortKernel.wide(text, i + a, (byte) repeatedA, i + b, (byte) repeatedB);
            int found = passed == 0 ? -1 : verify(text, i, passed, 0);
            if (found >= 0 || i == last) {
                return found;
            }
        }
    }

    private int byWords(byte[] text, int from, int last) {
        for (int i = from; ; i = Math.min(i + Long.BYTES, last)) {
            long passed = passed(text, i);
            int found = passed == 0 ? -1 : verify(text, i, passed, 3);
            if (found >= 0 || i == last) {
                return found;
            }
        }
    }

    /** Sets the top bit of a byte for each of eight starts that has both bytes, and perhaps for a few after one. */
    private long passed(byte[] text, int i) {
        long differing = (Bytes.word(text, i + a) ^ repeatedA) | (Bytes.word(text, i + b) ^ repeatedB);
        return (differing - Bytes.ONES) & ~differing & Bytes.TOPS;
    }

    private int byBytes(byte[] text, int from, int to) {
        for (int i = from; i < to; i++) {
            if (text[i + a] == (byte) repeatedA && matches(text, i)) {
                return i;
            }
        }
        return -1;
    }

    private int verify(byte[] text, int at, long passed, int logBitsAPosition) {
        for (; passed != 0; passed &= passed - 1) {
            int start = at + (Long.numberOfTrailingZeros(passed) >> logBitsAPosition);
            if (matches(text, start)) {
                return start;
            }
        }
        return -1;
    }

    private boolean matches(byte[] text, int start) {
        return Arrays.equals(text, start, start + literal.length, literal, 0, literal.length);
    }
}
