package org.uwram.cli.grep.regex;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.uwram.regex.strategy.Compiled;
import org.uwram.regex.strategy.Cursor;
import org.uwram.regex.syntax.CharSet;
import org.uwram.regex.syntax.Limits;
import org.uwram.regex.syntax.Look;
import org.uwram.regex.syntax.Node;
import org.uwram.runtime.BuiltOnFirstUse;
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

    /** A search is the only work of its JVM, so each of its threads may have tables this large. */
    private static final long TABLE_BYTES_A_THREAD = 24 << 20;

    /**
     * Joined into one automaton, expressions are 1.3 to 8 times as fast as a {@link LineSet} until their states
     * multiply. So a search turns to the set once states have taken this long, and this much more for each byte.
     */
    private static final long NANOS_FOR_STATES = 200_000_000, NANOS_FOR_STATES_A_BYTE = 100;

    /** How many bytes are searched, to the end of a line, between two looks at that. */
    private static final int STRETCH = 32 << 10;

    private final List<Node> expressions = new ArrayList<>();
    private final Options options;
    private final Node root;

    /** A compiled form of each expression by itself, or for all of them at index -1, and each number of errors. */
    private final Map<List<Integer>, Compiled> compiled = new ConcurrentHashMap<>();

    private final Compiled any;

    /** Finds the lines that are worth a search with errors. */
    private final @Nullable Compiled pieces;

    private final BuiltOnFirstUse<LineSet> set = new BuiltOnFirstUse<>() {
        @Override
        protected LineSet build() {
            return new LineSet(expressions);
        }
    };

    private final LongAdder bytesSearched = new LongAdder();
    volatile boolean usesSet;

    public LineRegex(List<Node> given, Options options) {
        Runtime runtime = Runtime.getRuntime();
        Compiled.raiseBudgetTo(Math.min(runtime.maxMemory() / 4, TABLE_BYTES_A_THREAD * runtime.availableProcessors()));
        this.options = options;
        for (Node expression : given) {
            expressions.add(expression.withLeaves(this::withinLine));
        }
        root = Node.choice(expressions);
        Limits.checkSize(root, options.errors + 1L);
        any = compile(-1, options.errors);
        Node piece = options.errors > 0 ? ErrorFreePieces.of(root, options.errors) : null;
        pieces = piece == null ? null : Compiled.forAutomata(piece, false);
    }

    /** Reports one match in each line that has any. The range holds whole lines, of which the last may lack its end. */
    public void search(byte[] text, int from, int to, Listener listener) {
        while (from < to) {
            int stretchEnd = to;
            if (mayUseSet() && to - from > STRETCH) {
                stretchEnd = Math.min(to, Bytes.indexOf(text, from + STRETCH, to, (byte) '\n') + 1);
            }
            int end = text[stretchEnd - 1] == '\n' ? stretchEnd - 1 : stretchEnd;
            int next = prefersSet(end - from)
                    ? searchEachLine(text, from, end, listener)
                    : searchJoined(text, from, end, stretchEnd, listener);
            from = Math.max(next, stretchEnd);
        }
    }

    private boolean mayUseSet() {
        return options.errors == 0 && expressions.size() > 1;
    }

    /** Counts some bytes that are about to be searched. */
    private boolean prefersSet(int bytes) {
        if (mayUseSet() && !usesSet) {
            if (any.nanosSpentOnStates() > NANOS_FOR_STATES + NANOS_FOR_STATES_A_BYTE * bytesSearched.sum()) {
                usesSet = true;
            }
            bytesSearched.add(bytes);
        }
        return usesSet;
    }

    /** Like the next method, it returns where the listener last asked to go on, if that is past the range. */
    private int searchEachLine(byte[] text, int from, int end, Listener listener) {
        while (from <= end) {
            int lineEnd = Bytes.indexOf(text, from, end, (byte) '\n');
            from = set.get().contains(text, from, lineEnd) ? listener.matched(lineEnd) : lineEnd + 1;
        }
        return from;
    }

    private int searchJoined(byte[] text, int from, int end, int to, Listener listener) {
        Compiled first = pieces != null ? pieces : any;
        first.expectWork(end - from);
        Cursor cursor = new Cursor(first, text, from, end);
        for (int found; from < to && (found = (int) cursor.anyEnd(from)) >= 0; ) {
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
        return from;
    }

    public boolean contains(byte[] text, int start, int end) {
        if (prefersSet(end - start)) {
            return set.get().contains(text, start, end);
        }
        return holds(any, text, start, end);
    }

    static boolean holds(Compiled regex, byte[] text, int start, int end) {
        regex.expectWork(end - start);
        try (Cursor cursor = regex.lend(text, start, end)) {
            return cursor.anyEnd(start) >= 0;
        }
    }

    /** Reports the matches in a line that are not empty, in order. There may be too many to keep. */
    public void forEachMatch(byte[] text, int start, int end, Consumer<Match> action) {
        forEachMatch(options.errors, text, start, end, action);
    }

    /** The matches with fewer errors are taken first, and those with this many only between them. */
    private void forEachMatch(int cost, byte[] text, int start, int end, Consumer<Match> action) {
        Cursor cursor = new Cursor(compile(-1, cost), text, start, end);
        long[] free = {start};
        if (cost > 0) {
            forEachMatch(cost - 1, text, start, end, cheaper -> {
                report(cursor.within(free[0], cheaper.start()), cost, action);
                action.accept(cheaper);
                free[0] = cheaper.end();
            });
        }
        report(cursor.within(free[0], end), cost, action);
    }

    private void report(Cursor cursor, int cost, Consumer<Match> action) {
        while ((options.longest || cost > 0) ? cursor.nextLongest() : cursor.next()) {
            if (cursor.start() < cursor.end()) {
                action.accept(new Match(cursor.start(), cursor.end(), 0, cost, ""));
            }
        }
    }

    /** Returns the first expression that gives a match in a line. */
    public int expressionOf(Match match, byte[] text, int start, int end) {
        for (int i = 0; i < expressions.size() - 1; i++) {
            Cursor cursor = new Cursor(compile(i, match.cost()), text, start, end);
            if (cursor.within(match.start(), match.end()).matches(false)) {
                return i;
            }
        }
        return expressions.size() - 1;
    }

    private Compiled compile(int expression, int errors) {
        return compiled.computeIfAbsent(List.of(expressions.size() == 1 ? -1 : expression, errors), unseen -> {
            Node node = expression < 0 ? root : expressions.get(expression);
            if (errors == 0) {
                return Compiled.forAutomata(node, !options.longest);
            }
            return Compiled.withErrors(node, errors, options.indels, ANY_IN_LINE);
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
