package org.uwram.bench.sequence;

import java.io.ByteArrayOutputStream;
import java.util.List;
import org.uwram.bench.harness.Native;

/** Strings end to end in native memory, as bench/peers/rapidfuzz.cpp takes them. */
record Packed(long text, long ends, int count) {
    static Packed of(List<byte[]> strings) {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        int[] ends = new int[strings.size() + 1];
        for (int i = 0; i < strings.size(); i++) {
            text.writeBytes(strings.get(i));
            ends[i + 1] = text.size();
        }
        return new Packed(Native.copy(text.toByteArray()), Native.copy(ends), strings.size());
    }
}
