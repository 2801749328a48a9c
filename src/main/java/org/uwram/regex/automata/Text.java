package org.uwram.regex.automata;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;

import java.lang.foreign.MemorySegment;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.uwram.regex.syntax.CharSet;
import org.uwram.regex.syntax.Look;
import org.uwram.regex.syntax.Side;
import org.uwram.runtime.Ticker;
import org.uwram.text.CharSequences;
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
    private @Nullable MemorySegment segment;

    /** How many units the last character read took. */
    public int width = 1;

    public boolean ignoresInterrupts;

    private @Nullable Boolean latin1;

    /** One character of a segment, for the decoder of arrays. */
    private byte @Nullable [] copied;

    /** The last run of accents that {@link #followsLetter} walked over, and its answer. */
    private long accentsFrom;

    private long accentsTo;
    private boolean accentsFollowLetter;

    /**
     * Takes a {@code CharSequence}, an array of bytes or a segment, of which only a range counts. Chars may replace
     * chars.
     */
    public void set(Object text, long from, long to) {
        if (text instanceof String s) {
            chars = string = s;
        } else if (text instanceof byte[] array) {
            bytes = array;
        } else if (text instanceof CharSequence sequence) {
            chars = sequence;
            string = null;
        } else {
            segment = (MemorySegment) text;
        }
        latin1 = null;
        setRange(from, to);
    }

    public void clear() {
        bytes = null;
        chars = string = null;
        segment = null;
        ignoresInterrupts = false;
    }

    public void setRange(long from, long to) {
        start = from;
        end = to;
        accentsTo = -1;
    }

    /** Ends a search that has turned out slow, if its thread is interrupted. */
    public void stopIfInterrupted() {
        if (!ignoresInterrupts) {
            Ticker.stopIfInterrupted();
        }
    }

    /** Returns true only if this is a string with no char over 0xFF. Asking allocates, so the answer is kept. */
    public boolean isLatin1() {
        if (latin1 == null) {
            latin1 = string != null && Narrowing.isLatin1(string);
        }
        return latin1;
    }

    /** Only if the text is one. */
    public MemorySegment segment() {
        return Objects.requireNonNull(segment);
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
        return chars != null ? chars.charAt((int) at) : segment().get(JAVA_BYTE, at) & 0xFF;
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

    /** Returns the first position in a range that does not hold an ASCII member of a set, or else the range's end. */
    public long skip(long from, long to, CharSet set) {
        return skip(from, to, set.asciiTable());
    }

    /** Copies all the units to the start of an array. */
    public void copyUnits(char[] units) {
        int from = (int) start, length = (int) (end - start);
        if (chars != null) {
            CharSequences.getChars(chars, from, from + length, units, 0);
        } else if (bytes != null) {
            for (int i = 0; i < length; i++) {
                units[i] = (char) (bytes[from + i] & 0xFF);
            }
        } else {
            for (int i = 0; i < length; i++) {
                units[i] = (char) unit(start + i);
            }
        }
    }

    public int widthAt(long at) {
        read(at);
        return width;
    }

    /**
     * Returns the code point that starts at a position, and sets {@link #width}. As in Java, a pair may pass the end.
     */
    public int read(long at) {
        return read(at, chars != null ? chars.length() : end);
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
        return at + 1 < limit ? ofTwoBytes(first, unit(at + 1)) : 0;
    }

    /** Returns the character that two bytes make, or 0 if they make none. */
    static int ofTwoBytes(int first, int second) {
        boolean isValid = first >= 0xC2 && first < 0xE0 && (second & 0xC0) == 0x80;
        return isValid ? ((first & 0x1F) << 6) | (second & 0x3F) : 0;
    }

    /** Returns the code point that ends at a position and starts no earlier than another, and sets {@link #width}. */
    public int readBefore(long at, long from) {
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
        if (at == start) {
            // Java's $ does not hold between CR and LF, even if a region starts there.
            boolean afterReturn = (wanted & Side.CR) != 0 && chars != null && at > 0 && unit(at - 1) == '\r';
            return (wanted & Side.EDGE) | (afterReturn ? Side.CR : 0);
        }
        if (wanted <= Side.EDGE) {
            return 0;
        }
        int unit = unit(at - 1);
        if (unit < CharSet.ASCII) {
            return ASCII_SIDES[unit] & wanted;
        }
        int c = readBefore(at, isUtf16() ? 0 : start);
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

    public static int skip(String string, int at, int to, boolean[] set) {
        while (at < to && set[Narrowing.of(string.charAt(at)) & 0xFF]) {
            at++;
        }
        return at;
    }

    public static int skip(byte[] bytes, int at, int to, boolean[] set) {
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
        int ofTwoBytes = readTwoBytes(first, at, limit), read;
        if (ofTwoBytes != 0) {
            width = 2;
            return ofTwoBytes;
        }
        if (bytes != null) {
            read = Unit.CHARACTER.read(bytes, (int) at, (int) limit);
        } else {
            if (copied == null) {
                copied = new byte[Unit.CHARACTER.maxWidth()];
            }
            int length = (int) Math.min(copied.length, limit - at);
            for (int i = 0; i < length; i++) {
                copied[i] = segment().get(JAVA_BYTE, at + i);
            }
            read = Unit.CHARACTER.read(copied, 0, length);
        }
        width = Unit.width(read);
        return Unit.symbol(read) == Unit.INVALID ? INVALID + first : Unit.symbol(read);
    }
}
