package org.uwram.study.model;

import java.util.stream.DoubleStream;

/** A figure and how far it may be off. */
public record Interval(double value, double low, double high) {
    /** Returns the interval that leaves out the lowest tenth of the rounds, and the highest. */
    static Interval around(double value, double[] rounds) {
        return new Interval(value, Math.min(value, quantile(rounds, 0.1)), Math.max(value, quantile(rounds, 0.9)));
    }

    static double quantile(double[] values, double share) {
        double[] sorted = DoubleStream.of(values).sorted().toArray();
        double place = share * (sorted.length - 1), below = sorted[(int) place];
        return below + (sorted[(int) Math.ceil(place)] - below) * (place % 1);
    }

    Interval widenedBy(double factor) {
        return new Interval(value, low / factor, high * factor);
    }
}
