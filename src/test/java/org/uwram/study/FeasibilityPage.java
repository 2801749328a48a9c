package org.uwram.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.uwram.study.problems.Probe;
import org.uwram.study.report.Findings;
import org.uwram.study.report.Report;
import org.uwram.study.report.Table;
import org.uwram.study.report.Tables;

/** Writes the marked parts of docs/feasibility.md, and the report behind its chart, from the files in docs/study. */
final class FeasibilityPage {
    static final Path PAGE = Path.of("docs/feasibility.md");
    private static final Path FILES = Path.of("docs/study");

    private FeasibilityPage() {}

    public static void main(String[] arguments) throws IOException {
        Files.writeString(PAGE, regenerated());
        Files.writeString(FILES.resolve("report.html"), Report.render(Findings.read(FILES), machine(), ""));
    }

    static String regenerated() throws IOException {
        Findings findings = Findings.read(FILES);
        Tables tables = new Tables(findings);
        Map<String, String> parts = Map.of(
                "machine",
                "Measured on: " + machine() + ".",
                "verdicts",
                markdown(tables.verdicts()),
                "changes",
                markdown(tables.changes()),
                "levels",
                markdown(tables.levels()),
                "missing",
                tables.missingProjections().stream().map(line -> "- " + line).collect(Collectors.joining("\n")),
                "costs",
                markdown(tables.costs(Probe.THROUGHPUT)),
                "bandwidth",
                markdown(tables.bandwidth(Probe.BANDWIDTH)),
                "errors",
                tables.accuracy() + "\n\n"
                        + markdown(tables.errors(List.of("64", findings.widths().getLast()))));
        return Pattern.compile("(?s)(<!-- generated: (\\w+) -->\n).*?(<!-- end -->)")
                .matcher(Files.readString(PAGE))
                .replaceAll(part ->
                        "$1" + Matcher.quoteReplacement(Objects.requireNonNull(parts.get(part.group(2)))) + "\n$3");
    }

    private static String machine() throws IOException {
        return Files.readString(FILES.resolve("machine.txt")).strip();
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
