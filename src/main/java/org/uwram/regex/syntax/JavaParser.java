package org.uwram.regex.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the syntax of {@link Pattern}, less what only a backtracking engine can do. */
public final class JavaParser {
    private static final Node CRLF =
            Node.sequence(List.of(new Node.Chars(CharSet.of('\r')), new Node.Chars(CharSet.of('\n'))));
    private static final Node LINE_BREAK = Node.choice(List.of(CRLF, new Node.Chars(NamedSets.VERTICAL_SPACE)));
    private static final Node WHOLE_LINE_BREAK = Node.sequence(List.of(LINE_BREAK, new Node.Anchor(Look.OUTSIDE_CRLF)));

    private final PatternReader in;
    private final ClassParser classes;
    private final Map<String, Integer> names = new HashMap<>();
    private int groups;

    private JavaParser(String pattern, int flags) {
        in = new PatternReader(pattern, flags);
        classes = new ClassParser(in);
    }

    /** Takes the flags of {@link Pattern}. */
    public static Expression parse(String pattern, int flags) {
        JavaParser parser = new JavaParser(pattern, flags);
        Node root = parser.choice();
        if (parser.in.peek() != PatternReader.END) {
            throw parser.in.error("Unmatched closing ')'", parser.in.position());
        }
        Limits.checkSize(root, 1);
        return new Expression(root, parser.groups, Map.copyOf(parser.names));
    }

