package org.uwram.cli.jobs;

import java.util.ArrayDeque;
import java.util.Deque;

/** Arrays of one size, handed out last in, first out, so that a thread tends to get one that is still in its cache. */
public final class Buffers {
    public final int size;
    private final Deque<byte[]> free = new ArrayDeque<>();

    public Buffers(int size) {
        this.size = size;
    }

    public synchronized byte[] take() {
        byte[] buffer = free.pollFirst();
        return buffer != null ? buffer : new byte[size];
    }

    public synchronized void give(byte[] buffer) {
        if (buffer.length == size) {
            free.addFirst(buffer);
        }
    }
}
