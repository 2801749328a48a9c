package org.uwram.knapsack.values;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.uwram.runtime.Ticker;
import org.uwram.testing.Naive;

/** Each search of lists, alone, against Bellman's table. Over 32 items, the trail has to keep earlier blocks. */
class FrontierTest {
    private final Random random = new Random(22);
    private final Ticker ticker = new Ticker(null);

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void agreesWithTheTable(boolean outwards) {
        for (int round = 0; round < 300; round++) {
            int[] weights = random.ints(random.nextInt(2, 200), 1, round % 2 == 0 ? 30 : 300)
                    .toArray();
            int bonus = random.nextInt(-10, 30),
                    noise = 1 << random.nextInt(8),
                    room = random.nextInt(Arrays.stream(weights).sum());
            long[] values = Arrays.stream(weights)
                    .mapToLong(weight -> Math.max(1, weight + bonus + random.nextInt(noise)))
                    .toArray();
            OpenItems open = new OpenItems(
                    Option.byDensity(
                            IntStream.range(0, weights.length)
                                    .mapToObj(i -> new Option(i, 1, weights[i], values[i]))
                                    .toList(),
                            ticker),
                    room,
                    List.of(),
                    0);
            long optimum = Naive.knapsack(weights, values, room);
            assertThat(CountBound.of(open, optimum - 1, ticker)).isGreaterThanOrEqualTo(optimum);

            Packing best = new Packing();
            FrontierSearch search = outwards
                    ? new FrontierSearch.Outwards(open, best)
                    : new FrontierSearch.FromBothEnds(open, best, ticker);
            while (!best.isProven()) {
                search.step();
                assertThat(optimum).isBetween(best.value(), best.bound());
            }
            assertThat(best.taken()).doesNotHaveDuplicates();
            assertThat(Packing.valueOf(best.taken())).isEqualTo(optimum);
            assertThat(best.taken().stream().mapToLong(Option::weight).sum()).isLessThanOrEqualTo(room);
        }
    }
}
