package org.uwram.io.bytes;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The content of a compressed file. In every format that is a series of members, such as zstd's frames, each with a
 * header of its own. Zeros may follow any of them, since tapes and some archivers pad with those.
 *
 * <p>Each library can read such a series itself, but they differ on padding, and some end quietly at a cut or at a
 * damaged header. So here a library gets one member at a time, and the file may end only between two.
 */
final class Members extends InputStream {
    private static final int BUFFER_BYTES = 1 << 16;

    private final Compression format;
    private final InputStream compressed;
    private final Source source;
    private @Nullable InputStream member;
    private boolean first = true;
    private boolean needsAnotherMember;

    /** Is thrown again by every later read. */
    private @Nullable IOException failure;

    Members(Compression format, InputStream compressed) {
        this.format = format;
        this.compressed = compressed;
        source = new Source(compressed);
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        if (failure == null) {
            try {
                return length == 0 ? 0 : decode(buffer, offset, length);
            } catch (IOException e) {
                failure = explain(e instanceof EOFException ? "is cut short" : "is unreadable", e);
            } catch (LinkageError e) {
                failure = explain("needs a decoder that cannot load", e);
            }
        }
        throw failure;
    }

    @Override
    public void close() throws IOException {
        try (compressed) {
            if (member != null) {
                member.close();
            }
        }
    }

    private int decode(byte[] buffer, int offset, int length) throws IOException {
        while (member != null || source.skipPadding()) {
            if (member == null) {
                member = openMember();
            }
            int count = member.read(buffer, offset, length);
            if (count >= 0) {
                return count;
            }
            needsAnotherMember = member instanceof GzipMember gzip && gzip.needsAnotherMember();
            member.close();
            member = null;
            first = false;
        }
        if (needsAnotherMember) {
            throw new EOFException("this BGZF file lacks its last block");
        }
        return -1;
    }

    private InputStream openMember() throws IOException {
        try {
            return format.openMember(source);
        } catch (IOException e) {
            throw first ? e : new EOFException("or followed by something else");
        }
    }

    private IOException explain(String problem, Throwable cause) {
        String detail = cause.getMessage() == null ? "" : " (" + cause.getMessage() + ")";
        return new IOException("the " + format.name().toLowerCase(Locale.ROOT) + " data " + problem + detail, cause);
    }

    /** The compressed bytes. A decoder that meets their end was inside a member, so that is an error. */
    private static final class Source extends BufferedInputStream {
        Source(InputStream compressed) {
            super(compressed, BUFFER_BYTES);
        }

        @Override
        public synchronized int read() throws IOException {
            return beforeEnd(super.read());
        }

        @Override
        public synchronized int read(byte[] buffer, int offset, int length) throws IOException {
            return beforeEnd(super.read(buffer, offset, length));
        }

        /** A decoder closes its source, which the next member still needs. */
        @Override
        public void close() {}

        /** Returns whether anything follows. */
        boolean skipPadding() throws IOException {
            int next;
            do {
                mark(1);
                next = super.read();
            } while (next == 0);
            reset();
            return next > 0;
        }

        private static int beforeEnd(int result) throws EOFException {
            if (result < 0) {
                throw new EOFException();
            }
            return result;
        }
    }
}
