package org.uwram.study.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.uwram.study.loops.Cost;
import org.uwram.study.problems.Level;
import org.uwram.study.problems.Probe;

/**
 * What instructions and memory cost at one width, in nanoseconds. Past the widest real width an instruction costs what
 * it does there, as the paper assumes. But a gather goes on costing the same for each lane, and bandwidth stays as it
 * is.
 *
 * @param supplied costs in cycles, or bytes a cycle, that replace the measured ones past the widest real width
 */
record Hardware(Times times, int widest, int bits, List<Change> changes, Map<String, Double> supplied) {
    static final String BANDWIDTH = "bandwidth", BLOCK = "block", SCALAR = "scalar";

    /** Returns the name by which {@code --cost} knows an instruction. */
    static String option(Cost cost, boolean wide) {
        if (wide) {
            return cost.option;
        }
        return cost.accessesMemory() ? BLOCK : SCALAR;
    }

    /** Returns the time that an instruction keeps its units busy. */
    double throughput(Cost cost, boolean wide) {
        return supplied(option(cost, wide)).orElseGet(() -> measuredThroughput(wide ? afterChanges(cost) : cost, wide));
    }

    /** Returns the time until the result can be used. An access at a computed address goes to this level. */
    double latency(Cost cost, boolean wide, Level level) {
        double miss = load(level, Long.SIZE) - load(Level.FIRST, Long.SIZE);
        return Math.max(0, miss)
                + supplied(option(cost, wide)).orElseGet(() -> measuredLatency(wide ? afterChanges(cost) : cost, wide));
    }

    /** Returns the time for one byte of a row. */
    double traffic(Level level, boolean written) {
        if (bits > widest && supplied.containsKey(BANDWIDTH)) {
            return cycle() / supplied.get(BANDWIDTH);
        }
        double measured = times.nanos(level.label, written ? Probe.UPDATE : Probe.BANDWIDTH, real(true));
        return changes.contains(Change.GROWING_BANDWIDTH) ? measured / growth(true) : measured;
    }

    double pass() {
        return times.nanos(Probe.PASS, Probe.THROUGHPUT, real(true));
    }

    private Cost afterChanges(Cost cost) {
        return switch (cost) {
            case ADD, CHAINED_ADD, SHIFT -> changes.contains(Change.NATIVE_ADD) ? Cost.LOGIC : cost;
            case GATHER -> changes.contains(Change.BANKED_GATHER) ? Cost.READ : cost;
            case SCATTER -> changes.contains(Change.BANKED_GATHER) ? Cost.WRITE : cost;
            default -> cost;
        };
    }

    private double measuredThroughput(Cost cost, boolean wide) {
        // The probe of a gather also loads its offsets. For one word it is a plain load.
        double measured =
                times.nanos(cost == Cost.GATHER && !wide ? Cost.READ.label : cost.label, Probe.THROUGHPUT, real(wide));
        return cost == Cost.GATHER || cost == Cost.SCATTER ? measured * growth(wide) : measured;
    }

    private double measuredLatency(Cost cost, boolean wide) {
        return switch (cost) {
            case WRITE, SCATTER, ZERO_TEST, BIT_COUNT -> 0;
            case READ -> load(Level.FIRST, Long.SIZE);
            case GATHER -> load(Level.FIRST, real(wide)) + measuredThroughput(cost, wide) * (1 - 1 / growth(wide));
            case CHAINED_ADD -> measuredLatency(Cost.ADD, wide);
            default -> times.nanos(cost.label, Probe.LATENCY, real(wide));
        };
    }

    private double load(Level level, int width) {
        return times.nanos(level.contentAccess(), Probe.LATENCY, width);
    }

    private Optional<Double> supplied(String option) {
        return bits > widest
                ? Optional.ofNullable(supplied.get(option)).map(cycles -> cycles * cycle())
                : Optional.empty();
    }

    /** A 64-bit addition waits one cycle for the one before, on every CPU. */
    private double cycle() {
        return times.nanos(Cost.ADD.label, Probe.LATENCY, Long.SIZE);
    }

    private int real(boolean wide) {
        return wide ? Math.min(bits, widest) : Long.SIZE;
    }

    private double growth(boolean wide) {
        return wide ? (double) bits / real(true) : 1;
    }
}
