package org.uwram.study.loops;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One instruction of a {@link Loop}, and its result: a wide word or an ordinary one. Where the two meet, the ordinary
 * word is repeated in every block.
 */
public final class Value {
    public final Op op;
    public final boolean wide;
    public final List<Value> inputs;

    /** The number of a constant or an argument, or the offset of a read. */
    public final long number;

    /** Whether it changes from turn to turn. If not, it is computed once, before the loop. */
    public final boolean varies;

    private final Loop loop;
    private @Nullable Value next;

    Value(Loop loop, Op op, boolean wide, long number, Value... inputs) {
        this.loop = loop;
        this.op = op;
        this.wide = wide;
        this.number = number;
        this.inputs = List.of(inputs);
        varies = this.inputs.stream().anyMatch(input -> input.varies)
                || switch (op) {
                    case CARRIED, READ, WRITE -> true;
                    default -> false;
                };
    }

    public Value and(Value other) {
        return pair(Op.AND, other);
    }

    public Value and(long mask) {
        return and(loop.constant(mask));
    }

    public Value or(Value other) {
        return pair(Op.OR, other);
    }

    public Value xor(Value other) {
        return pair(Op.XOR, other);
    }

    public Value not() {
        return xor(loop.constant(-1));
    }

    /** Adds within each block. */
    public Value plus(Value other) {
        return pair(Op.PLUS, other);
    }

    public Value plus(long addend) {
        return plus(loop.constant(addend));
    }

    public Value minus(Value other) {
        return pair(Op.MINUS, other);
    }

    /** Shifts each block towards its high bits, by an ordinary word. */
    public Value up(Value bits) {
        return loop.append(Op.UP, wide, 0, this, bits);
    }

    public Value up(int bits) {
        return bits == 0 ? this : up(loop.constant(bits));
    }

    public Value down(Value bits) {
        return loop.append(Op.DOWN, wide, 0, this, bits);
    }

    public Value down(int bits) {
        return bits == 0 ? this : down(loop.constant(bits));
    }

    /** Adds with carries through the whole word. */
    public Value add(Value other) {
        return pair(Op.ADD, other);
    }

    /** Also takes in the carry that left this instruction in the last turn. */
    public Value chainedAdd(Value other) {
        return pair(Op.CHAINED_ADD, other);
    }

    /** Shifts the whole word up by one bit, and takes in the bit that left it in the last turn. */
    public Value advance() {
        return loop.append(Op.ADVANCE, true, 0, this);
    }

    /** Returns an ordinary word with the lowest bit of each block. */
    public Value compress() {
        return loop.append(Op.COMPRESS, false, 0, this);
    }

    public Value spread() {
        return loop.append(Op.SPREAD, true, 0, this);
    }

    public Value broadcast() {
        return wide ? this : loop.append(Op.BROADCAST, true, 0, this);
    }

    /** For an ordinary word, as are the next two. */
    public Value trailingZeros() {
        return loop.append(Op.TRAILING_ZEROS, false, 0, this);
    }

    public Value leadingZeros() {
        return loop.append(Op.LEADING_ZEROS, false, 0, this);
    }

    public Value bitCount() {
        return loop.append(Op.BIT_COUNT, false, 0, this);
    }

    /** Ends the loop, with the result -1, if any bit is set. */
    public void stopUnlessZero() {
        loop.append(Op.STOP_UNLESS_ZERO, true, 0, this);
    }

    /** Reads the wide word of this turn from the row that starts at this argument, or from some words above it. */
    public Value read(int offset) {
        return loop.append(Op.READ, true, offset, this);
    }

    /** Reads the row from some bits above the wide word of this turn. They must be fewer than 64. */
    public Value readShifted(Value bits) {
        return read(0).down(bits).or(read(1).up(1).up(loop.constant(63).minus(bits)));
    }

    /** Reads one ordinary word of the row a turn. */
    public Value readOne() {
        return loop.append(Op.READ, false, 0, this);
    }

    public void write(Value word) {
        loop.append(Op.WRITE, true, 0, this, word);
    }

    /** Reads the wide word at this address. */
    public Value readAt() {
        return loop.append(Op.READ_AT, true, 0, this);
    }

    /** Reads from the table that starts at this argument. The offsets may be one ordinary word. */
    public Value gather(Value offsets) {
        return loop.append(Op.GATHER, offsets.wide, 0, this, offsets);
    }

    /** A gather whose offsets rise by one each turn, so that it streams through the table. */
    public Value gatherOnwards(Value offsets) {
        return loop.append(Op.GATHER_ONWARDS, true, 0, this, offsets);
    }

    public void scatter(Value offsets, Value word) {
        loop.append(Op.SCATTER, offsets.wide, 0, this, offsets, word);
    }

    /** Returns a variable that is this in the first turn. */
    public Value carried() {
        return loop.append(Op.CARRIED, wide, 0, this);
    }

    /** Sets a carried variable for the next turn. */
    public void becomes(Value value) {
        next = value;
    }

    public Value next() {
        return Objects.requireNonNull(next, "a carried variable is never set");
    }

    /** Returns whether the vector unit does the work. */
    public boolean runsWide() {
        return wide || op == Op.COMPRESS;
    }

    private Value pair(Op kind, Value other) {
        return (wide || other.wide)
                ? loop.append(kind, true, 0, broadcast(), other.broadcast())
                : loop.append(kind, false, 0, this, other);
    }
}
