package org.uwram.study;

import java.util.List;
import org.uwram.study.measure.Sample;
import org.uwram.study.model.Change;
import org.uwram.study.model.CostModel;
import org.uwram.study.model.Interval;
import org.uwram.study.model.Measurements;
import org.uwram.study.problems.Level;
import org.uwram.study.problems.Problem;
import org.uwram.study.report.Findings;

/** Turns the samples into the sheets of timings, validation and speed-ups. */
final class Analysis {
    private final Measurements measurements;
    private final CostModel model;
    private final Findings findings;

    private Analysis(Measurements measurements, CostModel model, Findings findings) {
        this.measurements = measurements;
        this.model = model;
        this.findings = findings;
    }

    static void addTo(
            Findings findings, List<? extends Problem.Family> subjects, Measurements measurements, CostModel model) {
        Analysis analysis = new Analysis(measurements, model, findings);
        measurements.all().forEach(analysis::addTiming);
        for (Problem.Family subject : subjects) {
            for (Level level : Level.values()) {
                analysis.addMeasured(subject, level);
                analysis.addProjected(subject, level);
            }
        }
    }

    private void addTiming(Measurements.Series series) {
        Sample first = series.first();
        findings.timings()
                .add(
                        first.subject(),
                        first.form(),
                        first.bits(),
                        series.median(),
                        series.range().getMin(),
                        series.range().getMax(),
                        series.vectorised());
    }

    private void addMeasured(Problem.Family subject, Level level) {
        long footprint = model.footprint(subject, level);
        for (int bits : measurements.widths()) {
            Measurements.Series measured = model.measured(subject, level, bits);
            findings.validation()
                    .add(
                            subject.label(),
                            bits,
                            model.predicted(subject, level, bits),
                            measured.least(),
                            level.label,
                            footprint,
                            model.error(subject, level, bits),
                            measured.vectorised());
            Interval speedUp = measurements.speedUp(subject.label(), Sample.formAt(level), bits);
            findings.speedUps()
                    .add(
                            subject.label(),
                            level.label,
                            Findings.MEASURED,
                            bits,
                            speedUp.value(),
                            speedUp.low(),
                            speedUp.high(),
                            "");
        }
    }

    private void addProjected(Problem.Family subject, Level level) {
        for (List<Change> changes : Change.choices()) {
            for (int bits = 2 * measurements.widths().getLast(); bits <= Findings.PAPER_BITS; bits *= 2) {
                int width = bits;
                model.project(subject, level, bits, changes)
                        .ifPresent(projection -> findings.speedUps()
                                .add(
                                        subject.label(),
                                        level.label,
                                        Findings.scenario(changes),
                                        width,
                                        projection.speedUp().value(),
                                        projection.speedUp().low(),
                                        projection.speedUp().high(),
                                        projection.limit()));
            }
        }
    }
}
