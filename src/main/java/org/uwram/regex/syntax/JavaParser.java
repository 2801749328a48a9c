package org.uwram.regex.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the syntax of {@link Pattern}, less what cannot be matched in linear time. */
public final class JavaParser {
    private static final Node CRLF =
            Node.sequence(List.of(new Node.Chars(CharSet.of('\r')), new Node.Chars(CharSet.of('\n'))));
    private static final Node LINE_BREAK = Node.choice(List.of(CRLF, new Node.Chars(NamedSets.VERTICAL_SPACE)));
    private static final Node WHOLE_LINE_BREAK = Node.sequence(List.of(LINE_BREAK, new Node.Anchor(Look.OUTSIDE_CRLF)));

    /** A line break, {@code \R}, has the most. */
    private static final int MAX_PARTS_A_CHARACTER = 4;

    private final PatternReader in;
    private final ClassParser classes;
    private @Nullable Map<String, Integer> names;

    /** The product of all repeat counts. No part is written out more often than this. */
    private double mostCopies = 1;

    private int groups;

    private JavaParser(String pattern, int flags) {
        in = new PatternReader(pattern, flags);
        classes = new ClassParser(in);
    }

    /** Takes the flags of {@link Pattern}. */
    public static Expression parse(String pattern, int flags) {
        JavaParser parser = new JavaParser(pattern, flags);
        Node root = (flags & Pattern.LITERAL) != 0 ? parser.literal() : parser.choice();
        PatternReader in = parser.in;
        if ((flags & Pattern.LITERAL) == 0 && in.peek() != PatternReader.END) {
            throw in.error("Unmatched closing ')'", in.position());
        }
        if (parser.mostCopies * pattern.length() * (in.deepest() + 2) * MAX_PARTS_A_CHARACTER > Limits.MAX_SIZE) {
            Limits.checkSize(root, 1);
        }
        Map<String, Integer> names = parser.names == null ? Map.of() : Map.copyOf(parser.names);
        return new Expression(root, parser.groups, names, in.flags, in.deepest(), in.traits);
    }

    private Node literal() {
        List<Node> items = new ArrayList<>();
        for (int c; (c = in.nextRaw()) != PatternReader.END; ) {
            items.add(new Node.Chars(in.casesOf(c)));
        }
        return Node.sequence(items);
    }

    private Node choice() {
        Node first = sequence();
        if (in.peek() != '|') {
            return first;
        }
        List<Node> options = new ArrayList<>();
        options.add(first);
        while (in.take("|")) {
            options.add(sequence());
        }
        return Node.choice(options);
    }

    private Node sequence() {
        List<Node> items = new ArrayList<>();
        boolean afterLetter = false;
        for (int c; (c = in.peek()) != PatternReader.END && c != '|' && c != ')'; ) {
            int traits = in.traits;
            // As in Java, a count with nothing before it repeats nothing.
            Node atom = c == '{' ? Node.empty() : atom();
            Node item = atom == null ? null : repeated(atom);
            if (item != null) {
                items.add(item);
            }
            boolean isLetter = item instanceof Node.Chars && Character.isLetter(PatternReader.unquoted(c));
            if (isLetter && afterLetter && c == PatternReader.SHARP_S) {
                // Among other letters, Java's rule for this one is ours.
                in.traits = traits;
            }
            afterLetter = isLetter;
        }
        return Node.sequence(items);
    }

    /** Returns null for a group that only sets flags. */
    private @Nullable Node atom() {
        int start = in.position(), c = in.next();
        boolean multiline = in.has(Pattern.MULTILINE);
        return switch (c) {
            case '(' -> group(start);
            case '[' -> new Node.Chars(classes.bracketed(start));
            case '\\' -> escape(start);
            case '.' -> new Node.Chars(in.has(Pattern.DOTALL) ? CharSet.ALL : in.dot());
            case '^' -> new Node.Anchor(multiline ? lineStart() : Look.TEXT_START);
            case '$' -> new Node.Anchor(multiline ? lineEnd() : lastLineEnd());
            case '*', '+', '?' -> throw in.error("Dangling meta character '" + (char) c + "'", start);
            default -> new Node.Chars(in.casesOf(PatternReader.unquoted(c)));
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
            case 'B' -> {
                in.traits |= Expression.MAY_START_INSIDE_PAIR;
                yield new Node.Anchor(unicode ? Look.NO_UNICODE_WORD_EDGE : Look.NO_WORD_EDGE);
            }
            case 'R' -> LINE_BREAK;
            case 'G' -> throw in.unsupported("end of the previous match (\\G)", start);
            case 'k', '1', '2', '3', '4', '5', '6', '7', '8', '9' -> throw in.unsupported("back-reference", start);
            default -> new Node.Chars(classes.escaped(letter, start));
        };
    }

