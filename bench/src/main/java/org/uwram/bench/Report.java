package org.uwram.bench;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import org.uwram.bench.harness.Case;
import org.uwram.bench.harness.Results;
import org.uwram.bench.harness.Setting;
import org.uwram.bench.harness.Suite;

/** Turns results into the three pages: a summary for users, every case, and the targets. */
final class Report {
    private Report() {}

    static void writeAll() throws IOException {
        StringBuilder summary = new StringBuilder(header("Work", "Against", "AVX-512", "AVX2", "Arm"));
        StringBuilder cases = new StringBuilder("""
                # Every benchmark

                `bench/run` writes this page from the files beside it. [The performance page](../../docs/performance.md)
                gives the method. A peer's column shows how many times as fast UW-RAM is, so **below 1 is a loss**.
                Figures are medians, rounded down. After each is its spread: half the distance between the quartiles,
                for a ratio the sum of both sides'. "Allocated" is the heap that one call of ours takes, by `-prof gc`,
                including a few bytes of JMH's own.
                """);
        StringBuilder targets = new StringBuilder("""
                # Targets

                The floors that the project holds itself to, and the README's headline ratios. `bench/run` writes this
                page from [the results](README.md), which name the CPU of each. A measured ratio is rounded down, and a
                miss is in bold. [The targets for NEON](NEON.md) are in instructions.

                """)
                .append(header("Work", "Target", "AVX-512, at least", "Measured", "AVX2, at least", "Measured"));
        Set<String> machines = new TreeSet<>(), peers = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        for (Suite suite : Suites.all()) {
            cases.append("\n## %s\n\n`bench/run %s`. %s\n".formatted(suite.title, suite.name, suite.method));
            List<Optional<Results>> measured = new ArrayList<>();
            for (String isa : Setting.ISAS) {
                measured.add(Results.load(suite, isa));
                measured.getLast().ifPresent(results -> {
                    cases.append("\n").append(results.machine).append(":\n\n").append(cases(suite, results));
                    machines.add(results.machine.replaceAll(", \\d+ cores.*", ""));
                    peers.addAll(List.of(results.peers.split(", ", -1)));
                });
            }
            for (Suite.Target target : suite.targets) {
                targets.append(row(List.of(
                        "[%s](README.md#%s)".formatted(suite.title, anchor(suite.title)),
                        target.label(),
                        ratio(target.floor()),
                        verdict(target, Results.load(suite, "native"), target.floor()),
                        ratio(target.avx2Floor()),
                        verdict(target, Results.load(suite, "avx2"), target.avx2Floor()))));
            }
            for (Suite.Summary line : suite.summaries) {
                List<String> cells = new ArrayList<>(List.of(
                        "[%s](../bench/results/README.md#%s)".formatted(line.work(), anchor(suite.title)),
                        line.against()));
                measured.forEach(results -> cells.add(results.map(each ->
                                range(each.ratios(line.regex(), line.peers()).summaryStatistics()))
                        .orElse("not measured")));
                summary.append(row(cells));
            }
        }
        Files.writeString(
                Setting.ROOT.resolve("bench/results/README.md"),
                cases + "\nPeers: " + String.join(", ", peers) + ".\n");
        Files.writeString(Setting.ROOT.resolve("bench/results/TARGETS.md"), targets);
        Path page = Setting.ROOT.resolve("docs/performance.md");
        String generated = "Measured on " + String.join(" and ", machines)
                + ". Each link names the CPU and JDK of its figures.\n\n" + summary;
        Files.writeString(
                page,
                Files.readString(page)
                        .replaceFirst(
                                "(?s)(?<=<!-- bench/run writes this table. -->\n).*(?=\n<!-- End of the table. -->)",
                                Matcher.quoteReplacement(generated)));
    }

    static String targets(Suite suite, Results results, String isa) {
        StringBuilder out = new StringBuilder(header("Target", "At least", "Measured"));
        for (Suite.Target target : suite.targets) {
            double floor = isa.equals("avx2") ? target.avx2Floor() : target.floor();
            out.append(row(List.of(target.label(), ratio(floor), verdict(target, Optional.of(results), floor))));
        }
        return suite.targets.isEmpty() ? "" : out.toString();
    }

    private static String verdict(Suite.Target target, Optional<Results> results, double floor) {
        double measured = results.map(target.measure()::applyAsDouble).orElse(Double.NaN);
        if (Double.isNaN(measured)) {
            return "not measured";
        }
        return measured >= floor ? ratio(measured) : "**" + ratio(measured) + ", missed**";
    }

    static String cases(Suite suite, Results results) {
        List<String> peers = suite.cases.stream()
                .flatMap(work -> work.sides.keySet().stream())
                .distinct()
                .skip(1)
                .toList();
        List<String> columns = new ArrayList<>(List.of("Case", Case.OURS + ", " + suite.unit));
        columns.addAll(peers);
        columns.add("Allocated, bytes");
        StringBuilder out = new StringBuilder(header(columns.toArray(String[]::new)));
        for (Case work : suite.cases) {
            Results.Timing ours = results.timing(work.name, Case.OURS);
            List<String> cells = new ArrayList<>(List.of(
                    work.name,
                    number(suite.unit.equals("ms") ? ours.median() / 1e6 : work.work / ours.median())
                            + spread(ours.spread())));
            for (String peer : peers) {
                Results.Timing theirs = results.timing(work.name, peer);
                String ratio = ratio(theirs.median() / ours.median());
                if (!work.sides.containsKey(peer)) {
                    cells.add("");
                } else if (theirs.median() == Capped.CAP.toNanos()) {
                    cells.add("over " + ratio);
                } else {
                    cells.add(ratio + spread(ours.spread() + theirs.spread()));
                }
            }
            cells.add(number(Math.floor(ours.allocatedBytes())));
            out.append(row(cells));
        }
        return out.toString();
    }

    private static String range(DoubleSummaryStatistics ratios) {
        if (ratios.getCount() == 0) {
            return "missing";
        }
        String least = boldIfLoss(ratios.getMin()), most = boldIfLoss(ratios.getMax());
        return least.equals(most) ? least : least + " to " + most;
    }

    private static String boldIfLoss(double ratio) {
        return ratio < 1 ? "**" + ratio(ratio) + "**" : ratio(ratio);
    }

    private static String anchor(String title) {
        return title.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9 -]", "").replace(' ', '-');
    }

    private static String header(String... columns) {
        return row(List.of(columns)) + "|---|" + "--:|".repeat(columns.length - 1) + "\n";
    }

    private static String row(List<String> cells) {
        return cells.stream().map(cell -> cell.replace("|", "\\|")).collect(Collectors.joining(" | ", "| ", " |\n"));
    }

    private static String spread(double share) {
        return Double.isNaN(share) ? "" : " ±" + Math.round(100 * share) + "%";
    }

    static String ratio(double value) {
        return Double.isFinite(value) ? number(value) + "×" : "missing";
    }

    /** Rounds down, so that a miss never shows as its target. */
    private static String number(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .round(new MathContext(2, RoundingMode.DOWN))
                        .stripTrailingZeros()
                        .toPlainString()
                : "missing";
    }
}
