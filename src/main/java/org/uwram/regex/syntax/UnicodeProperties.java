package org.uwram.regex.syntax;

import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** The names in {@code \p{..}}, as {@link java.util.regex.Pattern} documents them. */
public final class UnicodeProperties {
    /** Each general category, at the index that {@link Character#getType} gives it. */
    private static final List<String> CATEGORIES =
            List.of("Cn Lu Ll Lt Lm Lo Mn Me Mc Nd Nl No Zs Zl Zp Cc Cf -- Co Cs Pd Ps Pe Pc Po Sm Sc Sk So Pi Pf"
                    .split(" ", -1));

    private static final int IN_WORDS = mask("M") | mask("Nd") | mask("Pc");
    private static final int INVISIBLE = mask("Z") | mask("Cc") | mask("Cs") | mask("Cn");

    private UnicodeProperties() {}

    /** Returns the set with this name, or null. */
    public static @Nullable CharSet named(String name, boolean ignoreCase, boolean unicode) {
        int equals = name.indexOf('=');
        if (equals >= 0) {
            String value = name.substring(equals + 1);
            return switch (name.substring(0, equals).toLowerCase(Locale.ROOT)) {
                case "sc", "script" -> script(value);
                case "blk", "block" -> block(value);
                case "gc", "general_category" -> plain(value, ignoreCase);
                default -> null;
            };
        }
        if (name.startsWith("In")) {
            return block(name.substring(2));
        }
        if (name.startsWith("Is")) {
            CharSet set = binary(name.substring(2).toUpperCase(Locale.ROOT), ignoreCase);
            if (set == null) {
                set = plain(name.substring(2), ignoreCase);
            }
            return set != null ? set : script(name.substring(2));
        }
        CharSet set = unicode ? posix(name.toUpperCase(Locale.ROOT), ignoreCase) : null;
        return set != null ? set : plain(name, ignoreCase);
    }

    static CharSet word() {
        return CharSet.matching(UnicodeProperties::isWord);
    }

    static boolean isWord(int c) {
        return Character.isAlphabetic(c) || isIn(IN_WORDS, c) || c == 0x200C || c == 0x200D;
    }

    /** The Unicode meaning of POSIX's names, given in capitals. */
    static @Nullable CharSet posix(String name, boolean ignoreCase) {
        return switch (name) {
            case "ALPHA" -> CharSet.matching(Character::isAlphabetic);
            case "LOWER" -> cased(Character::isLowerCase, ignoreCase);
            case "UPPER" -> cased(Character::isUpperCase, ignoreCase);
            case "DIGIT" -> CharSet.matching(Character::isDigit);
            case "ALNUM" -> CharSet.matching(c -> Character.isAlphabetic(c) || Character.isDigit(c));
            case "XDIGIT" -> category(mask("Nd")).or(CharSet.ranges("AFaf\uFF21\uFF26\uFF41\uFF46"));
            case "SPACE" -> category(mask("Z")).or(NamedSets.VERTICAL_SPACE).with('\t', true);
            case "BLANK" -> category(mask("Zs")).with('\t', true);
            case "PUNCT" -> category(mask("P"));
            case "CNTRL" -> category(mask("Cc"));
            case "GRAPH" -> category(~INVISIBLE);
            case "PRINT" -> category(~INVISIBLE | mask("Zs"));
            default -> null;
        };
    }

    /** General categories, POSIX's names for ASCII, and the methods of {@link Character}. */
    static @Nullable CharSet plain(String name, boolean ignoreCase) {
        return switch (name) {
            case "all" -> CharSet.ALL;
            case "L1" -> CharSet.range(0, 0xFF);
            case "ASCII" -> CharSet.range(0, 0x7F);
            case "Alpha" -> CharSet.ranges("AZaz");
            case "Lower" -> CharSet.ranges(ignoreCase ? "AZaz" : "az");
            case "Upper" -> CharSet.ranges(ignoreCase ? "AZaz" : "AZ");
            case "Digit" -> NamedSets.DIGIT;
            case "Alnum" -> CharSet.ranges("09AZaz");
            case "XDigit" -> CharSet.ranges("09AFaf");
            case "Space" -> NamedSets.SPACE;
            case "Blank" -> CharSet.ranges("\t\t  ");
            case "Punct" -> CharSet.ranges("!/:@[`{~");
            case "Cntrl" -> CharSet.ranges("\0\u001F\u007F\u007F");
            case "Graph" -> CharSet.range('!', '~');
            case "Print" -> CharSet.range(' ', '~');
            case "LD" -> category(mask("L") | mask("Nd"));
            case "LC", "Lu", "Ll", "Lt" ->
                category((ignoreCase || name.equals("LC")) ? mask("Lu") | mask("Ll") | mask("Lt") : mask(name));
            default -> {
                if (name.startsWith("java")) {
                    yield method(name.substring("java".length()), ignoreCase);
                }
                yield mask(name) == 0 ? null : category(mask(name));
            }
        };
    }

