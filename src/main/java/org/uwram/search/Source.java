package org.uwram.search;

import org.uwram.search.scan.Scan;
import org.uwram.search.scan.Scanner;

/** Text that reaches the scanners through a buffer of bytes. */
abstract class Source {
    /** Every read has room for at least one character. */
    static final int MIN_ROOM = 4;

    /** The offset in the whole text of the buffer's first byte. */
    long base;

    /** Returns no less than the number of bytes left, or a large number if that is not known. */
    abstract long sizeHint();

    /** Appends some bytes and returns how many, or -1 at the end. */
    abstract int read(byte[] buffer, int at, int room);

    /** Returns whether the next read might wait for another program. */
    boolean mayBlock() {
        return false;
    }

    /**
     * Tries to pass over text in which no match starts from a place in the buffer on. If so, the buffer's content is
     * void, and the next read starts with this much context.
     */
    boolean skip(Scanner scanner, Scan scan, int from, int context) {
        return false;
    }

    /** Returns true only if the next read would find the end. */
    boolean isExhausted() {
        return false;
    }

    /** Returns whether the bytes only stand for the text, so that each hit has to pass {@link #confirms}. */
    boolean needsConfirming() {
        return false;
    }

    boolean confirms(int pattern, int start) {
        return true;
    }

    /** Lets go of the text, before this source is kept for another search. */
    void close() {}

    /** Notes that this many bytes are about to leave the front of the buffer. */
    void discard(byte[] buffer, int count) {
        base += count;
    }

    /** Returns the caller's offset for the start of a match. Successive starts never decrease. */
    long startOffset(byte[] buffer, int start) {
        return base + start;
    }

    /** Returns the caller's offset for the end of the match whose start was asked for last. */
    long endOffset(byte[] buffer, int end) {
        return base + end;
    }
}
