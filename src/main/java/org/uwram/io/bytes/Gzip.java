package org.uwram.io.bytes;

import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** The JDK's gzip reader with plainer errors. The JDK also ends quietly at a later member whose header is damaged. */
final class Gzip extends GZIPInputStream {
    private static final int BUFFER_BYTES = 1 << 16;
    private static final int TRAILER_BYTES = 8;
    private static final String TRUNCATED = "the gzip data is cut short";

    private final Tally source;
    private long filledThrough;

    private Gzip(Tally source) throws IOException {
        super(source, BUFFER_BYTES);
        this.source = source;
    }

    static InputStream open(InputStream compressed) throws IOException {
        try {
            return new Gzip(new Tally(compressed));
        } catch (EOFException e) {
            throw new IOException(TRUNCATED, e);
        }
    }

    @Override
    protected void fill() throws IOException {
        super.fill();
        filledThrough = source.count;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int count;
        try {
            count = super.read(buffer, offset, length);
        } catch (EOFException e) {
            throw new IOException(TRUNCATED, e);
        } catch (ZipException e) {
            throw new IOException("the gzip data is damaged (" + e.getMessage() + ")", e);
        }
        // Tapes and some archivers pad with zeros.
        if (count < 0 && source.endOfNonZero > filledThrough - inf.getRemaining() + TRAILER_BYTES) {
            throw new IOException("the gzip data is cut short, or followed by something else");
        }
        return count;
    }

    private static final class Tally extends FilterInputStream {
        long count;
        long endOfNonZero;

        Tally(InputStream in) {
            super(in);
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int read = in.read(buffer, offset, length), end = read;
            while (end > 0 && buffer[offset + end - 1] == 0) {
                end--;
            }
            endOfNonZero = end > 0 ? count + end : endOfNonZero;
            count += Math.max(0, read);
            return read;
        }

        /** Some JDKs look for another member only if this is positive. */
        @Override
        public int available() {
            return 1;
        }
    }
}