    private static @Nullable CharSet binary(String name, boolean ignoreCase) {
        return switch (name) {
            case "ALPHABETIC" -> posix("ALPHA", ignoreCase);
            case "LOWERCASE" -> posix("LOWER", ignoreCase);
            case "UPPERCASE" -> posix("UPPER", ignoreCase);
            case "TITLECASE" -> method("TitleCase", ignoreCase);
            case "CONTROL" -> posix("CNTRL", ignoreCase);
            case "PUNCTUATION" -> posix("PUNCT", ignoreCase);
            case "HEXDIGIT", "HEX_DIGIT" -> posix("XDIGIT", ignoreCase);
            case "WHITESPACE", "WHITE_SPACE" -> posix("SPACE", ignoreCase);
            case "WORD" -> word();
            case "LETTER" -> category(mask("L"));
            case "ASSIGNED" -> category(~mask("Cn"));
            case "IDEOGRAPHIC" -> CharSet.matching(Character::isIdeographic);
            case "JOINCONTROL", "JOIN_CONTROL" -> CharSet.range(0x200C, 0x200D);
            case "NONCHARACTERCODEPOINT", "NONCHARACTER_CODE_POINT" ->
                CharSet.matching(c -> (c & 0xFFFE) == 0xFFFE || (c >= 0xFDD0 && c <= 0xFDEF));
            case "EMOJI" -> CharSet.matching(Character::isEmoji);
            case "EMOJI_PRESENTATION" -> CharSet.matching(Character::isEmojiPresentation);
            case "EMOJI_MODIFIER" -> CharSet.matching(Character::isEmojiModifier);
            case "EMOJI_MODIFIER_BASE" -> CharSet.matching(Character::isEmojiModifierBase);
            case "EMOJI_COMPONENT" -> CharSet.matching(Character::isEmojiComponent);
            case "EXTENDED_PICTOGRAPHIC" -> CharSet.matching(Character::isExtendedPictographic);
            default -> posix(name, ignoreCase);
        };
    }

    private static @Nullable CharSet method(String name, boolean ignoreCase) {
        return switch (name) {
            case "LowerCase" -> cased(Character::isLowerCase, ignoreCase);
            case "UpperCase" -> cased(Character::isUpperCase, ignoreCase);
            case "TitleCase" -> cased(Character::isTitleCase, ignoreCase);
            case "Alphabetic" -> CharSet.matching(Character::isAlphabetic);
            case "Ideographic" -> CharSet.matching(Character::isIdeographic);
            case "Digit" -> CharSet.matching(Character::isDigit);
            case "Defined" -> CharSet.matching(Character::isDefined);
            case "Letter" -> CharSet.matching(Character::isLetter);
            case "LetterOrDigit" -> CharSet.matching(Character::isLetterOrDigit);
            case "JavaIdentifierStart" -> CharSet.matching(Character::isJavaIdentifierStart);
            case "JavaIdentifierPart" -> CharSet.matching(Character::isJavaIdentifierPart);
            case "UnicodeIdentifierStart" -> CharSet.matching(Character::isUnicodeIdentifierStart);
            case "UnicodeIdentifierPart" -> CharSet.matching(Character::isUnicodeIdentifierPart);
            case "IdentifierIgnorable" -> CharSet.matching(Character::isIdentifierIgnorable);
            case "SpaceChar" -> CharSet.matching(Character::isSpaceChar);
            case "Whitespace" -> CharSet.matching(Character::isWhitespace);
            case "ISOControl" -> CharSet.matching(Character::isISOControl);
            case "Mirrored" -> CharSet.matching(Character::isMirrored);
            default -> null;
        };
    }

    private static CharSet cased(IntPredicate test, boolean ignoreCase) {
        return CharSet.matching(
                ignoreCase
                        ? c -> Character.isLowerCase(c) || Character.isUpperCase(c) || Character.isTitleCase(c)
                        : test);
    }

    private static @Nullable CharSet script(String name) {
        try {
            Character.UnicodeScript script = Character.UnicodeScript.forName(name);
            return CharSet.matching(c -> Character.UnicodeScript.of(c) == script);
        } catch (IllegalArgumentException e) {
            return null;
        }
    }

    private static @Nullable CharSet block(String name) {
        try {
            Character.UnicodeBlock block = Character.UnicodeBlock.forName(name);
            return CharSet.matching(c -> block.equals(Character.UnicodeBlock.of(c)));
        } catch (IllegalArgumentException e) {
            return null;
        }
    }

    private static CharSet category(int mask) {
        return CharSet.matching(c -> isIn(mask, c));
    }

    private static boolean isIn(int mask, int c) {
        return ((mask >>> Character.getType(c)) & 1) != 0;
    }

    /** Returns a bit for each category whose name starts so. */
    private static int mask(String prefix) {
        int mask = 0;
        for (int type = 0; type < CATEGORIES.size() && !prefix.isEmpty() && prefix.charAt(0) != '-'; type++) {
            if (CATEGORIES.get(type).startsWith(prefix)) {
                mask |= 1 << type;
            }
        }
        return mask;
    }
}
