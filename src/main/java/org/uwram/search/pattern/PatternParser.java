package org.uwram.search.pattern;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.uwram.LimitExceededException;
import org.uwram.text.Nucleotides;
import org.uwram.text.Unit;

/** Reads one pattern. A pattern of bytes arrives as the Latin-1 string of those bytes. */
final class PatternParser {
    private static final int MAX_QUOTED = 60;

    private final int id;
    private final String source;
    private final Unit unit;
    private final Syntax syntax;
    private final List<SymbolSet> positions = new ArrayList<>();
    private boolean plain = true;
    private int at;

    private PatternParser(int id, String source, Unit unit, Syntax syntax) {
        this.id = id;
        this.source = source;
        this.unit = syntax.iupac ? Unit.BYTE : unit;
        this.syntax = syntax;
    }

    static Pattern parse(int id, String source, Unit unit, Syntax syntax) {
        return new PatternParser(id, source, unit, syntax).parse();
    }

    /** Names a pattern for a message of one line. */
    static String describe(int id, String source) {
        String start = source.length() > MAX_QUOTED ? source.substring(0, MAX_QUOTED) + "..." : source;
        return "pattern " + id + " \"" + start.replace("\n", "\\n").replace("\r", "\\r") + "\"";
    }

    private Pattern parse() {
        if (source.isEmpty()) {
            throw error(0, "the pattern is empty");
        }
        while (at < source.length()) {
            int start = at, c = next();
            if (!syntax.classes) {
                addLetter(start, c);
            } else if (c == '[') {
                addClass(start, bracket(start));
            } else if (c == '.') {
                addClass(start, new Ranges().negate(unit));
            } else if (c == '{') {
                repeat(start);
            } else if (c == '\\' && atShorthand()) {
                addClass(start, shorthand());
            } else {
                addLetter(start, c == '\\' ? escape(start) : c);
            }
        }
        return new Pattern(id, unit, positions.toArray(new SymbolSet[0]), plain);
    }

    private void addLetter(int start, int symbol) {
        if (syntax.iupac && Nucleotides.bases(symbol) == 0) {
            throw error(start, "'" + Character.toString(symbol).replace("\n", "\\n") + "' is not an IUPAC code");
        }
        if (syntax.forbids(symbol)) {
            throw error(start, "a line break cannot match within a line");
        }
        plain &= syntax.isPlain(symbol);
        add(syntax.letter(symbol, unit), 1);
    }

    private void addClass(int start, Ranges members) {
        if (syntax.forbids('\n')) {
            members.remove('\n');
        }
        if (members.isEmpty()) {
            throw error(start, "the class matches nothing");
        }
        plain = false;
        add(new SymbolSet(members, unit), 1);
    }

    private void add(SymbolSet position, long times) {
        if (positions.size() + times > PatternLimits.MAX_PATTERN_LENGTH) {
            throw new LimitExceededException(
                    "the length of " + describe(id, source),
                    positions.size() + times,
                    PatternLimits.MAX_PATTERN_LENGTH);
        }
        for (long i = 0; i < times; i++) {
            positions.add(position);
        }
    }

    private void repeat(int start) {
        long times = 0;
        for (; at < source.length() && source.charAt(at) >= '0' && source.charAt(at) <= '9'; at++) {
            times = Math.min(Integer.MAX_VALUE, times * 10 + source.charAt(at) - '0');
        }
        if (times == 0 || !take('}')) {
            throw error(start, "a repeat is {n} with n from 1 up; write \\{ for a brace");
        }
        if (positions.isEmpty()) {
            throw error(start, "there is nothing to repeat");
        }
        if (source.startsWith("{", at)) {
            throw error(at, "a repeat cannot be repeated");
        }
        add(positions.getLast(), times - 1);
    }

    private Ranges bracket(int start) {
        boolean negated = take('^');
        Ranges members = new Ranges();
        while (!take(']')) {
            if (at == source.length()) {
                throw error(start, "the class has no closing ]");
            }
            if (source.startsWith("[:", at)) {
                throw error(at, "named classes are not supported; write a range such as a-z, or \\[ for a bracket");
            }
            addMember(members);
        }
        if (members.isEmpty()) {
            throw error(start, "the class is empty; write \\] for a bracket");
        }
        syntax.withOtherCases(members, unit);
        return negated ? members.negate(unit) : members;
    }

    private void addMember(Ranges members) {
        int start = at, first = next();
        if (first == '\\' && atShorthand()) {
            members.addAll(shorthand());
            return;
        }
        if (first == '\\') {
            first = escape(start);
        }
        int last = first;
        if (at + 1 < source.length() && source.charAt(at + 1) != ']' && take('-')) {
            last = take('\\') ? escape(at - 1) : next();
        }
        if (last < first) {
            throw error(start, "the range runs backwards");
        }
        members.add(first, last);
    }

    private boolean atShorthand() {
        return at < source.length() && "dDwWsS".indexOf(source.charAt(at)) >= 0;
    }

    private Ranges shorthand() {
        int name = next();
        Ranges members = switch (Character.toLowerCase(name)) {
            case 'd' -> new Ranges().add('0', '9');
            case 'w' -> new Ranges().add('0', '9').add('A', 'Z').add('a', 'z').add('_');
            default -> new Ranges().add('\t', '\r').add(' ');
        };
        syntax.withOtherCases(members, unit);
        return Character.isUpperCase(name) ? members.negate(unit) : members;
    }

    private int escape(int start) {
        if (at == source.length()) {
            throw error(start, "the pattern ends in a backslash");
        }
        int c = next();
        return switch (c) {
            case 'n' -> '\n';
            case 'r' -> '\r';
            case 't' -> '\t';
            case 'x' -> hex(start);
            default -> {
                if (Character.isLetterOrDigit(c)) {
                    throw error(start, "\\" + Character.toString(c) + " is not an escape");
                }
                yield c;
            }
        };
    }

    private int hex(int start) {
        at += 2;
        if (at > source.length()
                || !HexFormat.isHexDigit(source.charAt(at - 2))
                || !HexFormat.isHexDigit(source.charAt(at - 1))) {
            throw error(start, "\\x needs two hexadecimal digits");
        }
        return HexFormat.fromHexDigits(source, at - 2, at);
    }

    private int next() {
        int c = source.codePointAt(at);
        if (!Pattern.isEncodable(c)) {
            throw error(at, "half of a surrogate pair is not a character");
        }
        at += Character.charCount(c);
        return c;
    }

    private boolean take(char expected) {
        boolean found = at < source.length() && source.charAt(at) == expected;
        if (found) {
            at++;
        }
        return found;
    }

    private IllegalArgumentException error(int position, String cause) {
        return new IllegalArgumentException(describe(id, source) + ", position " + position + ": " + cause);
    }
}
