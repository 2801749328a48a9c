package org.uwram.study.problems;

import org.uwram.study.loops.RealLanes;
import org.uwram.study.loops.Runner;
import org.uwram.word.formula.loop.Loop;

/**
 * A loop of one kind of instruction. Its memory is one table, each word of which holds the offset of the next in a long
 * cycle that no prefetcher follows.
 */
public final class Probe extends Problem {
    /** An instruction that waits for the one before, and one that need not. */
    public static final String LATENCY = "latency", THROUGHPUT = "throughput";

    /** For each byte that is read, or read and written back. */
    public static final String BANDWIDTH = "bandwidth", UPDATE = "update bandwidth";

    /** Starting a loop and leaving it. */
    public static final String PASS = "pass";

    private static final int TURNS = 128, PASSES = 16;

    public final String subject;
    public final String form;
    public final Level level;
    private final Loop loop;
    private final int instructions;
    private final int words;
    private final int table;
    private final int output;
    private int offset;

    /** The loop's arguments are the table, a place in it, a row to write to, and the number 1. */
    Probe(String subject, String form, Level level, int instructions, Loop loop) {
        super(form.endsWith(BANDWIDTH) && level != Level.FIRST ? 1 : PASSES);
        this.subject = subject;
        this.form = form;
        this.level = level;
        this.instructions = instructions;
        this.loop = loop;
        words = form.endsWith(BANDWIDTH) ? level.words() : Integer.highestOneBit(level.words());
        table = allocate(words);
        output = allocate(2 * TURNS * RealLanes.MAX_BLOCKS);
    }

    /** Returns the instructions or bytes of one run. */
    public long units(int blocks) {
        return (long) steps
                * (form.endsWith(BANDWIDTH) ? (long) words * Long.BYTES : (long) turns(blocks) * instructions);
    }

    @Override
    void fill(long[] memory) {
        for (int i = 0; i < words; i++) {
            memory[table + i] = (i * 1_664_525L + 1_013_904_223) & (words - 1);
        }
    }

    /** Passes move on through a large table, so that none finds its data in a nearer cache. */
    @Override
    public void run(Runner runner) {
        for (int pass = 0, turns = turns(runner.blocks()); pass < steps; pass++) {
            offset = (level == Level.FIRST || form.endsWith(BANDWIDTH))
                    ? 0
                    : (offset + (TURNS + 1) * RealLanes.MAX_BLOCKS) & (words / 2 - 1);
            runner.run(loop, turns, table, table + offset, output, 1);
        }
    }

    @Override
    public long answer(long[] memory) {
        return memory[output];
    }

    private int turns(int blocks) {
        if (form.endsWith(BANDWIDTH)) {
            return words / blocks;
        }
        return subject.equals(PASS) ? 1 : TURNS;
    }
}
