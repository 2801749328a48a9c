package org.uwram.search.approximate;

import java.util.List;
import java.util.function.IntConsumer;
import org.uwram.runtime.Rehearsal;
import org.uwram.search.pattern.Pattern;
import org.uwram.search.scan.LaneState;

/** Rehearses {@link LaneEditKernel} on one lane, and on many. Its loops have no branch that depends on the text. */
final class LaneEditRehearsal extends Rehearsal {
    @Override
    protected IntConsumer script() {
        PatternLanes lanes = new PatternLanes(List.of(Pattern.ofBytes(0, new byte[20])), 0, 1, 1);
        LaneState state = new LaneState();
        state.reset(lanes.firstPv, lanes.firstExcess);
        state.symbolCount = state.symbols.length;
        return take -> LaneEditKernel.steps(lanes.masks, take % 4 == 0 ? PatternLanes.PADDING : 1, state);
    }
}
