package org.uwram.runtime;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** Tells a listener how far a long call has come, and stops the call if its thread is interrupted. */
public final class Ticker {
    /** Finer steps would call the listener more often than a bar can show. */
    private static final double LEAST_STEP = 0.001;

    /** About a millisecond of steps, beside which a look at the clock costs nothing. */
    private static final int STEPS_BETWEEN_CHECKS = 1 << 16;

    /** Work shorter than this may run past a deadline. */
    private static final double NEGLIGIBLE_NANOS = 2e7;

    private final @Nullable DoubleConsumer listener;
    private final long start;
    private final long allowedNanos;
    private double position;
    private double end = 1;
    private double perWork;
    private double reported;
    private long uncheckedSteps;

    public Ticker(@Nullable DoubleConsumer listener) {
        this(listener, 0, Long.MAX_VALUE);
    }

    /** Also stops the call, with an {@link OutOfTimeException}, once a time has passed. */
    public Ticker(@Nullable DoubleConsumer listener, Duration limit) {
        this(listener, System.nanoTime(), Math.min(Long.MAX_VALUE - 1, TimeUnit.NANOSECONDS.convert(limit)));
        if (limit.isNegative()) {
            throw new IllegalArgumentException("the time limit is negative");
        }
    }

    private Ticker(@Nullable DoubleConsumer listener, long start, long allowedNanos) {
        this.listener = listener;
        this.start = start;
        this.allowedNanos = allowedNanos;
    }

    public boolean hasDeadline() {
        return allowedNanos != Long.MAX_VALUE;
    }

    /** Returns a ticker with the same deadline, for work that is no progress. */
    public Ticker silent() {
        return new Ticker(null, start, allowedNanos);
    }

    /** For a long call that has no listener. */
    public static void stopIfInterrupted() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("the thread was interrupted");
        }
    }

    /** Starts a phase that covers a stretch of the whole, and that about this much work will finish. */
    public void begin(double from, double to, double work) {
        position = from;
        end = to;
        perWork = (to - from) / Math.max(1, work);
    }

    /** Notes work done. The listener never hears a smaller fraction than before, even if a phase starts over. */
    public void advance(double work) {
        stopIfInterrupted();
        if (hasDeadline() && System.nanoTime() - start > allowedNanos) {
            throw new OutOfTimeException();
        }
        position = Math.min(end, position + work * perWork);
        if (listener != null && position >= reported + LEAST_STEP) {
            reported = position;
            listener.accept(position);
        }
    }

    /** Notes small steps that are no progress, and now and then stops the call as {@link #advance} does. */
    public void countSteps(long steps) {
        uncheckedSteps += steps;
        if (uncheckedSteps >= STEPS_BETWEEN_CHECKS) {
            uncheckedSteps = 0;
            advance(0);
        }
    }

    /** Stops the call before work that cannot be stopped midway, if that would end after the deadline. */
    public void requireTime(double nanos) {
        if (nanos > NEGLIGIBLE_NANOS) {
            stopIfInterrupted();
            if (hasDeadline() && System.nanoTime() - start + nanos > allowedNanos) {
                throw new OutOfTimeException();
            }
        }
    }

    /** Reports the end, and returns the call's result. */
    public <T> T finish(T result) {
        if (listener != null && reported < 1) {
            reported = 1;
            listener.accept(1);
        }
        return result;
    }
}
