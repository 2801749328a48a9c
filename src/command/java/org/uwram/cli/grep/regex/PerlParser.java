package org.uwram.cli.grep.regex;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.uwram.regex.syntax.CharSet;
import org.uwram.regex.syntax.Limits;
import org.uwram.regex.syntax.Look;
import org.uwram.regex.syntax.NamedSets;
import org.uwram.regex.syntax.Node;
import org.uwram.regex.syntax.PatternReader;

/**
 * Reads an expression as {@code grep -P} does with PCRE2, less back-references, look-around and whatever else steers
 * backtracking. Syntax that only Java has keeps Java's meaning. Nothing is captured, as grep shows no groups.
 */
public final class PerlParser {
    /** PCRE's {@code (?U)}, which swaps greedy and lazy repeats. No flag of {@link Pattern} uses this bit. */
    private static final int UNGREEDY = 1 << 20;

    private static final Node LINE_BREAK = Node.sequence(List.of(
            Node.choice(List.of(
                    Node.sequence(List.of(new Node.Chars(CharSet.of('\r')), new Node.Chars(CharSet.of('\n')))),
                    new Node.Chars(NamedSets.VERTICAL_SPACE))),
            new Node.Anchor(Look.OUTSIDE_CRLF)));

    private final String pattern;
    private final PatternReader in;
    private final PerlClassParser classes;
    private final boolean nulEndsLines;

    private PerlParser(String pattern, boolean ignoreCase, boolean nulEndsLines) {
        this.pattern = pattern;
        this.nulEndsLines = nulEndsLines;
        in = new PatternReader(pattern, Pattern.UNIX_LINES | (ignoreCase ? Pattern.CASE_INSENSITIVE : 0));
        classes = new PerlClassParser(in);
    }

    public static Node parse(String pattern, boolean ignoreCase, boolean nulEndsLines) {
        PerlParser parser = new PerlParser(pattern, ignoreCase, nulEndsLines);
        Node root = parser.choice();
        if (parser.in.peek() != PatternReader.END) {
            throw parser.in.error("Unmatched closing ')'", parser.in.position());
        }
        return root;
    }

    private Node choice() {
        List<Node> options = new ArrayList<>();
        do {
            List<Node> items = new ArrayList<>();
            while (in.peek() != PatternReader.END && !in.isAt("|") && !in.isAt(")")) {
                Node atom = isAtCount() ? Node.empty() : atom();
                if (atom != null) {
                    items.add(repeated(atom));
                }
            }
            options.add(Node.sequence(items));
        } while (in.take("|"));
        return Node.choice(options);
    }

    /** Returns null for a group that only sets flags. */
    private @Nullable Node atom() {
        int start = in.position(), c = in.next();
        boolean multiline = in.has(Pattern.MULTILINE);
        return switch (c) {
            case '(' -> group(start);
            case '[' -> new Node.Chars(classes.bracketed(start));
            case '\\' -> escape(start);
            case '.' -> new Node.Chars(in.has(Pattern.DOTALL) ? CharSet.ALL : NamedSets.UNIX_DOT);
            case '^' -> new Node.Anchor(multiline ? Look.UNIX_LINE_START : Look.TEXT_START);
            case '$' -> new Node.Anchor(multiline ? Look.UNIX_LINE_END : Look.TEXT_END);
            case '*', '+', '?' -> throw in.error("Dangling meta character '" + (char) c + "'", start);
            default -> new Node.Chars(classes.cases(PatternReader.unquoted(c)));
        };
    }

    private Node escape(int start) {
        int letter = in.nextRaw();
        if (letter == 'Z' && nulEndsLines) {
            throw in.unsupported("\\Z with -z; write \\n?\\z", start);
        }
        return switch (letter) {
            case 'A' -> new Node.Anchor(Look.TEXT_START);
            case 'z', 'Z' -> new Node.Anchor(Look.TEXT_END);
            case 'b' -> new Node.Anchor(Look.ASCII_WORD_EDGE);
            case 'B' -> new Node.Anchor(Look.NO_ASCII_WORD_EDGE);
            case 'R' -> LINE_BREAK;
            case 'X' -> throw in.unsupported("grapheme cluster", start);
            case 'G', 'K' -> throw in.unsupported("escape \\" + (char) letter, start);
            case 'g', 'k', '1', '2', '3', '4', '5', '6', '7', '8', '9' -> throw in.unsupported("back-reference", start);
            default -> new Node.Chars(classes.escaped(letter, start));
        };
    }

