package org.uwram.word;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;
import org.uwram.Engine;
import org.uwram.LimitExceededException;
import org.uwram.runtime.Memory;

/**
 * A UW-RAM whose wide words have k blocks of 64 bits (section 2 of the paper). It hands out registers and memory, runs
 * their instructions on the vector unit, and can count them. A machine and all that it made are for one thread.
 *
 * {@snippet :
 * Machine machine = Machine.ofPaper().counting();
 * WideWord sums = machine.word(1), shifted = machine.word();
 * sums.or(shifted.set(sums).shiftLeft(1000));
 * long instructions = machine.counts().total();
 * }
 */
public final class Machine {
    /** The paper's k, and the most that compress can pack into one block. */
    public static final int MAX_BLOCKS = 64;

    final int blocks;
    final Addresses addresses;

    /** Where a multiplication works, since it needs its operands until the end. */
    final long[] product;

    private final long @Nullable [] counters;

    private Machine(int blocks, boolean counting) {
        this.blocks = blocks;
        addresses = new Addresses(blocks);
        product = new long[blocks];
        counters = counting ? new long[Instruction.values().length] : null;
    }

    /** {@return a machine of 1 to 64 blocks} One block is the ordinary word-RAM. */
    public static Machine of(int blocks) {
        if (blocks < 1 || blocks > MAX_BLOCKS) {
            throw new IllegalArgumentException("a machine has 1 to " + MAX_BLOCKS + " blocks, not " + blocks);
        }
        return new Machine(blocks, false);
    }

    /** {@return the paper's machine, of 64 blocks or 4096 bits} */
    public static Machine ofPaper() {
        return of(MAX_BLOCKS);
    }

    /** {@return a machine as wide as this JVM's vectors, or of one block on the scalar engine} */
    public static Machine ofHardware() {
        return of(Math.max(1, Engine.current().vectorBits() / Long.SIZE));
    }

    /**
     * {@return a new machine of this width that counts its instructions, from zero} It shares nothing with this one.
     */
    public Machine counting() {
        return new Machine(blocks, true);
    }

    /** {@return k, the number of blocks in a wide word} */
    public int blocks() {
        return blocks;
    }

    /** {@return the number of bits in a wide word} */
    public int bits() {
        return blocks * Long.SIZE;
    }

    /** {@return a new register holding these blocks, lowest first, and then zeros} Counts as one word access. */
    public WideWord word(long... lowBlocks) {
        if (lowBlocks.length > blocks) {
            throw new IllegalArgumentException(lowBlocks.length + " blocks do not fit in a word of " + blocks);
        }
        count(Instruction.WORD_ACCESS);
        return new WideWord(this, Arrays.copyOf(lowBlocks, blocks));
    }

    /** {@return a new register holding a number from 0 to 2^bits - 1} Counts as one word access. */
    public WideWord word(BigInteger value) {
        if (value.signum() < 0 || value.bitLength() > bits()) {
            throw new IllegalArgumentException("a word holds a number from 0 to 2^" + bits() + " - 1");
        }
        long[] content = new long[blocks];
        Arrays.setAll(content, j -> value.shiftRight(Long.SIZE * j).longValue());
        return word(content);
    }

    /**
     * {@return a new stretch of memory, all zeros} Counts as one word access for each wide word of it.
     *
     * @throws LimitExceededException if it would not fit in the heap
     */
    public Ram ram(long size) {
        Ram ram = allocate(size);
        count(Instruction.WORD_ACCESS, Math.ceilDiv(size, blocks));
        return ram;
    }

    /** {@return a new stretch of memory that holds a copy of a program's input} Input is not counted. */
    public Ram ramOf(long[] content) {
        return new Ram(this, content.clone());
    }

    /** Like {@link #ramOf(long[])}, for input given as the word at each address. */
    public Ram ramOf(long size, IntToLongFunction content) {
        Ram ram = allocate(size);
        Arrays.setAll(ram.words, content);
        return ram;
    }

    /** Counts work that a program does in Java, on ordinary words. */
    public void countScalar(long steps) {
        if (steps < 0) {
            throw new IllegalArgumentException("the number of steps is " + steps + ", but cannot be negative");
        }
        count(Instruction.SCALAR, steps);
    }

    /**
     * {@return the instructions run so far}
     *
     * @throws IllegalStateException if this machine did not come from {@link #counting}
     */
    public Counts counts() {
        if (counters == null) {
            throw new IllegalStateException("this machine does not count; make one that does with counting()");
        }
        return new Counts(counters);
    }

    @Override
    public String toString() {
        return "a machine of " + blocks + (blocks == 1 ? " block" : " blocks");
    }

    void count(Instruction kind) {
        count(kind, 1);
    }

    void requireOwn(Machine owner) {
        if (!equals(owner)) {
            throw new IllegalArgumentException("an instruction of " + this + " has an operand from another, " + owner);
        }
    }

    private Ram allocate(long size) {
        if (size < 0) {
            throw new IllegalArgumentException("memory cannot have " + size + " words");
        }
        return new Ram(this, Memory.longs("the machine's memory", size));
    }

    @SuppressWarnings("EnumOrdinal") // See Counts.
    private void count(Instruction kind, long steps) {
        if (counters != null) {
            counters[kind.ordinal()] += steps;
        }
    }
}
