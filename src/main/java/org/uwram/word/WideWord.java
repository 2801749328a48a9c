package org.uwram.word;

import static org.uwram.word.Instruction.ALU;
import static org.uwram.word.Instruction.BLOCK_ACCESS;
import static org.uwram.word.Instruction.COMPRESS_OR_SPREAD;
import static org.uwram.word.Instruction.CONTENT_ACCESS;
import static org.uwram.word.Instruction.SHIFT;
import static org.uwram.word.Instruction.WORD_ACCESS;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.LongBinaryOperator;
import org.uwram.lanes.WideOps;

/**
 * A register of a {@link Machine}: one unsigned number of k blocks. Each method but the conversions is one instruction.
 * Instructions change this register and return it, so that they chain, and they allocate nothing. A register is for
 * counting a program's instructions, not for speed: {@link Formula} runs the same instructions fast.
 *
 * <p>Shifts go in Java's directions: left multiplies. The paper draws bit 0 on the left, so its shifts are mirrored.
 *
 * <p>An operand from another machine, or two blocks writing one address, throws {@link IllegalArgumentException}. An
 * address outside the memory throws {@link IndexOutOfBoundsException}. Registers and memory are then unchanged.
 */
public final class WideWord {
    final Machine machine;

    private final long[] blocks;
    private long carry;

    WideWord(Machine machine, long[] blocks) {
        this.machine = machine;
        this.blocks = blocks;
    }

    /** Copies another register into this one. */
    public WideWord set(WideWord other) {
        machine.requireOwn(other.machine);
        machine.count(ALU);
        System.arraycopy(other.blocks, 0, blocks, 0, blocks.length);
        return this;
    }

    /** Sets every bit to zero. */
    public WideWord clear() {
        return xor(this);
    }

    /** Adds, with carries through the whole word, and sets {@link #carry}. */
    public WideWord add(WideWord other) {
        return add(other, false);
    }

    /** Adds a register and a carry in, and sets {@link #carry}. */
    public WideWord add(WideWord other, boolean carryIn) {
        carry = run(ALU, other.machine).add(blocks, other.blocks, carryIn ? 1 : 0, blocks);
        return this;
    }

    /** Subtracts, with borrows through the whole word, and sets {@link #carry} to the borrow out. */
    public WideWord subtract(WideWord other) {
        return subtract(other, false);
    }

    /** Subtracts a register and a borrow in, and sets {@link #carry} to the borrow out. */
    public WideWord subtract(WideWord other, boolean borrowIn) {
        carry = run(ALU, other.machine).subtract(blocks, other.blocks, borrowIn ? 1 : 0, blocks);
        return this;
    }

    /** {@return the carry or borrow out of this register's last addition or subtraction} A flag, so not counted. */
    public boolean carry() {
        return carry != 0;
    }

    /**
     * Multiplies the two whole numbers. Bits past the top are lost. This is the paper's multiplication model, and
     * formulas do not have it.
     */
    public WideWord multiply(WideWord other) {
        machine.requireOwn(other.machine);
        machine.count(ALU);
        long[] product = machine.product;
        Arrays.fill(product, 0);
        for (int i = 0; i < blocks.length; i++) {
            long carried = 0;
            for (int j = 0; i + j < blocks.length; j++) {
                long low = blocks[i] * other.blocks[j], sum = low + product[i + j];
                product[i + j] = sum + carried;
                carried = Math.unsignedMultiplyHigh(blocks[i], other.blocks[j])
                        + less(sum, low)
                        + less(product[i + j], sum);
            }
        }
        System.arraycopy(product, 0, blocks, 0, blocks.length);
        return this;
    }

    /** Keeps the bits that are set in both registers. */
    public WideWord and(WideWord other) {
        run(ALU, other.machine).and(blocks, other.blocks, blocks);
        return this;
    }

    /** Sets the bits that are set in another register. */
    public WideWord or(WideWord other) {
        run(ALU, other.machine).or(blocks, other.blocks, blocks);
        return this;
    }

