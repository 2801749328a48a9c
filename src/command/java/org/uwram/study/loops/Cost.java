package org.uwram.study.loops;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uwram.word.formula.loop.Loop;
import org.uwram.word.formula.loop.Value;

/** The kinds of instruction whose cost is measured. */
public enum Cost {
    /** And, or, xor, and adding within each block. */
    LOGIC("logic", "alu"),
    MULTIPLY("multiply within blocks", "alu"),
    BIT_COUNT("bit count within blocks", "alu"),
    LANE_SHIFT("shift within blocks", "shift"),
    SHIFT("shift", "shift"),
    ADD("add with carry", "alu"),
    CHAINED_ADD("add with carry in and out", "alu"),
    COMPRESS("compress", "compress"),
    SPREAD("spread", "compress"),
    ZERO_TEST("zero test", "alu"),
    READ("word access", "word"),
    WRITE("word write", "word"),
    GATHER("content access in first-level cache", "gather"),
    SCATTER("content write", "gather");

    /** Its subject in timings.csv. */
    public final String label;

    /** Its name for {@code --cost}. */
    public final String option;

    Cost(String label, String option) {
        this.label = label;
        this.option = option;
    }

    /** Returns null if no instruction is run. */
    public static @Nullable Cost of(Value value) {
        return switch (value.op) {
            case CONSTANT, ARGUMENT, NUMBER, KEEP, CARRIED, WITHIN, DISTANCE, TOTAL -> null;
            case AND, OR, XOR, PLUS, MINUS, LESS, EQUAL, ADDRESS, FIND_ANY -> LOGIC;
            case TIMES -> MULTIPLY;
            case COUNT_BITS -> BIT_COUNT;
            case UP, DOWN, TRAILING_ZEROS, LEADING_ZEROS, BIT_COUNT -> LANE_SHIFT;
            case ADD -> ADD;
            case CHAINED_ADD -> CHAINED_ADD;
            case ADVANCE -> SHIFT;
            case COMPRESS -> COMPRESS;
            // All but the first two broadcast the turn's position and compare, which is about as much work.
            case BROADCAST, SPREAD, PLACED, FIND_LOWEST, FIND_HIGHEST -> SPREAD;
            case STOP_UNLESS_ZERO -> ZERO_TEST;
            case READ, READ_AT -> READ;
            case WRITE -> WRITE;
            case GATHER, GATHER_ONWARDS -> GATHER;
            case SCATTER -> SCATTER;
        };
    }

    /** Returns the values of a loop that cost an instruction in every turn. */
    public static List<Value> instructions(Loop loop) {
        return loop.values().stream()
                .filter(value -> value.varies && of(value) != null)
                .toList();
    }

    public boolean accessesMemory() {
        return this == READ || this == WRITE || this == GATHER || this == SCATTER;
    }
}
