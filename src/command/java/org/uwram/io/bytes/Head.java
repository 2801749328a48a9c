package org.uwram.io.bytes;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.HexFormat;

/** A stream whose first bytes can be looked at before they are read. */
final class Head extends FilterInputStream {
    private static final int SAMPLE_BYTES = 512;

    private final byte[] head;
    private int size;
    private int next;
    private boolean ended;

    Head(InputStream in) {
        this(in, new byte[SAMPLE_BYTES]);
    }

    Head(InputStream in, byte[] room) {
        super(in);
        head = room;
    }

    /** Takes hexadecimal digits, with ? for any. It waits for no more than it must, as a pipe's line may be short. */
    boolean startsWith(String signature) throws IOException {
        return 2 * matchingBytes(signature) == signature.length();
    }

    /** Returns whether the whole stream is the start of a signature, and enough of it not to be text such as "BZ". */
    boolean endsInside(String signature) throws IOException {
        return matchingBytes(signature) == size && ended && (size >= 4 || (size >= 2 && (head[0] | head[1]) < 0));
    }

    private int matchingBytes(String signature) throws IOException {
        int count = 0;
        while (2 * count < signature.length()
                && hasByteAt(count)
                && isDigit(head[count] >> 4, signature.charAt(2 * count))
                && isDigit(head[count], signature.charAt(2 * count + 1))) {
            count++;
        }
        return count;
    }

    private static boolean isDigit(int lowBits, char digit) {
        return digit == '?' || (lowBits & 0xF) == HexFormat.fromHexDigit(digit);
    }

    private boolean hasByteAt(int index) throws IOException {
        while (index >= size && !ended) {
            int count = in.read(head, size, head.length - size);
            ended = count < 0;
            size += Math.max(0, count);
        }
        return index < size;
    }

    /** A quick way to rule out most files. Takes the bytes as Latin-1. */
    boolean startsWithAnyOf(String firstBytes) throws IOException {
        return hasByteAt(0) && firstBytes.indexOf(head[0] & 0xFF) >= 0;
    }

    boolean hasZero() {
        // Opening a file runs this search of the JDK's anyway, so it is nothing more to compile.
        return new String(head, 0, Math.min(size, SAMPLE_BYTES), ISO_8859_1).indexOf(0) >= 0;
    }

    /** Returns the bytes that have arrived so far. */
    byte[] sample() {
        return Arrays.copyOf(head, Math.min(size, SAMPLE_BYTES));
    }

    @Override
    public int read() throws IOException {
        if (next < size) {
            return head[next++] & 0xFF;
        }
        return ended ? -1 : in.read();
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        if (next == size) {
            return ended ? -1 : in.read(buffer, offset, length);
        }
        int count = Math.min(length, size - next);
        System.arraycopy(head, next, buffer, offset, count);
        next += count;
        return count;
    }

    @Override
    public int available() throws IOException {
        return next < size ? size - next : in.available();
    }

    boolean hasUnreadSample() {
        return next < size;
    }
}
