package org.uwram.study.model;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.uwram.study.loops.Cost;
import org.uwram.study.loops.Runner;
import org.uwram.study.problems.Level;
import org.uwram.study.problems.Problem;
import org.uwram.word.formula.loop.Loop;
import org.uwram.word.formula.loop.Op;
import org.uwram.word.formula.loop.Value;

/** The counts of one run of a problem at one width. Nothing is computed, so the width can be any. */
final class Tally implements Runner {
    /**
     * One turn of a loop.
     *
     * @param wordsRead the words of rows that it only reads. Two reads of one row move its words once.
     * @param tables the level that each access at a computed address goes to
     */
    record Turn(Loop loop, int wordsRead, int wordsWritten, Map<Value, Level> tables) {}

    private final Problem problem;
    private final Level.Sizes sizes;
    private final int blocks;
    final Map<Turn, Long> turns = new LinkedHashMap<>();
    long passes;

    Tally(Problem.Family subject, Level.Sizes sizes, Level level, int blocks) {
        problem = subject.taking(sizes.words(level));
        this.sizes = sizes;
        this.blocks = blocks;
        problem.run(this);
    }

    @Override
    public int blocks() {
        return blocks;
    }

    @Override
    public long run(Loop loop, int count, int... arguments) {
        Map<Integer, Integer> read = new HashMap<>(), written = new HashMap<>();
        Map<Value, Level> tables = new HashMap<>();
        for (Value value : loop.values()) {
            int words = value.wide ? blocks : 1;
            switch (value.op) {
                case READ, GATHER_ONWARDS -> read.put(problem.rowOf(base(value, arguments)), words);
                case WRITE -> written.put(problem.rowOf(base(value, arguments)), words);
                case READ_AT, GATHER -> tables.put(value, sizes.holding(problem.sizeOfRowAt(base(value, arguments))));
                default -> {}
            }
        }
        read.keySet().removeAll(written.keySet());
        turns.merge(new Turn(loop, total(read), total(written), tables), (long) count, Long::sum);
        passes++;
        return 0;
    }

    @Override
    public long get(int address) {
        return 0;
    }

    @Override
    public void set(int address, long word) {}

    /** Returns how many instructions the loops run. */
    long instructions() {
        return turns.entrySet().stream()
                .mapToLong(each ->
                        each.getValue() * Cost.instructions(each.getKey().loop).size())
                .sum();
    }

    /** An address is an argument with something added to it. */
    private static int base(Value value, int[] arguments) {
        return value.op == Op.ARGUMENT ? arguments[(int) value.number] : base(value.inputs.getFirst(), arguments);
    }

    private static int total(Map<Integer, Integer> words) {
        return words.values().stream().mapToInt(Integer::intValue).sum();
    }
}
