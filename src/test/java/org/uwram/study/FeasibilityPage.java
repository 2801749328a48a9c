package org.uwram.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.uwram.study.problems.Probe;
import org.uwram.study.report.Findings;
import org.uwram.study.report.Outlook;
import org.uwram.study.report.Table;
import org.uwram.study.report.Tables;

/** Writes the marked parts of docs/feasibility.md from the files in docs/study. */
final class FeasibilityPage {
    static final Path PAGE = Path.of("docs/feasibility.md");
    static final Path AVX512 = Path.of("docs/study/avx512"), AVX2 = Path.of("docs/study/avx2");

    private FeasibilityPage() {}

    public static void main(String[] arguments) throws IOException {
        Files.writeString(PAGE, regenerated());
    }

    static String regenerated() throws IOException {
        Findings findings = Findings.read(AVX512);
        Tables tables = new Tables(findings);
        Outlook outlook = new Outlook(findings);
        Map<String, String> parts = new HashMap<>();
        parts.put("gains", gains(AVX512));
        parts.put("avx2", gains(AVX2));
        parts.put("stops", markdown(outlook.stops()));
        parts.put("claims", markdown(outlook.claims()));
        parts.put("evidence", markdown(tables.evidence()));
        parts.put("changes", markdown(tables.changes()));
        parts.put("levels", markdown(tables.levels()));
        parts.put("costs", markdown(tables.costs(Probe.THROUGHPUT)));
        parts.put("bandwidth", markdown(tables.bandwidth(Probe.BANDWIDTH)));
        parts.put(
                "errors",
                tables.accuracy() + "\n\n"
                        + markdown(tables.errors(List.of("64", findings.widths().getLast()))));
        parts.put("avx2_accuracy", new Tables(Findings.read(AVX2)).accuracy());
        return Pattern.compile("(?s)(<!-- generated: (\\w+) -->\n).*?(<!-- end -->)")
                .matcher(Files.readString(PAGE))
                .replaceAll(part ->
                        "$1" + Matcher.quoteReplacement(Objects.requireNonNull(parts.get(part.group(2)))) + "\n$3");
    }

    private static String gains(Path run) throws IOException {
        Outlook outlook = new Outlook(Findings.read(run));
        return "%s\nMeasured on: %s.\n\n%s"
                .formatted(
                        outlook.caption(),
                        Files.readString(run.resolve("machine.txt")).strip(),
                        markdown(outlook.gains()));
    }

    private static String markdown(Table table) {
        return Stream.concat(
                        Stream.of(
                                table.header(),
                                Collections.nCopies(table.header().size(), "---")),
                        table.rows().stream())
                .map(row -> "| " + String.join(" | ", row) + " |")
                .collect(Collectors.joining("\n"));
    }
}
