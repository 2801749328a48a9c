package org.uwram.sequence.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.uwram.Engine;
import org.uwram.lanes.Lanes;
import org.uwram.runtime.Ticker;
import org.uwram.testing.AfterC2;
import org.uwram.testing.Compiled;
import org.uwram.testing.Kernel;
import org.uwram.testing.Kernels;
import org.uwram.testing.Kernels.Gap;
import org.uwram.testing.Naive;

/**
 * Each sliced kernel is chosen at some size, and is right there: on the whole table, and in a band of several strips.
 */
@Kernel
class SlicingTest {
    @AfterC2
    @ParameterizedTest
    @EnumSource(Slicing.class)
    void isChosenAndRight(Slicing slicing) {
        Random random = new Random(6);
        int sigma = 1 << slicing.symbolPlanes, n = 26_000;
        int[] a = random.ints(n, 0, sigma).toArray();
        int[] b = IntStream.of(a)
                .flatMap(symbol ->
                        random.nextInt(8) > 0 ? IntStream.of(symbol) : random.ints(random.nextInt(3), 0, sigma))
                .toArray();
        int cost = slicing.metric == Metric.EDITS ? Naive.distance(a, b) : n + b.length - 2 * Naive.lcs(a, b);
        Band band = new Band(slicing.metric, sigma, b.length, new Ticker(null), new Scratch());
        assertThat(Slicing.of(slicing.metric, sigma)).isEqualTo(slicing);

        boolean vector = Engine.current().isVector() && Lanes.FAST_ACROSS_LANES;
        assertThat(band.fastestStrip(n, b.length, 2 * n, true) instanceof SlicedStrip)
                .isEqualTo(vector);
        String sliced = slicing.metric == Metric.EDITS ? "SlicedEditKernel" : "SlicedLcsKernel";
        String byRows = slicing.metric == Metric.EDITS ? "EditRowKernel" : "LcsRowKernel";
        for (int limit : new int[] {2 * n, 2 * cost, cost, cost - 1}) {
            // A narrow band may go by rows instead.
            Kernels kernels = limit == 2 * n ? Kernels.of(sliced, "SlicedSymbolKernel") : Kernels.anyOf(sliced, byRows);
            Compiled.assertSettles(
                    slicing + " within " + limit,
                    kernels.unless(Gap.TWO_LANES_ON_X86),
                    200_000,
                    limit < cost ? -1 : cost,
                    () -> band.compute(new Slice(a), new Slice(b), 0, limit) ? band.corner(b.length) : -1);
        }
    }
}
