package org.uwram.bench.neon;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.LongSupplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.uwram.bench.harness.Case;
import org.uwram.bench.harness.Corpus;
import org.uwram.collect.PrefixSums;
import org.uwram.knapsack.Knapsack;
import org.uwram.knapsack.SubsetSum;
import org.uwram.regex.Regex;
import org.uwram.search.Algorithm;
import org.uwram.search.Searcher;
import org.uwram.sequence.EditDistance;
import org.uwram.sequence.Lcs;
import org.uwram.sequence.Lexicon;
import org.uwram.sequence.Scorer;
import org.uwram.word.Formula;
import org.uwram.word.Machine;
import org.uwram.word.WideWord;

/** The work whose instructions are counted: the main kinds, and then some for each other kernel that NEON runs. */
final class CountedWork {
    static final String PLAIN = "plain gate", JDK = "java.util.regex";

    /** The floors against the scalar engine. */
    private static final double MAIN = 1.6, OTHER = 1;

    /**
     * One side of one piece of work.
     *
     * @param floor the least ratio of the peer's count to ours. For our own side, the peer is the scalar engine
     * @param calls how many it takes for C2 to have compiled the work
     */
    record Side(String work, String name, double floor, int calls, LongSupplier call) {}

    final List<Side> sides = new ArrayList<>();

    private final byte[] text = Arrays.copyOfRange(Corpus.ENGLISH.bytes(1 << 19), 1 << 18, 1 << 19);
    private final String string = new String(text, ISO_8859_1);
    private final byte[] bases = Corpus.DNA.bytes(300_000);
    private final Random random = new Random(1);

    CountedWork() throws IOException {
        mainKinds();
        searches();
        comparisons();
        numbers();
    }

    private void mainKinds() {
        search("One literal", MAIN, 400, Searcher.builder().pattern("telescope"), text);
        byte[] word = "telescope".getBytes(ISO_8859_1);
        against(PLAIN, 0.85, 600, () -> PlainGate.count(text, word, 5, 7));
        search(
                "A word in any case",
                MAIN,
                300,
                Searcher.builder().pattern("telescope").ignoreCase(),
                text);
        List<String> five = List.of("walrus", "Quetzal", "telescope", "vinegar", "horse");
        search("Five words", MAIN, 300, Searcher.builder().patterns(five), text);
        search(
                "21 bases, 3 edits",
                MAIN,
                60,
                Searcher.builder().pattern("GGATTAGATACCCTGGTAGTC").maxEdits(3),
                bases);
        String names = "[A-Z][a-z]+ [A-Z][a-z]+\\.";
        Regex regex = Regex.of(names);
        Pattern jdk = Pattern.compile(names);
        add("A regular expression", OTHER, 300, () -> regex.count(text));
        against(JDK, 10, 10, () -> jdk.matcher(string).results().count());
        byte[] x = Arrays.copyOf(bases, 20_000), y = Arrays.copyOfRange(bases, 100_000, 120_000);
        add("LCS of bases", MAIN, 25, () -> Lcs.length(x, y));
        add("Edit distance of bases", MAIN, 15, () -> EditDistance.between(x, y));
        long[] weights = new Random(1).longs(100, 1000, 20_000).map(w -> 3 * w).toArray();
        weights[0]++;
        add("Subset sum", MAIN, 60, () -> SubsetSum.isReachable(weights, 1_000_001) ? 1 : 0);
    }

