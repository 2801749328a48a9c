package org.uwram.io.bytes;

import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;

/**
 * The JDK's gzip reader with two more checks. The JDK ends quietly at a damaged header, and at any block of a BGZF
 * file.
 */
final class Gzip extends GZIPInputStream {
    private static final int BUFFER_BYTES = 1 << 16;
    private static final int TRAILER_BYTES = 8;
    private static final int BGZF_HEADER_BYTES = 18;
    private static final int BGZF_EMPTY_BYTES = 28;

    private final Tally source;
    private long filledThrough;

    private Gzip(Tally source) throws IOException {
        super(source, BUFFER_BYTES);
        this.source = source;
    }

    static InputStream open(InputStream compressed) throws IOException {
        return new Gzip(new Tally(compressed));
    }

    @Override
    protected void fill() throws IOException {
        super.fill();
        filledThrough = source.count;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int count = super.read(buffer, offset, length);
        // Tapes and some archivers pad with zeros.
        if (count < 0 && source.endOfNonZero > filledThrough - inf.getRemaining() + TRAILER_BYTES) {
            throw new EOFException("or followed by something else");
        }
        if (count < 0 && source.lacksEndBlock) {
            throw new EOFException("this BGZF file lacks its last block");
        }
        return count;
    }

    private static final class Tally extends FilterInputStream {
        long count;
        long endOfNonZero;

        /** A BGZF file is members that state their size, of which the last is empty. */
        boolean lacksEndBlock;

        private final byte[] header = new byte[BGZF_HEADER_BYTES];
        private long nextBlock;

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
            followBlocks(buffer, offset, read);
            count += Math.max(0, read);
            return read;
        }

        private void followBlocks(byte[] buffer, int offset, int length) {
            for (long at = Math.max(count, nextBlock); at < count + length; at = Math.max(at + 1, nextBlock)) {
                header[(int) (at - nextBlock)] = buffer[offset + (int) (at - count)];
                if (at - nextBlock == header.length - 1) {
                    boolean bgzf = header[3] == 4 && header[12] == 'B' && header[13] == 'C';
                    int size = (header[16] & 0xFF) + ((header[17] & 0xFF) << 8) + 1;
                    lacksEndBlock = bgzf && size != BGZF_EMPTY_BYTES;
                    nextBlock = (bgzf && size > header.length) ? nextBlock + size : Long.MAX_VALUE;
                }
            }
        }

        /** Some JDKs look for another member only if this is positive. */
        @Override
        public int available() {
            return 1;
        }
    }
}
