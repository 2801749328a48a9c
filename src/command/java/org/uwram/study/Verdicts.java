package org.uwram.study;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.uwram.study.measure.Sample;
import org.uwram.study.model.Change;
import org.uwram.study.model.CostModel;
import org.uwram.study.model.Measurements;
import org.uwram.study.model.Verdict;
import org.uwram.study.problems.Level;
import org.uwram.study.problems.Problem;
import org.uwram.study.problems.Subject;
import org.uwram.study.report.Findings;
import org.uwram.study.report.Sheet;

/** Fills in the sheet of verdicts. They are for problems that fit in the last-level cache. */
final class Verdicts {
    private static final int BLOCKS = Findings.PAPER_BITS / Long.SIZE;

    /** What a user's formula has in place of a theorem. */
    private static final String NOT_OF_THE_PAPER = "yours";

    /** A change that buys less than this is not worth naming. */
    private static final double MIN_GAIN = 1.2;

    private final Measurements measurements;
    private final CostModel model;
    private final Problem.Family subject;
    private final int claimed;

    private Verdicts(Measurements measurements, CostModel model, Problem.Family subject, int claimed) {
        this.measurements = measurements;
        this.model = model;
        this.subject = subject;
        this.claimed = claimed;
    }

    static void addCounted(Findings findings, List<Workload> workloads) {
        workloads.forEach(workload -> addCounted(findings, workload.name(), workload.theorem(), workload.claimed()));
    }

    static void addCounted(Findings findings, Problem.Family formula) {
        addCounted(findings, formula.label(), NOT_OF_THE_PAPER, BLOCKS);
    }

    private static void addCounted(Findings findings, String name, String theorem, int claimed) {
        double counted = findings.countedSpeedUp(name, BLOCKS);
        String verdict = Verdict.ofCounts(counted, claimed).label();
        findings.verdicts().add(name, verdict, "", "", "", theorem, claimed, counted, "", "", "", "", "", "");
    }

    /** A formula is judged against the most that a wide word can give. */
    static void addMeasured(Findings findings, Problem.Family formula, Measurements measurements, CostModel model) {
        new Verdicts(measurements, model, formula, BLOCKS)
                .addTo(findings.verdicts(), Optional.empty(), findings.countedSpeedUp(formula.label(), BLOCKS));
    }

    static void addMeasured(
            Findings findings,
            List<Subject> subjects,
            List<Workload> workloads,
            Measurements measurements,
            CostModel model) {
        for (Subject subject : subjects) {
            Optional<Workload> ofPaper = workloads.stream()
                    .filter(workload -> workload.name().equals(subject.label()))
                    .findFirst();
            double counted = ofPaper.isPresent()
                    ? findings.countedSpeedUp(subject.label(), BLOCKS)
                    : model.countedSpeedUp(subject, Findings.PAPER_BITS);
            new Verdicts(
                            measurements,
                            model,
                            subject,
                            ofPaper.map(Workload::claimed).orElse(BLOCKS))
                    .addTo(findings.verdicts(), ofPaper, counted);
        }
    }

    private void addTo(Sheet sheet, Optional<Workload> ofPaper, double counted) {
        Optional<CostModel.Projection> today = project(List.of());
        Verdict verdict = Verdict.ofCounts(counted, claimed) == Verdict.FAILS_IN_COUNTS
                ? Verdict.FAILS_IN_COUNTS
                : verdict(List.of());
        sheet.add(
                subject.label(),
                verdict.label(),
                today.map(p -> p.speedUp().value()),
                today.map(p -> p.speedUp().low()),
                today.map(p -> p.speedUp().high()),
                subject instanceof Subject ? ofPaper.map(Workload::theorem) : NOT_OF_THE_PAPER,
                claimed,
                counted,
                measured(Sample.formAt(Level.LAST)),
                ofPaper.filter(Workload::isInLibrary).map(_ -> measured(Sample.LIBRARY)),
                today.map(CostModel.Projection::limit),
                ofPaper.map(Workload::libraryCall),
                today.map(_ -> bestChange()),
                today.map(_ -> needs()));
    }

    private String bestChange() {
        Change best = Collections.max(
                List.of(Change.values()), Comparator.comparingDouble(change -> speedUp(List.of(change))));
        return speedUp(List.of(best)) >= MIN_GAIN * speedUp(List.of()) ? best.label : "none";
    }

    /** Names the fewest changes with which the claim is projected to hold. */
    private String needs() {
        return Change.choices().stream()
                .filter(changes -> Verdict.ofShare(speedUp(changes) / claimed) == Verdict.HOLDS)
                .findFirst()
                .map(changes -> (changes.isEmpty() ? "nothing" : Findings.scenario(changes))
                        + (verdict(changes) == Verdict.HOLDS ? "" : " (undecided)"))
                .orElse("more than all three");
    }

    private Verdict verdict(List<Change> changes) {
        return project(changes)
                .map(projection -> Verdict.of(projection.speedUp(), claimed))
                .orElse(Verdict.UNDECIDED);
    }

    private double speedUp(List<Change> changes) {
        return project(changes).orElseThrow().speedUp().value();
    }

    private Optional<CostModel.Projection> project(List<Change> changes) {
        return model.project(subject, Level.LAST, Findings.PAPER_BITS, changes);
    }

    private double measured(String form) {
        return measurements
                .speedUp(subject.label(), form, measurements.widths().getLast())
                .value();
    }
}
