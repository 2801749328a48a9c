package org.uwram.cli.grep.regex;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.uwram.regex.automata.Compiler;
import org.uwram.regex.find.Finder;
import org.uwram.regex.find.Plan;
import org.uwram.regex.syntax.CharSet;
import org.uwram.regex.syntax.Limits;
import org.uwram.regex.syntax.Look;
import org.uwram.regex.syntax.Node;
import org.uwram.search.Match;
import org.uwram.text.Bytes;

/** Expressions as grep applies them: to lines of UTF-8, exactly or with errors. Safe to share among threads. */
public final class LineRegex {
    /**
     * How the expressions are matched.
     *
     * @param longest whether a match is the longest from its start, as in POSIX, rather than the preferred one
     * @param swapped whether the text's line feeds and NULs have changed places, so that a NUL ended each line
     */
    public record Options(boolean longest, int errors, boolean indels, boolean swapped) {}

    /** Takes the end of a match, and returns the start of the next line to search. */
    public interface Listener {
        int matched(int end);
    }

    private static final CharSet ANY_IN_LINE = CharSet.ALL.with('\n', false);

    private final List<Node> expressions = new ArrayList<>();
    private final Options options;
    private final Node root;

    /** A plan for each expression by itself, or for all of them at index -1, and each number of errors. */
    private final Map<List<Integer>, Plan> plans = new ConcurrentHashMap<>();

    private final Plan any;

    /** Finds the lines that are worth a search with errors. */
    private final @Nullable Plan pieces;

    public LineRegex(List<Node> given, Options options) {
        this.options = options;
        for (Node expression : given) {
            expressions.add(expression.withLeaves(this::withinLine));
        }
        root = Node.choice(expressions);
        Limits.checkSize(root, options.errors + 1L);
        any = plan(-1, options.errors);
        Node piece = options.errors > 0 ? ErrorFreePieces.of(root, options.errors) : null;
        pieces = piece == null ? null : new Plan(piece, Compiler.forLanguage(piece, false), true);
    }

    /** Reports one match in each line that has any. The range holds whole lines, of which the last may lack its end. */
    public void search(byte[] text, int from, int to, Listener listener) {
        int end = text[to - 1] == '\n' ? to - 1 : to;
        try (Finder finder =
                (pieces != null ? pieces : any).open(text, from, end).within(from, end)) {
            for (int found; from < to && (found = (int) finder.earliestEnd(from)) >= 0; ) {
                if (pieces == null) {
                    from = listener.matched(found);
                } else {
                    int lineStart = found, lineEnd = Bytes.indexOf(text, found, end, (byte) '\n');
                    while (lineStart > from && text[lineStart - 1] != '\n') {
                        lineStart--;
                    }
                    from = contains(text, lineStart, lineEnd) ? listener.matched(found) : lineEnd + 1;
                }
            }
        }
    }

    public boolean contains(byte[] text, int start, int end) {
        try (Finder finder = any.open(text, start, end).within(start, end)) {
            return finder.earliestEnd(start) >= 0;
        }
    }

    /**
     * Returns the matches in a line that are not empty. With errors, the cheapest are taken first, and others between.
     */
    public List<Match> matches(byte[] text, int start, int end) {
        List<Match> matches = List.of();
        for (int cost = 0; cost <= options.errors; cost++) {
            List<Match> cheaper = matches;
            matches = new ArrayList<>();
            try (Finder finder = plan(-1, cost).open(text, start, end)) {
                for (int i = 0; i <= cheaper.size(); i++) {
                    finder.within(
                            i == 0 ? start : cheaper.get(i - 1).end(),
                            i == cheaper.size() ? end : cheaper.get(i).start());
                    while ((options.longest || cost > 0) ? finder.nextLongest() : finder.next()) {
                        if (finder.start() < finder.end()) {
                            matches.add(new Match(finder.start(), finder.end(), 0, cost, ""));
                        }
                    }
                    matches.addAll(cheaper.subList(i, Math.min(i + 1, cheaper.size())));
                }
            }
        }
        return matches;
    }

    /** Returns the first expression that gives a match in a line. */
    public int expressionOf(Match match, byte[] text, int start, int end) {
        for (int i = 0; i < expressions.size() - 1; i++) {
            try (Finder finder = plan(i, match.cost()).open(text, start, end)) {
                if (finder.within(match.start(), match.end()).matches()) {
                    return i;
                }
            }
        }
        return expressions.size() - 1;
    }

    private Plan plan(int expression, int errors) {
        return plans.computeIfAbsent(List.of(expressions.size() == 1 ? -1 : expression, errors), unseen -> {
            Node node = expression < 0 ? root : expressions.get(expression);
            if (errors == 0) {
                return options.longest ? new Plan(node, Compiler.forLanguage(node, false), true) : Plan.asJava(node);
            }
            return Plan.unfiltered(Compiler.forLanguage(node, false).withErrors(errors, options.indels, ANY_IN_LINE));
        });
    }

    private Node withinLine(Node leaf) {
        if (leaf instanceof Node.Chars chars) {
            CharSet set = chars.set();
            return new Node.Chars(
                    set.with('\0', set.contains(options.swapped ? '\n' : '\0')).with('\n', false));
        }
        Look look = ((Node.Anchor) leaf).look();
        if (look == Look.OUTSIDE_CRLF) {
            // A line feed that ends the line is not part of it.
            return options.swapped ? new Node.Anchor(Look.INNER_OUTSIDE_CRLF) : Node.empty();
        }
        return new Node.Anchor(
                switch (look) {
                    case TEXT_START -> Look.RECORD_START;
                    case TEXT_END, LAST_LINE_END, UNIX_LAST_LINE_END -> Look.RECORD_END;
                    case LINE_START, UNIX_LINE_START -> options.swapped ? Look.INNER_LINE_START : Look.RECORD_START;
                    case LINE_END, UNIX_LINE_END -> options.swapped ? Look.INNER_LINE_END : Look.RECORD_END;
                    default -> look;
                });
    }
}
