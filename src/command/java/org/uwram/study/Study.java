package org.uwram.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.uwram.Engine;
import org.uwram.io.bytes.InputException;
import org.uwram.study.measure.Sample;
import org.uwram.study.model.CostModel;
import org.uwram.study.model.Measurements;
import org.uwram.study.problems.FormulaProblem;
import org.uwram.study.problems.Subject;
import org.uwram.study.report.Findings;
import org.uwram.study.report.Outlook;
import org.uwram.study.report.Report;
import org.uwram.study.report.Tables;

/** Counts the paper's algorithms, times them on real lanes, projects them to 4096 bits, and writes the report. */
public final class Study {
    /** What a study concluded. The notice may be empty. */
    public record Summary(Tables tables, Outlook outlook, String notice) {}

    private static final double SHARE_OF_COUNTING = 0.05;

    private final boolean quick;
    private final Map<String, Double> costs;
    private final DoubleConsumer progress;

    /** Costs are in cycles, by the names of {@link #costNames}, and apply to the projected widths. */
    public Study(boolean quick, Map<String, Double> costs, DoubleConsumer progress) {
        this.quick = quick;
        this.costs = new TreeMap<>(costs);
        this.progress = progress;
    }

    public static List<String> costNames() {
        return CostModel.COST_NAMES;
    }

    /** Studies the paper's algorithms, or a formula in their place. A formula always gets a quick run. */
    public Summary run(Path out, @Nullable String formula) throws IOException {
        if (formula != null) {
            // One that cannot be timed is refused before the folder is made.
            var _ = new FormulaProblem.OfText(formula);
        }
        Folder folder = writable(out);
        Engine engine = Engine.current();
        List<Sample> samples = List.of();
        if (engine.isVector()) {
            samples = formula == null ? Sampling.run(quick, this::sampled) : Sampling.run(formula, this::sampled);
        }
        return publish(Recording.madeHere(samples, quick || formula != null, formula), folder);
    }

    /** Works everything out again from the samples that a study has saved, on this machine or another. */
    public Summary runFrom(Path saved, Path out) throws IOException {
        Recording recording = Recording.read(saved);
        try {
            return publish(recording, writable(out));
        } catch (NoSuchElementException e) {
            throw new InputException(saved.resolve(Recording.SAMPLES).toString(), String.valueOf(e.getMessage()));
        }
    }

    private Findings ofPaper(Recording recording) {
        List<Workload> workloads = Workloads.all();
        if (recording.samples().isEmpty()) {
            Findings findings = Findings.of(Counting.run(workloads));
            Verdicts.addCounted(findings, workloads);
            return findings;
        }
        Measurements measurements = new Measurements(recording.samples());
        // An earlier version timed fewer algorithms.
        List<Subject> subjects = Stream.of(Subject.values())
                .filter(subject -> measurements.has(subject.label()))
                .toList();
        if (subjects.isEmpty()) {
            throw new NoSuchElementException("it has no samples of any algorithm");
        }
        List<Workload> timed =
                workloads.stream().filter(each -> measurements.has(each.name())).toList();
        Findings findings = Findings.of(Counting.run(timed));
        CostModel model = new CostModel(measurements, recording.sizes(), costs);
        Analysis.addTo(findings, subjects, measurements, model);
        Verdicts.addMeasured(findings, subjects, timed, measurements, model);
        return findings;
    }

    private Findings ofFormula(Recording recording, FormulaProblem.OfText formula) {
        Findings findings = Findings.of(Counting.run(formula));
        if (recording.samples().isEmpty()) {
            Verdicts.addCounted(findings, formula);
            return findings;
        }
        Measurements measurements = new Measurements(recording.samples());
        CostModel model = new CostModel(measurements, recording.sizes(), costs);
        Analysis.addTo(findings, List.of(formula), measurements, model);
        Verdicts.addMeasured(findings, formula, measurements, model);
        return findings;
    }

    private static Folder writable(Path path) throws IOException {
        Folder folder = new Folder(path, join(Findings.fileNames(), Recording.FILES, "report.html"));
        folder.requireWritable();
        return folder;
    }

    private void sampled(double share) {
        progress.accept((1 - SHARE_OF_COUNTING) * share);
    }

    private Summary publish(Recording recording, Folder folder) throws IOException {
        String formula = recording.formula();
        Findings findings =
                formula == null ? ofPaper(recording) : ofFormula(recording, new FormulaProblem.OfText(formula));
        String notice = (notice(recording) + (formula == null ? "" : " The formula is " + formula)).strip();
        folder.publish(
                join(findings.contents(), recording.contents(), Report.render(findings, recording.machine(), notice)));
        return new Summary(new Tables(findings), new Outlook(findings), notice);
    }

    private String notice(Recording recording) {
        if (recording.samples().isEmpty()) {
            Engine engine = Engine.current();
            return "Only instructions were counted. No time, cost or bandwidth could be measured, "
                    + "and nothing projected, because " + engine.reason().orElse("") + "; "
                    + engine.cure().orElse("") + ".";
        }
        return costs.isEmpty()
                ? ""
                : "Projections use these supplied costs, in cycles, or for bandwidth in bytes a cycle: " + costs + ".";
    }

    private static List<String> join(List<String> findings, List<String> recording, String report) {
        return Stream.of(findings, recording, List.of(report))
                .flatMap(List::stream)
                .toList();
    }
}
