package org.uwram.io.bytes;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;

/**
 * One member of a gzip file, as in RFC 1952. The JDK's reader cannot stop after one, and ends quietly at a damaged
 * header. That of Commons Compress makes a search of a small file take half as long again, and holds back the lines of
 * a pipe until its buffer is full.
 */
final class GzipMember extends InflaterInputStream {
    private static final int CHUNK_BYTES = 1 << 15;
    private static final int HEADER_BYTES = 10, TRAILER_BYTES = 8;

    /** The first three bytes, with the first the lowest. */
    private static final int SIGNATURE = 0x088B1F;

    /** The flags of the header, which say what follows it. */
    private static final int HEADER_CRC = 2, EXTRA = 4, NAME = 8, COMMENT = 16;

    private final CRC32 crc = new CRC32();
    private final boolean bgzf;

    /** The source must support marks, and throw at its end. */
    GzipMember(InputStream source) throws IOException {
        super(source, new Inflater(true), CHUNK_BYTES);
        ByteBuffer header = take(HEADER_BYTES);
        if ((header.getInt(0) & 0xFF_FFFF) != SIGNATURE) {
            throw new ZipException("not a gzip header");
        }
        int flags = header.get(3);
        byte[] extra = (flags & EXTRA) == 0 ? new byte[0] : source.readNBytes(take(2).getChar());
        bgzf = extra.length >= 2 && extra[0] == 'B' && extra[1] == 'C';
        while ((flags & NAME) != 0 && source.read() != 0) {}
        while ((flags & COMMENT) != 0 && source.read() != 0) {}
        if ((flags & HEADER_CRC) != 0) {
            take(2);
        }
    }

    /** BGZF, which genomes are kept in, ends with an empty member so that a cut between two members shows. */
    boolean needsAnotherMember() {
        return bgzf && inf.getBytesWritten() > 0;
    }

    /** Must not be called again once it has returned -1. */
    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int count = super.read(buffer, offset, length);
        if (count < 0) {
            checkTrailer();
        } else {
            crc.update(buffer, offset, count);
        }
        return count;
    }

    @Override
    public void close() {
        inf.end();
    }

    @Override
    protected void fill() throws IOException {
        in.mark(CHUNK_BYTES);
        super.fill();
    }

    private void checkTrailer() throws IOException {
        in.reset();
        in.skipNBytes(len - inf.getRemaining());
        ByteBuffer trailer = take(TRAILER_BYTES);
        if (trailer.getInt() != (int) crc.getValue() || trailer.getInt() != (int) inf.getBytesWritten()) {
            throw new ZipException("the checksum is wrong");
        }
    }

    private ByteBuffer take(int bytes) throws IOException {
        return ByteBuffer.wrap(in.readNBytes(bytes)).order(LITTLE_ENDIAN);
    }
}
