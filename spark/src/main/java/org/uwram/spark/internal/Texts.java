package org.uwram.spark.internal;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import org.apache.spark.unsafe.Platform;
import org.apache.spark.unsafe.types.UTF8String;
import org.uwram.regex.Regex;
import org.uwram.search.Searcher;

/** Ways into the bytes of Spark's strings. */
final class Texts {
    private static final long HIGH_BITS = 0x8080_8080_8080_8080L;

    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.nativeOrder());

    private Texts() {}

    /** Is quicker than Spark's own test, which takes a byte at a time. */
    static boolean isAscii(UTF8String text) {
        if (!(text.getBaseObject() instanceof byte[] bytes)) {
            return text.isFullAscii();
        }
        long union = 0;
        int i = start(text), end = i + text.numBytes();
        for (; i <= end - Long.BYTES; i += Long.BYTES) {
            union |= (long) WORDS.get(bytes, i);
        }
        for (; i < end; i++) {
            union |= bytes[i];
        }
        return (union & HIGH_BITS) == 0;
    }

    /** Returns whether bytes give the answer that characters would, and sooner. */
    static boolean compareAsBytes(UTF8String a, UTF8String b) {
        return Math.min(a.numBytes(), b.numBytes()) <= Long.SIZE && isAscii(a) && isAscii(b);
    }

    /** Searches the bytes where they are, if they are in an array. */
    static boolean contains(UTF8String text, Searcher searcher) {
        return text.getBaseObject() instanceof byte[] bytes
                ? searcher.contains(bytes, start(text), start(text) + text.numBytes())
                : searcher.contains(text.getBytes());
    }

    static boolean contains(UTF8String text, Regex regex) {
        return text.getBaseObject() instanceof byte[] bytes
                ? regex.contains(bytes, start(text), start(text) + text.numBytes())
                : regex.contains(text.getBytes());
    }

    private static int start(UTF8String text) {
        return (int) (text.getBaseOffset() - Platform.BYTE_ARRAY_OFFSET);
    }
}
