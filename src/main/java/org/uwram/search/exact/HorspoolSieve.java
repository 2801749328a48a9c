package org.uwram.search.exact;

import java.util.Arrays;
import org.uwram.runtime.WarmUp;
import org.uwram.search.scan.Candidates;
import org.uwram.search.sieve.ByteLanes;
import org.uwram.search.sieve.Sieve;

/** Horspool's jumps, with the end of each window compared at once (section 5.2 of the paper). */
final class HorspoolSieve implements Sieve {
    private static final WarmUp WARM_UP = new WarmUp(new ExactRehearsals.OfHorspool());

    final byte[] literal;

    /** The literal's last bytes, at the end of an array as long as the widest vector. */
    final byte[] ending = new byte[Long.SIZE];

    /** How far the window may move when it ends in a byte. */
    final int[] jump = new int[256];

    HorspoolSieve(byte[] literal) {
        this.literal = literal;
        int kept = Math.min(literal.length, ending.length);
        System.arraycopy(literal, literal.length - kept, ending, ending.length - kept, kept);
        Arrays.fill(jump, literal.length);
        for (int j = 0; j < literal.length - 1; j++) {
            jump[literal[j] & 0xFF] = literal.length - 1 - j;
        }
    }

    @Override
    public int span() {
        return literal.length;
    }

    @Override
    public int sift(byte[] text, int from, int to, Candidates out) {
        boolean vector = WARM_UP.useVector(Math.min(to - from, Candidates.MAX_BLOCKS));
        int last = literal.length - 1, i = from;
        out.size = 0;
        if (vector && from + literal.length >= ByteLanes.WIDTH) {
            return HorspoolKernel.sift(this, text, from, to, out);
        }
        // The kernel reads a whole vector back from a window's end, so it takes over once there is one.
        int end = vector ? Math.min(to, ByteLanes.WIDTH) : to;
        for (; i < end && !out.isFull(); i += jump[text[i + last] & 0xFF]) {
            if (text[i + last] == literal[last] && text[i] == literal[0]) {
                out.add(i, 1);
            }
        }
        return Math.min(i, to);
    }
}
