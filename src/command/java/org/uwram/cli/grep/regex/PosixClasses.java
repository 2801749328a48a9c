package org.uwram.cli.grep.regex;

import org.jspecify.annotations.Nullable;
import org.uwram.regex.syntax.CharSet;
import org.uwram.regex.syntax.Side;

/** The classes such as {@code [:alpha:]}, as the GNU C library defines them for the locale C.UTF-8. */
final class PosixClasses {
    static final CharSet WORD = CharSet.matching(Side::isPosixWord);
    static final CharSet SPACE = CharSet.matching(PosixClasses::isSpace);

    private PosixClasses() {}

    /** Returns null for an unknown name. If case is ignored, the upper and the lower class are both all letters. */
    static @Nullable CharSet named(String name, boolean ignoreCase) {
        return switch (name) {
            case "digit" -> CharSet.range('0', '9');
            case "xdigit" -> CharSet.ranges("09AFaf");
            case "alpha" -> CharSet.matching(PosixClasses::isAlpha);
            case "alnum" -> WORD.and(CharSet.of('_').negate());
            case "upper" -> CharSet.matching(ignoreCase ? PosixClasses::isAlpha : PosixClasses::isUpper);
            case "lower" -> CharSet.matching(ignoreCase ? PosixClasses::isAlpha : PosixClasses::isLower);
            case "space" -> SPACE;
            case "blank" -> CharSet.matching(c -> c == '\t' || (isSpace(c) && !isControl(c)));
            case "cntrl" -> CharSet.matching(PosixClasses::isControl);
            case "print" -> CharSet.matching(PosixClasses::isPrint);
            case "graph" -> CharSet.matching(c -> isPrint(c) && !isSpace(c));
            case "punct" -> CharSet.matching(c -> c == '_' || (isPrint(c) && !isSpace(c) && !Side.isPosixWord(c)));
            default -> null;
        };
    }

    /** POSIX allows only 0 to 9 as digits, so those of other scripts count as letters. */
    private static boolean isAlpha(int c) {
        return Character.isAlphabetic(c) || (c >= CharSet.ASCII && Character.isDigit(c));
    }

    private static boolean isUpper(int c) {
        return Character.isUpperCase(c) || Character.toLowerCase(c) != c;
    }

    private static boolean isLower(int c) {
        return Character.isLowerCase(c) || Character.toUpperCase(c) != c;
    }

    /** A no-break space is no space. */
    private static boolean isSpace(int c) {
        return (c >= '\t' && c <= '\r') || (c >= ' ' && Character.isWhitespace(c));
    }

    private static boolean isControl(int c) {
        return Character.isISOControl(c) || c == '\u2028' || c == '\u2029';
    }

    private static boolean isPrint(int c) {
        return Character.isDefined(c) && !isControl(c) && Character.getType(c) != Character.SURROGATE;
    }
}
