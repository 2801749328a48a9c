package org.uwram.study.report;

import static org.uwram.study.report.Table.number;
import static org.uwram.study.report.Table.times;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.uwram.study.model.Change;
import org.uwram.study.model.Verdict;
import org.uwram.study.problems.Level;

/**
 * The first screen of a study that has timings: what wider words would buy over the widest real ones, where that stops,
 * and what becomes of each claim. All of it is for data that fits in the last-level cache.
 */
public final class Outlook {
    /** The gain has stopped where twice the width buys less than this. */
    private static final double MIN_GAIN_OF_DOUBLING = 1.25;

    /** What the cost model's names for limits mean. */
    private static final Map<String, String> LIMITS = Map.of(
            "bandwidth", "memory moves no more bytes a second",
            "gather", "a gather or scatter costs the same for each lane",
            "latency", "each step waits for the one before",
            "alu", "wide arithmetic",
            "shift", "wide shifts",
            "word", "loads and stores of whole words",
            "block", "loads and stores of single blocks",
            "scalar", "scalar arithmetic");

    private record Stop(int bits, String limit) {}

    private final Findings findings;
    private final Sheet speedUps;

    public Outlook(Findings findings) {
        this.findings = findings;
        speedUps = findings.speedUps().where("level", Level.LAST.label);
    }

    /** Says what {@link #gains} shows. */
    public String caption() {
        int projected = projected().size(), others = findings.verdicts().rows().size() - projected;
        if (projected <= 1) {
            return "Projected gain over %d bits.".formatted(widest());
        }
        String caption =
                "Projected gain over %d bits: the geometric mean of %d algorithms, with the least and the most."
                        .formatted(widest(), projected);
        return switch (others) {
            case 0 -> caption;
            case 1 -> caption + " The other one is not projected.";
            default -> caption + " The other " + others + " are not projected.";
        };
    }

    /** Has a row for today's hardware, then one for each change with the best first, and one for all the changes. */
    public Table gains() {
        Map<String, String> scenarioOfRow = new LinkedHashMap<>();
        scenarioOfRow.put("Only wider", Findings.TODAY);
        Stream.of(Change.values())
                .map(change -> change.label)
                .sorted(Comparator.comparingDouble(scenario -> -mean(gains(scenario, Findings.PAPER_BITS))))
                .forEach(scenario -> scenarioOfRow.put("With " + scenario, scenario));
        scenarioOfRow.put("With all three", Findings.scenario(List.of(Change.values())));
        return Table.of(
                "Hardware",
                List.copyOf(scenarioOfRow.keySet()),
                widerWidths(),
                bits -> bits + " bits",
                (row, bits) -> summary(gains(Objects.requireNonNull(scenarioOfRow.get(row)), bits)));
    }

    /** Groups the algorithms by the width at which they stop gaining with today's costs, and by the cause. */
    public Table stops() {
        Map<Stop, List<String>> groups = projected().stream()
                .collect(Collectors.groupingBy(
                        this::stopOf,
                        () -> new TreeMap<>(Comparator.comparingInt(Stop::bits).thenComparing(Stop::limit)),
                        Collectors.toList()));
        List<List<String>> rows = new ArrayList<>();
        groups.forEach((stop, algorithms) -> rows.add(List.of(
                stop.bits + " bits" + (stop.bits == Findings.PAPER_BITS ? " or later" : ""),
                LIMITS.getOrDefault(stop.limit, stop.limit),
                String.join(", ", algorithms))));
        return new Table(List.of("The gain stops at", "Limited by", "Algorithms"), rows);
    }

    /** Gives each claim's interval, and then every verdict that the interval allows. */
    public Table claims() {
        return new Table(
                List.of("Algorithm", "Paper", "Claimed", "Projected at 4096 bits", "So the claim"),
                findings.verdicts().rows().stream()
                        .filter(row -> !row.text("paper").isEmpty())
                        .map(row -> List.of(
                                row.text("algorithm"),
                                row.text("paper"),
                                times(row.number("claimed")),
                                intervalOf(row),
                                verdictsOf(row)))
                        .toList());
    }

