package org.uwram.study.problems;

import static org.uwram.study.problems.Probe.LATENCY;
import static org.uwram.study.problems.Probe.THROUGHPUT;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.uwram.study.loops.Cost;
import org.uwram.study.loops.RealLanes;
import org.uwram.word.formula.loop.Loop;
import org.uwram.word.formula.loop.Op;
import org.uwram.word.formula.loop.Value;

/** The single instructions whose costs the model is given. No probe runs any of the algorithms. */
public final class Probes {
    private static final int TABLE = 0, PLACE = 1, OUTPUT = 2, ONE = 3;

    /**
     * Enough chains to fill every unit, and few enough to stay in registers. A composite instruction needs more
     * registers.
     */
    private static final int CHAINS = 10, FEW = 4;

    private static final int ROUNDS = 4;

    private Probes() {}

    public static List<Probe> all() {
        List<Probe> all = new ArrayList<>();
        addChains(all, Cost.LOGIC, CHAINS, (round, a, b, _) -> round % 2 == 0 ? a.plus(b) : a.xor(b));
        addChains(all, Cost.LANE_SHIFT, CHAINS, (round, a, _, one) -> round % 2 == 0 ? a.up(one) : a.down(one));
        addChains(all, Cost.MULTIPLY, FEW, (_, a, b, _) -> a.times(b));
        addChains(all, Cost.SHIFT, 2, (_, a, _, _) -> a.advance());
        addChains(all, Cost.ADD, FEW, (_, a, b, _) -> a.add(b));
        // Each is half of a round trip. Without the addition the compiler would drop them at 64 bits.
        for (Cost half : List.of(Cost.COMPRESS, Cost.SPREAD)) {
            all.add(new Probe(
                    half.label,
                    LATENCY,
                    Level.FIRST,
                    2 * ROUNDS,
                    chains(1, (_, a, b, _) -> a.plus(b).compress().spread())));
        }
        addAccesses(all);
        addLevels(all);
        return all;
    }

    private interface Step {
        Value apply(int round, Value own, Value neighbour, Value one);
    }

    private static void addChains(List<Probe> all, Cost cost, int count, Step step) {
        all.add(new Probe(cost.label, LATENCY, Level.FIRST, ROUNDS, chains(1, step)));
        all.add(new Probe(cost.label, THROUGHPUT, Level.FIRST, ROUNDS * count, chains(count, step)));
    }

    /** Each step takes in another chain, or the one chain's last value, so that the compiler can merge none. */
    private static Loop chains(int count, Step step) {
        return Loop.of(loop -> {
            Value one = loop.argument(ONE);
            List<Value> first = IntStream.range(0, Math.max(2, count))
                    .mapToObj(i -> loop.argument(TABLE).plus(i).readAt().carried())
                    .toList();
            List<Value> now = first;
            for (int round = 0; round < ROUNDS; round++) {
                List<Value> next = new ArrayList<>();
                for (int i = 0; i < count; i++) {
                    next.add(step.apply(round, now.get(i), now.get((i + 1) % now.size()), one));
                }
                now = count == 1 ? List.of(next.getFirst(), now.getFirst()) : next;
            }
            for (int i = 0; i < first.size(); i++) {
                first.get(i).becomes(now.get(i));
            }
            loop.keepsAlive(first);
        });
    }

    /** These load their inputs. They use the CPU's memory units for nothing else, so the loads cost no time. */
    private static void addAccesses(List<Probe> all) {
        addEach(
                all,
                Cost.READ,
                2 * FEW,
                (loop, i) -> total(loop, loop.argument(TABLE).read(i * (RealLanes.MAX_BLOCKS * 8 + 1))));
        addEach(
                all,
                Cost.WRITE,
                FEW,
                (loop, i) -> loop.argument(OUTPUT)
                        .plus(i * 64L * RealLanes.MAX_BLOCKS / 2)
                        .write(loop.constant(i).broadcast()));
        addEach(all, Cost.CHAINED_ADD, 1, (loop, _) -> total(loop, row(loop, 0).chainedAdd(row(loop, 1))));
        addEach(all, Cost.BIT_COUNT, FEW, (loop, i) -> loop.returns(row(loop, i).reduce(Op.COUNT_BITS)));
        addEach(all, Cost.COMPRESS, FEW, (loop, i) -> total(loop, row(loop, i).compress()));
        addEach(
                all,
                Cost.SPREAD,
                FEW,
                (loop, i) -> total(loop, loop.argument(TABLE).plus(i).readOne().spread()));
        addEach(
                all,
                Cost.ZERO_TEST,
                FEW,
                (loop, i) ->
                        loop.argument(OUTPUT).read(i * 8 * RealLanes.MAX_BLOCKS).stopUnlessZero());
        addEach(all, Cost.SCATTER, FEW, (loop, i) -> {
            Value offsets = row(loop, i);
            loop.argument(OUTPUT).scatter(offsets.and(255), offsets);
        });
        all.add(new Probe(
                Probe.PASS,
                THROUGHPUT,
                Level.FIRST,
                1,
                Loop.of(loop -> loop.argument(OUTPUT).write(row(loop, 0)))));
    }

    /** Every level of memory runs the same loops, so warming them up on the smallest level is enough. */
    private static void addLevels(List<Probe> all) {
        Loop read = Loop.of(loop -> total(loop, row(loop, 0))),
                update = Loop.of(loop -> loop.argument(TABLE).write(row(loop, 0).not()));
        Loop gather = Loop.of(loop ->
                total(loop, loop.argument(TABLE).gather(loop.argument(PLACE).read(0))));
        Loop chase = Loop.of(loop -> {
            Value at = loop.argument(PLACE).readAt().carried();
            at.becomes(loop.argument(TABLE).gather(at));
            loop.keepsAlive(List.of(at));
        });
        for (Level level : Level.values()) {
            all.add(new Probe(level.label, Probe.BANDWIDTH, level, 1, read));
            all.add(new Probe(level.label, Probe.UPDATE, level, 1, update));
            all.add(new Probe(level.contentAccess(), THROUGHPUT, level, 1, gather));
            all.add(new Probe(level.contentAccess(), LATENCY, level, 1, chase));
        }
    }

    private static void addEach(List<Probe> all, Cost cost, int count, ObjIntConsumer<Loop> instruction) {
        all.add(new Probe(
                cost.label,
                THROUGHPUT,
                Level.FIRST,
                count,
                Loop.of(loop -> IntStream.range(0, count).forEach(i -> instruction.accept(loop, i)))));
    }

    private static Value row(Loop loop, int i) {
        return loop.argument(TABLE).read(i * 8 * RealLanes.MAX_BLOCKS);
    }

    private static void total(Loop loop, Value word) {
        Value zero = loop.constant(0), total = (word.wide ? zero.broadcast() : zero).carried();
        total.becomes(word.xor(total));
        loop.keepsAlive(List.of(total));
    }
}