    private @Nullable Node group(int start) {
        int outerFlags = in.flags;
        if (in.isAt("?=") || in.isAt("?!") || in.isAt("?<=") || in.isAt("?<!")) {
            throw in.unsupported(in.isAt("?<") ? "look-behind" : "look-ahead", start);
        } else if (in.isAt("?>")) {
            throw in.unsupported("atomic group", start);
        } else if (in.take("?<") || in.take("?P<")) {
            if (!in.takeUntil('>', "Group name is missing its closing '>'").matches("[\\p{L}_][\\p{L}\\d_]*")) {
                throw in.error("A group name is a letter, and then letters and digits", start);
            }
        } else if (in.take("?") && readFlags() == ')') {
            return null;
        }
        in.descend();
        Node body = choice();
        if (!in.take(")")) {
            throw in.error("Unclosed group", start);
        }
        in.ascend(1);
        in.flags = outerFlags;
        return body;
    }

    /** Returns the colon or parenthesis that ends them. */
    private int readFlags() {
        for (boolean on = true; ; ) {
            int start = in.position();
            if (in.isAt("xx")) {
                throw in.unsupported("flag xx", start);
            }
            int c = in.next();
            if (c == ':' || c == ')') {
                return c;
            }
            int flag = switch (c) {
                case 'i' -> Pattern.CASE_INSENSITIVE;
                case 'm' -> Pattern.MULTILINE;
                case 's' -> Pattern.DOTALL;
                case 'x' -> Pattern.COMMENTS;
                case 'U' -> UNGREEDY;
                // Java's flags for Unicode case and Unix lines ask for what holds here anyway.
                case 'u', 'd', '-' -> 0;
                default -> throw in.error("Unknown inline modifier", start);
            };
            on &= c != '-';
            in.flags = on ? in.flags | flag : in.flags & ~flag;
        }
    }

    private Node repeated(Node atom) {
        int start = in.position(), min = 0, max = Node.UNBOUNDED;
        if (in.take("+")) {
            min = 1;
        } else if (in.take("?")) {
            max = 1;
        } else if (isAtCount()) {
            in.next();
            min = in.count();
            max = in.upperCount(min);
            if (min < 0 || max < min || !in.take("}")) {
                throw in.error("Illegal repetition", start);
            }
        } else if (!in.take("*")) {
            return atom;
        }
        if (in.isAt("+")) {
            throw in.unsupported("possessive repeat", start);
        }
        boolean greedy = in.take("?") == in.has(UNGREEDY);
        if (isAtCount()) {
            throw in.unsupported("repeat of a repeat without parentheses", in.position());
        }
        Node.Repeat repeat = new Node.Repeat(atom, min, max, greedy);
        return atom.isNullable() ? writtenOut(repeat) : repeat;
    }

    /**
     * Any other brace is literal. A count such as {@code {,3}} is then refused, as versions of PCRE disagree on it.
     */
    private boolean isAtCount() {
        if (!in.isAt("{")) {
            return false;
        }
        int end = in.position() + 1;
        boolean hasDigit = false;
        for (; end < pattern.length() && "0123456789, ".indexOf(pattern.charAt(end)) >= 0; end++) {
            hasDigit |= Character.isDigit(pattern.charAt(end));
        }
        return hasDigit && pattern.startsWith("}", end);
    }

    /** A {@link Node.Repeat} ends at the first round that matches nothing. PCRE still runs the rounds it counts. */
    private static Node writtenOut(Node.Repeat repeat) {
        Limits.checkSize(repeat, 1);
        Node body = repeat.body();
        List<Node> rounds = new ArrayList<>(Collections.nCopies(repeat.min(), body));
        if (repeat.max() != Node.UNBOUNDED) {
            rounds.addAll(
                    Collections.nCopies(repeat.max() - repeat.min(), new Node.Repeat(body, 0, 1, repeat.greedy())));
        } else if (repeat.min() > 1) {
            rounds.set(repeat.min() - 1, new Node.Repeat(body, 1, Node.UNBOUNDED, repeat.greedy()));
        } else {
            return repeat;
        }
        return Node.sequence(rounds);
    }
}
