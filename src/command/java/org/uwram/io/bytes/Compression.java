package org.uwram.io.bytes;

import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.jspecify.annotations.Nullable;
import org.tukaani.xz.SingleXZInputStream;

/** The compressed formats, each known by its first bytes. A format's library loads only when a file needs it. */
enum Compression {
    GZIP("1f8b08"),
    /** The second signature is a frame of other data, which a decoder skips. Parallel compressors put one first. */
    ZSTD("28b52ffd", "5?2a4d18"),
    XZ("fd377a585a00"),
    /** The question marks are the block size. The second signature is an empty file's. */
    BZIP2("425a68??314159265359", "425a68??177245385090");

    /** A decoder's dictionary may take this share of the heap. */
    private static final int HEAP_SHARE = 2;

    @SuppressWarnings("ImmutableEnumChecker") // Never changed.
    private final String[] signatures;

    Compression(String... signatures) {
        this.signatures = signatures;
    }

    static @Nullable Compression of(Head head) throws IOException {
        if (!head.startsWithAnyOf("\u001F(PQRSTUVWXYZ[\\]^_\u00FDB")) {
            return null;
        }
        for (Compression format : values()) {
            for (String signature : format.signatures) {
                if (head.startsWith(signature) || head.endsInside(signature)) {
                    return format;
                }
            }
        }
        return null;
    }

    /** Opens the decoder of one member, which takes no byte past that member's end. The source must support marks. */
    InputStream openMember(InputStream source) throws IOException {
        return this == GZIP ? new GzipMember(source) : Libraries.open(this, source);
    }

    private static final class Libraries {
        static InputStream open(Compression format, InputStream source) throws IOException {
            long memory = Math.min(Integer.MAX_VALUE, Runtime.getRuntime().maxMemory() / HEAP_SHARE);
            return switch (format) {
                case ZSTD -> new ZstdFrame(source, memory);
                case XZ -> new SingleXZInputStream(source, (int) (memory >> 10));
                default -> new BZip2CompressorInputStream(source);
            };
        }
    }
}
