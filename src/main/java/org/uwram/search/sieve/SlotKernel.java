package org.uwram.search.sieve;

import static jdk.incubator.vector.ByteVector.fromArray;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.uwram.search.sieve.ByteLanes.BYTES;
import static org.uwram.search.sieve.ByteLanes.INDEX;
import static org.uwram.search.sieve.ByteLanes.WIDTH;

import jdk.incubator.vector.ByteVector;

/**
 * Position i passes if {@code hashes[(text[i + a] + text[i + b]) % 32] == hash(text[i + c], text[i + d])}: see
 * {@link Slots}.
 */
final class SlotKernel {
    static final boolean PAYS = WIDTH == Slots.COUNT;

    private SlotKernel() {}

    static long mark(Slots slots, byte[] text, long from, int blocks, long[] bits) {
        int a = (int) from + slots.offsets[0],
                b = (int) from + slots.offsets[1],
                c = (int) from + slots.offsets[2],
                d = (int) from + slots.offsets[3];
        ByteVector hashes = fromArray(BYTES, slots.hashes, 0);
        byte mask = slots.mask;
        long any = 0;
        for (int block = 0; block < blocks; block++) {
            int i = block * WIDTH;
            ByteVector last = fromArray(BYTES, text, i + d).and(mask);
            bits[block] = fromArray(BYTES, text, i + a)
                    .add(fromArray(BYTES, text, i + b))
                    .and(INDEX)
                    .selectFrom(hashes)
                    .eq(last.add(last)
                            .lanewise(XOR, fromArray(BYTES, text, i + c))
                            .and(mask))
                    .toLong();
            any |= bits[block];
        }
        return any;
    }
}
