package org.uwram.bench.jdks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.LongSupplier;
import org.uwram.knapsack.SubsetSum;
import org.uwram.regex.Regex;
import org.uwram.runtime.Rehearsal;
import org.uwram.search.Searcher;
import org.uwram.sequence.EditDistance;
import org.uwram.sequence.Lcs;

/**
 * Does the work that each line of its input names, and prints the answer. Each JDK runs it from this source, so it
 * keeps to Java 21 and uses nothing else of the benchmarks'. Its arguments are a file of English and one of bases.
 */
public final class Worker {
    enum Work {
        ONE_LITERAL,
        A_WORD_IN_ANY_CASE,
        FIVE_WORDS,
        THREE_EDITS,
        A_REGULAR_EXPRESSION,
        COMMON_SUBSEQUENCE,
        EDIT_DISTANCE,
        SUBSET_SUM
    }

    /** This line gets no answer. */
    static final String AWAIT_REHEARSALS = "await";

    private Worker() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        byte[] text = Files.readAllBytes(Path.of(arguments[0])), bases = Files.readAllBytes(Path.of(arguments[1]));
        Map<String, LongSupplier> calls = new HashMap<>();
        BufferedReader input = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        for (String line; (line = input.readLine()) != null; ) {
            if (line.equals(AWAIT_REHEARSALS)) {
                awaitRehearsals();
            } else {
                LongSupplier call = calls.computeIfAbsent(line, name -> prepare(Work.valueOf(name), text, bases));
                System.out.println(call.getAsLong());
            }
        }
    }

    private static void awaitRehearsals() throws InterruptedException {
        for (Thread thread : Thread.getAllStackTraces().keySet()) {
            if (thread.getName().equals(Rehearsal.THREAD)) {
                thread.join();
            }
        }
    }

    private static LongSupplier prepare(Work work, byte[] text, byte[] bases) {
        byte[] x = Arrays.copyOf(bases, 20_000), y = Arrays.copyOfRange(bases, 100_000, 120_000);
        return switch (work) {
            case ONE_LITERAL -> counting(Searcher.builder().pattern("telescope"), text);
            case A_WORD_IN_ANY_CASE ->
                counting(Searcher.builder().pattern("telescope").ignoreCase(), text);
            case FIVE_WORDS ->
                counting(
                        Searcher.builder().patterns(List.of("walrus", "Quetzal", "telescope", "vinegar", "horse")),
                        text);
            case THREE_EDITS ->
                counting(Searcher.builder().pattern("GGATTAGATACCCTGGTAGTC").maxEdits(3), bases);
            case A_REGULAR_EXPRESSION -> {
                Regex names = Regex.of("[A-Z][a-z]+ [A-Z][a-z]+\\.");
                yield () -> names.count(text);
            }
            case COMMON_SUBSEQUENCE -> () -> Lcs.length(x, y);
            case EDIT_DISTANCE -> () -> EditDistance.between(x, y);
            case SUBSET_SUM -> {
                long[] weights =
                        new Random(1).longs(500, 1000, 20_000).map(w -> 3 * w).toArray();
                weights[0]++;
                yield () -> SubsetSum.isReachable(weights, 5_000_000) ? 1 : 0;
            }
        };
    }

    /** Searches several times, so that the pipe is a small part of a call. */
    private static LongSupplier counting(Searcher.Builder builder, byte[] haystack) {
        Searcher searcher = builder.build();
        return () -> {
            long total = 0;
            for (int i = 0; i < 20; i++) {
                total += searcher.count(haystack);
            }
            return total;
        };
    }
}
