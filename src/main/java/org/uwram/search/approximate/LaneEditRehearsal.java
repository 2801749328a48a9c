package org.uwram.search.approximate;

import java.util.List;
import java.util.function.IntConsumer;
import org.uwram.runtime.Rehearsal;
import org.uwram.search.pattern.Pattern;
import org.uwram.search.scan.LaneState;

/** Rehearses {@link LaneEditKernel} on one pattern. Its vector code has no branch that depends on the input. */
final class LaneEditRehearsal extends Rehearsal {
    @Override
    protected IntConsumer script() {
        PatternLanes lanes = new PatternLanes(List.of(Pattern.ofBytes(0, new byte[20])), 0, 1, 1);
        LaneState state = new LaneState();
        state.reset(lanes.firstPv, lanes.firstExcess);
        state.symbolCount = state.symbols.length;
        return take -> LaneEditKernel.steps(lanes.masks, lanes.count, state);
    }
}
