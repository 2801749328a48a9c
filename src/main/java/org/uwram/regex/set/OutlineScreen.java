package org.uwram.regex.set;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.uwram.regex.automata.Text;
import org.uwram.regex.syntax.CharSet;
import org.uwram.runtime.Memory;

/**
 * Looks for <em>outlines</em>: short sequences of character classes, such as three digits, a dash and four digits. They
 * lie side by side in one wide word, with a bit for each position, and move on together by Shift-And (Baeza-Yates and
 * Gonnet, CACM 1992):
 *
 * <pre>
 * state = ((state &lt;&lt; 1) | firstPositions) &amp; accepting[character]
 * </pre>
 *
 * <p>No outline crosses from one long to the next, so C2 turns the plain loop into vector code.
 */
final class OutlineScreen implements TermScreen {
    /** All the characters outside ASCII count as this one. */
    private static final int OTHER = CharSet.ASCII;

    /** For each character, the positions that accept it, or null if none does. */
    private final long[] @Nullable [] accepting = new long[OTHER + 1][];

    private final long[] firstPositions;
    private final long[] lastPositions;

    /** For each long, how many outlines lie in those before it. */
    private final int[] outlinesBefore;

    private final int outlineCount;

    OutlineScreen(List<String> outlines, Classes classes) {
        outlineCount = outlines.size();
        int[] firstBits = new int[outlineCount];
        int used = 0;
        for (int i = 0; i < outlineCount; i++) {
            int length = outlines.get(i).length(), room = Long.SIZE - used % Long.SIZE;
            firstBits[i] = length <= room ? used : used + room;
            used = firstBits[i] + length;
        }
        int longs = Math.ceilDiv(used, Long.SIZE);
        Memory.require("the screen of the expressions", (long) Long.BYTES * longs * accepting.length);
        firstPositions = new long[longs];
        lastPositions = new long[longs];
        outlinesBefore = new int[longs];
        for (int i = 0; i < outlineCount; i++) {
            String outline = outlines.get(i);
            int index = firstBits[i] / Long.SIZE;
            if (firstPositions[index] == 0) {
                outlinesBefore[index] = i;
            }
            firstPositions[index] |= 1L << firstBits[i];
            lastPositions[index] |= 1L << (firstBits[i] + outline.length() - 1);
            for (int j = 0; j < outline.length(); j++) {
                accept(classes.members.get(outline.charAt(j)), firstBits[i] + j);
            }
        }
    }

    private void accept(BitSet characters, int position) {
        for (int c = characters.nextSetBit(0); c >= 0; c = characters.nextSetBit(c + 1)) {
            long[] row = accepting[c];
            if (row == null) {
                row = new long[firstPositions.length];
                accepting[c] = row;
            }
            row[position / Long.SIZE] |= 1L << position;
        }
    }

    @Override
    public BitSet termsIn(Text text) {
        long[] state = new long[firstPositions.length], reached = new long[firstPositions.length];
        boolean isAlive = step('\n', false, state, reached);
        for (long at = text.start; at < text.end; at += text.width) {
            isAlive = step(Math.min(text.read(at), OTHER), isAlive, state, reached);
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
        long[] row = accepting[c], first = firstPositions;
        if (row == null) {
            return false;
        }
        long kept = isAlive ? -1 : 0;
        for (int i = 0; i < state.length; i++) {
            long next = (((state[i] & kept) << 1) | first[i]) & row[i];
            state[i] = next;
            reached[i] |= next;
        }
        return true;
    }

    @Override
    public double nanosACharacter() {
        return 3 + 0.25 * firstPositions.length;
    }

    @Override
    public long bytes() {
        long rows = 3;
        for (long[] row : accepting) {
            if (row != null) {
                rows++;
            }
        }
        return rows * Long.BYTES * firstPositions.length;
    }

    /** The classes that outlines are made of. A position is the number of its class. For one thread. */
    static final class Classes implements Spelling {
        private final List<BitSet> members = new ArrayList<>();
        private final List<Double> shares = new ArrayList<>();
        private final Map<BitSet, List<String>> known = new HashMap<>();

        @Override
        public @Nullable List<String> of(CharSet set) {
            int[] others = set.beyondAscii();
            BitSet characters = BitSet.valueOf(new long[] {set.asciiWord(0), set.asciiWord(1)});
            characters.set(OTHER, others == null || others.length > 0);
            if (!known.containsKey(characters) && members.size() <= Character.MAX_VALUE) {
                known.put(characters, List.of(String.valueOf((char) members.size())));
                members.add(characters);
                shares.add(shareOf(characters));
            }
            return known.get(characters);
        }

        @Override
        public double share(char position) {
            return shares.get(position);
        }

        /** A text that such rules are run on may well be mostly digits, or mostly letters. */
        private static double shareOf(BitSet characters) {
            double ofDigits = characters.get('0', '9' + 1).cardinality() / 12.0;
            double ofLetters = characters.get('a', 'z' + 1).cardinality() / 32.0;
            return Math.clamp(Math.max(ofDigits, Math.max(ofLetters, characters.cardinality() / 100.0)), 0.05, 1);
        }
    }
}
