package org.uwram.io.bytes;

import com.github.luben.zstd.ZstdInputStreamNoFinalizer;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.jspecify.annotations.Nullable;
import org.tukaani.xz.XZInputStream;

/** The compressed formats, each known by its first bytes. A format's library loads only when a file needs it. */
enum Compression {
    GZIP("1f8b08"),
    /** The second signature is the frame that parallel compressors put first. */
    ZSTD("28b52ffd", "502a4d1804000000"),
    XZ("fd377a585a00"),
    /** The question marks are the block size. The second signature is an empty file's. */
    BZIP2("425a68??314159265359", "425a68??177245385090");

    /** A decoder's dictionary may take this share of the heap. */
    private static final int HEAP_SHARE = 2;

    private static final int BUFFER_BYTES = 1 << 16;

    @SuppressWarnings("ImmutableEnumChecker") // Never changed.
    private final String[] signatures;

    Compression(String... signatures) {
        this.signatures = signatures;
    }

    static @Nullable Compression of(Head head) throws IOException {
        if (!head.startsWithAnyOf("\u001F(P\u00FDB")) {
            return null;
        }
        for (Compression format : values()) {
            for (String signature : format.signatures) {
                if (head.startsWith(signature)) {
                    return format;
                }
            }
        }
        return null;
    }

    InputStream open(InputStream compressed) throws IOException {
        return new Decoder(this, compressed);
    }

    /** Words every library's failures alike. */
    private static final class Decoder extends FilterInputStream {
        private final String name;

        Decoder(Compression format, InputStream compressed) throws IOException {
            super(compressed);
            name = format.name().toLowerCase(Locale.ROOT);
            try {
                in = format == GZIP
                        ? Gzip.open(compressed)
                        : Libraries.open(format, new BufferedInputStream(compressed, BUFFER_BYTES));
            } catch (IOException e) {
                throw explain(e);
            } catch (LinkageError e) {
                throw new IOException("the " + name + " decoder cannot load (" + e.getMessage() + ")", e);
            }
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            try {
                return in.read(buffer, offset, length);
            } catch (IOException e) {
                throw explain(e);
            }
        }

        private IOException explain(IOException cause) {
            String detail = cause.getMessage();
            boolean cut = cause instanceof EOFException
                    || String.valueOf(detail).matches("(?i).*(truncated|unexpected end).*");
            return new IOException(
                    "the " + name + " data is " + (cut ? "cut short" : "unreadable")
                            + (detail == null ? "" : " (" + detail + ")"),
                    cause);
        }
    }

    private static final class Libraries {
        static InputStream open(Compression format, InputStream compressed) throws IOException {
            long memory = Math.min(Integer.MAX_VALUE, Runtime.getRuntime().maxMemory() / HEAP_SHARE);
            return switch (format) {
                case ZSTD ->
                    new ZstdInputStreamNoFinalizer(compressed)
                            .setLongMax(Long.SIZE - Long.numberOfLeadingZeros(memory));
                case XZ -> new XZInputStream(compressed, (int) (memory >> 10));
                default -> new BZip2CompressorInputStream(compressed, true);
            };
        }
    }
}
