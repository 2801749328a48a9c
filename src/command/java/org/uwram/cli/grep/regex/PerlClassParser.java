package org.uwram.cli.grep.regex;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.uwram.regex.syntax.Cases;
import org.uwram.regex.syntax.CharSet;
import org.uwram.regex.syntax.ClassParser;
import org.uwram.regex.syntax.NamedSets;
import org.uwram.regex.syntax.PatternReader;
import org.uwram.regex.syntax.UnicodeProperties;

/** The parts of PCRE's syntax that stand for one character. Java's parser reads the escapes on which they agree. */
final class PerlClassParser {
    /** Properties that cover only ASCII in Java and all of Unicode in PCRE, with Java's names for the latter. */
    private static final Map<String, String> WIDER_PROPERTIES = Map.of(
            "{Alpha}", "IsAlphabetic", "{Lower}", "IsLowercase", "{Upper}", "IsUppercase", "{Space}", "IsWhite_Space");

    private static final int DOTTED_CAPITAL_I = 0x130, DOTLESS_SMALL_I = 0x131;

    private final PatternReader in;
    private final ClassParser java;

    PerlClassParser(PatternReader in) {
        this.in = in;
        java = new ClassParser(in);
    }

    /** Reads a class after its opening bracket. Inside it, {@code [}, {@code &&} and spaces are ordinary members. */
    CharSet bracketed(int start) {
        int outerFlags = in.flags;
        in.flags &= ~Pattern.COMMENTS;
        if (isAtPosixName(in.position())) {
            throw in.error("A class is written [[:space:]], not [:space:]", start);
        }
        boolean negated = in.take("^");
        List<CharSet> members = new ArrayList<>();
        while (members.isEmpty() || !in.take("]")) {
            members.add(member(start));
        }
        in.flags = outerFlags;
        return negated ? CharSet.union(members).negate() : CharSet.union(members);
    }

    /** Reads what follows a backslash, if it stands for characters. */
    CharSet escaped(int letter, int start) {
        CharSet named = named(letter, start);
        return named != null ? named : cases(character(letter, start));
    }

    /** Returns the characters that one stands for. Unlike Java, PCRE keeps the Turkish i's apart from ours. */
    CharSet cases(int c) {
        return in.has(Pattern.CASE_INSENSITIVE) ? allCases(c) : CharSet.of(c);
    }

    private static CharSet allCases(int c) {
        boolean anyI = c == 'i' || c == 'I' || c == DOTTED_CAPITAL_I || c == DOTLESS_SMALL_I;
        return anyI ? Cases.ASCII.of(c) : Cases.UNICODE.of(c);
    }

    private CharSet member(int classStart) {
        int start = in.position(), c = in.next(), first = PatternReader.unquoted(c);
        if (c == PatternReader.END) {
            throw in.error("Unclosed character class", classStart);
        }
        if (c == '[' && isAtPosixName(start + 1)) {
            return posix(start);
        }
        if (c == '\\') {
            int letter = in.nextRaw();
            CharSet named = named(letter, start);
            if (named != null) {
                return named;
            }
            first = character(letter, start);
        }
        if (in.isAt("-]") || !in.take("-")) {
            return cases(first);
        }
        int position = in.position(), end = in.next();
        int last = end == '\\' ? character(in.nextRaw(), position) : PatternReader.unquoted(end);
        if (last < first || (end == '[' && isAtPosixName(position + 1))) {
            throw in.error("Illegal character range", start);
        }
        return range(first, last);
    }

    private CharSet range(int first, int last) {
        if (!in.has(Pattern.CASE_INSENSITIVE)) {
            return CharSet.range(first, last);
        }
        if (last < CharSet.ASCII) {
            return CharSet.union(
                    IntStream.rangeClosed(first, last).mapToObj(this::cases).toList());
        }
        return CharSet.matching(
                c -> IntStream.of(Objects.requireNonNull(allCases(c).members()))
                        .anyMatch(other -> other >= first && other <= last));
    }

    /** Returns whether a bracket before this position opens {@code [:name:]}, {@code [.name.]} or {@code [=name=]}. */
    private boolean isAtPosixName(int position) {
        String pattern = in.pattern();
        int close = pattern.indexOf(']', position);
        return close > position + 1
                && ":.=".indexOf(pattern.charAt(position)) >= 0
                && pattern.charAt(close - 1) == pattern.charAt(position);
    }

    /** These cover only ASCII. */
    private CharSet posix(int start) {
        boolean negated = in.take(":^");
        String name = (negated || in.take(":")) ? in.takeUntil(':', "Unclosed class name") : "";
        CharSet set = switch (name) {
            case "word" -> NamedSets.WORD;
            case "ascii" -> CharSet.ALL;
            default -> PosixClasses.named(name, in.has(Pattern.CASE_INSENSITIVE));
        };
        if (set == null || !in.take("]")) {
            throw in.error("Invalid character class name", start);
        }
        CharSet ascii = set.and(CharSet.range(0, CharSet.ASCII - 1));
        return negated ? ascii.negate() : ascii;
    }

    /** Returns null if the escape is one character. A property is the same whether or not case is ignored. */
    private @Nullable CharSet named(int letter, int start) {
        for (Map.Entry<String, String> property : WIDER_PROPERTIES.entrySet()) {
            if ((letter == 'p' || letter == 'P') && in.take(property.getKey())) {
                CharSet set = Objects.requireNonNull(UnicodeProperties.named(property.getValue(), false, false));
                return letter == 'P' ? set.negate() : set;
            }
        }
        int outerFlags = in.flags;
        in.flags &= ~Pattern.CASE_INSENSITIVE;
        CharSet set = java.named(letter, start);
        in.flags = outerFlags;
        return set;
    }

    private int character(int letter, int start) {
        if (letter == '0') {
            return Math.max(0, java.number(8, 0, 2));
        }
        if (letter == 'c' && in.peek() >= 'a' && in.peek() <= 'z') {
            return in.next() - 'a' + 1;
        }
        // Outside a class, \b has been read as an anchor.
        return letter == 'b' ? '\b' : java.character(letter, start);
    }
}
