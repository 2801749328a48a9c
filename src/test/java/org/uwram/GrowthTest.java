package org.uwram;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.io.ByteArrayInputStream;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.uwram.knapsack.Knapsack;
import org.uwram.knapsack.SubsetSum;
import org.uwram.regex.Regex;
import org.uwram.search.Searcher;
import org.uwram.sequence.Comparison;
import org.uwram.sequence.Lexicon;
import org.uwram.sequence.Scorer;
import org.uwram.testing.Naive;

/** Ten times the input takes no more than its share of memory. Cold vector code allocates, so this runs scalar. */
@Tag("limits")
class GrowthTest {
    private static final ThreadMXBean THREAD = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    /** How the compiler treats a few small objects changes from run to run. */
    private static final int NOISE = 1024;

    @Test
    void searchingAStreamTakesNoMoreMemory() throws Exception {
        Searcher searcher = Searcher.builder()
                .pattern("needle")
                .pattern("thimble")
                .maxEdits(1)
                .build();
        assertGrowth(1.1, scale -> {
            byte[] text = "hay needle ".repeat(20_000 * scale).getBytes(StandardCharsets.UTF_8);
            return () -> searcher.count(new ByteArrayInputStream(text));
        });
    }

    @Test
    void comparingTakesLinearMemory() throws Exception {
        assertGrowth(11, scale -> {
            Random random = new Random(19);
            byte[] a = Naive.string(random, 3000 * scale, 20), b = Naive.string(random, 3000 * scale, 20);
            return () -> Comparison.of(a, b).alignment();
        });
    }

    @Test
    void subsetSumTakesLinearMemory() throws Exception {
        assertGrowth(
                11,
                scale -> () -> SubsetSum.of(
                                new Random(20).longs(200, 1, 1000L * scale).toArray())
                        .exactly(30_001L * scale)
                        .orElseThrow());
    }

    @Test
    void aRegularExpressionTakesNoMoreMemory() throws Exception {
        assertGrowth(1.1, scale -> {
            byte[] text = "hay 12.5 needling ".repeat(20_000 * scale).getBytes(StandardCharsets.UTF_8);
            return () -> Regex.of("[a-z]+ing|\\d+\\.\\d").count(text);
        });
    }

    /** Both sides grow, so a join that allocated for each pair would take a hundred times as much. */
    @Test
    void aJoinTakesLinearMemory() throws Exception {
        assertGrowth(11, scale -> {
            List<String> names = new Random(21)
                    .longs(200L * scale)
                    .mapToObj(Long::toHexString)
                    .toList();
            return () -> {
                List<List<Lexicon.Scored>> joined = Lexicon.of(names).join(names, Scorer.JARO_WINKLER, 3, 0);
                assertThat(joined).hasSameSizeAs(names);
                return joined;
            };
        });
    }

    @Test
    void aFewHeavyItemsAmongLightOnesNeedNoLongRows() throws Exception {
        assertGrowth(2, scale -> {
            Random random = new Random(22);
            long[] weights = IntStream.range(0, 60)
                    .mapToLong(i -> (i < 30 ? 1_000_000L * scale : 0) + 1 + random.nextInt(99))
                    .toArray();
            long[] values = LongStream.of(weights)
                    .map(weight -> weight / 100 * 100 + 1 + random.nextInt(99))
                    .toArray();
            return () -> Knapsack.of(weights, values).solve(2_000_000L * scale).orElseThrow();
        });
    }

    private static void assertGrowth(double most, IntFunction<Callable<?>> atScale) throws Exception {
        assertThat((double) allocated(atScale.apply(10))).isLessThan(most * allocated(atScale.apply(1)) + NOISE);
    }

    /** The least of a few runs, as the first may load classes. A join works on several threads, so all count. */
    private static long allocated(Callable<?> call) throws Exception {
        long least = Long.MAX_VALUE;
        for (int run = 0; run < 3; run++) {
            long before = THREAD.getTotalThreadAllocatedBytes();
            assertThat(call.call()).isNotNull();
            least = Math.min(least, THREAD.getTotalThreadAllocatedBytes() - before);
        }
        return least;
    }
}
