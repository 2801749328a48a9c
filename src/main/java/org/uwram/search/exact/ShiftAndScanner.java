package org.uwram.search.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.uwram.runtime.WarmUp;
import org.uwram.search.pattern.Masks;
import org.uwram.search.pattern.Pattern;
import org.uwram.search.pattern.SymbolSet;
import org.uwram.search.scan.Scan;
import org.uwram.search.scan.Scanner;
import org.uwram.text.Unit;

/**
 * One Shift-And automaton with the states of all its patterns, of one unit, side by side in a wide word. Its time does
 * not depend on the text, so it is where sieves for classes retire to.
 */
final class ShiftAndScanner implements Scanner {
    /** Whole vectors of any width fit in a multiple of this many words. */
    private static final int PADDING = 32;

    private static final WarmUp WARM_UP = new WarmUp(new ExactRehearsals.OfShiftAnd());

    final Masks masks;

    /** How many words hold states. */
    final int words;

    final long[] initial;
    final long[] accepting;

    private final Unit unit;
    private final Pattern[] patterns;
    private final int[] lastStates;
    private final int longest;

    ShiftAndScanner(List<Pattern> members) {
        patterns = members.toArray(new Pattern[0]);
        unit = patterns[0].unit;
        lastStates = new int[patterns.length];
        List<SymbolSet> states = new ArrayList<>();
        int most = 0;
        for (int p = 0; p < patterns.length; p++) {
            states.addAll(Arrays.asList(patterns[p].positions));
            lastStates[p] = states.size() - 1;
            most = Math.max(most, patterns[p].length());
        }
        longest = most;
        words = Math.ceilDiv(states.size(), Long.SIZE);
        int padded = words == 1 ? 1 : Math.ceilDiv(words, PADDING) * PADDING;
        masks = new Masks(states.toArray(new SymbolSet[0]), padded);
        initial = new long[padded];
        accepting = new long[padded];
        for (int p = 0; p < patterns.length; p++) {
            int first = lastStates[p] + 1 - patterns[p].length();
            initial[first >> 6] |= 1L << first;
            accepting[lastStates[p] >> 6] |= 1L << lastStates[p];
        }
    }

    @Override
    public void scan(Scan scan, int from, int to) {
        long[] state = scan.words(initial.length);
        Arrays.fill(state, 0, initial.length, 0);
        boolean vector = words > 1 && WARM_UP.useVector((long) words * (to - from)) && ShiftAndKernel.PAYS;
        // A match that starts in the last symbol of the range ends this far on.
        int end = unit.forward(scan.text, unit.startOf(scan.text, to - 1, scan.lo, scan.hi), longest, scan.hi);
        for (int i = unit.startOf(scan.text, from, scan.lo, scan.hi); i < end; ) {
            int read = unit.read(scan.text, i, scan.hi), row = masks.row(Unit.symbol(read));
            i += Unit.width(read);
            if (vector ? ShiftAndKernel.step(this, state, row) : step(state, row)) {
                report(scan, state, i, from, to);
            }
        }
    }

    private boolean step(long[] state, int row) {
        long carry = 0, accepted = 0;
        for (int w = 0; w != words; w++) {
            long old = state[w];
            state[w] = ((old << 1) | carry | initial[w]) & masks.bits[row + w];
            accepted |= state[w] & accepting[w];
            carry = old >>> 63;
        }
        return accepted != 0;
    }

    private void report(Scan scan, long[] state, int end, int from, int to) {
        for (int w = 0; w < words; w++) {
            for (long bits = state[w] & accepting[w]; bits != 0; bits &= bits - 1) {
                Pattern pattern = patterns[Arrays.binarySearch(lastStates, 64 * w + Long.numberOfTrailingZeros(bits))];
                int start = unit.back(scan.text, end, pattern.length(), scan.lo);
                if (start >= from && start < to) {
                    scan.hits.add(start, end, pattern.id, 0);
                }
            }
        }
    }
}
