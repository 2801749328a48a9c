package org.uwram.cli.grep.regex;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.PatternSyntaxException;
import org.uwram.regex.syntax.Cases;
import org.uwram.regex.syntax.CharSet;
import org.uwram.regex.syntax.Limits;
import org.uwram.regex.syntax.Look;
import org.uwram.regex.syntax.NamedSets;
import org.uwram.regex.syntax.Node;

/** Reads POSIX's basic and extended expressions as GNU grep does, without back-references. */
public final class PosixParser {
    private final String pattern;
    private final boolean extended;
    private final Cases cases;
    private int at;
    private int depth;

    private PosixParser(String pattern, boolean extended, boolean ignoreCase) {
        this.pattern = pattern;
        this.extended = extended;
        cases = ignoreCase ? Cases.UNICODE : Cases.EXACT;
    }

    public static Node parse(String pattern, boolean extended, boolean ignoreCase) {
        Limits.checkLength(pattern);
        return new PosixParser(pattern, extended, ignoreCase).choice();
    }

    private Node choice() {
        List<Node> options = new ArrayList<>();
        do {
            List<Node> items = new ArrayList<>();
            if (!extended && take("^")) {
                items.add(new Node.Anchor(Look.RECORD_START));
            }
            while (!isAtEndOfBranch()) {
                items.add(item(items));
            }
            options.add(Node.sequence(items));
        } while (take(operator("|")));
        return Node.choice(options);
    }

    private boolean isAtEndOfBranch() {
        return at == pattern.length() || isAt(operator("|")) || (depth > 0 && isAt(operator(")")));
    }

    /**
     * An anchor on a word cannot be repeated. In a basic expression, a repeat after one is literal, and so it is after
     * anchors that start a branch. In an extended expression it is ignored.
     */
    private Node item(List<Node> before) {
        boolean wordAnchor = isAt("\\<") || isAt("\\>") || isAt("\\b") || isAt("\\B");
        boolean leadingAnchor = !extended && before.isEmpty() && (isAt("\\`") || isAt("\\'"));
        Node atom = atom();
        if (wordAnchor && extended && isAtInterval()) {
            throw error("Unsupported repeat count on an anchor", at);
        }
        return (wordAnchor || leadingAnchor) ? atom : repeated(atom);
    }

    /** A repeat can stand here only where it has nothing to repeat. It is then ignored or, if basic, literal. */
    private Node atom() {
        int start = at;
        if (take(operator("("))) {
            Limits.checkNesting(++depth);
            Node body = choice();
            if (!take(operator(")"))) {
                throw error("Unmatched (", start);
            }
            depth--;
            return body;
        }
        if (extended && (isAt("*") || isAt("+") || isAt("?") || isAtInterval())) {
            return Node.empty();
        }
        int c = next();
        return switch (c) {
            case '.' -> new Node.Chars(CharSet.ALL);
            case '[' -> new Node.Chars(bracketed(start));
            case '\\' -> escape(start);
            case '^' -> extended ? new Node.Anchor(Look.RECORD_START) : literal(c);
            case '$' -> (extended || isAtEndOfBranch()) ? new Node.Anchor(Look.RECORD_END) : literal(c);
            default -> literal(c);
        };
    }

    private Node escape(int start) {
        if (at == pattern.length() || (!extended && isAt(")"))) {
            throw error(at == pattern.length() ? "Trailing backslash" : "Unmatched )", start);
        }
        int c = next();
        return switch (c) {
            case 'w' -> new Node.Chars(PosixClasses.WORD);
            case 'W' -> new Node.Chars(PosixClasses.WORD.negate());
            case 's' -> new Node.Chars(PosixClasses.SPACE);
            case 'S' -> new Node.Chars(PosixClasses.SPACE.negate());
            case 'b' -> new Node.Anchor(Look.POSIX_WORD_EDGE);
            case 'B' -> new Node.Anchor(Look.NO_POSIX_WORD_EDGE);
            case '<' -> new Node.Anchor(Look.POSIX_WORD_START);
            case '>' -> new Node.Anchor(Look.POSIX_WORD_END);
            case '`' -> new Node.Anchor(Look.RECORD_START);
            case '\'' -> new Node.Anchor(Look.RECORD_END);
            case '1', '2', '3', '4', '5', '6', '7', '8', '9' -> throw error("Unsupported back-reference", start);
            default -> literal(c);
        };
    }