    /** Flips the bits that are set in another register. */
    public WideWord xor(WideWord other) {
        run(ALU, other.machine).xor(blocks, other.blocks, blocks);
        return this;
    }

    /** Flips every bit. */
    public WideWord not() {
        run(ALU, machine).not(blocks, blocks);
        return this;
    }

    /** Multiplies by 2^distance, for any distance from 0 up. Bits past the top are lost. */
    public WideWord shiftLeft(int distance) {
        requireDistance(distance);
        run(SHIFT, machine).shiftLeft(blocks, distance, blocks);
        return this;
    }

    /** Divides by 2^distance, for any distance from 0 up. */
    public WideWord shiftRight(int distance) {
        requireDistance(distance);
        run(SHIFT, machine).shiftRight(blocks, distance, blocks);
        return this;
    }

    /** Sets every block to an ordinary word. */
    public WideWord repeat(long value) {
        machine.count(COMPRESS_OR_SPREAD);
        Arrays.fill(blocks, value);
        return this;
    }

    /** Adds to each block the same block of another register, modulo 2^64. */
    public WideWord addBlocks(WideWord other) {
        return inEachBlock(ALU, other, Long::sum);
    }

    /** Subtracts from each block the same block of another register, modulo 2^64. */
    public WideWord subtractBlocks(WideWord other) {
        return inEachBlock(ALU, other, (x, y) -> x - y);
    }

    /** Multiplies each block by the same block of another register, modulo 2^64. */
    public WideWord multiplyBlocks(WideWord other) {
        return inEachBlock(ALU, other, (x, y) -> x * y);
    }

    /** Shifts each block left by the unsigned number in the same block of the distances. 64 or more gives 0. */
    public WideWord shiftBlocksLeft(WideWord distances) {
        return inEachBlock(SHIFT, distances, (x, y) -> Long.compareUnsigned(y, Long.SIZE) < 0 ? x << y : 0);
    }

    /** Like {@link #shiftBlocksLeft}, but to the right. Zeros come in. */
    public WideWord shiftBlocksRight(WideWord distances) {
        return inEachBlock(SHIFT, distances, (x, y) -> Long.compareUnsigned(y, Long.SIZE) < 0 ? x >>> y : 0);
    }

    /** Sets each block to 1 if, as an unsigned number, it is less than that of another register, and else to 0. */
    public WideWord lessBlocks(WideWord other) {
        return inEachBlock(ALU, other, WideWord::less);
    }

    /** Sets each block to 1 if it equals that of another register, and else to 0. */
    public WideWord equalBlocks(WideWord other) {
        return inEachBlock(ALU, other, (x, y) -> x == y ? 1 : 0);
    }

    /** {@return whether no bit is set} */
    public boolean isZero() {
        return run(ALU, machine).isZero(blocks);
    }

    /** {@return -1, 0 or 1 as this number is less than, equal to or greater than the other} */
    public int compare(WideWord other) {
        machine.requireOwn(other.machine);
        machine.count(ALU);
        int j = blocks.length - 1;
        while (j > 0 && blocks[j] == other.blocks[j]) {
            j--;
        }
        return Integer.signum(Long.compareUnsigned(blocks[j], other.blocks[j]));
    }

    /** Moves the lowest bit of each block j to bit j, and clears the rest. */
    public WideWord compress() {
        long bits = run(COMPRESS_OR_SPREAD, machine).compress(blocks);
        Arrays.fill(blocks, 0);
        blocks[0] = bits;
        return this;
    }

    /** Moves each bit j below k to the lowest bit of block j, and clears the rest. */
    public WideWord spread() {
        run(COMPRESS_OR_SPREAD, machine).spread(blocks[0], blocks);
        return this;
    }

    /** {@return block j, as an ordinary word} */
    public long block(int j) {
        Objects.checkIndex(j, blocks.length);
        machine.count(BLOCK_ACCESS);
        return blocks[j];
    }

