package org.uwram.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Cases that make one table of the report, and the targets that they are held to. */
abstract class Suite {
    /** A floor is NaN where there is none. */
    record Target(String label, double floor, double avx2Floor, ToDoubleFunction<Results> measure) {
        Target(String label, double floor, ToDoubleFunction<Results> measure) {
            this(label, floor, floor, measure);
        }
    }

    /** A line of the users' page: the range of ratios to the fastest of some peers, over the cases that match. */
    @SuppressWarnings("ArrayRecordComponent")
    record Summary(String work, String against, String regex, String... peers) {}

    final String name;
    final String title;
    final String unit;
    final String method;
    final List<Case> cases = new ArrayList<>();
    final List<Target> targets = new ArrayList<>();
    final List<Summary> summaries = new ArrayList<>();

    /** A case's work a nanosecond is its speed in {@code unit}. With the unit "ms", the time is shown instead. */
    Suite(String name, String title, String unit, String method) {
        this.name = name;
        this.title = title;
        this.unit = unit;
        this.method = method.strip();
    }

    static List<Suite> all() {
        return List.of(
                new PrimitiveSuite(),
                new StringSuite(),
                new LiteralSuite(),
                new SegmentSuite(),
                new ClassSuite(),
                new SetSuite(),
                new ErrorSuite(),
                new RegexSuite(),
                new RegexLineSuite(),
                new EdgeSuite(),
                new AlgorithmSuite(),
                new LcsSuite(),
                new DistanceSuite(),
                new ShortPairSuite(),
                new LexiconSuite(),
                new DiffSuite(),
                new SubsetSumSuite(),
                new KnapsackRowSuite(),
                new InstanceSuite(),
                new QueueSuite(),
                new PrefixSumSuite(),
                new CommandSuite());
    }

    static Suite named(String name) {
        return all().stream()
                .filter(suite -> suite.name.equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("there is no suite " + name + "; there are "
                        + all().stream().map(suite -> suite.name).toList()));
    }

    final Case add(String caseName, double work, Case.Side ours) {
        cases.add(new Case(caseName, work, ours));
        return cases.getLast();
    }

    /** Every case whose name contains a match must beat the fastest of the peers by this much. */
    final void each(String label, double floor, String regex, String... peers) {
        targets.add(new Target(
                label, floor, results -> results.ratios(regex, peers).min().orElse(Double.NaN)));
    }

    /** Like {@link #each}, in geometric mean. */
    final void mean(String label, double floor, String regex, String... peers) {
        targets.add(new Target(
                label,
                floor,
                results -> Math.exp(
                        results.ratios(regex, peers).map(Math::log).average().orElse(Double.NaN))));
    }

    /** Gives the last target another floor on AVX2. */
    final void onAvx2(double floor) {
        Target last = targets.removeLast();
        targets.add(new Target(last.label, last.floor, floor, last.measure));
    }

    final void summary(String work, String against, String regex, String... peers) {
        summaries.add(new Summary(work, against, regex, peers));
    }
}
