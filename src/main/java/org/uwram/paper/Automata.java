package org.uwram.paper;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.uwram.word.Fields;
import org.uwram.word.Machine;
import org.uwram.word.Ram;
import org.uwram.word.WideWord;

/** The two searches of section 5.1. Shift-Or is Shift-And with every bit of V and Y flipped, so they share them. */
enum Automata {
    SHIFT_AND(0),
    SHIFT_OR(-1);

    private static final int NON_SYMBOL = 256;

    /** A word of states that are all inactive. */
    private final long inactive;

    Automata(long inactive) {
        this.inactive = inactive;
    }

    static void requirePattern(byte[] p) {
        if (p.length == 0) {
            throw new IllegalArgumentException("the pattern is empty");
        }
    }

    /** One automaton whose states fill as many wide words as they need. */
    int[] wide(Machine machine, byte[] t, byte[] p) {
        requirePattern(p);
        int m = p.length, k = machine.blocks(), stride = Math.ceilDiv(m, machine.bits()) * k;
        Ram y = masks(machine, p, stride), states = inactive(machine, stride);
        WideWord v = machine.word(), w = machine.word(), carry = machine.word(), start = machine.word(~inactive & 1);
        IntStream.Builder starts = IntStream.builder();
        for (int i = 0; i < t.length; i++) {
            machine.countScalar(2);
            carry.set(start);
            for (int word = 0; word < stride; word += k) {
                machine.countScalar(1);
                w.set(v.readWord(states, word)).shiftLeft(1).or(carry);
                carry.set(v).shiftRight(machine.bits() - 1);
                step(w, v.readWord(y, (long) (t[i] & 0xFF) * stride + word)).writeWord(states, word);
            }
            if ((((w.block((m - 1) / Long.SIZE % k) ^ inactive) >>> (m - 1)) & 1) != 0) {
                machine.countScalar(1);
                starts.add(i + 1 - m);
            }
        }
        return starts.build().toArray();
    }

    /** An automaton in each block, each reading its own segment of the text. */
    int[] parallel(Machine machine, byte[] t, byte[] p) {
        requirePattern(p);
        int m = p.length, k = machine.blocks(), segment = Math.ceilDiv(t.length, k), words = Math.ceilDiv(m, Long.SIZE);
        Ram text = input(machine, t, (long) k * segment + m), y = masks(machine, p, words);
        Ram states = inactive(machine, (long) words * k);
        Fields blocks = Fields.of(machine, Long.SIZE);
        WideWord ones = blocks.repeat(1), notOnes = blocks.repeat(1).not(), start = blocks.repeat(~inactive & 1);
        WideWord positions = blocks.pack(
                IntStream.range(0, k).mapToLong(j -> (long) j * segment).toArray());
        WideWord v = machine.word(), w = machine.word(), carry = machine.word(), row = machine.word();
        Ram rowOfSymbol = machine.ram(NON_SYMBOL + 1);
        for (int symbol = 0; symbol <= NON_SYMBOL; symbol++) {
            rowOfSymbol.set(symbol, (long) symbol * words);
        }
        IntStream.Builder[] startsOfBlock = new IntStream.Builder[k];
        Arrays.setAll(startsOfBlock, anyBlock -> IntStream.builder());
        for (int i = 0; i < segment + m - 1; i++) {
            row.set(positions).readContent(text, i).readContent(rowOfSymbol, 0);
            carry.set(start);
            for (int word = 0; word < words; word++) {
                machine.countScalar(1);
                w.set(v.readWord(states, (long) word * k))
                        .shiftLeft(1)
                        .and(notOnes)
                        .or(carry);
                carry.set(v).shiftRight(Long.SIZE - 1).and(ones);
                step(w, v.set(row).readContent(y, word)).writeWord(states, (long) word * k);
            }
            long matches =
                    (w.shiftRight((m - 1) % Long.SIZE).compress().block(0) ^ inactive) & (-1L >>> (Long.SIZE - k));
            for (machine.countScalar(2); matches != 0; matches &= matches - 1) {
                machine.countScalar(3);
                int j = Long.numberOfTrailingZeros(matches);
                startsOfBlock[j].add(j * segment + i + 1 - m);
            }
        }
        return Arrays.stream(startsOfBlock)
                .flatMapToInt(IntStream.Builder::build)
                .toArray();
    }

    private WideWord step(WideWord shifted, WideWord y) {
        return this == SHIFT_AND ? shifted.and(y) : shifted.or(y);
    }

    private Ram masks(Machine machine, byte[] p, int stride) {
        Ram y = inactive(machine, (NON_SYMBOL + 1L) * stride);
        for (int j = 0; j < p.length; j++) {
            long address = (long) (p[j] & 0xFF) * stride + j / Long.SIZE;
            y.set(address, y.get(address) ^ (1L << j));
        }
        return y;
    }

    private Ram inactive(Machine machine, long size) {
        Ram ram = machine.ram(Math.ceilDiv(size, machine.blocks()) * machine.blocks());
        WideWord allOnes = machine.word().not();
        for (int address = 0; this == SHIFT_OR && address < ram.size(); address += machine.blocks()) {
            machine.countScalar(1);
            allOnes.writeWord(ram, address);
        }
        return ram;
    }

    /** The text as the paper assumes it: a symbol to a word, followed by a symbol that is in no pattern. */
    private static Ram input(Machine machine, byte[] t, long size) {
        return machine.ramOf(size, i -> i < t.length ? t[i] & 0xFF : NON_SYMBOL);
    }
}
