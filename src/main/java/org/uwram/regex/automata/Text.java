package org.uwram.regex.automata;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;

import java.lang.foreign.MemorySegment;
import org.jspecify.annotations.Nullable;
import org.uwram.regex.syntax.CharSet;
import org.uwram.regex.syntax.Look;
import org.uwram.regex.syntax.Side;
import org.uwram.text.Narrowing;
import org.uwram.text.Unit;

/**
 * The text of one search: chars of UTF-16, or bytes of UTF-8 in an array or a segment. Either is a unit. It is one
 * class rather than three so that a loop over it has a predictable branch in place of a virtual call.
 */
public final class Text {
    /** A byte that is part of no character reads as this plus its value: half a surrogate pair, as in Python. */
    public static final int INVALID = 0xDC00;

    static final int FIRST_OF_THREE_BYTES = 0x800;

    private static final int[] ASCII_SIDES = new int[CharSet.ASCII];

    static {
        for (int c = 0; c < ASCII_SIDES.length; c++) {
            ASCII_SIDES[c] = Side.of(c);
        }
    }

    public long start;
    public long end;
    public byte @Nullable [] bytes;
    public @Nullable String string;
    public @Nullable CharSequence chars;
    public MemorySegment segment = MemorySegment.NULL;

    /** How many units the last character read took. */
    public int width = 1;

    /** The last run of accents that {@link #followsLetter} walked over, and its answer. */
    private long accentsFrom;

    private long accentsTo;
    private boolean accentsFollowLetter;

    /** Takes a {@code CharSequence}, an array of bytes or a segment, of which only a range counts. */
    public void set(Object text, long from, long to) {
        if (text instanceof String s) {
            chars = string = s;
        } else if (text instanceof byte[] array) {
            bytes = array;
        } else if (text instanceof CharSequence sequence) {
            chars = sequence;
        } else {
            segment = (MemorySegment) text;
        }
        start = from;
        end = to;
        accentsTo = -1;
    }

    public void clear() {
        bytes = null;
        chars = string = null;
        segment = MemorySegment.NULL;
    }

    public boolean isUtf16() {
        return chars != null;
    }

    public int unit(long at) {
        if (string != null) {
            return string.charAt((int) at);
        }
        if (bytes != null) {
            return bytes[(int) at] & 0xFF;
        }
        return chars != null ? chars.charAt((int) at) : segment.get(JAVA_BYTE, at) & 0xFF;
    }

    /**
     * Returns the first position in a range whose unit, narrowed to a byte, is not in a set, or else the range's end.
     */
    public long skip(long from, long to, boolean[] set) {
        if (string != null) {
            return skip(string, (int) from, (int) to, set);
        }
        if (bytes != null) {
            return skip(bytes, (int) from, (int) to, set);
        }
        while (from < to && set[Narrowing.of(unit(from))]) {
            from++;
        }
        return from;
    }

    /** Returns the code point that starts at a position, and sets {@link #width}. */
    public int read(long at) {
        return read(at, end);
    }

    /** A character that a limit cuts reads as its first unit alone. */
    private int read(long at, long limit) {
        int first = unit(at);
        width = 1;
        if (first < CharSet.ASCII) {
            return first;
        }
        if (!isUtf16()) {
            return decode(first, at, limit);
        }
        if (Character.isHighSurrogate((char) first)
                && at + 1 < limit
                && Character.isLowSurrogate((char) unit(at + 1))) {
            width = 2;
            return Character.toCodePoint((char) first, (char) unit(at + 1));
        }
        return first;
    }

    /** Returns the character of two bytes that starts with this one and ends before a limit, or 0 if there is none. */
    int readTwoBytes(int first, long at, long limit) {
        int second = (first >= 0xC2 && first < 0xE0 && at + 1 < limit) ? unit(at + 1) : 0;
        return (second & 0xC0) == 0x80 ? ((first & 0x1F) << 6) | (second & 0x3F) : 0;
    }

    /** Returns the code point that ends at a position and starts no earlier than another, and sets {@link #width}. */
    int readBefore(long at, long from) {
        return read(startOfCharacter(at - 1, from, at), at);
    }

    /** Returns a position, or the end of the character that it lies inside. */
    public long align(long at, long from) {
        if (at >= end || unit(at) < CharSet.ASCII) {
            return at;
        }
        long first = startOfCharacter(at, from, end);
        return first == at ? at : first + width;
    }

