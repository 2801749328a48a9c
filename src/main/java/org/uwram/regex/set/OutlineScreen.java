package org.uwram.regex.set;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uwram.regex.automata.Text;
import org.uwram.runtime.Memory;

/**
 * Looks for <em>outlines</em>: short sequences of character classes, such as three digits, perhaps a dash, and more
 * digits. They lie side by side in one wide word, with a bit for each position, and move on together by Shift-And. An
 * addition carries each bit across the optional positions after it (Navarro and Raffinot, <i>Flexible Pattern Matching
 * in Strings</i>, 2002):
 *
 * <pre>
 * moved    = ((state &lt;&lt; 1) | first | (state &amp; repeating)) &amp; accepting[character]
 * skipping = (moved &lt;&lt; 1) &amp; optional
 * state    = moved | skipping | (optional &amp; ~(skipping + optional))
 * </pre>
 *
 * <p>No outline crosses from one long to the next, so C2 turns the plain loop into vector code.
 */
final class OutlineScreen implements TermScreen {
    /** For each character, the positions that accept it, or null if none does. */
    private final long[] @Nullable [] accepting = new long[Outlines.OTHER + 1][];

    private final long[] firstPositions;
    private final long[] lastPositions;
    private final long[] optionalPositions;
    private final long[] repeatingPositions;

    /** For each long, how many outlines lie in those before it. */
    private final int[] outlinesBefore;

    private final int outlineCount;

    /** Each outline must have a position that is not optional. */
    OutlineScreen(List<String> terms, Outlines spelling) {
        List<List<Outlines.Position>> outlines =
                terms.stream().map(spelling::positionsOf).toList();
        outlineCount = outlines.size();
        int[] firstBits = new int[outlineCount];
        int used = 0;
        for (int i = 0; i < outlineCount; i++) {
            int length = outlines.get(i).size(), room = Long.SIZE - used % Long.SIZE;
            firstBits[i] = length <= room ? used : used + room;
            used = firstBits[i] + length;
        }
        int longs = Math.ceilDiv(used, Long.SIZE);
        Memory.require("the screen of the expressions", (long) Long.BYTES * longs * accepting.length);
        firstPositions = new long[longs];
        lastPositions = new long[longs];
        optionalPositions = new long[longs];
        repeatingPositions = new long[longs];
        outlinesBefore = new int[longs];
        for (int i = 0; i < outlineCount; i++) {
            int bit = firstBits[i];
            if (bit % Long.SIZE == 0) {
                outlinesBefore[bit / Long.SIZE] = i;
            }
            set(firstPositions, bit);
            for (Outlines.Position position : outlines.get(i)) {
                place(position, bit++);
            }
            set(lastPositions, bit - 1);
        }
    }

    private void place(Outlines.Position position, int bit) {
        if (position.isOptional()) {
            set(optionalPositions, bit);
        }
        if (position.repeats()) {
            set(repeatingPositions, bit);
        }
        BitSet characters = position.characters();
        for (int c = characters.nextSetBit(0); c >= 0; c = characters.nextSetBit(c + 1)) {
            long[] row = accepting[c];
            if (row == null) {
                row = new long[firstPositions.length];
                accepting[c] = row;
            }
            set(row, bit);
        }
    }

    private static void set(long[] bits, int bit) {
        bits[bit / Long.SIZE] |= 1L << bit;
    }

    @Override
    public BitSet termsIn(Text text) {
        long[] state = new long[firstPositions.length], reached = new long[firstPositions.length];
        boolean isAlive = step('\n', false, state, reached);
        for (long at = text.start; at < text.end; at += text.width) {
            isAlive = step(Math.min(text.read(at), Outlines.OTHER), isAlive, state, reached);
        }
        step('\n', isAlive, state, reached);

        BitSet found = new BitSet(outlineCount);
        for (int i = 0; i < reached.length; i++) {
            for (long ends = reached[i] & lastPositions[i]; ends != 0; ends &= ends - 1) {
                found.set(outlinesBefore[i] + Long.bitCount(lastPositions[i] & (Long.lowestOneBit(ends) - 1)));
            }
        }
        return found;
    }

    /**
     * A character that no position accepts empties the state. It is cheaper to note that than to write it, so this
     * takes and returns whether the state's bits still count.
     */
    private boolean step(int c, boolean isAlive, long[] state, long[] reached) {
        long[] row = accepting[c];
        if (row == null) {
            return false;
        }
        move(state, isAlive ? -1 : 0, firstPositions, repeatingPositions, row);
        skip(state, optionalPositions, reached);
        return true;
    }

    /** C2 vectorises only short loops, so a step has two. */
    private static void move(long[] state, long kept, long[] first, long[] repeating, long[] accepted) {
        for (int i = 0; i < state.length; i++) {
            long old = state[i] & kept;
            state[i] = ((old << 1) | first[i] | (old & repeating[i])) & accepted[i];
        }
    }

    private static void skip(long[] state, long[] optional, long[] reached) {
        for (int i = 0; i < state.length; i++) {
            long moved = state[i], skipping = (moved << 1) & optional[i];
            state[i] = moved | skipping | (optional[i] & ~(skipping + optional[i]));
            reached[i] |= moved;
        }
    }

    @Override
    public double nanosACharacter() {
        return 3 + 0.4 * firstPositions.length;
    }

    @Override
    public long bytes() {
        long rows = 5;
        for (long[] row : accepting) {
            if (row != null) {
                rows++;
            }
        }
        return rows * Long.BYTES * firstPositions.length;
    }
}