    private Look lineStart() {
        return in.has(Pattern.UNIX_LINES) ? Look.UNIX_LINE_START : Look.LINE_START;
    }

    private Look lineEnd() {
        return in.has(Pattern.UNIX_LINES) ? Look.UNIX_LINE_END : Look.LINE_END;
    }

    private Look lastLineEnd() {
        return in.has(Pattern.UNIX_LINES) ? Look.UNIX_LAST_LINE_END : Look.LAST_LINE_END;
    }

    private @Nullable Node group(int start) {
        int outerFlags = in.flags;
        if (!in.take("?")) {
            int number = ++groups;
            return new Node.Group(body(start, outerFlags), number);
        }
        if (in.isAt("=") || in.isAt("!")) {
            in.traits |= Expression.NEEDS_BACKTRACKING | Expression.MAY_START_INSIDE_PAIR;
            boolean negated = in.nextRaw() == '!';
            return new Node.Ahead(body(start, outerFlags), negated);
        }
        if (in.take(">")) {
            in.traits |= Expression.NEEDS_BACKTRACKING;
            return new Node.Atomic(body(start, outerFlags));
        }
        if (in.isAt("<=") || in.isAt("<!")) {
            return behind(start);
        }
        if (in.take("<")) {
            int number = ++groups;
            name(number);
            return new Node.Group(body(start, outerFlags), number);
        }
        if (readFlags() == ')') {
            return null;
        }
        Node body = body(start, outerFlags);
        return isLineBreak(body) ? new Node.Sequence(List.of(body)) : body;
    }

    private Node body(int start, int outerFlags) {
        in.descend();
        Node body = choice();
        if (!in.take(")")) {
            throw in.error("Unclosed group", start);
        }
        in.ascend(1);
        in.flags = outerFlags;
        return body;
    }

    private Node behind(int start) {
        in.traits |= Expression.NEEDS_BACKTRACKING | Expression.MAY_START_INSIDE_PAIR;
        in.next();
        boolean negated = in.nextRaw() == '!', countsChars = !in.hasSurrogateAhead();
        Node body = body(start, in.flags);
        if (body.maxLength() == Node.UNBOUNDED && EndlessBehind.of(body) == null) {
            throw in.unsupported("look-behind with no longest match", start);
        }
        if (!(body instanceof Node.Chars) && body.has(Node.Repeat.class::isInstance)) {
            // Java cannot tell the length of every repeat, and it miscounts an endless one unless it counts chars.
            boolean miscounts = (body.maxLength() == Node.UNBOUNDED && !countsChars)
                    || body.has(node -> node instanceof Node.Repeat repeat && repeat.mayIdle());
            in.traits |= miscounts ? Expression.JAVA_MAY_DIFFER : Expression.JAVA_MAY_REFUSE;
        }
        return new Node.Behind(body, negated, countsChars);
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
        if (names == null) {
            names = new HashMap<>();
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
            mostCopies *= Math.max(1, max == Node.UNBOUNDED ? min : max);
        }
        if (in.take("+")) {
            // Java does not go back into an earlier round either, even to make up the rounds that it must have.
            in.traits |= Expression.NEEDS_BACKTRACKING;
            Node round = atom instanceof Node.Chars ? atom : new Node.Atomic(atom);
            return new Node.Atomic(new Node.Repeat(round, min, max, true));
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
        if (node instanceof Node.Ahead || node instanceof Node.Behind) {
            return true;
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
