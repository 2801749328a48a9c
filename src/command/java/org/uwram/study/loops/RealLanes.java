package org.uwram.study.loops;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import org.uwram.word.formula.loop.Loop;

/** Runs loops as compiled code, on a memory of one array. */
public final class RealLanes implements Runner {
    public static final int MAX_BLOCKS = 8;

    /** After this many passes of a loop, the measuring JVM has compiled it fully. */
    private static final int WARM_PASSES = 200;

    /** A loop at one width, and its passes until it is warm. */
    private static final class Compiled {
        final LoopCompiler.Code code;
        int passes;

        Compiled(LoopCompiler.Code code) {
            this.code = code;
        }
    }

    /** By width. Problems that share a loop share its code, which then warms up once. */
    private static final Map<Integer, Map<Loop, Compiled>> COMPILED = new HashMap<>();

    private final Map<Loop, Compiled> compiled;
    private final long[] memory;
    private final int blocks;
    private long passes;
    private long coldPasses;

    @SuppressWarnings("unused") // Keeps the reads from being optimised away.
    private long touched;

    public RealLanes(long[] memory, int blocks) {
        this.memory = memory;
        this.blocks = blocks;
        compiled = COMPILED.computeIfAbsent(blocks, _ -> new IdentityHashMap<>());
    }

    @Override
    public int blocks() {
        return blocks;
    }

    @Override
    public long run(Loop loop, int turns, int... arguments) {
        passes++;
        Compiled own = compiled.get(loop);
        if (own == null) {
            own = new Compiled(LoopCompiler.compile(loop, blocks));
            compiled.put(loop, own);
        }
        if (own.passes < WARM_PASSES) {
            own.passes++;
            coldPasses++;
        }
        return own.code.run(memory, turns, arguments);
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
