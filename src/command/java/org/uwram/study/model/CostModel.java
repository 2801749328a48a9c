package org.uwram.study.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.uwram.study.measure.Sample;
import org.uwram.study.problems.Level;
import org.uwram.study.problems.Problem;

/** Checks the {@link Formula} against the measured algorithms, and projects with it where it is close enough. */
public final class CostModel {
    /** The names that {@code --cost} takes. */
    public static final List<String> COST_NAMES =
            List.of("alu", "shift", "compress", Hardware.BLOCK, "word", "gather", Hardware.SCALAR, Hardware.BANDWIDTH);

    /** A prediction that is off by more than this share supports no projection. */
    private static final double MAX_ERROR = 0.5;

    /** An interval allows for at least this error, since a prediction can be right by luck. */
    private static final double MIN_ERROR = 0.2;

    /** A speed-up over the measured time at 64 bits, and the name of what limits it. */
    public record Projection(Interval speedUp, String limit) {}

    private record Key(Problem.Family subject, Level level, int bits) {}

    private final Measurements measurements;
    private final Level.Sizes sizes;
    private final Map<String, Double> supplied;
    private final int widest;
    private final Map<Key, Tally> tallies = new HashMap<>();

    public CostModel(Measurements measurements, Level.Sizes sizes, Map<String, Double> supplied) {
        this.sizes = sizes;
        this.measurements = measurements;
        this.supplied = supplied;
        widest = measurements.widths().getLast();
    }

    /** Returns how many times fewer instructions the loops run at a width than at 64 bits. */
    public double countedSpeedUp(Problem.Family subject, int bits) {
        return (double) tally(subject, Level.LAST, Long.SIZE).instructions()
                / tally(subject, Level.LAST, bits).instructions();
    }

    /** Returns how many bytes a problem allocates. */
    public long footprint(Problem.Family subject, Level level) {
        return subject.taking(sizes.words(level)).footprint();
    }

    /** Returns nanoseconds for one run. No timing of an algorithm goes into it. */
    public double predicted(Problem.Family subject, Level level, int bits) {
        return estimate(subject, level, bits, List.of(), measurements.quickest())
                .nanos();
    }

    public Measurements.Series measured(Problem.Family subject, Level level, int bits) {
        return measurements.of(subject.label(), Sample.formAt(level), bits);
    }

    /** Returns how far the prediction is above the measurement, as a share of it. */
    public double error(Problem.Family subject, Level level, int bits) {
        return predicted(subject, level, bits) / measured(subject, level, bits).least() - 1;
    }

    /** Returns nothing if the formula fails on this problem at the widest real width. */
    public Optional<Projection> project(Problem.Family subject, Level level, int bits, List<Change> changes) {
        double error = error(subject, level, widest);
        if (Math.abs(error) > MAX_ERROR || !measured(subject, level, widest).vectorised()) {
            return Optional.empty();
        }
        Interval speedUp = measurements.across(times -> times.nanos(subject.label(), Sample.formAt(level), Long.SIZE)
                / estimate(subject, level, bits, changes, times).nanos());
        return Optional.of(new Projection(
                speedUp.widenedBy(Math.max(1 + MIN_ERROR, Math.max(1 + error, 1 / (1 + error)))),
                estimate(subject, level, bits, changes, measurements.quickest()).limit()));
    }

    private Formula.Estimate estimate(
            Problem.Family subject, Level level, int bits, List<Change> changes, Times times) {
        return Formula.of(tally(subject, level, bits), level, new Hardware(times, widest, bits, changes, supplied));
    }

    private Tally tally(Problem.Family subject, Level level, int bits) {
        return tallies.computeIfAbsent(
                new Key(subject, level, bits), _ -> new Tally(subject, sizes, level, bits / Long.SIZE));
    }
}