    /** Sets block j to an ordinary word. */
    public WideWord setBlock(int j, long value) {
        blocks[j] = value;
        machine.count(BLOCK_ACCESS);
        return this;
    }

    /** {@code W[j] = MEM[base + j]}. */
    public WideWord readBlock(int j, Ram memory, long base) {
        machine.requireOwn(memory.machine);
        return setBlock(j, memory.words[Addresses.require(j, base, j, memory.size())]);
    }

    /** {@code MEM[base + j] = W[j]}. */
    public WideWord writeBlock(int j, Ram memory, long base) {
        machine.requireOwn(memory.machine);
        memory.words[Addresses.require(j, base, j, memory.size())] = block(j);
        return this;
    }

    /** {@code W[j] = MEM[base + j]} for every j. */
    public WideWord readWord(Ram memory, long base) {
        System.arraycopy(memory.words, wordAddress(memory, base), blocks, 0, blocks.length);
        return this;
    }

    /** {@code MEM[base + j] = W[j]} for every j. */
    public WideWord writeWord(Ram memory, long base) {
        System.arraycopy(blocks, 0, memory.words, wordAddress(memory, base), blocks.length);
        return this;
    }

    /** {@code W[j] = MEM[base + W[j]]} for every j: a gather. Blocks may read the same address. */
    public WideWord readContent(Ram memory, long base) {
        int[] addresses = machine.addresses.toRead(blocks, base, memory.size());
        run(CONTENT_ACCESS, memory.machine).gather(memory.words, addresses, blocks);
        return this;
    }

    /** {@code MEM[base + offsets[j]] = W[j]} for every j: a scatter. No two blocks may write the same address. */
    public WideWord writeContent(WideWord offsets, Ram memory, long base) {
        machine.requireOwn(offsets.machine);
        int[] addresses = machine.addresses.toWrite(offsets.blocks, base, memory.size());
        run(CONTENT_ACCESS, memory.machine).scatter(blocks, addresses, memory.words);
        return this;
    }

    /** {@return a copy of the blocks, lowest first} */
    public long[] toLongArray() {
        return blocks.clone();
    }

    /** {@return the number in this register} */
    public BigInteger toBigInteger() {
        ByteBuffer bigEndian = ByteBuffer.allocate(blocks.length * Long.BYTES);
        for (int j = blocks.length - 1; j >= 0; j--) {
            bigEndian.putLong(blocks[j]);
        }
        return new BigInteger(1, bigEndian.array());
    }

    /** {@return the number in hexadecimal, without leading zeros and with an underscore between blocks} */
    @Override
    public String toString() {
        int top = blocks.length - 1;
        while (top > 0 && blocks[top] == 0) {
            top--;
        }
        StringJoiner digits = new StringJoiner("_", "0x", "").add(Long.toHexString(blocks[top]));
        for (int j = top - 1; j >= 0; j--) {
            digits.add(HexFormat.of().toHexDigits(blocks[j]));
        }
        return digits.toString();
    }

    private WideOps run(Instruction kind, Machine ofOperand) {
        machine.requireOwn(ofOperand);
        machine.count(kind);
        return WideOps.forBlocks(blocks.length);
    }

    private WideWord inEachBlock(Instruction kind, WideWord other, LongBinaryOperator operator) {
        machine.requireOwn(other.machine);
        machine.count(kind);
        for (int j = 0; j < blocks.length; j++) {
            blocks[j] = operator.applyAsLong(blocks[j], other.blocks[j]);
        }
        return this;
    }

    private static long less(long x, long y) {
        return Long.compareUnsigned(x, y) < 0 ? 1 : 0;
    }

    private int wordAddress(Ram memory, long base) {
        machine.requireOwn(memory.machine);
        int address = Addresses.require(0, base, 0, memory.size());
        Addresses.require(blocks.length - 1, base, blocks.length - 1, memory.size());
        machine.count(WORD_ACCESS);
        return address;
    }

    private static void requireDistance(int distance) {
        if (distance < 0) {
            throw new IllegalArgumentException("a shift cannot have the distance " + distance);
        }
    }
}
