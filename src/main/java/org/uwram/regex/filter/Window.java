package org.uwram.regex.filter;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;

import java.lang.foreign.MemorySegment;
import java.util.Arrays;
import org.uwram.regex.automata.Budget;
import org.uwram.regex.automata.Text;
import org.uwram.text.Narrowing;

/** A stretch of a text as the bytes that a {@link Shape} describes. An array is used where it lies. */
final class Window {
    /** Less than this is narrowed sooner than a string can say whether it must be. */
    private static final int MIN_LENGTH_TO_ASK = 256;

    byte[] bytes = {};

    /** Where in {@link #bytes} the stretch starts. */
    int offset;

    private byte[] copy = {};
    private char[] room = {};

    private final Budget.Account account;

    Window(Budget.Account account) {
        this.account = account;
    }

    /** Loads a stretch, and pads it with line feeds where it passes the end of the text. */
    void load(Text text, long from, int length) {
        int count = (int) Math.min(length, text.end - from);
        if (text.bytes != null && count == length) {
            bytes = text.bytes;
            offset = (int) from;
            return;
        }
        if (copy.length < length) {
            account.add(length + length / 4 - copy.length);
            copy = new byte[length + length / 4];
        }
        bytes = copy;
        offset = 0;
        if (text.bytes != null) {
            System.arraycopy(text.bytes, (int) from, copy, 0, count);
        } else if (text.chars == null) {
            MemorySegment.copy(text.segment(), JAVA_BYTE, from, copy, 0, count);
        } else if (text.string != null && count >= MIN_LENGTH_TO_ASK && text.isLatin1()) {
            Narrowing.copyLowBytes(text.string, (int) from, count, copy, 0);
        } else {
            int needed = Math.min(copy.length, Narrowing.MAX_ROOM);
            if (room.length < needed) {
                account.add((long) Character.BYTES * (needed - room.length));
                room = new char[needed];
            }
            Narrowing.narrow(text.chars, (int) from, count, room, copy, 0);
        }
        Arrays.fill(copy, count, length, (byte) '\n');
    }

    /** Lets go of the caller's array. */
    void release() {
        bytes = copy;
    }
}
