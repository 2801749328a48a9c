package org.uwram.search.approximate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.uwram.runtime.OutOfLine;
import org.uwram.runtime.WarmUp;
import org.uwram.search.pattern.Pattern;
import org.uwram.search.scan.LaneState;
import org.uwram.search.scan.Scan;
import org.uwram.search.scan.Scanner;
import org.uwram.search.scan.Stretches;
import org.uwram.search.scan.Tolerance;
import org.uwram.text.Narrowing;
import org.uwram.text.Unit;

/**
 * Finds many patterns of one unit with edits. All the {@link PatternLanes} read the same text, a chunk at a time, and a
 * pattern is verified only near the chunks in which one of its pieces ends.
 */
final class LaneEditScanner implements Scanner {
    private static final WarmUp WARM_UP = new WarmUp(new LaneEditRehearsal());

    /** The scalar form's speed, which tells the warm-up how much work has been done. */
    private static final int LANE_STEPS_A_NANO = 3;

    /** The state and the masks of about this many lanes stay in the first-level cache. */
    private static final int LANES_A_GROUP = 512;

    private final EditVerifier[] verifiers;
    private final List<PatternLanes> groups = new ArrayList<>();
    private final Unit unit;
    private final int maxErrors;
    private final int reach;

    LaneEditScanner(List<Pattern> patterns, Tolerance tolerance) {
        unit = patterns.getFirst().unit;
        maxErrors = tolerance.maxErrors();
        reach = tolerance.reach(patterns);
        verifiers = new EditVerifier[patterns.size()];
        for (int p = 0, first = 0, lanes = 0; p < verifiers.length; p++) {
            verifiers[p] = new EditVerifier(patterns.get(p), tolerance);
            lanes += PatternLanes.pieces(patterns.get(p).length(), maxErrors);
            if (lanes >= LANES_A_GROUP || p == verifiers.length - 1) {
                groups.add(new PatternLanes(patterns, first, p + 1, maxErrors));
                first = p + 1;
                lanes = 0;
            }
        }
    }

    @Override
    public void scan(Scan scan, int from, int to) {
        for (int i = 0; i < groups.size() && from < to; i++) {
            EditVerifier.verifyAll(verifiers, stretches(groups.get(i), scan, from, to), scan);
        }
    }

    /** Returns where the last bytes of a group's matches may lie. */
    private Stretches stretches(PatternLanes lanes, Scan scan, int from, int to) {
        Stretches stretches = scan.edits().stretches;
        stretches.clear();
        LaneState state = scan.edits().lanes;
        state.reset(lanes.firstPv, lanes.firstExcess);
        int at = unit.startOf(scan.text, scan.before(from, reach), scan.lo, scan.hi);
        boolean isVector = WARM_UP.useVector((long) lanes.count * (to - at) / LANE_STEPS_A_NANO);
        while (at < to) {
            int chunkStart = at;
            at = readChunk(scan, at, to, state);
            boolean anyHit = isVector
                    ? LaneEditKernel.steps(lanes.masks, lanes.count, state)
                    : OutOfLine.apply(LaneEditScanner::steps, lanes, state) < 0;
            for (int lane = 0; anyHit && lane < lanes.count; lane++) {
                if (state.hits[lane] < 0) {
                    // The rest of the pattern may have up to k symbols deleted or inserted.
                    int rest = lanes.rest[lane], slack = rest > 0 ? maxErrors : 0;
                    int first = unit.forward(scan.text, chunkStart, Math.max(0, rest - slack), scan.hi);
                    int last = unit.forward(scan.text, at, rest + slack, scan.hi);
                    if (first < to && last > from) {
                        state.addStretch(
                                stretches, lane, lanes.pattern[lane], Math.max(from, first), Math.min(to, last));
                    }
                }
            }
        }
        return stretches;
    }

    /** Returns where the chunk ends, which is past {@code to} only if a character is. */
    private int readChunk(Scan scan, int from, int to, LaneState state) {
        int at = from, count = 0;
        for (; count < state.symbols.length && at < to; count++) {
            int read = unit.read(scan.text, at, scan.hi);
            state.symbols[count] = Narrowing.of(Unit.symbol(read));
            at += Unit.width(read);
        }
        state.symbolCount = count;
        return at;
    }

    /**
     * The scalar twin of {@link LaneEditKernel#steps}, which is negative if any lane has a hit. It is called out of
     * line, or a short run would wait while C2 vectorises it again in each caller.
     */
    private static long steps(PatternLanes lanes, LaneState state) {
        Arrays.fill(state.hits, 0, lanes.count, 0);
        for (int i = 0; i < state.symbolCount; i++) {
            step(lanes.masks[state.symbols[i]], state.pv, state.notMv, state.excess, state.hits, lanes.count);
        }
        int any = 0;
        for (int lane = 0; lane < lanes.count; lane++) {
            any |= state.hits[lane];
        }
        return any;
    }

    /** Every array is read at the same index, so C2 makes vector code of this by itself. */
    private static void step(int[] masks, int[] pvs, int[] notMvs, int[] excesses, int[] hits, int lanes) {
        for (int lane = 0; lane < lanes; lane++) {
            int eq = masks[lane], pv = pvs[lane], notMv = notMvs[lane];
            int notXv = ~eq & notMv, xh = (((eq & pv) + pv) ^ pv) | eq, notPh = (xh | pv) & notMv, mh = pv & xh;
            int excess = excesses[lane] + 1 + (notPh >> 31) + (mh >> 31), notPhAbove = (notPh << 1) | 1;
            pvs[lane] = (mh << 1) | (notPhAbove & notXv);
            notMvs[lane] = notPhAbove | notXv;
            excesses[lane] = excess;
            hits[lane] |= excess;
        }
    }
}
