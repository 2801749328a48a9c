package org.uwram.spark.internal;

import org.apache.spark.unsafe.Platform;
import org.apache.spark.unsafe.types.UTF8String;
import org.uwram.search.Searcher;

/** Ways into the bytes of Spark's strings. */
final class Texts {
    private static final long HIGH_BITS = 0x8080_8080_8080_8080L;

    private Texts() {}

    /** Is quicker than Spark's own test, which takes a byte at a time. */
    static boolean isAscii(UTF8String text) {
        long union = 0;
        int i = 0;
        for (; i <= text.numBytes() - Long.BYTES; i += Long.BYTES) {
            union |= Platform.getLong(text.getBaseObject(), text.getBaseOffset() + i);
        }
        for (; i < text.numBytes(); i++) {
            union |= text.getByte(i);
        }
        return (union & HIGH_BITS) == 0;
    }

    /** Returns whether bytes give the answer that characters would, and sooner. */
    static boolean compareAsBytes(UTF8String a, UTF8String b) {
        return Math.min(a.numBytes(), b.numBytes()) <= Long.SIZE && isAscii(a) && isAscii(b);
    }

    /** Searches the bytes where they are, if they are in an array. */
    static boolean contains(UTF8String text, Searcher searcher) {
        if (text.getBaseObject() instanceof byte[] bytes) {
            int from = (int) (text.getBaseOffset() - Platform.BYTE_ARRAY_OFFSET);
            return searcher.contains(bytes, from, from + text.numBytes());
        }
        return searcher.contains(text.getBytes());
    }
}
