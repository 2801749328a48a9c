package org.uwram.regex.syntax;

import org.jspecify.annotations.Nullable;

/** The sets behind the dot and the one-letter escapes. */
public final class NamedSets {
    public static final CharSet WORD = CharSet.ranges("09AZ__az");
    public static final CharSet DIGIT = CharSet.range('0', '9');
    static final CharSet SPACE = CharSet.ranges("\t\r  ");
    static final CharSet LINE_BREAK = CharSet.ranges("\n\n\r\r\u0085\u0085\u2028\u2029");
    public static final CharSet VERTICAL_SPACE = LINE_BREAK.or(CharSet.range('\n', '\r'));
    static final CharSet DOT = LINE_BREAK.negate();
    public static final CharSet UNIX_DOT = CharSet.of('\n').negate();

    private NamedSets() {}

    /** Returns the set for the letter after a backslash, or null. A capital letter means the complement. */
    static @Nullable CharSet escape(int letter, boolean unicode) {
        CharSet set = switch (letter | 0x20) {
            case 'd' -> unicode ? UnicodeProperties.posix("DIGIT", false) : DIGIT;
            case 's' -> unicode ? UnicodeProperties.posix("SPACE", false) : SPACE;
            case 'w' -> unicode ? UnicodeProperties.word() : WORD;
            case 'v' -> VERTICAL_SPACE;
            case 'h' ->
                CharSet.ranges(
                        "\t\t  \u00A0\u00A0\u1680\u1680\u180E\u180E\u2000\u200A\u202F\u202F\u205F\u205F\u3000\u3000");
            default -> null;
        };
        return (set != null && letter < 'a') ? set.negate() : set;
    }
}
