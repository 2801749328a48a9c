package org.uwram.runtime;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a few idle objects for any thread to reuse, so that short calls allocate nothing. A thread-local would give
 * each of a million virtual threads its own. Here a thread has a favourite slot, and tries the next ones if that is
 * taken.
 */
public final class Pool<T> {
    /** More slots mean fewer collisions, and more memory kept. */
    private static final int SLOTS =
            2 * Integer.highestOneBit(2 * Runtime.getRuntime().availableProcessors() - 1);

    /** Keeps slots on cache lines of their own. */
    private static final int STRIDE = 16;

    private final AtomicReferenceArray<@Nullable T> slots = new AtomicReferenceArray<>(SLOTS * STRIDE);

    public @Nullable T take() {
        for (int step = 0; step < SLOTS; step++) {
            T idle = slots.getPlain(slot(step)) == null ? null : slots.getAndSet(slot(step), null);
            if (idle != null) {
                return idle;
            }
        }
        return null;
    }

    /** The caller must not use the object again. If two threads pick one slot, one object is simply dropped. */
    public void give(T idle) {
        for (int step = 0; step < SLOTS; step++) {
            if (slots.getPlain(slot(step)) == null) {
                slots.setRelease(slot(step), idle);
                return;
            }
        }
    }

    private static int slot(int step) {
        return (((int) Thread.currentThread().threadId() + step) & (SLOTS - 1)) * STRIDE;
    }
}
