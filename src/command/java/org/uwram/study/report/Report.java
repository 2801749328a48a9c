package org.uwram.study.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.uwram.study.measure.Sample;
import org.uwram.study.problems.Level;
import org.uwram.study.problems.Probe;

/** Fills in report.html. Its script draws the charts from the sheets, which the page holds too. */
public final class Report {
    private static final String CHART_LIBRARY = "/META-INF/resources/webjars/chart.js/4.5.1/dist/chart.umd.min.js";

    private Report() {}

    /** The machine and the notice are text from outside. */
    public static String render(Findings findings, String machine, String notice) throws IOException {
        Tables tables = new Tables(findings);
        Map<String, String> parts = new HashMap<>(Map.of(
                "machine",
                Table.escape(machine),
                "notice",
                Table.escape(notice),
                "counts",
                tables.counted().toHtml(),
                "sheets",
                sheets(findings),
                "script",
                resource(CHART_LIBRARY).replaceAll("//# sourceMappingURL.*", "") + resource("charts.js")));
        String page = resource("report.html");
        if (tables.measured()) {
            measured(tables, findings).forEach((name, table) -> parts.put(name, table.toHtml()));
            Outlook outlook = new Outlook(findings);
            parts.put("verdicts", outlook.claims().toHtml());
            parts.put("caption", outlook.caption());
            parts.put("gains", outlook.gains().toHtml());
            parts.put("stops", outlook.stops().toHtml());
            parts.put("evidence", tables.evidence().toHtml());
            parts.put("accuracy", Table.escape(tables.accuracy()));
            parts.put(
                    "missing",
                    tables.missingProjections().stream()
                            .map(sentence -> "<li>" + Table.escape(sentence) + "</li>")
                            .collect(Collectors.joining()));
        } else {
            parts.put("verdicts", tables.verdicts().toHtml());
            page = page.replaceAll("(?s)<!--measured-->.*?<!--/measured-->", "");
        }
        return Pattern.compile("\\{\\{(\\w+)}}")
                .matcher(page)
                .replaceAll(slot -> Matcher.quoteReplacement(Objects.requireNonNull(parts.get(slot.group(1)))));
    }

    private static Map<String, Table> measured(Tables tables, Findings findings) {
        Map<String, Table> all = new HashMap<>(Map.of(
                "changes",
                tables.changes(),
                "levels",
                tables.levels(),
                "errors",
                tables.errors(findings.widths()),
                "footprints",
                tables.footprints(),
                "throughput",
                tables.costs(Probe.THROUGHPUT),
                "latency",
                tables.costs(Probe.LATENCY),
                "bandwidth",
                tables.bandwidth(Probe.BANDWIDTH),
                "update",
                tables.bandwidth(Probe.UPDATE),
                "library",
                tables.timings(Sample.LIBRARY),
                "calls",
                tables.libraryCalls()));
        Stream.of(Level.values()).forEach(level -> all.put(level.name(), tables.timings(Sample.formAt(level))));
        return all;
    }

    private static String sheets(Findings findings) {
        List<String> names = Findings.fileNames(), contents = findings.contents();
        return IntStream.range(0, names.size())
                .mapToObj(i -> "<pre hidden id=\"" + names.get(i) + "\">" + Table.escape(contents.get(i)) + "</pre>")
                .collect(Collectors.joining("\n"));
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(Report.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }
}