    /** Has a sentence for each verdict that is undecided although there is a projection. */
    public List<String> undecidedClaims() {
        return findings.verdicts().where("verdict", Verdict.UNDECIDED.label()).rows().stream()
                .filter(row ->
                        !row.text("paper").isEmpty() && !row.text("projected").isEmpty())
                .map(row -> "For %s, %s of %s is projected, so the claim %s."
                        .formatted(
                                row.text("algorithm"), intervalOf(row), times(row.number("claimed")), verdictsOf(row)))
                .toList();
    }

    private static String intervalOf(Sheet.Row verdict) {
        return verdict.text("projected").isEmpty()
                ? Table.NONE
                : times(verdict.number("low")) + " to " + times(verdict.number("high"));
    }

    private static String verdictsOf(Sheet.Row row) {
        if (!row.text("verdict").equals(Verdict.UNDECIDED.label())) {
            return row.text("verdict");
        }
        if (row.text("projected").isEmpty()) {
            return "holds in counts, and is not projected";
        }
        return "lies between \"%s\" and \"%s\""
                .formatted(
                        Verdict.ofShare(row.number("low") / row.number("claimed"))
                                .label(),
                        Verdict.ofShare(row.number("high") / row.number("claimed"))
                                .label());
    }

    private Stop stopOf(String algorithm) {
        int bits = widest();
        while (bits < Findings.PAPER_BITS
                && gain(algorithm, Findings.TODAY, 2 * bits)
                        >= MIN_GAIN_OF_DOUBLING * gain(algorithm, Findings.TODAY, bits)) {
            bits *= 2;
        }
        return new Stop(
                bits,
                projection(algorithm, Findings.TODAY, Math.min(2 * bits, Findings.PAPER_BITS))
                        .text("limited_by"));
    }

    private double[] gains(String scenario, int bits) {
        return projected().stream()
                .mapToDouble(algorithm -> gain(algorithm, scenario, bits))
                .toArray();
    }

    /** Both times are the model's. Against the measured one, the model's error would pass for a gain or a loss. */
    private double gain(String algorithm, String scenario, int bits) {
        if (bits == widest()) {
            return 1;
        }
        Sheet times = findings.validation().where("algorithm", algorithm).where("level", Level.LAST.label);
        double scalar = times.where("bits", Long.SIZE).rows().getFirst().number("measured");
        double projected = scalar / projection(algorithm, scenario, bits).number("speed_up");
        return times.where("bits", widest()).rows().getFirst().number("predicted") / projected;
    }

    private Sheet.Row projection(String algorithm, String scenario, int bits) {
        return speedUps.where("algorithm", algorithm)
                .where("scenario", scenario)
                .where("bits", bits)
                .rows()
                .getFirst();
    }

    private List<String> projected() {
        return speedUps.where("scenario", Findings.TODAY).distinct("algorithm");
    }

    private int widest() {
        return Integer.parseInt(findings.widths().getLast());
    }

    private List<Integer> widerWidths() {
        return IntStream.iterate(2 * widest(), bits -> bits <= Findings.PAPER_BITS, bits -> 2 * bits)
                .boxed()
                .toList();
    }

    private static String summary(double[] gains) {
        if (gains.length <= 1) {
            return times(mean(gains));
        }
        DoubleSummaryStatistics range = DoubleStream.of(gains).summaryStatistics();
        return "%s (%s–%s)".formatted(times(mean(gains)), number(range.getMin()), number(range.getMax()));
    }

    /** Returns the geometric mean, which is not a number if there are no values. */
    private static double mean(double[] values) {
        return Math.exp(DoubleStream.of(values).map(Math::log).average().orElse(Double.NaN));
    }
}
