package org.uwram.bench.neon;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.uwram.bench.harness.Case;
import org.uwram.bench.harness.Setting;

/** Counts the instructions that each engine takes on an emulated Arm CPU, and writes their page. */
public final class NeonCounts {
    private static final String PAGE = """
            # Instructions on NEON

            **These are counts of instructions, not times.** A real CPU runs several instructions at once, takes longer
            over some than others, and waits for memory. A count shows only whether a kernel is lean.

            `bench/run --neon` writes this page. It runs Debian's JDK 25 for arm64 under QEMU, as a Neoverse N1, and
            counts what the calling thread executes in one call once C2 has compiled it. A ratio is the peer's count
            over ours, so below 1 is a loss. Both sides give the same answer. The plain gate is a bare loop that tests
            two bytes of a word on four vectors at once.

            | Work | Instructions | Against | Ratio | At least | Verdict |
            |---|--:|---|--:|--:|--:|
            """;

    private record Count(long answer, long instructions) {}

    private NeonCounts() {}

    /** Counts the work whose name contains a match. */
    public static void run(String only, boolean record) throws IOException, InterruptedException {
        // A count does not depend on what else is running.
        Process onVectors = start("vector", only), onScalars = start("scalar", only);
        Map<Integer, Count> vector = read(onVectors), scalar = read(onScalars);
        List<CountedWork.Side> sides = new CountedWork().sides;
        StringBuilder page = new StringBuilder(PAGE);
        Count ours = null;
        for (Map.Entry<Integer, Count> entry : vector.entrySet()) {
            CountedWork.Side side = sides.get(entry.getKey());
            if (side.name().equals(Case.OURS)) {
                ours = entry.getValue();
                page.append(row(side, ours, "our scalar engine", scalar.get(entry.getKey())));
            } else {
                page.append(row(side, ours, side.name(), entry.getValue()));
            }
        }
        System.out.println(page);
        if (record) {
            Files.writeString(Setting.ROOT.resolve("bench/results/NEON.md"), page);
        }
    }

    private static String row(CountedWork.Side side, Count ours, String peer, Count theirs) {
        if (ours.answer != theirs.answer) {
            throw new IllegalStateException(
                    side.work() + ": " + peer + " answers " + theirs.answer + ", but we answer " + ours.answer);
        }
        double ratio = (double) theirs.instructions / ours.instructions;
        return String.format(
                Locale.ROOT,
                "| %s | %,d | %s | %.2f× | %s× | %s |\n",
                side.work(),
                ours.instructions,
                peer,
                Math.floor(100 * ratio) / 100,
                Double.toString(side.floor()).replaceFirst("\\.0$", ""),
                ratio >= side.floor() ? "met" : "**missed**");
    }

    /** The flags make C2 compile early, and make the caller wait for it. */
    private static Process start(String engine, String only) throws IOException {
        return new ProcessBuilder(
                        Setting.ROOT.resolve("tools/arm-count").toString(),
                        "@" + Setting.ROOT.resolve("jvm.config"),
                        "--add-modules=jdk.incubator.vector",
                        "-Xbatch",
                        "-Duwram.data=" + System.getProperty("uwram.data"),
                        "-Duwram.engine=" + engine,
                        "-cp",
                        System.getProperty("java.class.path"),
                        Counter.class.getName(),
                        only)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
    }

    private static Map<Integer, Count> read(Process process) throws InterruptedException {
        Map<Integer, Count> counts = new TreeMap<>();
        process.inputReader().lines().map(line -> line.split("\t", -1)).forEach(cells -> {
            counts.put(Integer.valueOf(cells[0]), new Count(Long.parseLong(cells[1]), Long.parseLong(cells[2])));
        });
        if (process.waitFor() != 0) {
            throw new IllegalStateException("tools/arm-count failed");
        }
        return counts;
    }
}
