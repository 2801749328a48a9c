package org.uwram.search.sieve;

import static jdk.incubator.vector.ByteVector.fromArray;
import static jdk.incubator.vector.VectorOperators.GE;
import static jdk.incubator.vector.VectorOperators.LT;
import static org.uwram.search.sieve.ByteLanes.BYTES;
import static org.uwram.search.sieve.ByteLanes.INDEX;
import static org.uwram.search.sieve.ByteLanes.WIDTH;

import jdk.incubator.vector.ByteVector;
import org.uwram.search.pattern.Pattern;
import org.uwram.search.scan.Candidates;
import org.uwram.text.Unit;

/**
 * {@code matches[i] = sum over j of [position j accepts text[i + j]]}, with one counter a byte lane: the Shift-Add of
 * Baeza-Yates and Gonnet (1992), turned so that lanes are text positions.
 */
final class CountingKernel {
    private CountingKernel() {}

    static ByteTables tables(Pattern pattern, int counted) {
        ByteTables tables = new ByteTables(counted);
        for (int j = 0; j < counted; j++) {
            for (int b = 0; b < (pattern.unit == Unit.BYTE ? 0x100 : 0x80); b++) {
                tables.set(j, b, pattern.positions[j].contains(b) ? 1 : 0);
            }
        }
        return tables;
    }

    /** With {@code characters}, a window that holds a byte outside ASCII passes too, as bytes are not its symbols. */
    static int sift(
            ByteTables tables,
            int counted,
            int needed,
            boolean characters,
            byte[] text,
            int from,
            int to,
            Candidates out) {
        int blocks = ByteLanes.blocks(from, to, out);
        long any = 0;
        for (int block = 0; block != blocks; block++) {
            out.bits[block] = block(tables, counted, (byte) needed, characters ? -1 : 0, text, from + block * WIDTH);
            any |= out.bits[block];
        }
        ByteLanes.collect(any, from, blocks, out);
        return from + blocks * WIDTH;
    }

    private static long block(ByteTables tables, int counted, byte needed, long unsure, byte[] text, int i) {
        ByteVector matches = ByteVector.zero(BYTES), union = matches;
        for (int j = 0; j != counted; j++) {
            ByteVector bytes = fromArray(BYTES, text, i + j);
            matches = bytes.and(INDEX)
                    .selectFrom(fromArray(BYTES, tables.entries, j * WIDTH))
                    .add(matches);
            union = bytes.or(union);
        }
        return matches.compare(GE, needed).toLong()
                | (union.compare(LT, (byte) 0).toLong() & unsure);
    }
}
