package org.uwram.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.uwram.collect.IntPriorityQueue;
import org.uwram.collect.LongPriorityQueue;
import org.uwram.collect.PrefixSums;
import org.uwram.knapsack.Knapsack;
import org.uwram.knapsack.SubsetSum;
import org.uwram.regex.Regex;
import org.uwram.search.Algorithm;
import org.uwram.search.Searcher;
import org.uwram.sequence.Comparison;
import org.uwram.sequence.Lexicon;
import org.uwram.sequence.Scorer;
import org.uwram.testing.Kernel;
import org.uwram.testing.KernelSpy;
import org.uwram.testing.Kernels;
import org.uwram.testing.Kernels.Gap;
import org.uwram.testing.LibraryClasses;
import org.uwram.word.Machine;
import org.uwram.word.WideWord;

/**
 * Each family of kernels takes over from its scalar form part of the way through some work, and the answer stays the
 * same. The work runs once with no end to its warm-up, which tells how much it counts, and again with a share of that.
 */
@Kernel
class WarmUpTest {
    private static final long ENDLESS = Long.MAX_VALUE;

    private final Random random = new Random(23);
    private final String bases = letters(150_000, "ACGT");
    private final byte[] text = bases.getBytes(UTF_8);
    private final Map<String, Family> families = new TreeMap<>();
    private final Set<String> switchedMidway = new HashSet<>();

    @BeforeEach
    void findTheFamilies() throws Exception {
        for (String name :
                LibraryClasses.mentioning("Lorg/uwram/runtime/WarmUp;").keySet()) {
            for (Field field : Class.forName(name).getDeclaredFields()) {
                if (field.getType() == WarmUp.class && Modifier.isStatic(field.getModifiers())) {
                    field.setAccessible(true);
                    families.put(name + "." + field.getName(), new Family((WarmUp) field.get(null)));
                }
            }
        }
    }

    @AfterEach
    void endEveryWarmUp() {
        families.values().forEach(family -> family.restart(0));
    }

    @Test
    void everyFamilySwitchesInTheMiddleOfItsWork() {
        searches();
        regularExpressions();
        comparisons();
        knapsacks();
        collections();
        assertThat(switchedMidway).isNotEmpty().containsAll(families.keySet());
    }

    private void searches() {
        String motif = bases.substring(70_000, 70_023);
        search(Kernels.of("ProbeKernel"), Searcher.builder().pattern("GATTA"));
        search(Kernels.of("BucketKernel"), Searcher.builder().patterns(List.of("GATTAC", "CCCCAT", "TGCATGC")));
        search(Kernels.of("MyersKernel"), Searcher.builder().pattern(motif).maxEdits(7));
        search(
                Kernels.of("LaneEditKernel"),
                Searcher.builder().patterns(Collections.nCopies(20, motif)).maxEdits(5));
        search(Kernels.of("CountingKernel"), Searcher.builder().pattern(motif).maxMismatches(10));
        search(Kernels.of("HorspoolKernel"), Searcher.builder().pattern("GATTA").algorithm(Algorithm.HORSPOOL));
        search(Kernels.of("ShiftOrKernel"), Searcher.builder().pattern("GATTA").algorithm(Algorithm.PARALLEL_SHIFT_OR));
        search(
                Kernels.of("ShiftAndKernel").unless(Gap.TWO_LANES),
                Searcher.builder()
                        .patterns(List.of(bases.substring(90_000, 90_062), "GATTA"))
                        .algorithm(Algorithm.WIDE_SHIFT_AND));

        Searcher word = Searcher.of("GAT");
        String wide = bases.replace('C', 'я');
        check("chars", Kernels.of("NarrowingKernel"), () -> word.stream(wide).toList());
        check(
                "short arrays",
                Kernels.of("ShortKernel"),
                () -> IntStream.range(0, 200)
                        .mapToObj(i -> word.find(text, i, 2 * i))
                        .toList());
    }

    private void search(Kernels kernels, Searcher.Builder builder) {
        check("an array", kernels, () -> builder.build().stream(text).toList());
        check(
                "a stream",
                kernels,
                () -> builder.build().stream(new ByteArrayInputStream(text)).toList());
    }

    /** A search starts out looking for the word, finds it common, and only then turns to the bit streams. */
    private void regularExpressions() {
        String expression = "GAT[AC]+G";
        Kernels streams = Kernels.of("StreamKernel");
        check(
                "a regex in bytes",
                streams,
                () -> List.of(
                        Regex.of(expression).count(text), Regex.of(expression).count(text)));
        check("a regex in chars", streams, () -> Regex.of(expression).replaceAll(bases, "<$0>"));
    }

    private void comparisons() {
        for (String alphabet : List.of("ACGT", "ACDEFGHIKLMNPQRSTVWY")) {
            byte[] a = letters(12_000, alphabet).getBytes(UTF_8),
                    b = letters(11_000, alphabet).getBytes(UTF_8);
            Kernels lcs = Kernels.anyOf("LcsRowKernel", "SlicedLcsKernel").unless(Gap.TWO_LANES_ON_X86);
            Kernels edits = alphabet.length() == 4
                    ? Kernels.anyOf("EditRowKernel", "SlicedEditKernel").unless(Gap.TWO_LANES_ON_X86)
                    : Kernels.of("EditRowKernel").unless(Gap.TWO_LANES);
            check("an LCS", lcs, () -> Comparison.of(a, b).lcs().length());
            check("an alignment", edits, () -> Comparison.of(a, b).alignment().cost());
        }
        List<String> names =
                IntStream.range(0, 500).mapToObj(i -> letters(9, "abcde")).toList();
        check("a lexicon", Kernels.of("ShelfKernel"), () -> {
            Lexicon lexicon = Lexicon.of(names);
            return names.stream()
                    .limit(20)
                    .map(name -> lexicon.best(name, Scorer.LEVENSHTEIN, 3, 0))
                    .toList();
        });
    }

