package org.uwram.regex.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The parts of Java's syntax that stand for one character: escapes, properties and classes. */
public final class ClassParser {
    private final PatternReader in;

    public ClassParser(PatternReader in) {
        this.in = in;
    }

    /** Reads a class after its opening bracket. */
    CharSet bracketed(int start) {
        in.descend();
        boolean negated = in.position() == start + 1 && in.take("^");
        CharSet set = in.isAt("&&") ? null : union(start, true);
        int levels = 1;
        for (; in.take("&&"); levels++) {
            in.descend();
            int operatorEnd = in.position();
            CharSet right = union(start, false);
            if (set == null || right == null || in.pattern().startsWith("&", operatorEnd)) {
                in.traits |= Expression.JAVA_MAY_DIFFER;
            }
            if (right != null) {
                set = set == null ? right : set.and(right);
            }
        }
        if (set == null || !in.take("]")) {
            throw in.error("Bad class syntax", start);
        }
        in.ascend(levels);
        return negated ? set.negate() : set;
    }

    /** Reads what follows a backslash, if it stands for characters. */
    CharSet escaped(int letter, int start) {
        CharSet named = named(letter, start);
        return named != null ? named : in.casesOf(character(letter, start));
    }

    private @Nullable CharSet union(int start, boolean mayStartWithBracket) {
        List<CharSet> members = new ArrayList<>();
        while (!in.isAt("&&") && (in.peek() != ']' || (mayStartWithBracket && members.isEmpty()))) {
            int position = in.position(), c = in.next();
            if (c == PatternReader.END) {
                throw in.error("Unclosed character class", start);
            }
            members.add(c == '[' ? bracketed(position) : member(c, position));
        }
        return members.isEmpty() ? null : CharSet.union(members);
    }

    private CharSet member(int c, int start) {
        if (c == '&' && in.has(Pattern.COMMENTS)) {
            // Before a space, Java drops it or takes it for half of the operator.
            in.traits |= Expression.JAVA_MAY_DIFFER;
        }
        int first = PatternReader.unquoted(c);
        if (c == '\\') {
            int letter = in.nextRaw();
            CharSet named = (letter == 'v' && in.isAt("-")) ? null : named(letter, start);
            if (named != null) {
                return named;
            }
            first = character(letter, start);
        }
        if (in.isAt("-]") || in.isAt("-[") || !in.take("-")) {
            return in.casesOf(first);
        }
        int position = in.position(), end = in.next();
        int last = end == '\\' ? character(in.nextRaw(), position) : PatternReader.unquoted(end);
        if (last < first) {
            throw in.error("Illegal character range", start);
        }
        return in.cases().range(first, last);
    }

    public @Nullable CharSet named(int letter, int start) {
        boolean unicode = in.has(Pattern.UNICODE_CHARACTER_CLASS);
        if (letter != 'p' && letter != 'P') {
            return NamedSets.escape(letter, unicode);
        }
        String name = in.take("{")
                ? in.takeUntil('}', "Unclosed character family")
                : Character.toString(Math.max(0, in.nextRaw()));
        CharSet set = UnicodeProperties.named(name, in.has(Pattern.CASE_INSENSITIVE), unicode);
        if (set == null) {
            throw in.error("Unknown character property name {" + name + "}", start);
        }
        return letter == 'P' ? set.negate() : set;
    }

    public int character(int letter, int start) {
        int c = switch (letter) {
            case 'a' -> 7;
            case 'e' -> 27;
            case 'f' -> '\f';
            case 'n' -> '\n';
            case 'r' -> '\r';
            case 't' -> '\t';
            case 'v' -> 11;
            case 'c' -> control();
            case '0' -> number(8, 1, in.peek() <= '3' ? 3 : 2);
            case 'x' -> in.take("{") ? closed(number(16, 1, Integer.MAX_VALUE)) : number(16, 2, 2);
            case 'u' -> withLowSurrogate(number(16, 4, 4));
            case 'N' -> in.take("{") ? byName(in.takeUntil('}', "Unclosed character name"), start) : -1;
            default -> (letter > 0 && letter != '_' && NamedSets.WORD.contains(letter)) ? -1 : letter;
        };
        if (c < 0) {
            throw in.error(letter == PatternReader.END ? "Trailing backslash" : "Illegal escape sequence", start);
        }
        return c;
    }

    /** Returns -1 if there are too few digits, or the number is no code point. */
    public int number(int radix, int minDigits, int maxDigits) {
        int value = 0, digits = 0;
        for (; digits < maxDigits && in.peek() < CharSet.ASCII && Character.digit(in.peek(), radix) >= 0; digits++) {
            value = Math.min(value * radix + Character.digit(in.next(), radix), Character.MAX_CODE_POINT + 1);
        }
        return (digits < minDigits || value > Character.MAX_CODE_POINT) ? -1 : value;
    }

    private int control() {
        int c = in.nextRaw();
        if (in.has(Pattern.COMMENTS) || c == '\\') {
            // Java looks for spaces, comments and quotations even here.
            in.traits |= Expression.JAVA_MAY_DIFFER;
        }
        return c ^ 64;
    }

    private int closed(int value) {
        return in.take("}") ? value : -1;
    }

    private int withLowSurrogate(int c) {
        if (c >= 0 && Character.isHighSurrogate((char) c) && in.isAt("\\u")) {
            int position = in.position(), low = in.take("\\u") ? number(16, 4, 4) : -1;
            if (Character.isLowSurrogate((char) low)) {
                return Character.toCodePoint((char) c, (char) low);
            }
            in.retreat(position);
        }
        return c;
    }

    private int byName(String name, int start) {
        try {
            return Character.codePointOf(name);
        } catch (IllegalArgumentException e) {
            throw in.error("Unknown character name [" + name + "]", start);
        }
    }
}