    private Node repeated(Node atom) {
        for (int stacked = 0; ; stacked++) {
            Limits.checkNesting(stacked > 1 ? depth + stacked : 0);
            if (take("*")) {
                atom = new Node.Repeat(atom, 0, Node.UNBOUNDED, true);
            } else if (take(operator("+"))) {
                atom = new Node.Repeat(atom, 1, Node.UNBOUNDED, true);
            } else if (take(operator("?"))) {
                atom = new Node.Repeat(atom, 0, 1, true);
            } else if (extended ? isAtInterval() : isAt("\\{")) {
                atom = interval(atom);
            } else {
                Limits.checkNesting(stacked > 1 ? height(atom) + depth : 0);
                return atom;
            }
        }
    }

    /** In an extended expression, a brace that starts no count is literal. */
    private boolean isAtInterval() {
        int end = at + 1;
        while (isAt("{") && end < pattern.length() && "0123456789,".indexOf(pattern.charAt(end)) >= 0) {
            end++;
        }
        return isAt("{") && pattern.startsWith("}", end);
    }

    private Node interval(Node atom) {
        int start = at;
        at += operator("{").length();
        int min = count(), max = min;
        if (take(",")) {
            min = Math.max(0, min);
            max = isAt(operator("}")) ? Node.UNBOUNDED : count();
        }
        if (min < 0 || max < min || !take(operator("}"))) {
            throw error("Invalid repeat count", start);
        }
        return new Node.Repeat(atom, min, max, true);
    }

    private int count() {
        long count = -1;
        while (at < pattern.length() && NamedSets.DIGIT.contains(pattern.charAt(at))) {
            count = Math.min(Integer.MAX_VALUE, 10 * Math.max(0, count) + next() - '0');
        }
        return Limits.checkRepeat(count);
    }

    private CharSet bracketed(int start) {
        boolean negated = take("^");
        int first = at;
        List<CharSet> members = new ArrayList<>();
        while (at == first || !take("]")) {
            int position = at;
            if (take("[:")) {
                members.add(named(takeUntil(":]", start), position));
            } else {
                int low = endOfRange(start), high = (!isAt("-]") && take("-")) ? endOfRange(start) : -1;
                if (high >= 0 && (high < low || (isAt("-") && !isAt("-]")))) {
                    throw error("Invalid range end", position);
                }
                members.add(high < 0 ? cases.of(low) : cases.range(low, high));
            }
        }
        if (at - first > ":a:".length()
                && pattern.startsWith(":", first)
                && pattern.startsWith(":]", at - 2)
                && pattern.indexOf('[', first, at) < 0) {
            throw error("A class is written [[:space:]], not [:space:]", start);
        }
        return negated ? CharSet.union(members).negate() : CharSet.union(members);
    }

    private int endOfRange(int start) {
        if (at == pattern.length()) {
            throw error("Unmatched [", start);
        }
        if (!take("[.") && !take("[=")) {
            return next();
        }
        String name = takeUntil(pattern.charAt(at - 1) + "]", start);
        if (name.codePointCount(0, name.length()) != 1) {
            throw error("Invalid collation character", start);
        }
        return name.codePointAt(0);
    }

    private CharSet named(String name, int position) {
        CharSet set = PosixClasses.named(name, cases != Cases.EXACT);
        if (set == null) {
            throw error("Invalid character class name", position);
        }
        return set;
    }

    private static int height(Node node) {
        int height = 0;
        for (Node child : node.children()) {
            height = Math.max(height, height(child));
        }
        return node instanceof Node.Repeat ? height + 1 : height;
    }

    private Node literal(int c) {
        return new Node.Chars(cases.of(c));
    }

    private String operator(String symbol) {
        return extended ? symbol : "\\" + symbol;
    }

    private boolean isAt(String text) {
        return pattern.startsWith(text, at);
    }

    private boolean take(String text) {
        boolean there = isAt(text);
        if (there) {
            at += text.length();
        }
        return there;
    }

    private String takeUntil(String close, int start) {
        int from = at, end = pattern.indexOf(close, at);
        if (end < 0) {
            throw error("Unmatched [", start);
        }
        at = end + close.length();
        return pattern.substring(from, end);
    }

    private int next() {
        int c = pattern.codePointAt(at);
        at += Character.charCount(c);
        return c;
    }

    private PatternSyntaxException error(String description, int position) {
        return new PatternSyntaxException(description, pattern, position);
    }
}
