package org.uwram.runtime;

import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** Tells a listener how far a long call has come, and stops the call if its thread is interrupted. */
public final class Ticker {
    /** Finer steps would call the listener more often than a bar can show. */
    private static final double LEAST_STEP = 0.001;

    private final @Nullable DoubleConsumer listener;
    private double position;
    private double end = 1;
    private double perWork;
    private double reported;

    public Ticker(@Nullable DoubleConsumer listener) {
        this.listener = listener;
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
        position = Math.min(end, position + work * perWork);
        if (listener != null && position >= reported + LEAST_STEP) {
            reported = position;
            listener.accept(position);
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
