package org.uwram.cli.shell;

import java.io.PrintStream;
import java.time.Duration;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A bar on standard error, once work has taken two seconds, if that is a terminal. */
public final class ProgressDisplay implements AutoCloseable {
    private static final Duration DELAY = Duration.ofSeconds(2);
    private static final Duration REDRAW = Duration.ofMillis(200);
    private static final int STEPS = 1000;
    private static final int COLUMNS = 60;

    private final PrintStream err;
    private final boolean enabled;
    private final boolean sharedWithOutput;
    private final long started = System.nanoTime();
    private long quietSince = started;
    private @Nullable ProgressBar bar;
    private boolean drawn;
    private boolean closed;

    ProgressDisplay(PrintStream err, boolean enabled, boolean sharedWithOutput) {
        this.err = err;
        this.enabled = enabled;
        this.sharedWithOutput = sharedWithOutput;
    }

    /** Reports the share of the work that is done. */
    public void update(double fraction) {
        if (enabled && fraction > 0 && System.nanoTime() - started > DELAY.toNanos()) {
            show(fraction);
        }
    }

    /** Results that scroll past are progress enough, so the bar stays away until they pause. */
    synchronized void makeWayForOutput() {
        if (sharedWithOutput) {
            erase();
        }
    }

    synchronized void erase() {
        quietSince = System.nanoTime();
        if (drawn) {
            err.print("\r\033[K");
            drawn = false;
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        erase();
    }

    private synchronized void show(double fraction) {
        if (bar == null) {
            bar = new ProgressBarBuilder()
                    .setTaskName("uw")
                    .setInitialMax(STEPS)
                    .startsFrom(0, Duration.ofNanos(System.nanoTime() - started))
                    .setStyle(ProgressBarStyle.ASCII)
                    .setUpdateIntervalMillis((int) REDRAW.toMillis())
                    .continuousUpdate()
                    .hideEta()
                    .setConsumer(new DelegatingProgressBarConsumer(this::draw, COLUMNS))
                    .build();
        }
        bar.stepTo((long) (Math.min(1, fraction) * STEPS));
    }

    private synchronized void draw(String line) {
        if (!closed && System.nanoTime() - quietSince > DELAY.toNanos()) {
            err.print("\r" + line);
            drawn = true;
        }
    }
}
