package org.uwram.study.model;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.uwram.study.loops.Cost;
import org.uwram.study.problems.Level;
import org.uwram.word.formula.loop.Op;
import org.uwram.word.formula.loop.Value;

/**
 * The one formula behind the validation and the verdicts. A turn of a loop takes as long as the slowest of five things,
 * which a CPU does at the same time:
 *
 * <ol>
 *   <li>its arithmetic: the sum of each instruction's throughput cost;
 *   <li>its accesses to memory, likewise;
 *   <li>moving its rows, at the bandwidth of the level that holds them;
 *   <li>the latencies from a carried variable to its next value;
 *   <li>its longest chain of latencies, shared with the other turns that fit in the CPU's window.
 * </ol>
 *
 * <p>Each pass adds the cost of an empty one.
 */
final class Formula {
    /** How many instructions a CPU looks ahead. It is the only number here that is not measured. */
    private static final int WINDOW = 128;

    private static final String LATENCY = "latency";

    /** A time, and the name of what most of it goes to. */
    record Estimate(double nanos, String limit) {}

    private Formula() {}

    static Estimate of(Tally tally, Level level, Hardware hardware) {
        Map<String, Double> shares = new TreeMap<>();
        tally.turns.forEach((turn, count) -> {
            Estimate one = ofTurn(turn, level, hardware);
            shares.merge(one.limit, count * one.nanos, Double::sum);
        });
        Estimate loops = total(shares);
        return new Estimate(loops.nanos + tally.passes * hardware.pass(), loops.limit);
    }

    private static Estimate ofTurn(Tally.Turn turn, Level level, Hardware hardware) {
        List<Value> instructions = Cost.instructions(turn.loop());
        double moving = Long.BYTES
                * (turn.wordsRead() * hardware.traffic(level, false)
                        + turn.wordsWritten() * hardware.traffic(level, true));
        double carried = turn.loop().values().stream()
                .filter(value -> value.op == Op.CARRIED)
                .mapToDouble(variable ->
                        finishTimes(turn, hardware, variable::equals).getOrDefault(variable.next(), 0.0))
                .max()
                .orElse(0);
        double longest = Collections.max(finishTimes(turn, hardware, _ -> true).values());
        return Stream.of(
                        busy(instructions, false, hardware),
                        busy(instructions, true, hardware),
                        new Estimate(moving, Hardware.BANDWIDTH),
                        new Estimate(carried, LATENCY),
                        new Estimate(longest * Math.min(1, (double) instructions.size() / WINDOW), LATENCY))
                .max(Comparator.comparingDouble(Estimate::nanos))
                .orElseThrow();
    }

    private static Estimate busy(List<Value> instructions, boolean accesses, Hardware hardware) {
        Map<String, Double> shares = new TreeMap<>();
        for (Value value : instructions) {
            Cost cost = Objects.requireNonNull(Cost.of(value));
            if (cost.accessesMemory() == accesses) {
                shares.merge(
                        Hardware.option(cost, value.runsWide()),
                        hardware.throughput(cost, value.runsWide()),
                        Double::sum);
            }
        }
        return total(shares);
    }

    /** Returns when each value that depends on a start is ready. */
    private static Map<Value, Double> finishTimes(Tally.Turn turn, Hardware hardware, Predicate<Value> isStart) {
        Map<Value, Double> ready = new HashMap<>();
        for (Value value : turn.loop().values()) {
            if (value.varies && (isStart.test(value) || value.inputs.stream().anyMatch(ready::containsKey))) {
                Cost cost = Cost.of(value);
                double own = cost == null
                        ? 0
                        : hardware.latency(cost, value.runsWide(), turn.tables().getOrDefault(value, Level.FIRST));
                ready.put(
                        value,
                        own
                                + value.inputs.stream()
                                        .mapToDouble(input -> ready.getOrDefault(input, 0.0))
                                        .max()
                                        .orElse(0));
            }
        }
        return ready;
    }

    private static Estimate total(Map<String, Double> shares) {
        return new Estimate(
                shares.values().stream().mapToDouble(Double::doubleValue).sum(),
                shares.entrySet().stream()
                        .max(Map.Entry.comparingByValue())
                        .map(Map.Entry::getKey)
                        .orElse(""));
    }
}
