package org.uwram.study.report;

import static org.uwram.study.report.Table.number;
import static org.uwram.study.report.Table.times;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.uwram.study.model.Change;
import org.uwram.study.problems.Level;

/** The tables that the command, the report and the manual show. */
public final class Tables {
    private record Column(String heading, Function<Sheet.Row, String> cell) {}

    private final Findings findings;
    private final List<String> algorithms;

    public Tables(Findings findings) {
        this.findings = findings;
        algorithms = findings.verdicts().distinct("algorithm");
    }

    public boolean measured() {
        return !findings.widths().isEmpty();
    }

    /** Lists the paper's algorithms. The command's JSON takes its keys from these headings, so new ones go last. */
    public Table verdicts() {
        List<Column> columns = new ArrayList<>(List.of(
                text("Paper", "paper"),
                text("Verdict", "verdict"),
                ratio("Claimed", "claimed"),
                ratio("Counted", "counted")));
        if (measured()) {
            String real = " at " + widest() + " bits";
            columns.addAll(List.of(
                    ratio("Paper form" + real, "paper_form"),
                    ratio("Library" + real, "library"),
                    ratio("Projected at 4096 bits", "projected"),
                    text("Limited by", "limited_by"),
                    ratio("Low", "low"),
                    ratio("High", "high")));
        }
        return byAlgorithm(withClaims(), columns);
    }

    /** Has what was counted and measured for each of the paper's algorithms, which its verdict rests on. */
    public Table evidence() {
        String real = " at " + widest() + " bits";
        return byAlgorithm(
                withClaims(),
                List.of(
                        ratio("Counted at 4096 bits", "counted"),
                        ratio("Paper form" + real, "paper_form"),
                        ratio("Library" + real, "library")));
    }

    public Table changes() {
        List<Column> columns = new ArrayList<>();
        for (List<Change> changes : Change.choices()) {
            if (changes.size() != 2) {
                String scenario = Findings.scenario(changes);
                columns.add(new Column(
                        changes.size() > 2 ? "All three" : capitalised(scenario),
                        row -> times(speedUp(row.text("algorithm"), Level.LAST, scenario, Findings.PAPER_BITS)
                                .map(found -> found.number("speed_up"))
                                .orElse(Double.NaN))));
            }
        }
        columns.addAll(List.of(text("Buys most", "best_change"), text("The claim needs", "needs")));
        return byAlgorithm(algorithms, columns);
    }

    /** Has the measured speed-up at the widest real width, and then today's projection, at each level. */
    public Table levels() {
        List<Column> columns = new ArrayList<>();
        for (Level level : Level.values()) {
            columns.add(new Column(
                    capitalised(level.label) + ", " + widest() + " bits",
                    row -> interval(speedUp(row.text("algorithm"), level, Findings.MEASURED, widest()))));
            columns.add(new Column(
                    "4096 bits",
                    row -> interval(speedUp(row.text("algorithm"), level, Findings.TODAY, Findings.PAPER_BITS))));
        }
        return byAlgorithm(algorithms, columns);
    }

    /** Has a column for each level at each of these widths. */
    public Table errors(List<String> widths) {
        List<Sheet> columns = Stream.of(Level.values())
                .flatMap(level -> widths.stream()
                        .map(bits -> findings.validation()
                                .where("level", level.label)
                                .where("bits", bits)))
                .toList();
        return Table.of(
                "Algorithm",
                algorithms,
                columns,
                column -> capitalised(column.distinct("level").getFirst()) + ", "
                        + column.distinct("bits").getFirst() + " bits",
                (name, column) -> {
                    Sheet.Row row = column.where("algorithm", name).rows().getFirst();
                    return marked(row, "%+d %%".formatted(Math.round(100 * row.number("error"))));
                });
    }

    public Table footprints() {
        return Table.of(
                "Algorithm",
                algorithms,
                List.of(Level.values()),
                level -> capitalised(level.label),
                (name, level) -> number(findings.validation()
                                .where("algorithm", name)
                                .where("level", level.label)
                                .rows()
                                .getFirst()
                                .number("footprint")
                        / 1024));
    }

    /** Has the nanoseconds of single instructions. */
    public Table costs(String form) {
        return byWidth("Instruction", form, row -> number(row.number("least_ns")));
    }

    public Table bandwidth(String form) {
        return byWidth("Level", form, row -> number(1 / row.number("least_ns")));
    }

