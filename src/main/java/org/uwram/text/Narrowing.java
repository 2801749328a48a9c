package org.uwram.text;

import java.util.Spliterator;
import org.uwram.runtime.WarmUp;

/**
 * Chars as one byte each. ASCII stays as it is, and any other char becomes its low seven bits with the top bit set. So
 * ASCII text comes out as its UTF-8, and in other text equal chars give equal bytes.
 */
public final class Narrowing {
    private static final WarmUp WARM_UP = new WarmUp(new NarrowingRehearsal());

    /** So many chars, their copy and their bytes stay in the first-level cache. */
    private static final int PIECE = 2048;

    /** No text needs room for more chars than this. */
    public static final int MAX_ROOM = 2 * PIECE;

    private Narrowing() {}

    public static int of(int c) {
        return Math.min(c, (c & 0xFF) | 0x80);
    }

    /** Returns whether narrowing this many chars runs on vectors, and counts them towards that if not. */
    public static boolean isFast(int chars) {
        return WARM_UP.useVector(chars);
    }

    public static void narrow(char[] chars, int from, byte[] bytes, int at, int count) {
        if (isFast(count) && count >= NarrowingKernel.CHARS) {
            NarrowingKernel.narrow(chars, from, bytes, at, count);
            return;
        }
        for (int i = 0; i < count; i++) {
            bytes[at + i] = (byte) of(chars[from + i]);
        }
    }

    /** Narrows part of a text by way of some room for its chars. */
    public static void narrow(CharSequence text, int from, int count, char[] room, byte[] bytes, int at) {
        for (int done = 0, piece; done < count; done += piece) {
            piece = count - done < MAX_ROOM ? count - done : PIECE;
            CharSequences.getChars(text, from + done, from + done + piece, room, 0);
            narrow(room, 0, bytes, at + done, piece);
        }
    }

    /** Returns true only if no char is over 0xFF, so that {@link #copyLowBytes} narrows the text. */
    public static boolean isLatin1(CharSequence text) {
        return Compact.SHOWS && text instanceof String string && Compact.isSized(string);
    }

    @SuppressWarnings("deprecation") // To keep only the low byte of each char is the point.
    public static void copyLowBytes(String text, int from, int count, byte[] bytes, int at) {
        text.getBytes(from, from + count, bytes, at);
    }

    /**
     * The JDK does not say whether it stores a string at one byte a char. But only then can it tell the number of code
     * points without reading them, and their spliterator shows that.
     */
    private static final class Compact {
        static final boolean SHOWS = !isSized("\u0100") && !isSized("a\u20AC");

        static boolean isSized(String text) {
            return text.codePoints().spliterator().hasCharacteristics(Spliterator.SIZED);
        }
    }
}
