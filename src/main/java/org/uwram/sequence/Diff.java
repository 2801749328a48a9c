package org.uwram.sequence;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import org.uwram.runtime.Memory;
import org.uwram.runtime.Ticker;
import org.uwram.sequence.Edit.Kind;
import org.uwram.sequence.table.Symbols;

/** A shortest list of lines to remove from a and add from b. Immutable. {@link Comparison} states costs and limits. */
public final class Diff {
    private static final int BYTES_A_LINE = 56;

    private final List<String> a;
    private final List<String> b;

    /** Whether lines hold their own line feeds, so that a last line without one can be told apart. */
    private final boolean terminated;

    private final List<Edit> edits;

    private Diff(List<String> a, List<String> b, boolean terminated, DoubleConsumer progress) {
        this.a = a;
        this.b = b;
        this.terminated = terminated;
        Symbols.requireRoom(a.size(), b.size());
        Ticker ticker = new Ticker(Objects.requireNonNull(progress));
        ticker.advance(0);
        edits = FewChanges.between(a, b).map(ticker::finish).orElseGet(() -> fromLcs(a, b, progress));
    }

    private static List<Edit> fromLcs(List<String> a, List<String> b, DoubleConsumer progress) {
        Subsequence kept = Comparison.of(a, b).withProgress(progress).lcs();
        Script script = new Script();
        for (int k = 0; k < kept.length(); ) {
            int i = kept.indexInA(k), j = kept.indexInB(k), run = 0;
            while (k < kept.length() && kept.indexInA(k) == i + run && kept.indexInB(k) == j + run) {
                k++;
                run++;
            }
            script.skipTo(i, j);
            script.add(Kind.EQUAL, run);
        }
        script.skipTo(a.size(), b.size());
        return script.edits();
    }

    /** {@return the diff of two lists of lines, given without their line feeds} */
    public static Diff of(List<String> a, List<String> b) {
        return of(a, b, progress -> {});
    }

    /** Like {@link #of(List, List)}, with a listener as in {@link Comparison#withProgress}. */
    public static Diff of(List<String> a, List<String> b, DoubleConsumer listener) {
        return new Diff(List.copyOf(a), List.copyOf(b), false, listener);
    }

    /** {@return the diff of two texts} Lines end at line feeds; a carriage return is part of its line. */
    public static Diff of(String a, String b) {
        return of(a, b, progress -> {});
    }

    /** Like {@link #of(String, String)}, with a listener as in {@link Comparison#withProgress}. */
    public static Diff of(String a, String b, DoubleConsumer listener) {
        return new Diff(lines(a), lines(b), true, listener);
    }

    /** {@return runs of kept, removed and added lines, in order} Where both happen, removal comes first. */
    public List<Edit> edits() {
        return edits;
    }

    /** {@return the number of lines removed and added} */
    public int changedLines() {
        return Script.cost(edits);
    }

    /**
     * {@return the diff in the unified format that patch reads, or an empty string if nothing changed}
     *
     * @param nameA the name for the {@code ---} line
     * @param nameB the name for the {@code +++} line
     * @param context how many unchanged lines to show around each change
     * @throws IllegalArgumentException if the context is negative, or a listed line to be shown holds a line feed
     */
    public String unified(String nameA, String nameB, int context) {
        if (context < 0) {
            throw new IllegalArgumentException("the context is " + context + " lines, but cannot be negative");
        }
        List<Edit> changes =
                edits.stream().filter(edit -> edit.kind() != Kind.EQUAL).toList();
        StringBuilder out =
                new StringBuilder(changes.isEmpty() ? "" : "--- " + quote(nameA) + "\n+++ " + quote(nameB) + "\n");
        for (int from = 0, to = 1; to <= changes.size(); to++) {
            // Changes share a hunk if their lines of context would touch.
            if (to == changes.size()
                    || changes.get(to).startA() - changes.get(to - 1).endA() > 2L * context) {
                hunk(out, changes.subList(from, to), context);
                from = to;
            }
        }
        return out.toString();
    }

    private void hunk(StringBuilder out, List<Edit> changes, int context) {
        Edit first = changes.getFirst(), last = changes.getLast();
        int before = Math.min(context, first.startA()), after = Math.min(context, a.size() - last.endA());
        out.append("@@ -").append(range(first.startA() - before, last.endA() + after));
        out.append(" +")
                .append(range(first.startB() - before, last.endB() + after))
                .append(" @@\n");
        int i = first.startA() - before;
        for (Edit change : changes) {
            append(out, ' ', a.subList(i, change.startA()));
            append(out, '-', a.subList(change.startA(), change.endA()));
            append(out, '+', b.subList(change.startB(), change.endB()));
            i = change.endA();
        }
        append(out, ' ', a.subList(i, i + after));
    }

    private void append(StringBuilder out, char sign, List<String> lines) {
        for (String line : lines) {
            if (!terminated && line.contains("\n")) {
                throw new IllegalArgumentException(
                        "a patch cannot show the line " + quote(line) + ", which holds a line feed");
            }
            out.append(sign).append(line);
            if (!terminated) {
                out.append('\n');
            } else if (!line.endsWith("\n")) {
                out.append("\n\\ No newline at end of file\n");
            }
        }
    }

    /** An empty range is named by the line before it. */
    private static String range(int from, int to) {
        return switch (to - from) {
            case 0 -> from + ",0";
            case 1 -> Integer.toString(from + 1);
            default -> (from + 1) + "," + (to - from);
        };
    }

    /** Quotes as GNU diff does. Otherwise a name with a line feed would add lines to the patch. */
    private static String quote(String name) {
        String escaped = name.replace("\\", "\\\\")
                .replace("\"", "\\\"")
                .replace("\n", "\\n")
                .replace("\r", "\\r")
                .replace("\t", "\\t");
        return (escaped.equals(name) && !name.contains(" ")) ? name : "\"" + escaped + "\"";
    }

    private static List<String> lines(String text) {
        Memory.require(
                "the lines of a text",
                text.length()
                        + BYTES_A_LINE * text.chars().filter(c -> c == '\n').count());
        List<String> lines = new ArrayList<>();
        for (int from = 0, to; from < text.length(); from = to) {
            int lineFeed = text.indexOf('\n', from);
            to = lineFeed < 0 ? text.length() : lineFeed + 1;
            lines.add(text.substring(from, to));
        }
        return lines;
    }
}
