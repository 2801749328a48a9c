package org.uwram.io.bytes;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CodingErrorAction;

/**
 * Text in another encoding, as UTF-8. A read returns what has arrived. Commons IO's {@code ReaderInputStream} waits to
 * fill the buffer instead, which would hold back the lines of a pipe.
 */
final class Transcoder extends InputStream {
    private static final int CHARS = 1 << 14;

    private final Reader reader;
    private final CharsetEncoder encoder = UTF_8.newEncoder().onMalformedInput(CodingErrorAction.REPLACE);
    private final CharBuffer chars = CharBuffer.allocate(CHARS);
    private final ByteBuffer encoded = ByteBuffer.allocate(3 * CHARS).limit(0);

    Transcoder(InputStream in, Charset charset) {
        reader = new InputStreamReader(in, charset);
    }

    @Override
    public int read() throws IOException {
        return fill() ? encoded.get() & 0xFF : -1;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        if (!fill()) {
            return -1;
        }
        int count = Math.min(length, encoded.remaining());
        encoded.get(buffer, offset, count);
        return count;
    }

    private boolean fill() throws IOException {
        while (!encoded.hasRemaining()) {
            if (reader.read(chars) < 0) {
                return false;
            }
            encoder.encode(chars.flip(), encoded.clear(), false);
            chars.compact();
            encoded.flip();
        }
        return true;
    }
}
