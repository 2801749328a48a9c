package org.uwram.search;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import org.uwram.text.Bytes;
import org.uwram.text.Unit;

/** Chars as UTF-8, with offsets turned back into chars. */
abstract class EncodingSource extends Source {
    /** Chars encoded at once: more spread the cost of a call, fewer suit an early match. */
    static final int MAX_CHUNK = 4096;

    /** Stands for half of a surrogate pair: one char, and a byte that is never valid. */
    private static final byte UNPAIRED = (byte) 0xFF;

    private final CharsetEncoder encoder = StandardCharsets.UTF_8.newEncoder();
    private final CharBuffer chunk;
    private boolean ended;

    /** A place in the buffer, and how many chars start before it. */
    private int knownByte;

    private long knownChar;

    EncodingSource(int from, int chunkSize) {
        super(from);
        chunk = CharBuffer.allocate(chunkSize).limit(0);
        knownChar = from;
    }

    /** Reads as {@link java.io.Reader} does. */
    abstract int readChars(char[] chars, int at, int room);

    /** Returns how many chars have been read, but not encoded. */
    final int waiting() {
        return chunk.remaining();
    }

    final boolean hasWholeCharacter() {
        return waiting() > 1 || (waiting() == 1 && !Character.isHighSurrogate(chunk.charAt(0)));
    }

    @Override
    final int read(byte[] buffer, int at, int room) {
        if (!ended && !hasWholeCharacter()) {
            int count = readChars(chunk.compact().array(), chunk.position(), chunk.remaining());
            ended = count < 0;
            chunk.position(chunk.position() + Math.max(0, count)).flip();
        }
        if (ended && !chunk.hasRemaining()) {
            return -1;
        }
        ByteBuffer out = ByteBuffer.wrap(buffer, at, room);
        while (encoder.reset().encode(chunk, out, ended).isError() && out.hasRemaining()) {
            chunk.get();
            out.put(UNPAIRED);
        }
        return out.position() - at;
    }

    @Override
    void discard(byte[] buffer, int count) {
        if (count > knownByte) {
            advanceTo(buffer, count);
        }
        knownByte -= count;
    }

    /** A pattern of bytes can match inside a character. The match then grows to whole characters. */
    @Override
    long startOffset(byte[] buffer, int start) {
        advanceTo(buffer, start);
        int lead = start;
        while (lead > 0 && Unit.isContinuation(buffer[lead])) {
            lead--;
        }
        return knownChar - chars(buffer, lead, start);
    }

    @Override
    long endOffset(byte[] buffer, int end) {
        return knownChar + chars(buffer, knownByte, end);
    }

    private void advanceTo(byte[] buffer, int at) {
        knownChar += chars(buffer, knownByte, at);
        knownByte = at;
    }

    private static int chars(byte[] buffer, int from, int to) {
        if (Bytes.isAscii(buffer, from, to)) {
            return to - from;
        }
        int chars = 0;
        for (int i = from; i < to; i++) {
            chars += (Unit.isContinuation(buffer[i]) ? 0 : 1) + ((buffer[i] & 0xF8) == 0xF0 ? 1 : 0);
        }
        return chars;
    }
}
