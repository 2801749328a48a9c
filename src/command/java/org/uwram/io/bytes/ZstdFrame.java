package org.uwram.io.bytes;

import com.github.luben.zstd.ZstdBufferDecompressingStreamNoFinalizer;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;

/** One frame of zstd. The library's own stream does not tell where a frame ends, and misses a cut in a later one. */
final class ZstdFrame extends InputStream {
    private static final int CHUNK_BYTES = 1 << 15;

    private final InputStream source;

    /** What the decoder reads. It is empty between calls, since what the decoder leaves goes back to the source. */
    private final ByteBuffer chunk = ByteBuffer.allocate(CHUNK_BYTES).limit(0);

    private final ZstdBufferDecompressingStreamNoFinalizer decoder =
            new ZstdBufferDecompressingStreamNoFinalizer(chunk);

    /** The source must support marks, and throw at its end. */
    ZstdFrame(InputStream source, long maxWindowBytes) throws IOException {
        this.source = source;
        decoder.setLongMax(Long.SIZE - Long.numberOfLeadingZeros(maxWindowBytes));
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        ByteBuffer target = ByteBuffer.wrap(buffer, offset, length);
        // What is decoded already comes first, as the source may have to wait.
        int count = decoder.hasRemaining() ? decoder.read(target) : 0;
        while (count == 0 && decoder.hasRemaining()) {
            source.mark(CHUNK_BYTES);
            chunk.limit(source.read(chunk.array()));
            count = decoder.read(target);
            source.reset();
            source.skipNBytes(chunk.position());
            chunk.limit(0);
        }
        return count > 0 ? count : -1;
    }

    @Override
    public void close() {
        decoder.close();
    }
}
