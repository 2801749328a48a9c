package org.uwram.testing;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;

/** Text off the heap. */
public final class Segments {
    private Segments() {}

    /** JDK 21 has no {@code Arena.allocateFrom}. */
    public static MemorySegment copyOf(Arena arena, byte[] bytes) {
        return arena.allocate(bytes.length).copyFrom(MemorySegment.ofArray(bytes));
    }
}
