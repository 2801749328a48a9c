package org.uwram.paper;

import org.uwram.word.Machine;
import org.uwram.word.Ram;
import org.uwram.word.WideWord;

/** A string of bits longer than a wide word, in memory. Wide words of zeros lie on both sides of it. */
final class BitRow {
    /** How many wide words hold the bits. */
    final int words;

    private final Machine machine;
    private final Ram ram;
    private final WideWord own;
    private final WideWord other;

    BitRow(Machine machine, long bits) {
        this.machine = machine;
        long needed = Math.ceilDiv(bits, machine.bits());
        ram = machine.ram((needed + 3) * machine.blocks());
        words = (int) needed;
        own = machine.word();
        other = machine.word();
    }

    boolean bit(long position) {
        machine.countScalar(1);
        return ((block(position >> 6) >>> position) & 1) != 0;
    }

    long block(long index) {
        return ram.get(machine.blocks() + index);
    }

    /** Sets bits from a position up, by scalar instructions. */
    void orField(long position, long value) {
        long address = machine.blocks() + (position >> 6), overflow = (value >>> 1) >>> ~position;
        ram.set(address, ram.get(address) | (value << position));
        if (overflow != 0) {
            ram.set(address + 1, ram.get(address + 1) | overflow);
        }
    }

    WideWord read(WideWord w, int word) {
        return w.readWord(ram, (word + 1L) * machine.blocks());
    }

    void write(WideWord w, int word) {
        w.writeWord(ram, (word + 1L) * machine.blocks());
    }

    /** Reads the bits from any position, which may be less than a wide word before the row. */
    WideWord readAt(WideWord w, long position) {
        machine.countScalar(2);
        long address = machine.blocks() + (position >> 6);
        int r = (int) position & 63;
        w.readWord(ram, address).shiftRight(r);
        return w.or(other.readWord(ram, address + machine.blocks()).shiftLeft(machine.bits() - r));
    }

    /** {@code this |= source << distance}. It goes from the top down, so the source may be this row. */
    void orShiftedLeft(BitRow source, long distance) {
        for (int word = words - 1; word >= distance / machine.bits(); word--) {
            or(source, word, (long) word * machine.bits() - distance);
        }
    }

    /** {@code this |= this >> distance}. */
    void orShiftedRight(long distance) {
        for (int word = 0; word < words - distance / machine.bits(); word++) {
            or(this, word, (long) word * machine.bits() + distance);
        }
    }

    private void or(BitRow source, int word, long position) {
        machine.countScalar(1);
        write(source.readAt(own, position).or(read(other, word)), word);
    }
}
