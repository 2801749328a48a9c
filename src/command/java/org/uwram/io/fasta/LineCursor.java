package org.uwram.io.fasta;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;
import org.uwram.text.Bytes;

/** Walks through lines of any length that end in LF, CRLF or CR, and can echo what it has passed. */
final class LineCursor {
    static final int END = -1;

    private static final int BUFFER_BYTES = 1 << 16;

    private final InputStream in;
    private final byte[] buffer = new byte[BUFFER_BYTES];
    private int at;
    private int end;
    private int echoed;
    private long line = 1;
    private @Nullable OutputStream echo;

    LineCursor(InputStream in) {
        this.in = in;
    }

    long line() {
        return line;
    }

    /** Sends what has been passed to the old destination, and what is passed from now on to the new. */
    void echoTo(@Nullable OutputStream destination) throws IOException {
        if (echo != null) {
            echo.write(buffer, echoed, at - echoed);
        }
        echoed = at;
        echo = destination;
    }

    int peek() throws IOException {
        while (at == end) {
            echoTo(echo);
            int count = in.read(buffer);
            if (count < 0) {
                return END;
            }
            at = echoed = 0;
            end = count;
        }
        return buffer[at] & 0xFF;
    }

    void skip() {
        at++;
    }

    /** Passes the line break here, if there is one. The end of the input counts as one. */
    boolean takeLineBreak() throws IOException {
        int c = peek();
        if (c != '\n' && c != '\r') {
            return c == END;
        }
        at++;
        line++;
        if (c == '\r' && peek() == '\n') {
            at++;
        }
        return true;
    }

    void skipLine() throws IOException {
        while (!takeLineBreak()) {
            at = endOfRun(end);
            if (at < end && buffer[at] != '\n' && buffer[at] != '\r') {
                at++;
            }
        }
    }

    /**
     * Passes up to this many bytes that are above the space, copies them if there is a destination, and counts them.
     */
    int takeRun(byte @Nullable [] destination, int offset, int most) {
        int count = endOfRun(at + Math.min(most, end - at)) - at;
        if (destination != null) {
            System.arraycopy(buffer, at, destination, offset, count);
        }
        at += count;
        return count;
    }

    private int endOfRun(int limit) {
        int i = at;
        for (; i <= limit - Long.BYTES; i += Long.BYTES) {
            long word = Bytes.word(buffer, i), low = (word - Bytes.repeat((byte) '!')) & ~word & Bytes.TOPS;
            if (low != 0) {
                return i + Long.numberOfTrailingZeros(low) / Byte.SIZE;
            }
        }
        while (i < limit && (buffer[i] & 0xFF) > ' ') {
            i++;
        }
        return i;
    }

    /** Like {@link #takeRun}, for the letters A to Z in either case. */
    int takeLetters(byte[] destination, int offset, int most) {
        int i = at, limit = at + Math.min(most, end - at);
        for (; i <= limit - Long.BYTES; i += Long.BYTES) {
            long word = Bytes.word(buffer, i), lower = (word | Bytes.repeat((byte) 0x20)) & ~Bytes.TOPS;
            long others =
                    (word | ~(lower + Bytes.repeat((byte) (0x80 - 'a'))) | (lower + Bytes.repeat((byte) (0x7F - 'z'))))
                            & Bytes.TOPS;
            if (others != 0) {
                limit = i + Long.numberOfTrailingZeros(others) / Byte.SIZE;
                i = limit;
                break;
            }
        }
        while (i < limit && isLetter(buffer[i])) {
            i++;
        }
        int count = i - at;
        System.arraycopy(buffer, at, destination, offset, count);
        at = i;
        return count;
    }

    static boolean isLetter(int c) {
        return (c | 0x20) >= 'a' && (c | 0x20) <= 'z';
    }
}
