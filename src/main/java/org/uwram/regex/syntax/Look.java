package org.uwram.regex.syntax;

/** A condition on a place between two characters. Each character is described by the flags of {@link Side}. */
public enum Look {
    TEXT_START(0),
    TEXT_END(0),
    LINE_START(Side.BREAK | Side.CR | Side.LF),
    LINE_END(Side.BREAK | Side.CR | Side.LF),
    LAST_LINE_END(Side.LAST_BREAK | Side.CR | Side.LF),
    UNIX_LINE_START(Side.LF),
    UNIX_LINE_END(Side.LF),
    UNIX_LAST_LINE_END(Side.LAST_BREAK | Side.LF),
    /** The edges of what grep selects: a line, which unlike Java's may be empty at the end of the text. */
    RECORD_START(Side.LF),
    RECORD_END(Side.LF),
    /** The edges of a line within a record, in a text whose line feeds and NULs have changed places. */
    INNER_LINE_START(Side.LF | Side.NUL),
    INNER_LINE_END(Side.LF | Side.NUL),
    INNER_OUTSIDE_CRLF(Side.CR | Side.NUL),
    OUTSIDE_CRLF(Side.CR | Side.LF),
    WORD_EDGE(Side.WORD | Side.WORD_IF_AHEAD),
    NO_WORD_EDGE(Side.WORD | Side.WORD_IF_AHEAD),
    UNICODE_WORD_EDGE(Side.UNICODE_WORD),
    NO_UNICODE_WORD_EDGE(Side.UNICODE_WORD),
    ASCII_WORD_EDGE(Side.ASCII_WORD),
    NO_ASCII_WORD_EDGE(Side.ASCII_WORD),
    POSIX_WORD_START(Side.POSIX_WORD),
    POSIX_WORD_END(Side.POSIX_WORD),
    POSIX_WORD_EDGE(Side.POSIX_WORD),
    NO_POSIX_WORD_EDGE(Side.POSIX_WORD),
    NO_WORD_BEFORE(Side.UNICODE_WORD),
    NO_WORD_AFTER(Side.UNICODE_WORD);

    /** The flags that decide this condition. */
    public final int sides;

    Look(int sides) {
        this.sides = sides | Side.EDGE;
    }

    public boolean isAboutWords() {
        return has(sides, Side.WORD | Side.UNICODE_WORD | Side.ASCII_WORD | Side.POSIX_WORD);
    }

    public boolean holds(int left, int right) {
        boolean insideCrlf = has(left, Side.CR) && has(right, Side.LF);
        return switch (this) {
            case TEXT_START -> has(left, Side.EDGE);
            case TEXT_END -> has(right, Side.EDGE);
            case LINE_START ->
                (has(left, Side.EDGE) || (has(left, Side.BREAK) && !insideCrlf)) && !has(right, Side.EDGE);
            case LINE_END -> has(right, Side.EDGE | Side.BREAK) && !insideCrlf;
            case LAST_LINE_END -> has(right, Side.EDGE | Side.LAST_BREAK) && !insideCrlf;
            case UNIX_LINE_START -> has(left, Side.EDGE | Side.LF) && !has(right, Side.EDGE);
            case UNIX_LINE_END, RECORD_END -> has(right, Side.EDGE | Side.LF);
            case UNIX_LAST_LINE_END -> has(right, Side.EDGE) || (has(right, Side.LAST_BREAK) && has(right, Side.LF));
            case RECORD_START -> has(left, Side.EDGE | Side.LF);
            case INNER_LINE_START ->
                has(left, Side.EDGE | Side.LF) || (has(left, Side.NUL) && !has(right, Side.EDGE | Side.LF));
            case INNER_LINE_END -> has(right, Side.EDGE | Side.LF | Side.NUL);
            case OUTSIDE_CRLF -> !insideCrlf;
            case INNER_OUTSIDE_CRLF -> !(has(left, Side.CR) && has(right, Side.NUL));
            case WORD_EDGE -> has(left, Side.WORD) != has(right, Side.WORD | Side.WORD_IF_AHEAD);
            case NO_WORD_EDGE -> !WORD_EDGE.holds(left, right);
            case UNICODE_WORD_EDGE, ASCII_WORD_EDGE, POSIX_WORD_EDGE -> has(left ^ right, sides & ~Side.EDGE);
            case NO_UNICODE_WORD_EDGE, NO_ASCII_WORD_EDGE, NO_POSIX_WORD_EDGE -> !has(left ^ right, sides & ~Side.EDGE);
            case POSIX_WORD_START -> has(~left & right, Side.POSIX_WORD);
            case POSIX_WORD_END -> has(left & ~right, Side.POSIX_WORD);
            case NO_WORD_BEFORE -> !has(left, Side.UNICODE_WORD);
            case NO_WORD_AFTER -> !has(right, Side.UNICODE_WORD);
        };
    }

    private static boolean has(int side, int flags) {
        return (side & flags) != 0;
    }
}
