package org.uwram.paper;

import java.util.stream.IntStream;
import org.uwram.word.Machine;
import org.uwram.word.Ram;
import org.uwram.word.WideWord;

/**
 * Boyer-Moore-Horspool search with a wide word of symbols compared at once, in O(m n log(sigma) / (w k) + n)
 * instructions at worst: section 5.2 of the paper.
 */
public final class Horspool {
    private Horspool() {}

    /** {@return where a pattern P occurs in a text T, in order and counting from 0} P may not be empty. */
    public static int[] search(Machine machine, byte[] t, byte[] p) {
        Automata.requirePattern(p);
        PackedAlphabet alphabet = new PackedAlphabet(machine, t, p);
        int m = p.length, f = alphabet.bits, perWord = machine.bits() / f;
        BitRow text = alphabet.pack(t, f, false), pattern = alphabet.pack(p, f, false);
        Ram jump = machine.ram(alphabet.sigma);
        for (int symbol = 0; symbol < alphabet.sigma; symbol++) {
            jump.set(symbol, m);
        }
        for (int j = 1; j < m; j++) {
            jump.set(alphabet.of(p[j - 1]), m - j);
        }
        WideWord w = machine.word(), v = machine.word();
        IntStream.Builder starts = IntStream.builder();
        for (int i = 0; i <= t.length - m; i += (int) jump.get(alphabet.of(t[i + m - 1]))) {
            machine.countScalar(2);
            int first = (m - 1) / perWord * perWord;
            for (; first >= 0; first -= perWord) {
                machine.countScalar(2);
                text.readAt(w, (long) (i + first) * f).subtract(pattern.readAt(v, (long) first * f));
                // Shifting out what follows the segment leaves zero exactly if the segments are equal.
                if (!w.shiftLeft(machine.bits() - Math.min(perWord, m - first) * f)
                        .isZero()) {
                    break;
                }
            }
            if (first < 0) {
                starts.add(i);
            }
        }
        return starts.build().toArray();
    }
}
