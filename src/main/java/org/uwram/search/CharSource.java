package org.uwram.search;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import org.uwram.text.Bytes;
import org.uwram.text.Unit;

/** A {@code CharSequence} as UTF-8, with offsets turned back into chars. */
final class CharSource extends Source {
    /** Stands for half of a surrogate pair: one char, and a byte that is never valid. */
    private static final byte UNPAIRED = (byte) 0xFF;

    /** Chars encoded at once: more spread the cost of a call, fewer suit an early match. */
    private static final int MAX_CHUNK = 4096;

    private final CharSequence text;
    private final CharsetEncoder encoder = StandardCharsets.UTF_8.newEncoder();
    private final char[] chunk;
    private int next;

    /** A place in the buffer, and how many chars start before it. */
    private int knownByte;

    private long knownChar;

    CharSource(CharSequence text, int from) {
        super(from);
        this.text = text;
        chunk = new char[Math.min(MAX_CHUNK, text.length() - from)];
        next = from;
        knownChar = from;
    }

    @Override
    long sizeHint() {
        return 3L * (text.length() - next);
    }

    @Override
    int read(byte[] buffer, int at, int room) {
        int count = Math.min(Math.min(chunk.length, room), text.length() - next);
        if (count == 0) {
            return -1;
        }
        text.getChars(next, next + count, chunk, 0);
        CharBuffer in = CharBuffer.wrap(chunk, 0, count);
        ByteBuffer out = ByteBuffer.wrap(buffer, at, room);
        boolean last = next + count == text.length();
        while (encoder.reset().encode(in, out, last).isError() && out.hasRemaining()) {
            in.get();
            out.put(UNPAIRED);
        }
        next += in.position();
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
