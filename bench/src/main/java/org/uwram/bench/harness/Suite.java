package org.uwram.bench.harness;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Cases that make one table of the report, and the targets that they are held to. */
public abstract class Suite {
    public record Target(String label, double floor, double avx2Floor, ToDoubleFunction<Results> measure) {
        public Target(String label, double floor, ToDoubleFunction<Results> measure) {
            this(label, floor, floor, measure);
        }
    }

    /** A line of the users' page: the range of ratios to the fastest of some peers, over the cases that match. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Summary(String work, String against, String regex, String... peers) {}

    public final String name;
    public final String title;
    public final String unit;
    public final String method;
    public final List<Case> cases = new ArrayList<>();
    public final List<Target> targets = new ArrayList<>();
    public final List<Summary> summaries = new ArrayList<>();

    /** A case's work a nanosecond is its speed in {@code unit}. With the unit "ms", the time is shown instead. */
    protected Suite(String name, String title, String unit, String method) {
        this.name = name;
        this.title = title;
        this.unit = unit;
        this.method = method.strip();
    }

    public final Case add(String caseName, double work, Case.Side ours) {
        cases.add(new Case(caseName, work, ours));
        return cases.getLast();
    }

    /** Every case whose name contains a match must beat the fastest of the peers by this much. */
    public final void each(String label, double floor, String regex, String... peers) {
        targets.add(new Target(
                label, floor, results -> results.ratios(regex, peers).min().orElse(Double.NaN)));
    }

    /** Like {@link #each}, in geometric mean. */
    public final void mean(String label, double floor, String regex, String... peers) {
        targets.add(new Target(
                label,
                floor,
                results -> Math.exp(
                        results.ratios(regex, peers).map(Math::log).average().orElse(Double.NaN))));
    }

    /** Gives the last target another floor on AVX2. */
    public final void onAvx2(double floor) {
        Target last = targets.removeLast();
        targets.add(new Target(last.label, last.floor, floor, last.measure));
    }

    public final void summary(String work, String against, String regex, String... peers) {
        summaries.add(new Summary(work, against, regex, peers));
    }
}