    public boolean holds(Look look, long at) {
        return look.holds(sideBefore(at, look.sides), sideAfter(at, look.sides));
    }

    /** Returns those of some {@link Side} flags that hold before a position. */
    int sideBefore(long at, int wanted) {
        if (at == start || wanted <= Side.EDGE) {
            return at == start ? wanted & Side.EDGE : 0;
        }
        int unit = unit(at - 1);
        if (unit < CharSet.ASCII) {
            return ASCII_SIDES[unit] & wanted;
        }
        int c = readBefore(at, start);
        return (Side.of(c) | sideInContext(at - width, c, wanted)) & wanted;
    }

    int sideAfter(long at, int wanted) {
        if (at == end || wanted <= Side.EDGE) {
            return at == end ? wanted & Side.EDGE : 0;
        }
        int c = read(at);
        return ((c < CharSet.ASCII ? ASCII_SIDES[c] : Side.of(c)) | sideInContext(at, c, wanted)) & wanted;
    }

    /** Returns the flag, if it is wanted, that the character just read has only where it stands. */
    int sideInContext(long at, int c, int wanted) {
        if ((wanted & Side.LAST_BREAK) != 0
                && (at + width == end
                        ? (Side.of(c) & Side.BREAK) != 0
                        : c == '\r' && at + 2 == end && unit(at + 1) == '\n')) {
            return Side.LAST_BREAK;
        }
        if ((wanted & Side.WORD) == 0 || !isMark(c) || !followsLetter(at)) {
            return 0;
        }
        return Character.isBmpCodePoint(c) ? Side.WORD : Side.WORD_IF_AHEAD;
    }

    static boolean dependsOnContext(int c) {
        return isMark(c) || (Side.of(c) & Side.BREAK) != 0;
    }

    private static int skip(String string, int at, int to, boolean[] set) {
        while (at < to && set[Narrowing.of(string.charAt(at)) & 0xFF]) {
            at++;
        }
        return at;
    }

    private static int skip(byte[] bytes, int at, int to, boolean[] set) {
        while (at < to && set[bytes[at] & 0xFF]) {
            at++;
        }
        return at;
    }

    /**
     * Returns whether only accents stand between a position and a letter or digit before it. As in Java, neither counts
     * if it takes two chars. The last answer is kept, or each accent of a long run would walk back over all the others.
     */
    private boolean followsLetter(long at) {
        int kept = width, c = 0;
        long first = at;
        while (first > start && (first < accentsFrom || first > accentsTo)) {
            c = readBefore(first, start);
            if (!isMark(c) || !Character.isBmpCodePoint(c)) {
                break;
            }
            first -= width;
        }
        width = kept;
        if (first < accentsFrom || first > accentsTo) {
            accentsFrom = first;
            accentsTo = at;
            accentsFollowLetter = Character.isBmpCodePoint(c) && Character.isLetterOrDigit(c);
        }
        accentsTo = Math.max(accentsTo, at);
        return accentsFollowLetter;
    }

    private static boolean isMark(int c) {
        return c >= 0x300 && Character.getType(c) == Character.NON_SPACING_MARK;
    }

    /** Leaves that character's {@link #width}, if it starts before the position. */
    private long startOfCharacter(long at, long from, long limit) {
        long first = at;
        while (first > from && at - first < (isUtf16() ? 1 : 3) && continuesCharacter(unit(first))) {
            first--;
        }
        if (first < at) {
            read(first, limit);
        }
        return first + width > at ? first : at;
    }

    private boolean continuesCharacter(int unit) {
        return isUtf16() ? Character.isLowSurrogate((char) unit) : (unit & 0xC0) == 0x80;
    }

    private int decode(int first, long at, long limit) {
        int length = Integer.numberOfLeadingZeros(~first << 24), c = first & (0x7F >> length);
        if (length < 2 || length > 4 || length > limit - at) {
            return INVALID + first;
        }
        for (int i = 1; i < length; i++) {
            int next = unit(at + i);
            if ((next & 0xC0) != 0x80) {
                return INVALID + first;
            }
            c = (c << 6) | (next & 0x3F);
        }
        if (!Unit.isEncodedIn(c, length)) {
            return INVALID + first;
        }
        width = length;
        return c;
    }
}
