package org.uwram.study.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.uwram.study.loops.Cost;
import org.uwram.study.measure.Sample;
import org.uwram.study.problems.Level;
import org.uwram.study.problems.Probe;
import org.uwram.study.problems.Probes;
import org.uwram.study.problems.Subject;

/** An invented 128-bit CPU on which every instruction takes 1 ns, but a gather 1 ns a lane, and a byte 1/8 ns. */
class CostModelTest {
    private static final Subject SUM = Subject.SUBSET_SUM;

    private static final Times TOY = (subject, form, bits) -> {
        if (subject.equals(Probe.PASS)) {
            return 0;
        }
        if (form.endsWith(Probe.BANDWIDTH)) {
            return 1 / 8.0;
        }
        return subject.equals(Cost.GATHER.label) && form.equals(Probe.THROUGHPUT) ? bits / 64.0 : 1;
    };

    /** Measures the toy, where each algorithm takes this many times what the formula says. */
    private static CostModel model(double slowness, Map<String, Double> supplied) {
        List<Sample> samples = new ArrayList<>();
        for (int bits : new int[] {64, 128}) {
            Probes.all()
                    .forEach(probe -> samples.add(new Sample(
                            probe.subject, probe.form, bits, TOY.nanos(probe.subject, probe.form, bits), true)));
            samples.add(new Sample(
                    SUM.label(),
                    Sample.formAt(Level.LAST),
                    bits,
                    slowness * estimate(SUM, bits).nanos(),
                    true));
        }
        return new CostModel(new Measurements(samples), Level.Sizes.HERE, supplied);
    }

    private static Formula.Estimate estimate(Subject subject, int bits, Change... changes) {
        return Formula.of(
                new Tally(subject, Level.Sizes.HERE, Level.LAST, bits / 64),
                Level.LAST,
                new Hardware(TOY, 128, bits, List.of(changes), Map.of()));
    }

    @Test
    void aTurnTakesAsLongAsItsSlowestPart() {
        // Subset sum has three shifts and two ors a turn, four accesses, and one row to move.
        double words = Level.LAST.words();
        assertThat(estimate(SUM, 64)).isEqualTo(new Formula.Estimate(5 * words, "shift"));
        assertThat(estimate(SUM, 128).nanos()).isEqualTo(5 * words / 2);
        assertThat(estimate(SUM, 4096)).isEqualTo(new Formula.Estimate(words, "bandwidth"));
        assertThat(estimate(SUM, 4096, Change.GROWING_BANDWIDTH).nanos()).isEqualTo(5 * words / 64);
    }

    @Test
    void aGatherCostsTheSameForEachLaneUntilItIsBanked() {
        Subject gathering = Subject.SHIFT_OR_PARALLEL;
        assertThat(estimate(gathering, 4096).limit()).isIn("gather", "latency");
        assertThat(estimate(gathering, 4096, Change.GROWING_BANDWIDTH, Change.NATIVE_ADD))
                .isEqualTo(estimate(gathering, 4096));
        assertThat(estimate(gathering, 4096, Change.BANKED_GATHER).limit()).isEqualTo("bandwidth");
    }

    @Test
    void timingsJudgeThePredictionAndNeverMoveIt() {
        CostModel exact = model(1, Map.of()), slower = model(1.6, Map.of());
        assertThat(slower.predicted(SUM, Level.LAST, 128)).isEqualTo(exact.predicted(SUM, Level.LAST, 128));
        assertThat(slower.error(SUM, Level.LAST, 128)).isCloseTo(-0.375, within(1e-9));
        assertThat(exact.project(SUM, Level.LAST, 4096, List.of()).orElseThrow().speedUp())
                .isEqualTo(new Interval(5, 5 / 1.2, 6));
        assertThat(slower.project(SUM, Level.LAST, 4096, List.of())
                        .orElseThrow()
                        .speedUp()
                        .low())
                .isCloseTo(5, within(1e-9));
        assertThat(model(2.1, Map.of()).project(SUM, Level.LAST, 4096, List.of()))
                .isEmpty();
    }

    @Test
    void aSuppliedCostChangesOnlyProjections() {
        CostModel model = model(1, Map.of("bandwidth", 16.0));
        assertThat(model.error(SUM, Level.LAST, 128)).isZero();
        assertThat(model.project(SUM, Level.LAST, 4096, List.of())
                        .orElseThrow()
                        .speedUp()
                        .value())
                .isEqualTo(10);
    }

    @Test
    void anIntervalLeavesOutATenthOfTheRoundsAtEachEnd() {
        assertThat(Interval.around(
                        5, IntStream.rangeClosed(0, 10).asDoubleStream().toArray()))
                .isEqualTo(new Interval(5, 1, 9));
    }
}
