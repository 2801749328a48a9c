package org.uwram.regex.filter;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;

import java.lang.foreign.MemorySegment;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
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

    /** Asking allocates, so the answer is kept for as long as the text is. */
    private @Nullable Boolean latin1;

    /** Loads a stretch, and pads it with line feeds where it passes the end of the text. */
    void load(Text text, long from, int length) {
        int count = (int) Math.min(length, text.end - from);
        if (text.bytes != null && count == length) {
            bytes = text.bytes;
            offset = (int) from;
            return;
        }
        copy = copy.length < length ? new byte[2 * length] : copy;
        bytes = copy;
        offset = 0;
        if (text.bytes != null) {
            System.arraycopy(text.bytes, (int) from, copy, 0, count);
        } else if (text.chars == null) {
            MemorySegment.copy(text.segment, JAVA_BYTE, from, copy, 0, count);
        } else if (text.string != null && count >= MIN_LENGTH_TO_ASK && isLatin1(text.string)) {
            Narrowing.copyLowBytes(text.string, (int) from, count, copy, 0);
        } else {
            room = room.length < count ? new char[copy.length] : room;
            Narrowing.narrow(text.chars, (int) from, count, room, copy, 0);
        }
        Arrays.fill(copy, count, length, (byte) '\n');
    }

    /** Lets go of the caller's array. */
    void clear() {
        bytes = copy;
        latin1 = null;
    }

    private boolean isLatin1(String string) {
        latin1 = latin1 != null ? latin1 : (Boolean) Narrowing.isLatin1(string);
        return latin1;
    }
}
