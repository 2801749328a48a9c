package org.uwram.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.uwram.regex.Regex;
import org.uwram.search.Searcher;
import org.uwram.sequence.Lexicon;
import org.uwram.sequence.Scorer;
import org.uwram.testing.KernelSpy;

/**
 * A program for a fresh JVM. It repeats each of some calls until that reaches its kernel, and a while longer. Then it
 * prints the kernel's name, and the most that one call allocated beyond the least.
 */
final class ColdStart {
    private static final int CALLS_AFTER_THE_SWITCH = 50;
    private static final long PATIENCE_NANOS = 110_000_000_000L;

    private static final Random RANDOM = new Random(30);

    private ColdStart() {}

    record Call(String kernel, LongSupplier work) {}

    public static void main(String[] arguments) {
        KernelSpy.install();
        for (Call call : calls()) {
            System.out.println(call.kernel + " " + excess(call));
        }
    }

    static List<Call> calls() {
        String bases = letters(1 << 18, "ACGT"), prose = letters(1 << 18, "etaoin shrdlu"), motif = letters(23, "ACGT");
        String wide = prose.replace('e', 'я');
        byte[] dna = bases.getBytes(UTF_8), text = prose.getBytes(UTF_8);
        Searcher word = Searcher.of("shoulder"), rare = Searcher.of("Quiz"), cyrillic = Searcher.of("яшма");
        Searcher few = Searcher.builder()
                .patterns(List.of("shoulder", "thunder", "instead"))
                .build();
        Lexicon lexicon = Lexicon.of(Stream.generate(() -> letters(5 + RANDOM.nextInt(9), "abcdefgh"))
                .limit(1000)
                .toList());
        List<Call> calls = new ArrayList<>();
        calls.add(new Call("ProbeKernel", () -> word.count(text) + rare.count(text)));
        calls.add(new Call("ShortKernel", () -> {
            long found = 0;
            for (int i = 0; i < 5000; i++) {
                found += word.contains(text, i, i + 20 + i % 200) ? 1 : 0;
            }
            return found;
        }));
        calls.add(new Call("BucketKernel", () -> few.count(text)));
        calls.add(new Call("NarrowingKernel", () -> few.count(wide)));
        calls.add(new Call("CharProbeKernel", () -> cyrillic.find(wide).isPresent() ? 1 : 0));
        calls.add(count("MyersKernel", Searcher.builder().pattern(motif).maxEdits(5), dna));
        Searcher.Builder barcodes = Searcher.builder().maxEdits(4);
        Stream.generate(() -> letters(24, "ACGT")).limit(16).forEach(barcodes::pattern);
        calls.add(count("LaneEditKernel", barcodes, dna));
        calls.add(count("CountingKernel", Searcher.builder().pattern(motif).maxMismatches(8), dna));
        calls.add(new Call(
                "ShelfKernel",
                () -> Stream.of(Scorer.LEVENSHTEIN, Scorer.JARO, Scorer.RATIO)
                        .mapToLong(scorer ->
                                lexicon.best("a bad cabbage", scorer, 1, 0.7).size())
                        .sum()));
        Regex pairs = Regex.of("[a-e][h-l]+ [r-u]");
        calls.add(new Call("StreamKernel", () -> pairs.count(text)));
        return calls;
    }

    private static Call count(String kernel, Searcher.Builder builder, byte[] text) {
        Searcher searcher = builder.build();
        return new Call(kernel, () -> searcher.count(text));
    }

    private static long excess(Call call) {
        ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long expected = call.work.getAsLong(), deadline = System.nanoTime() + PATIENCE_NANOS;
        long least = Long.MAX_VALUE, most = 0;
        for (int vectorCalls = 0; vectorCalls < CALLS_AFTER_THE_SWITCH; ) {
            // The spy also sees the rehearsal. So a call counts only if there was none around it.
            boolean alone = rehearser().isEmpty();
            KernelSpy.forget();
            long before = thread.getCurrentThreadAllocatedBytes(), answer = call.work.getAsLong();
            long allocated = thread.getCurrentThreadAllocatedBytes() - before;
            if (answer != expected || System.nanoTime() > deadline) {
                throw new AssertionError(call.kernel + (answer == expected ? " was never reached" : " is wrong"));
            }
            least = Math.min(least, allocated);
            most = Math.max(most, allocated);
            if (alone && rehearser().isEmpty() && KernelSpy.ran().contains(call.kernel)) {
                vectorCalls++;
            }
        }
        return most - least;
    }

    static Optional<Thread> rehearser() {
        Thread[] threads = new Thread[64];
        return Stream.of(threads)
                .limit(Thread.enumerate(threads))
                .filter(thread -> thread.getName().equals(Rehearsal.THREAD))
                .findAny();
    }

    private static String letters(int count, String alphabet) {
        return RANDOM.ints(count, 0, alphabet.length())
                .mapToObj(i -> alphabet.substring(i, i + 1))
                .collect(Collectors.joining());
    }
}
