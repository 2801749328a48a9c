package org.uwram.sequence;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.uwram.sequence.Edit.Kind;

/**
 * {@code F[d][k] = slide(max(F[d - 1][k + 1], F[d - 1][k - 1] + 1))}, the furthest row on diagonal k with d changes:
 * Myers (1986). It compares the lines themselves, because for files that are nearly the same, numbering them takes
 * longer than the diff.
 */
final class FewChanges {
    /** About what numbering would cost. */
    private static final int COMPARISONS_A_LINE = 2;

    private FewChanges() {}

    /** Returns a shortest diff, unless finding it would take more than linear time. */
    static Optional<List<Edit>> between(List<?> a, List<?> b) {
        int n = a.size(), m = b.size();
        long budget = COMPARISONS_A_LINE * ((long) n + m);
        List<int[]> fronts = new ArrayList<>();
        for (int[] previous = {}; ; previous = fronts.getLast()) {
            int d = previous.length;
            int[] front = new int[d + 1];
            fronts.add(front);
            // Place s of a front is diagonal 2s - d.
            for (int s = 0; s <= d; s++) {
                int start = start(previous, s), i = start, j = i - (2 * s - d);
                while (i < n && j < m && Objects.equals(a.get(i), b.get(j))) {
                    i++;
                    j++;
                }
                front[s] = i;
                if (i == n && j == m) {
                    return Optional.of(trace(fronts, s, n, m));
                }
                budget -= 1 + i - start;
                if (budget < 0) {
                    return Optional.empty();
                }
            }
        }
    }

    private static boolean followsAnAddition(int[] previous, int s) {
        return s == 0 || (s < previous.length && previous[s - 1] < previous[s]);
    }

    private static int start(int[] previous, int s) {
        if (previous.length == 0) {
            return 0;
        }
        return followsAnAddition(previous, s) ? previous[s] : previous[s - 1] + 1;
    }

    private static List<Edit> trace(List<int[]> fronts, int last, int n, int m) {
        Deque<Edit> kept = new ArrayDeque<>();
        for (int d = fronts.size() - 1, s = last; d >= 0; d--) {
            int[] previous = d == 0 ? new int[0] : fronts.get(d - 1);
            int from = start(previous, s), to = fronts.get(d)[s], diagonal = 2 * s - d;
            if (from < to) {
                kept.push(new Edit(Kind.EQUAL, from, to, from - diagonal, to - diagonal));
            }
            if (!followsAnAddition(previous, s)) {
                s--;
            }
        }
        Script script = new Script();
        for (Edit run : kept) {
            script.skipTo(run.startA(), run.startB());
            script.add(Kind.EQUAL, run.length());
        }
        script.skipTo(n, m);
        return script.edits();
    }
}
