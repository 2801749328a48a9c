package org.uwram.text;

/** What one position of a pattern matches, and so what one error is: a byte, or a character of UTF-8. */
public enum Unit {
    BYTE,
    CHARACTER;

    /** The symbol of a byte that is part of no valid UTF-8 sequence. It counts as one character. */
    public static final int INVALID = Character.MAX_CODE_POINT + 1;

    private static final int WIDTH_SHIFT = 24;

    public static int symbol(int read) {
        return read & ((1 << WIDTH_SHIFT) - 1);
    }

    public static int width(int read) {
        return read >>> WIDTH_SHIFT;
    }

    public int maxSymbol() {
        return this == BYTE ? 0xFF : INVALID;
    }

    public int maxWidth() {
        return this == BYTE ? 1 : 4;
    }

    /** Reads the symbol that starts at a position below {@code hi}: see {@link #symbol} and {@link #width}. */
    public int read(byte[] text, int at, int hi) {
        byte b = text[at];
        return (b >= 0 || this == BYTE) ? (b & 0xFF) | (1 << WIDTH_SHIFT) : decode(text, at, hi);
    }

    /** Reads the symbol that ends at a boundary above {@code lo}. */
    public int readBefore(byte[] text, int end, int lo) {
        return read(text, startOf(text, end - 1, lo, end), end);
    }

    /** Returns where the symbol that holds this byte starts. */
    public int startOf(byte[] text, int at, int lo, int hi) {
        if (this == BYTE || !isContinuation(text[at])) {
            return at;
        }
        int lead = at;
        while (lead > lo && at - lead < 3 && isContinuation(text[lead])) {
            lead--;
        }
        return (text[lead] < 0 && width(decode(text, lead, hi)) > at - lead) ? lead : at;
    }

    /** Returns the boundary this many symbols after another, or {@code hi}. */
    public int forward(byte[] text, int at, int symbols, int hi) {
        if (this == BYTE || (symbols <= hi - at && Bytes.isAscii(text, at, at + symbols))) {
            return at + Math.min(symbols, hi - at);
        }
        for (int n = 0; n < symbols && at < hi; n++) {
            at += width(read(text, at, hi));
        }
        return at;
    }

    /** Returns the boundary this many symbols before another, or -1 if the text from {@code lo} is too short. */
    public int back(byte[] text, int at, int symbols, int lo) {
        if (symbols > at - lo) {
            return -1;
        }
        if (this == BYTE || Bytes.isAscii(text, at - symbols, at)) {
            return at - symbols;
        }
        for (int n = 0; n < symbols; n++) {
            if (at == lo) {
                return -1;
            }
            at = startOf(text, at - 1, lo, at);
        }
        return at;
    }

    /** Returns the end of a range, less any character that has begun there and is not complete. */
    public static int endOfWholeCharacters(byte[] text, int lo, int hi) {
        int lead = hi - 1;
        while (lead >= lo && hi - lead < 3 && isContinuation(text[lead])) {
            lead--;
        }
        return (lead >= lo && Integer.numberOfLeadingZeros(~text[lead] << 24) > hi - lead) ? lead : hi;
    }

    /**
     * Writes a code point as UTF-8, and returns its width. Half of a surrogate pair becomes one byte that is never
     * valid.
     */
    public static int write(int codePoint, byte[] bytes, int at) {
        if (codePoint < 0x80 || (codePoint >= Character.MIN_SURROGATE && codePoint <= Character.MAX_SURROGATE)) {
            bytes[at] = (byte) (codePoint < 0x80 ? codePoint : 0xFF);
            return 1;
        }
        int width = utf8Width(codePoint);
        for (int i = width - 1; i > 0; i--, codePoint >>= 6) {
            bytes[at + i] = (byte) (0x80 | (codePoint & 0x3F));
        }
        bytes[at] = (byte) ((0xFF00 >> width) | codePoint);
        return width;
    }

    public static boolean isContinuation(byte b) {
        return b < (byte) 0xC0;
    }

    /** Returns whether UTF-8 allows what this many bytes decode to. */
    private static boolean isEncodedIn(int codePoint, int width) {
        boolean surrogate = codePoint >= Character.MIN_SURROGATE && codePoint <= Character.MAX_SURROGATE;
        return utf8Width(codePoint) == width && !surrogate && codePoint <= Character.MAX_CODE_POINT;
    }

    private static int utf8Width(int codePoint) {
        if (codePoint < 0x800) {
            return codePoint < 0x80 ? 1 : 2;
        }
        return codePoint < 0x10000 ? 3 : 4;
    }

    private static int decode(byte[] text, int at, int hi) {
        int invalid = INVALID | (1 << WIDTH_SHIFT);
        int width = Integer.numberOfLeadingZeros(~text[at] << 24);
        if (width < 2 || width > 4 || width > hi - at) {
            return invalid;
        }
        int codePoint = text[at] & (0x7F >> width);
        for (int i = 1; i < width; i++) {
            if (!isContinuation(text[at + i])) {
                return invalid;
            }
            codePoint = (codePoint << 6) | (text[at + i] & 0x3F);
        }
        return isEncodedIn(codePoint, width) ? codePoint | (width << WIDTH_SHIFT) : invalid;
    }
}
