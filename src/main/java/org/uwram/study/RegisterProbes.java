package org.uwram.study;

import static jdk.incubator.vector.LongVector.broadcast;
import static jdk.incubator.vector.VectorOperators.AND_NOT;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.NE;
import static jdk.incubator.vector.VectorOperators.ULT;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.util.Objects;
import java.util.function.BinaryOperator;
import java.util.function.LongBinaryOperator;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorSpecies;

/** The instructions that stay in registers, bare, each beside its 64-bit counterpart. */
final class RegisterProbes {
    static final String LOGIC = "logic";
    static final String ADD = "add with carry";
    static final String SHIFT = "shift";
    static final String COMPRESS = "compress";
    static final String SPREAD = "spread";

    static final int STEPS = 4096;
    static final VectorSpecies<Long> LONGS = LongVector.SPECIES_PREFERRED;

    private static final LongVector NUMBERS = LongVector.zero(LONGS).addIndex(1);
    private static final LongVector LANE_BELOW = NUMBERS.sub(1).and(LONGS.length() - 1);
    private static final LongVector ABOVE_FIRST = NUMBERS.min(1);

    /** Each step combines the last two results, so that the compiler can merge none. */
    interface Loops {
        long chain(LongBinaryOperator step, long seed);

        long chains(LongBinaryOperator step, long seed);

        long wideChain(BinaryOperator<LongVector> step, long seed);

        long wideChains(BinaryOperator<LongVector> step, long seed);
    }

    private RegisterProbes() {}

    static void run(Probe probe, boolean wide) {
        time(probe, wide, LOGIC, (a, b) -> a & ~b, (a, b) -> a.lanewise(AND_NOT, b));
        time(probe, wide, ADD, Long::sum, (a, b) -> {
            LongVector sum = a.add(b);
            long propagate = sum.eq(-1L).toLong(),
                    carries = ((sum.compare(ULT, a).toLong() << 1) + propagate) ^ propagate;
            return sum.add(broadcast(LONGS, carries).lanewise(LSHR, NUMBERS).and(1L));
        });
        time(
                probe,
                wide,
                SHIFT,
                (a, b) -> b << a,
                (_, b) -> b.lanewise(LSHL, 1)
                        .or(LANE_BELOW.selectFrom(b.lanewise(LSHR, 63)).and(ABOVE_FIRST)));
        time(
                probe,
                wide,
                COMPRESS,
                (a, b) -> a & ~b,
                (_, b) -> broadcast(LONGS, b.and(1L).compare(NE, 0L).toLong()));
        time(
                probe,
                wide,
                SPREAD,
                (a, b) -> a & ~b,
                (_, b) -> broadcast(LONGS, b.lane(0)).lanewise(LSHR, NUMBERS).and(1L));
    }

    private static void time(
            Probe probe, boolean wide, String name, LongBinaryOperator step, BinaryOperator<LongVector> wideStep) {
        Loops loops = freshLoops();
        long seed = System.nanoTime();
        probe.time(name, Probe.LATENCY, STEPS, () -> wide ? loops.wideChain(wideStep, seed) : loops.chain(step, seed));
        probe.time(
                name,
                Probe.THROUGHPUT,
                4L * STEPS,
                () -> wide ? loops.wideChains(wideStep, seed) : loops.chains(step, seed));
    }

    /** A new copy of the class has seen only one step, so the JIT inlines it. */
    private static Loops freshLoops() {
        try (InputStream code = Objects.requireNonNull(RegisterProbes.class.getResourceAsStream("StepLoops.class"))) {
            return (Loops) MethodHandles.lookup()
                    .defineHiddenClass(code.readAllBytes(), true)
                    .lookupClass()
                    .getDeclaredConstructor()
                    .newInstance();
        } catch (IOException | ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
