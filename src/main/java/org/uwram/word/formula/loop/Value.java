package org.uwram.word.formula.loop;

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

    /** The value of a constant, the index of an argument, the offset of a read, or the bits of an advance. */
    public final long number;

    /** Its place in the loop's list. */
    public final int index;

    /** Whether it changes from turn to turn. If not, it is computed before the loop, unless it {@link #awaitsTotal}. */
    public final boolean varies;

    /** Whether it is computed after the loop. */
    public final boolean awaitsTotal;

    private final Loop loop;
    private @Nullable Value next;

    Value(Loop loop, Op op, boolean wide, long number, Value... inputs) {
        this.loop = loop;
        this.op = op;
        this.wide = wide;
        this.number = number;
        this.inputs = List.of(inputs);
        index = loop.values().size();
        awaitsTotal = op == Op.TOTAL || this.inputs.stream().anyMatch(input -> input.awaitsTotal);
        boolean alwaysVaries = switch (op) {
            case CARRIED, READ, WRITE, PLACED, WITHIN, ADDRESS -> true;
            default -> op.flows() || op.reduces();
        };
        varies = !awaitsTotal && (alwaysVaries || this.inputs.stream().anyMatch(input -> input.varies));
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

    /** Keeps the low 64 bits of the product in each block. */
    public Value times(Value other) {
        return pair(Op.TIMES, other);
    }

    /** Has all ones in each block that is less than the other's, as unsigned numbers, and zeros elsewhere. */
    public Value less(Value other) {
        return pair(Op.LESS, other);
    }

    /** Like {@link #less}. */
    public Value equal(Value other) {
        return pair(Op.EQUAL, other);
    }

    /** Shifts each block towards its high bits. Only the low six bits of a distance count. */
    public Value up(Value bits) {
        return shift(Op.UP, bits);
    }

    public Value up(int bits) {
        return bits == 0 ? this : up(loop.constant(bits));
    }

    public Value down(Value bits) {
        return shift(Op.DOWN, bits);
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
        return advance(1, loop.constant(0));
    }

    /** The same for 1 to 64 bits. The first turn takes in an ordinary word of that many bits. */
    public Value advance(int bits, Value first) {
        return loop.append(Op.ADVANCE, true, bits, broadcast(), first);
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

    /** Returns this turn's part of a row that holds this ordinary word at one index, and zeros elsewhere. */
    public Value placedAt(Value index) {
        return loop.append(Op.PLACED, true, 0, broadcast(), index);
    }

    /** Clears each block for which the word that lies some words above it is outside the row. */
    public Value within(Value words) {
        return loop.append(Op.WITHIN, true, 0, broadcast(), words);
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

    /** Reads from some words above, or below. Blocks outside the row are arbitrary: see {@link #within}. */
    public Value read(Value words) {
        return loop.append(Op.READ, true, 0, this, words);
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

    /** Returns this ordinary word, or the number of bits in a row if that is less. Throws if it is negative. */
    public Value asDistance() {
        return loop.append(Op.DISTANCE, false, 0, this, loop.number(Loop.LENGTH));
    }

    /** Returns this word, but throws unless each block is an address in a table. */
    public Value asAddressIn(Value table) {
        return loop.append(Op.ADDRESS, true, 0, broadcast(), table);
    }

    /**
     * Returns, after the loop, an ordinary word about the row that this word makes up over all turns: the number of its
     * set bits, whether it has any (1 or 0), or the position of the lowest or highest (-1 if none).
     */
    public Value reduce(Op reduction) {
        return loop.append(Op.TOTAL, false, 0, loop.append(reduction, true, 0, broadcast()));
    }

    /** Makes this ordinary word a {@link Loop#number} of later loops. */
    public void keepAs(int index) {
        loop.append(Op.KEEP, false, index, this);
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

    private Value shift(Op kind, Value bits) {
        return bits.wide ? pair(kind, bits) : loop.append(kind, wide, 0, this, bits);
    }

    private Value pair(Op kind, Value other) {
        return (wide || other.wide)
                ? loop.append(kind, true, 0, broadcast(), other.broadcast())
                : loop.append(kind, false, 0, this, other);
    }
}