    /** Has the median, least and most microseconds of whole algorithms. */
    Table timings(String form) {
        return byWidth(
                "Algorithm",
                form,
                row -> "%s (%s–%s)"
                        .formatted(
                                number(row.number("median_ns") / 1000),
                                number(row.number("least_ns") / 1000),
                                number(row.number("most_ns") / 1000)));
    }

    Table libraryCalls() {
        return byAlgorithm(
                findings.counts().distinct("algorithm"), List.of(text("The library's call", "library_call")));
    }

    Table counted() {
        return Table.of(
                "Algorithm",
                findings.counts().distinct("algorithm"),
                findings.counts().distinct("blocks").stream()
                        .map(Integer::valueOf)
                        .toList(),
                blocks -> Long.SIZE * blocks + " bits",
                (name, blocks) -> times(findings.countedSpeedUp(name, blocks)));
    }

    /** Has a sentence for each algorithm and level that was timed but not projected, with the reason. */
    public List<String> missingProjections() {
        List<String> sentences = new ArrayList<>();
        for (String algorithm : algorithms) {
            for (Level level : Level.values()) {
                whyNotProjected(algorithm, level)
                        .ifPresent(reason -> sentences.add(
                                "No projection for %s in %s: %s.".formatted(algorithm, level.label, reason)));
            }
        }
        return sentences;
    }

    /** Returns nothing if there is a projection, or if nothing at all was measured. */
    public Optional<String> whyNotProjected(String algorithm, Level level) {
        if (!measured()
                || speedUp(algorithm, level, Findings.TODAY, Findings.PAPER_BITS)
                        .isPresent()) {
            return Optional.empty();
        }
        return findings.validation()
                .where("algorithm", algorithm)
                .where("level", level.label)
                .where("bits", widest())
                .first()
                .map(row -> Boolean.parseBoolean(row.text("vectorised"))
                        ? "the cost model is off by %+d %% at %s bits, which is more than half"
                                .formatted(Math.round(100 * row.number("error")), widest())
                        : "the JIT did not vectorise its loop at %s bits, so its time there is not the hardware's"
                                .formatted(widest()));
    }

    /** Says how good the model is. */
    public String accuracy() {
        List<Double> errors = findings.validation().where("bits", widest()).rows().stream()
                .map(row -> Math.abs(row.number("error")))
                .sorted()
                .toList();
        return ("The cost model's median error at %s bits is %s %%. "
                        + "%d of its %d predictions there are off by more than half.")
                .formatted(
                        widest(),
                        number(50 * (errors.get((errors.size() - 1) / 2) + errors.get(errors.size() / 2))),
                        errors.stream().filter(error -> error > 0.5).count(),
                        errors.size());
    }

    private List<String> withClaims() {
        return algorithms.stream()
                .filter(name -> !verdictOf(name).text("paper").isEmpty())
                .toList();
    }

    private Table byWidth(String corner, String form, Function<Sheet.Row, String> cell) {
        Sheet timings = findings.timings().where("form", form);
        return Table.of(
                corner, timings.distinct("subject"), timings.distinct("bits"), bits -> bits + " bits", (name, bits) -> {
                    Sheet.Row row = timings.where("subject", name)
                            .where("bits", bits)
                            .rows()
                            .getFirst();
                    return marked(row, cell.apply(row));
                });
    }

    private Table byAlgorithm(List<String> names, List<Column> columns) {
        return Table.of(
                "Algorithm", names, columns, Column::heading, (name, column) -> column.cell.apply(verdictOf(name)));
    }

    private Sheet.Row verdictOf(String algorithm) {
        return findings.verdicts().where("algorithm", algorithm).rows().getFirst();
    }

    private Optional<Sheet.Row> speedUp(String algorithm, Level level, String scenario, Object bits) {
        return findings.speedUps()
                .where("algorithm", algorithm)
                .where("level", level.label)
                .where("scenario", scenario)
                .where("bits", bits)
                .first();
    }

    private String widest() {
        return findings.widths().getLast();
    }

    private static Column text(String heading, String column) {
        return new Column(heading, row -> row.text(column).isEmpty() ? Table.NONE : row.text(column));
    }

    private static Column ratio(String heading, String column) {
        return new Column(heading, row -> times(row.number(column)));
    }

    private static String interval(Optional<Sheet.Row> speedUp) {
        return speedUp.map(row -> "%s (%s–%s)"
                        .formatted(
                                times(row.number("speed_up")), number(row.number("low")), number(row.number("high"))))
                .orElse(Table.NONE);
    }

    private static String marked(Sheet.Row row, String text) {
        return Boolean.parseBoolean(row.text("vectorised")) ? text : text + " †";
    }

    private static String capitalised(String text) {
        return Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }
}