    private Node choice() {
        List<Node> options = new ArrayList<>();
        do {
            List<Node> items = new ArrayList<>();
            for (int c; (c = in.peek()) != PatternReader.END && c != '|' && c != ')'; ) {
                // As in Java, a count with nothing before it repeats nothing.
                Node atom = c == '{' ? Node.empty() : atom();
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
        boolean unix = in.has(Pattern.UNIX_LINES), multiline = in.has(Pattern.MULTILINE);
        return switch (c) {
            case '(' -> group(start);
            case '[' -> new Node.Chars(classes.bracketed(start));
            case '\\' -> escape(start);
            case '.' ->
                new Node.Chars(in.has(Pattern.DOTALL) ? CharSet.ALL : unix ? NamedSets.UNIX_DOT : NamedSets.DOT);
            case '^' -> new Node.Anchor(!multiline ? Look.TEXT_START : unix ? Look.UNIX_LINE_START : Look.LINE_START);
            case '$' -> new Node.Anchor(!multiline ? lastLineEnd() : unix ? Look.UNIX_LINE_END : Look.LINE_END);
            case '*', '+', '?' -> throw in.error("Dangling meta character '" + (char) c + "'", start);
            default -> new Node.Chars(in.cases().of(PatternReader.unquoted(c)));
        };
    }

    private Node escape(int start) {
        int letter = in.nextRaw();
        boolean unicode = in.has(Pattern.UNICODE_CHARACTER_CLASS);
        if (letter == 'X' || (letter == 'b' && in.isAt("{g}"))) {
            throw in.unsupported("grapheme cluster", start);
        }
        return switch (letter) {
            case 'A' -> new Node.Anchor(Look.TEXT_START);
            case 'z' -> new Node.Anchor(Look.TEXT_END);
            case 'Z' -> new Node.Anchor(lastLineEnd());
            case 'b' -> new Node.Anchor(unicode ? Look.UNICODE_WORD_EDGE : Look.WORD_EDGE);
            case 'B' -> new Node.Anchor(unicode ? Look.NO_UNICODE_WORD_EDGE : Look.NO_WORD_EDGE);
            case 'R' -> LINE_BREAK;
            case 'G' -> throw in.unsupported("end of the previous match (\\G)", start);
            case 'k', '1', '2', '3', '4', '5', '6', '7', '8', '9' -> throw in.unsupported("back-reference", start);
            default -> new Node.Chars(classes.escaped(letter, start));
        };
    }

    private Look lastLineEnd() {
        return in.has(Pattern.UNIX_LINES) ? Look.UNIX_LAST_LINE_END : Look.LAST_LINE_END;
    }

    private @Nullable Node group(int start) {
        int outerFlags = in.flags, number = 0;
        if (in.isAt("?=") || in.isAt("?!") || in.isAt("?<=") || in.isAt("?<!")) {
            throw in.unsupported(in.isAt("?<") ? "look-behind" : "look-ahead", start);
        } else if (in.isAt("?>")) {
            throw in.unsupported("atomic group", start);
        } else if (in.take("?<")) {
            number = ++groups;
            name(number);
        } else if (!in.take("?")) {
            number = ++groups;
        } else if (readFlags() == ')') {
            return null;
        }
        in.descend();
        Node body = choice();
        if (!in.take(")")) {
            throw in.error("Unclosed group", start);
        }
        in.ascend(1);
        in.flags = outerFlags;
        return number > 0 ? new Node.Group(body, number) : isLineBreak(body) ? new Node.Sequence(List.of(body)) : body;
    }

    private void name(int number) {
        int start = in.position();
        String name = in.takeUntil('>', "Group name is missing its closing '>'");
        boolean valid = !name.isEmpty() && name.charAt(0) > '9';
        for (int i = 0; i < name.length(); i++) {
            valid &= name.charAt(i) != '_' && NamedSets.WORD.contains(name.charAt(i));
        }
        if (!valid) {
            throw in.error("A group name is a Latin letter, and then Latin letters and digits", start);
        }
        if (names.put(name, number) != null) {
            throw in.error("Named capturing group <" + name + "> is already defined", start);
        }
    }

    /** Returns the colon or parenthesis that ends them. */
    private int readFlags() {
        for (boolean on = true; ; ) {
            int start = in.position(), c = in.next();
            if (c == ':' || c == ')') {
                return c;
            }
            int flag = switch (c) {
                case 'i' -> Pattern.CASE_INSENSITIVE;
                case 'm' -> Pattern.MULTILINE;
                case 's' -> Pattern.DOTALL;
                case 'd' -> Pattern.UNIX_LINES;
                case 'u' -> Pattern.UNICODE_CASE;
                case 'x' -> Pattern.COMMENTS;
                case 'U' -> Pattern.UNICODE_CHARACTER_CLASS | Pattern.UNICODE_CASE;
                case 'c' -> throw in.unsupported("canonical equivalence", start);
                default -> 0;
            };
            if (flag == 0 && (c != '-' || !on)) {
                throw in.error("Unknown inline modifier", start);
            }
            on &= c != '-';
            in.flags = on ? in.flags | flag : in.flags & ~flag;
        }
    }

    private Node repeated(Node atom) {
        int start = in.position(), operator = in.peek();
        if (operator != '*' && operator != '+' && operator != '?' && operator != '{') {
            return atom;
        }
        in.next();
        int min = operator == '+' ? 1 : 0, max = operator == '?' ? 1 : Node.UNBOUNDED;
        if (operator == '{') {
            min = in.count();
            max = in.upperCount(min);
            if (min < 0 || max < min || !in.take("}")) {
                throw in.error("Illegal repetition", start);
            }
        }
        if (in.isAt("+")) {
            throw in.unsupported("possessive repeat", start);
        }
        boolean greedy = !in.take("?"), optional = min == 0 && max == 1;
        if (min == 0 && !optional && atom instanceof Node.Group group && isFixed(atom) && atom.isNullable()) {
            // Java forgets a capture of nothing by a loop that need not have run.
            return new Node.Repeat(group.body(), 0, Math.min(1, max), greedy);
        }
        boolean neverSplitsCrlf = isLineBreak(atom) || (!optional && isFixed(atom));
        return new Node.Repeat(neverSplitsCrlf ? withWholeLastBreak(atom) : atom, min, max, greedy);
    }

    /** Java does not go back into such a body once it has matched, so that {@code \R{2}} is two line breaks. */
    private static boolean isFixed(Node node) {
        if (node instanceof Node.Choice || (node instanceof Node.Repeat repeat && repeat.min() != repeat.max())) {
            return isLineBreak(node);
        }
        for (Node child : node.children()) {
            if (!isFixed(child)) {
                return false;
            }
        }
        return true;
    }

    private static Node withWholeLastBreak(Node node) {
        if (node instanceof Node.Group group) {
            return new Node.Group(withWholeLastBreak(group.body()), group.number());
        }
        if (node instanceof Node.Sequence sequence && !sequence.items().isEmpty()) {
            List<Node> items = new ArrayList<>(sequence.items());
            items.add(withWholeLastBreak(items.removeLast()));
            return new Node.Sequence(items);
        }
        return isLineBreak(node) ? WHOLE_LINE_BREAK : node;
    }

    @SuppressWarnings("ReferenceEquality") // The same choice written out by hand is no \R to Java either.
    private static boolean isLineBreak(Node node) {
        return node == LINE_BREAK;
    }
}
