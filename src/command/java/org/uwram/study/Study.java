package org.uwram.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.uwram.Engine;
import org.uwram.study.measure.Sample;
import org.uwram.study.model.CostModel;
import org.uwram.study.model.Measurements;
import org.uwram.study.problems.FormulaProblem;
import org.uwram.study.problems.Subject;
import org.uwram.study.report.Findings;
import org.uwram.study.report.Report;
import org.uwram.study.report.Tables;

/** Counts the paper's algorithms, times them on real lanes, projects them to 4096 bits, and writes the report. */
public final class Study {
    /** What a study concluded. The notice may be empty. */
    public record Summary(Tables tables, String notice) {}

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

    public Summary run(Path path) throws IOException {
        Folder folder = writable(path);
        List<Workload> workloads = Workloads.all();
        Findings findings = Findings.of(Counting.run(workloads));
        progress.accept(SHARE_OF_COUNTING);
        List<Sample> samples = List.of();
        if (Engine.current().isVector()) {
            samples = Sampling.run(quick, this::sampled);
            Measurements measurements = new Measurements(samples);
            CostModel model = new CostModel(measurements, costs);
            Analysis.addTo(findings, List.of(Subject.values()), measurements, model);
            Verdicts.addMeasured(findings, workloads, measurements, model);
        } else {
            Verdicts.addCounted(findings, workloads);
        }
        return publish(folder, findings, samples, machine(quick), notice());
    }

    /** Studies one formula in place of the paper's algorithms. This is always a quick run. */
    public Summary run(Path path, String text) throws IOException {
        FormulaProblem.OfText formula = new FormulaProblem.OfText(text);
        Folder folder = writable(path);
        Findings findings = Findings.of(Counting.run(formula));
        List<Sample> samples = List.of();
        if (Engine.current().isVector()) {
            samples = Sampling.run(text, this::sampled);
            Measurements measurements = new Measurements(samples);
            CostModel model = new CostModel(measurements, costs);
            Analysis.addTo(findings, List.of(formula), measurements, model);
            Verdicts.addMeasured(findings, formula, measurements, model);
        } else {
            Verdicts.addCounted(findings, formula);
        }
        return publish(folder, findings, samples, machine(true), (notice() + " The formula is " + text).strip());
    }

    private static Folder writable(Path path) throws IOException {
        Folder folder = new Folder(
                path,
                Stream.concat(Findings.fileNames().stream(), Stream.of("samples.csv", "machine.txt", "report.html"))
                        .toList());
        folder.requireWritable();
        return folder;
    }

    private void sampled(double share) {
        progress.accept(SHARE_OF_COUNTING + (1 - SHARE_OF_COUNTING) * share);
    }

    private static Summary publish(
            Folder folder, Findings findings, List<Sample> samples, String machine, String notice) throws IOException {
        String raw = samples.stream()
                .map(sample -> sample.toCsv() + "\n")
                .collect(Collectors.joining("", Sample.HEADER + "\n", ""));
        folder.publish(Stream.concat(
                        findings.contents().stream(),
                        Stream.of(raw, machine + "\n", Report.render(findings, machine, notice)))
                .toList());
        return new Summary(new Tables(findings), notice);
    }

    private String notice() {
        Engine engine = Engine.current();
        if (!engine.isVector()) {
            return "Only instructions were counted. No time, cost or bandwidth could be measured, "
                    + "and nothing projected, because " + engine.reason().orElse("") + "; "
                    + engine.cure().orElse("") + ".";
        }
        return costs.isEmpty()
                ? ""
                : "Projections use these supplied costs, in cycles, or for bandwidth in bytes a cycle: " + costs + ".";
    }

    private static String machine(boolean quick) {
        String cpu = System.getProperty("os.arch", "");
        try (Stream<String> info = Files.lines(Path.of("/proc/cpuinfo"))) {
            List<String> facts = info.takeWhile(line -> !line.isBlank())
                    .filter(line -> line.matches("(cpu family|model name)\\s*:.*"))
                    .map(line -> line.replaceFirst("[^:]*: *", ""))
                    .toList();
            if (facts.size() == 2) {
                cpu = facts.getLast() + " (family " + facts.getFirst() + ")";
            }
        } catch (IOException e) { // Only Linux names its CPU there.
        }
        return "%s, %d cores; JDK %s %s; %s run"
                .formatted(
                        cpu,
                        Runtime.getRuntime().availableProcessors(),
                        System.getProperty("java.vendor"),
                        Runtime.version(),
                        quick ? "quick" : "full");
    }
}
