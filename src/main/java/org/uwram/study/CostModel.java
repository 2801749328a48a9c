package org.uwram.study;

import static org.uwram.word.Instruction.CONTENT_ACCESS;
import static org.uwram.word.Instruction.WORD_ACCESS;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.uwram.word.Counts;
import org.uwram.word.Instruction;

/**
 * Time is the sum of each kind of instruction's count times its cost, or the time to move the words it reads and writes
 * if that is more. With the costs of the simulated machine, that predicts the paper forms' times and can be checked.
 * With the costs of bare instructions, it projects what hardware would do.
 */
final class CostModel {
    static final String BANDWIDTH = "bandwidth";

    /** The names that --cost knows the instructions by. */
    static final Map<Instruction, String> NAMES = Map.of(
            Instruction.ALU,
            "alu",
            Instruction.SHIFT,
            "shift",
            Instruction.COMPRESS_OR_SPREAD,
            "compress",
            Instruction.BLOCK_ACCESS,
            "block",
            WORD_ACCESS,
            "word",
            CONTENT_ACCESS,
            "gather",
            Instruction.SCALAR,
            "scalar");

    /** The counts do not tell additions from logic. In the paper forms at most about this share are additions. */
    private static final double SHARE_OF_ADDS = 1.0 / 8;

    private final Findings findings;
    private final Map<String, Double> supplied;
    private final int widest;

    CostModel(Findings findings, Map<String, Double> supplied) {
        this.findings = findings;
        this.supplied = supplied;
        widest = findings.widths().getLast();
    }

    static String nameOf(Instruction kind) {
        return NAMES.getOrDefault(kind, "");
    }

    /** A 64-bit addition waits one cycle for the one before, on every CPU. */
    double nanosACycle() {
        return findings.timing(RegisterProbes.ADD, Probe.LATENCY, Long.SIZE).least();
    }

    /** Returns the time of a paper form at a real width. */
    double predict(Workload workload, int bits) {
        double computing = sum(
                findings.counts(workload, bits / Long.SIZE),
                kind -> findings.nanos(kind.name(), Probe.SIMULATED, bits));
        return Math.max(computing, moving(workload, bits, nanosAByte(workload, bits)));
    }

    /** Returns how far a prediction is from the measurement, as a share of it. */
    double error(Workload workload, int bits) {
        return predict(workload, bits) / findings.nanos(workload.name(), Probe.PAPER, bits) - 1;
    }

    double medianError() {
        double[] errors = findings.workloads.stream()
                .flatMapToDouble(
                        workload -> findings.widths().stream().mapToDouble(bits -> Math.abs(error(workload, bits))))
                .sorted()
                .toArray();
        return (errors[(errors.length - 1) / 2] + errors[errors.length / 2]) / 2;
    }

    /** Returns the speed-up over 64 bits of hardware of a width that this CPU has or lacks. */
    double projectedSpeedUp(Workload workload, int bits) {
        return project(workload, Long.SIZE) / project(workload, bits);
    }

    /** Returns what takes most of the projected time: an instruction's name, or bandwidth. */
    String limit(Workload workload, int bits) {
        Counts counts = findings.counts(workload, bits / Long.SIZE);
        if (projectedMoving(workload, bits) > sum(counts, kind -> bareCost(kind, bits))) {
            return BANDWIDTH;
        }
        return nameOf(Arrays.stream(Instruction.values())
                .max(Comparator.comparingDouble(kind -> counts.get(kind) * bareCost(kind, bits)))
                .orElseThrow());
    }

    /** Returns the cycles a gather could take for this width to be just as fast as a time, if even a free one is. */
    Optional<Double> breakEvenGather(Workload workload, int bits, double nanos) {
        Counts counts = findings.counts(workload, bits / Long.SIZE);
        double others = sum(counts, kind -> kind == CONTENT_ACCESS ? 0 : bareCost(kind, bits));
        return others < nanos
                ? Optional.of((nanos - others) / counts.get(CONTENT_ACCESS) / nanosACycle())
                : Optional.empty();
    }

    double project(Workload workload, int bits) {
        return Math.max(
                sum(findings.counts(workload, bits / Long.SIZE), kind -> bareCost(kind, bits)),
                projectedMoving(workload, bits));
    }

    /**
     * Past the widest real width an instruction costs what it does there, as the paper assumes, except that a gather
     * goes on costing the same for each lane. What the JIT does not vectorise is costed as that many 64-bit
     * instructions.
     */
    double bareCost(Instruction kind, int bits) {
        Double cycles = bits > widest ? supplied.get(nameOf(kind)) : null;
        if (cycles != null) {
            return cycles * nanosACycle();
        }
        int real = Math.min(bits, widest);
        return switch (kind) {
            case ALU ->
                (1 - SHARE_OF_ADDS) * throughput(RegisterProbes.LOGIC, real)
                        + SHARE_OF_ADDS * throughput(RegisterProbes.ADD, real);
            case SHIFT -> throughput(RegisterProbes.SHIFT, real);
            case COMPRESS_OR_SPREAD ->
                (throughput(RegisterProbes.COMPRESS, real) + throughput(RegisterProbes.SPREAD, real)) / 2;
            case BLOCK_ACCESS, WORD_ACCESS -> throughput(MemoryProbes.WORD, real);
            case CONTENT_ACCESS -> throughput(Level.FIRST.contentAccess(), real) * bits / real;
            case SCALAR -> throughput(RegisterProbes.LOGIC, Long.SIZE);
        };
    }

    private double throughput(String instruction, int bits) {
        Timing timing = findings.timing(instruction, Probe.THROUGHPUT, bits);
        return timing.vectorised()
                ? timing.median()
                : findings.nanos(instruction, Probe.THROUGHPUT, Long.SIZE) * bits / Long.SIZE;
    }

    private double projectedMoving(Workload workload, int bits) {
        Double bytesACycle = bits > widest ? supplied.get(BANDWIDTH) : null;
        return moving(workload, bits, bytesACycle != null ? nanosACycle() / bytesACycle : nanosAByte(workload, widest));
    }

    /** A gather's cost already includes moving its words. */
    private double moving(Workload workload, int bits, double nanosAByte) {
        return nanosAByte * findings.counts(workload, bits / Long.SIZE).get(WORD_ACCESS) * bits / Byte.SIZE;
    }

    private double nanosAByte(Workload workload, int bits) {
        return findings.nanos(Level.holding(workload.footprint()).label, Probe.BANDWIDTH, bits);
    }

    private static double sum(Counts counts, ToDoubleFunction<Instruction> cost) {
        return Arrays.stream(Instruction.values())
                .mapToDouble(kind -> counts.get(kind) * cost.applyAsDouble(kind))
                .sum();
    }
}
