package org.uwram.search;

import org.uwram.text.Bytes;
import org.uwram.text.Narrowing;
import org.uwram.text.Unit;

/** Chars as UTF-8, with offsets turned back into chars. */
abstract class EncodingSource extends Source {
    /** Chars encoded at once: more spread the cost of a call, fewer suit an early match. */
    static final int MAX_CHUNK = 8192;

    private char[] chunk = {};

    /** The chars in the chunk that are still to be encoded. */
    private int next, end;

    private boolean ended;

    /** A place in the buffer, and how many chars start before it. */
    private int knownByte;

    private long knownChar;

    final void start(int from, int chars) {
        if (chunk.length < Math.clamp(chars, 2, MAX_CHUNK)) {
            chunk = new char[Math.clamp(2L * chars, 2, MAX_CHUNK)];
        }
        base = knownChar = from;
        next = end = knownByte = 0;
        ended = false;
    }

    /** Reads as {@link java.io.Reader} does. */
    abstract int readChars(char[] chars, int at, int room);

    /** Returns how many chars have been read, but not encoded. */
    final int waiting() {
        return end - next;
    }

    final boolean hasWholeCharacter() {
        return waiting() > 1 || (waiting() == 1 && !Character.isHighSurrogate(chunk[next]));
    }

    @Override
    final int read(byte[] buffer, int at, int room) {
        if (!ended && !hasWholeCharacter()) {
            chunk[0] = waiting() > 0 ? chunk[next] : 0;
            end = waiting();
            next = 0;
            int count = readChars(chunk, end, chunk.length - end);
            ended = count < 0;
            end += Math.max(0, count);
        }
        if (waiting() == 0) {
            return ended ? -1 : 0;
        }
        int count = Math.min(room, waiting());
        Narrowing.narrow(chunk, next, buffer, at, count);
        if (Bytes.isAscii(buffer, at, at + count)) {
            next += count;
            return count;
        }
        return encode(buffer, at, at + room) - at;
    }

    private int encode(byte[] buffer, int at, int limit) {
        for (int width; (ended ? waiting() > 0 : hasWholeCharacter()) && limit - at >= MIN_ROOM; at += width) {
            int c = Character.codePointAt(chunk, next, end);
            next += Character.charCount(c);
            width = Unit.write(c, buffer, at);
        }
        return at;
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
            if (!Unit.isContinuation(buffer[i])) {
                chars++;
            }
            // A character of four bytes is a surrogate pair.
            if ((buffer[i] & 0xF8) == 0xF0) {
                chars++;
            }
        }
        return chars;
    }
}