    private void searches() {
        byte[] few = Arrays.copyOf(bases, 50_000);
        String motif = new String(bases, 7000, 23, ISO_8859_1);
        search("One byte", OTHER, 300, Searcher.builder().pattern("Q"), text);
        search("A common word", OTHER, 200, Searcher.builder().pattern("the"), text);
        search("A literal in bases", OTHER, 200, Searcher.builder().pattern(motif), few);
        search("6 mismatches", OTHER, 100, Searcher.builder().pattern(motif).maxMismatches(6), few);
        search("6 edits", OTHER, 60, Searcher.builder().pattern(motif).maxEdits(6), few);
        List<String> barcodes = IntStream.range(0, 32)
                .mapToObj(i -> new String(bases, 1000 * i, 24, ISO_8859_1))
                .toList();
        search("32 barcodes", OTHER, 60, Searcher.builder().patterns(barcodes).maxEdits(4), Arrays.copyOf(few, 5000));
        for (Algorithm algorithm : List.of(Algorithm.HORSPOOL, Algorithm.PARALLEL_SHIFT_OR)) {
            search(
                    "`" + algorithm + "`",
                    OTHER,
                    100,
                    Searcher.builder().pattern("GATTACAGG").algorithm(algorithm),
                    few);
        }
        search(
                "`WIDE_SHIFT_AND`",
                OTHER,
                40,
                Searcher.builder().patterns(barcodes).algorithm(Algorithm.WIDE_SHIFT_AND),
                Arrays.copyOf(few, 5000));

        Searcher word = Searcher.of("telescope"), russian = Searcher.of("гавань");
        Searcher words = Searcher.builder().patterns(List.of("walrus", "horse")).build();
        MemorySegment segment = Arena.global().allocateFrom(JAVA_BYTE, text);
        String wide = string.substring(0, 100_000).replace('e', 'е');
        add("A literal in a segment", OTHER, 300, () -> word.count(segment));
        add("Two words in a segment", OTHER, 200, () -> words.count(segment));
        add("A literal in wide chars", OTHER, 200, () -> russian.count(wide));
        add("Two words in wide chars", OTHER, 200, () -> words.count(wide));
        add(
                "Short arrays",
                OTHER,
                100,
                () -> IntStream.range(0, 1000)
                        .filter(i -> word.contains(text, 100 * i, 100 * i + 16 + i % 200))
                        .count());
        Regex groups = Regex.of("([A-Z][a-z]+), ([a-z]+)\\.");
        add(
                "A regular expression's groups",
                OTHER,
                100,
                () -> groups.stream(string)
                        .mapToLong(match -> match.end(1) + match.start(2))
                        .sum());
    }

    private void comparisons() {
        byte[] x = Arrays.copyOf(text, 5000), y = Arrays.copyOfRange(text, 100_000, 105_000);
        add("LCS of English", OTHER, 40, () -> Lcs.length(x, y));
        Lexicon lexicon = Lexicon.of(Pattern.compile("[^a-z]+")
                .splitAsStream(string)
                .distinct()
                .limit(2000)
                .toList());
        add(
                "A lexicon",
                OTHER,
                300,
                () -> lexicon.best("teleskope", Scorer.LEVENSHTEIN, 3, 0).stream()
                        .mapToLong(best -> best.toString().hashCode())
                        .sum());
    }

    private void numbers() {
        long[] items = random.longs(60, 1, 1000).map(w -> 3 * w).toArray();
        items[0]++;
        // Classes leave only the table to solve it with.
        Knapsack knapsack = Knapsack.of(items, items)
                .withClasses(IntStream.range(0, items.length).map(i -> i / 2).toArray());
        add("Knapsack", OTHER, 40, () -> knapsack.solve(40_001).orElseThrow().total(items));
        int[] keys = random.ints(2000, 0, 100_000).toArray();
        PrefixSums sums = PrefixSums.of(100_000);
        add("Prefix sums", OTHER, 100, () -> {
            IntStream.of(keys).forEach(key -> sums.add(key, key));
            long total = sums.sumThrough(50_000);
            IntStream.of(keys).forEach(key -> sums.add(key, -key));
            return total;
        });
        Machine machine = Machine.ofPaper();
        long[] blocks = random.longs(64).toArray();
        WideWord sum = machine.word(), step = machine.word(blocks);
        add("Wide words", OTHER, 200, () -> {
            sum.xor(sum);
            for (int i = 0; i < 200; i++) {
                sum.add(step).shiftLeft(3).xor(step);
            }
            return sum.block(63);
        });
        formula("Formula: LCS", "(v, m) -> v = (v + (v & m)) | (v & ~m)");
        formula("Formula: a bitmap query", "(a, b) -> bitCount(a & ~b)");
        formula("Formula: a far shift", "(a, b) -> a = b >> 1000 ^ b >> 3");
    }

    private void formula(String work, String source) {
        Formula formula = Formula.of(source);
        long[] start = random.longs(1024).toArray(), other = random.longs(1024).toArray(), row = start.clone();
        add(work, OTHER, 200, () -> {
            System.arraycopy(start, 0, row, 0, row.length);
            long total = 0;
            for (int i = 0; i < 20; i++) {
                total += formula.apply(row, other);
            }
            return total + row[7];
        });
    }

    private void search(String work, double floor, int calls, Searcher.Builder builder, byte[] haystack) {
        Searcher searcher = builder.build();
        add(work, floor, calls, () -> searcher.count(haystack));
    }

    private void add(String work, double floor, int calls, LongSupplier call) {
        sides.add(new Side(work, Case.OURS, floor, calls, call));
    }

    private void against(String peer, double floor, int calls, LongSupplier call) {
        sides.add(new Side(sides.getLast().work, peer, floor, calls, call));
    }
}
