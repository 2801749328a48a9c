package org.uwram.study.loops;

/** Runs loops as compiled code, on a memory of one array. */
public final class RealLanes implements Runner {
    /** After this many passes of a loop, the measuring JVM has compiled it fully. */
    private static final int WARM_PASSES = 200;

    private final long[] memory;
    private final int blocks;
    private long passes;
    private long coldPasses;

    @SuppressWarnings("unused") // Keeps the reads from being optimised away.
    private long touched;

    public RealLanes(long[] memory, int blocks) {
        this.memory = memory;
        this.blocks = blocks;
    }

    @Override
    public int blocks() {
        return blocks;
    }

    @Override
    public long run(Loop loop, int turns, int... arguments) {
        passes++;
        if (loop.passes[blocks] < WARM_PASSES) {
            loop.passes[blocks]++;
            coldPasses++;
        }
        return loop.code(blocks).run(memory, turns, arguments);
    }

    @Override
    public long get(int address) {
        return memory[address];
    }

    @Override
    public void set(int address, long word) {
        memory[address] = word;
    }

    /** Reads all of the memory, which brings it into the caches that it fits in. */
    public void touch() {
        for (int i = 0; i < memory.length; i += Long.BYTES) {
            touched ^= memory[i];
        }
    }

    public long passes() {
        return passes;
    }

    public long coldPasses() {
        return coldPasses;
    }
}
