package org.uwram.collect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.testing.NavigableSetTestSuiteBuilder;
import com.google.common.collect.testing.SampleElements;
import com.google.common.collect.testing.TestSortedSetGenerator;
import com.google.common.collect.testing.features.CollectionFeature;
import com.google.common.collect.testing.features.CollectionSize;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Random;
import java.util.TreeSet;
import junit.framework.TestResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;
import org.uwram.LimitExceededException;
import org.uwram.testing.AfterC2;
import org.uwram.testing.Compiled;
import org.uwram.testing.Kernel;
import org.uwram.testing.Kernels;
import org.uwram.testing.Kernels.Gap;
import org.uwram.testing.Seeds;

@Kernel
@ParameterizedClass
@ValueSource(booleans = {false, true})
class IntPriorityQueueTest {
    private final boolean onFsRam;
    private final Random random = new Random(15);

    IntPriorityQueueTest(boolean onFsRam) {
        this.onFsRam = onFsRam;
    }

    private IntPriorityQueue create(int universe) {
        return onFsRam ? IntPriorityQueue.onFsRam(universe) : IntPriorityQueue.of(universe);
    }

    @AfterC2
    @Test
    void agreesWithTreeSetBeforeAndAfterCompilation() {
        checkEverySize();
        IntPriorityQueue queue = create(1 << 20);
        Kernels kernels =
                onFsRam ? Kernels.of("Paths").unless(Gap.NO_GATHER) : Kernels.none("the trie reads a word a level");
        Compiled.assertSettles("queue", kernels, 0, 499_500L * 1000, () -> {
            for (int i = 0; i < 1000; i++) {
                queue.add(i * 7 % 1000 * 1000);
            }
            long sum = 0;
            while (!queue.isEmpty()) {
                sum += queue.pollMin();
            }
            return sum;
        });
        checkEverySize();
    }

    private void checkEverySize() {
        for (int universe :
                new int[] {1, 2, 63, 64, 65, 4096, 4097, 1 << 18, (1 << 18) + 1, onFsRam ? 3_000_000 : 1 << 30}) {
            IntPriorityQueue queue = create(universe);
            TreeSet<Integer> set = new TreeSet<>();
            for (int step = 0; step < 20 * Seeds.upTo(500); step++) {
                int key = key(universe),
                        near = Objects.requireNonNullElse(set.ceiling(key), key),
                        probe = key(universe);
                switch (random.nextInt(step / 500 % 2 == 0 ? 9 : 4)) {
                    case 0 -> assertEqual(queue.pollMin(), set.pollFirst());
                    case 1 -> assertEqual(queue.pollMax(), set.pollLast());
                    case 2 -> assertThat(queue.remove(near)).isEqualTo(set.remove(near));
                    default -> assertThat(queue.add(key)).isEqualTo(set.add(key));
                }
                assertEqual(queue.successor(probe), set.higher(probe));
                assertEqual(queue.predecessor(near), set.lower(near));
                assertEqual(queue.size(), set.size());
                assertThat(queue.contains(near)).isEqualTo(set.contains(near));
            }
            List<Integer> keys = new ArrayList<>();
            queue.iterator().forEachRemaining((int key) -> keys.add(key));
            assertThat(keys).isEqualTo(List.copyOf(set));
            queue.clear();
            assertThat(List.of(queue.min(), queue.max(), queue.successor(0), queue.size()))
                    .containsExactly(-1, -1, -1, 0);
        }
    }

    @Test
    void theViewPassesGuavasSuite() {
        TestResult result = new TestResult();
        NavigableSetTestSuiteBuilder.using(new TestSortedSetGenerator<Integer>() {
                    @Override
                    public NavigableSet<Integer> create(Object... keys) {
                        NavigableSet<Integer> set =
                                IntPriorityQueueTest.this.create(200).asSet();
                        Arrays.stream(keys).forEach(key -> set.add((Integer) key));
                        return set;
                    }

                    @Override
                    public Integer[] createArray(int length) {
                        return new Integer[length];
                    }

                    @Override
                    public List<Integer> order(List<Integer> inserted) {
                        return new ArrayList<>(inserted.stream().sorted().toList());
                    }

                    @Override
                    public SampleElements<Integer> samples() {
                        return new SampleElements<>(10, 63, 64, 65, 130);
                    }

                    @Override
                    public Integer belowSamplesLesser() {
                        return 0;
                    }

                    @Override
                    public Integer belowSamplesGreater() {
                        return 1;
                    }

                    @Override
                    public Integer aboveSamplesLesser() {
                        return 198;
                    }

                    @Override
                    public Integer aboveSamplesGreater() {
                        return 199;
                    }
                })
                .named("view")
                .withFeatures(CollectionSize.ANY, CollectionFeature.GENERAL_PURPOSE, CollectionFeature.KNOWN_ORDER)
                .createTestSuite()
                .run(result);
        assertThat(Collections.list(result.failures())).isEmpty();
        assertThat(Collections.list(result.errors())).isEmpty();
        assertThat(result.runCount()).isGreaterThan(4000);
    }

    @Test
    void refusesWhatIsOutOfBounds() {
        IntPriorityQueue queue = create(100);
        queue.add(5);
        assertThatThrownBy(() -> queue.add(100))
                .isInstanceOf(IndexOutOfBoundsException.class)
                .hasMessageContaining("length 100");
        assertThatThrownBy(() -> queue.remove(-1)).isInstanceOf(IndexOutOfBoundsException.class);
        assertThat(queue).hasToString("[5]");
        assertThat(create(0).asSet()).isEmpty();
        assertThatThrownBy(() -> create((1 << (onFsRam ? 26 : 30)) + 1)).isInstanceOf(LimitExceededException.class);
    }

    private int key(int universe) {
        int spread = random.nextInt(universe) >> (random.nextInt(3) * random.nextInt(12));
        return random.nextBoolean() ? spread : universe - 1 - spread;
    }

    private static void assertEqual(int actual, Integer expected) {
        assertThat(actual).isEqualTo(Objects.requireNonNullElse(expected, -1));
    }
}
