package org.uwram.cli.jobs;

import java.util.ArrayDeque;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * Runs jobs on several threads and finishes them one at a time, in the order they were made. No thread is set aside to
 * make or finish jobs: on two cores, handing work over would cost more than a job does.
 */
public final class Pipeline {
    public interface Job {
        /** Runs beside other jobs. */
        default void work() {}

        /** Runs alone, after every earlier job has finished. */
        void finish();
    }

    public interface Jobs {
        /** Returns the next job, or null at the end. One thread calls this at a time. */
        @Nullable
        Job next();
    }

    /** More threads would only queue for the disk or the output, each holding buffers. */
    private static final int MAX_THREADS = 64;

    /** Jobs that may wait for a slow one before them. More keep threads busy, and each holds a buffer. */
    private static final int JOBS_A_THREAD = 4;

    private static final int MAX_JOBS = 96;

    private static final class Slot {
        final Job job;
        boolean worked;

        Slot(Job job) {
            this.job = job;
        }
    }

    private final int threads;
    // Monitors, because the locks of java.util.concurrent are Java code that a short run would have to compile.
    private final Object making = new Object();
    private final Queue<Slot> unfinished = new ArrayDeque<>();
    private int started;
    private boolean finishing;
    private boolean exhausted;
    private boolean makerWaits;
    private volatile boolean stopped;
    private @Nullable Throwable failure;

    public Pipeline(int threads) {
        this.threads = Math.min(threads, MAX_THREADS);
    }

    /** Returns when every job has finished, or one has failed or stopped the rest. */
    public synchronized void run(Jobs jobs) {
        startThread(jobs);
        while (!hasEnded()) {
            awaitChange();
        }
        if (failure instanceof Error error) {
            throw error;
        }
        if (failure instanceof RuntimeException exception) {
            throw exception;
        }
    }

    /** Called by a finishing job: no later one will finish. */
    public void stop() {
        stopped = true;
    }

    /** Called while making a job: waits until all earlier ones have finished, and returns whether to go on. */
    public boolean drain() {
        return awaitFewerThan(1);
    }

    private void startThread(Jobs jobs) {
        started++;
        // A daemon, because it may be blocked on a pipe when the answer is already known.
        Thread thread = new Thread(() -> serve(jobs), "uw-" + started);
        thread.setDaemon(true);
        thread.start();
    }

    private void serve(Jobs jobs) {
        try {
            for (Slot slot; (slot = take(jobs)) != null; ) {
                slot.job.work();
                for (Job job = nextToFinish(slot, false); job != null; job = nextToFinish(slot, true)) {
                    finish(job);
                }
            }
        } catch (RuntimeException | Error e) {
            fail(e);
        }
    }

    private void finish(Job job) {
        try {
            job.finish();
        } catch (RuntimeException | Error e) {
            fail(e);
        }
    }

    private @Nullable Slot take(Jobs jobs) {
        synchronized (making) {
            Job job = (!exhausted && awaitFewerThan(Math.min(MAX_JOBS, JOBS_A_THREAD * threads))) ? jobs.next() : null;
            if (job != null && started < threads) {
                startThread(jobs);
            }
            return enqueue(job);
        }
    }

    private synchronized @Nullable Slot enqueue(@Nullable Job job) {
        if (job == null) {
            exhausted = true;
            notifyAll();
            return null;
        }
        Slot slot = new Slot(job);
        unfinished.add(slot);
        return slot;
    }

    /** Whichever thread finds the oldest job worked, and nobody finishing, takes on the finishing. */
    private synchronized @Nullable Job nextToFinish(Slot worked, boolean finishedOne) {
        worked.worked = true;
        if (finishedOne) {
            unfinished.remove();
        } else if (finishing) {
            return null;
        }
        Slot oldest = unfinished.peek();
        Job job = (!stopped && oldest != null && oldest.worked) ? oldest.job : null;
        finishing = job != null;
        if (makerWaits || hasEnded()) {
            notifyAll();
        }
        return job;
    }

    private boolean hasEnded() {
        return !finishing && (stopped || (exhausted && unfinished.isEmpty()));
    }

    private synchronized boolean awaitFewerThan(int jobs) {
        while (!stopped && unfinished.size() >= jobs) {
            makerWaits = true;
            awaitChange();
        }
        makerWaits = false;
        return !stopped;
    }

    @SuppressWarnings("WaitNotInLoop") // Its callers loop.
    private void awaitChange() {
        try {
            wait();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("interrupted", e);
        }
    }

    private synchronized void fail(Throwable cause) {
        if (failure == null) {
            failure = cause;
        }
        stopped = true;
        notifyAll();
    }
}