    /** A table keeps the kind of row that it starts with, so these switch between problems. */
    private void knapsacks() {
        long[] weights = LongStream.concat(random.longs(40, 1, 3000).map(w -> 3 * w), LongStream.of(1))
                .toArray();
        check(
                "subset sums",
                Kernels.of("VectorSumRow").unless(Gap.TWO_LANES_ON_X86),
                () -> LongStream.range(0, 12)
                        .mapToObj(i -> SubsetSum.isReachable(weights, 60_000 + i))
                        .toList());
        long[] padded = Arrays.copyOf(weights, 2 * weights.length);
        // Classes keep the lists out of it: each item shares one with an empty item.
        Knapsack problem = Knapsack.of(padded, padded)
                .withClasses(IntStream.range(0, padded.length)
                        .map(i -> i % weights.length)
                        .toArray());
        check(
                "knapsacks",
                Kernels.of("ValueKernel"),
                () -> LongStream.range(0, 6)
                        .mapToObj(
                                i -> problem.solve(20_000 + 3 * i).orElseThrow().total(padded))
                        .toList());
    }

    private void collections() {
        int[] keys = random.ints(300, 0, 5000).toArray();
        Kernels paths = Kernels.of("Paths").unless(Gap.NO_GATHER);
        check("prefix sums", Kernels.of("WideTreeKernel"), () -> runningSums(PrefixSums.of(5000), keys));
        check("prefix sums on paths", paths, () -> runningSums(PrefixSums.onFsRam(5000), keys));
        check("a queue", paths, () -> {
            IntPriorityQueue queue = IntPriorityQueue.onFsRam(5000);
            List<Integer> polled = new ArrayList<>();
            for (int i = 0; i < keys.length; i++) {
                queue.add(keys[i]);
                if (i % 3 == 2) {
                    polled.add(queue.pollMin());
                }
            }
            return polled;
        });
        long[] times = random.longs(3000).toArray();
        check("a queue of longs", Kernels.of("QuickHeapKernel").unless(Gap.TWO_LANES), () -> {
            LongPriorityQueue queue = LongPriorityQueue.empty();
            LongStream.of(times).forEach(queue::add);
            return LongStream.generate(queue::pollMin)
                    .limit(times.length)
                    .boxed()
                    .toList();
        });
        long[] blocks = random.longs(64).toArray();
        check("wide words", Kernels.of("VectorOps").unless(Gap.TWO_LANES), () -> {
            Machine machine = Machine.ofPaper();
            WideWord sum = machine.word(), step = machine.word(blocks);
            for (int i = 0; i < 50; i++) {
                sum.add(step).shiftLeft(3);
            }
            return IntStream.range(0, 64).mapToObj(sum::block).toList();
        });
    }

    private static List<Long> runningSums(PrefixSums sums, int[] keys) {
        List<Long> seen = new ArrayList<>();
        for (int key : keys) {
            sums.add(key, key);
            seen.add(sums.sumThrough(4999 - key));
        }
        return seen;
    }

    private void check(String name, Kernels kernels, Supplier<Object> work) {
        families.values().forEach(family -> family.restart(ENDLESS));
        KernelSpy.forget();
        Object expected = work.get();
        Kernels.none("the warm-up has no end").assertRan(name);
        Map<String, Long> counted = new TreeMap<>();
        families.forEach((owner, family) -> counted.put(owner, ENDLESS - family.remainingNanos()));
        counted.values().removeIf(nanos -> nanos == 0);

        for (double share : new double[] {0.3, 0.55}) {
            counted.forEach((owner, nanos) -> families.get(owner).restart((long) (share * nanos)));
            KernelSpy.forget();
            assertThat(work.get()).as("%s, switching at %s", name, share).isEqualTo(expected);
            kernels.assertRan(name);
            counted.forEach((owner, nanos) -> {
                Family family = families.get(owner);
                if (family.isOver() && family.remainingNanos() < (long) (share * nanos)) {
                    switchedMidway.add(owner);
                }
            });
        }
    }

    /** A warm-up happens once in a JVM, so the test has to reach inside to repeat it. */
    private record Family(WarmUp warmUp) {
        void restart(long nanos) {
            set("remainingNanos", nanos);
            set("vector", false);
            set("scalarForGood", false);
        }

        long remainingNanos() {
            return (long) get("remainingNanos");
        }

        boolean isOver() {
            return (boolean) get("vector") || (boolean) get("scalarForGood");
        }

        private Object get(String name) {
            return field(name).get(warmUp);
        }

        private void set(String name, Object value) {
            field(name).set(warmUp, value);
        }

        private static VarHandle field(String name) {
            try {
                return MethodHandles.privateLookupIn(WarmUp.class, MethodHandles.lookup())
                        .unreflectVarHandle(WarmUp.class.getDeclaredField(name));
            } catch (ReflectiveOperationException e) {
                throw new LinkageError("WarmUp has no field " + name, e);
            }
        }
    }

    private String letters(int count, String alphabet) {
        return random.ints(count, 0, alphabet.length())
                .mapToObj(i -> alphabet.substring(i, i + 1))
                .collect(Collectors.joining());
    }
}
