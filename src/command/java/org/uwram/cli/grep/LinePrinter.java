package org.uwram.cli.grep;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.uwram.align.Cigar;
import org.uwram.cli.shell.Arguments;
import org.uwram.cli.shell.Output;
import org.uwram.cli.shell.Terminal;
import org.uwram.search.Match;

/** Formats what a search found: as grep does, in grep's colours, or as JSON. */
final class LinePrinter {
    private static final String NAME = "35";
    private static final String NUMBER = "32";
    private static final String SEPARATOR = "36";
    private static final String MATCH = "01;31";
    private static final String ERROR = "01;04;33";

    /** One line without its line feed. The number and the offset are known only if they will be printed. */
    static final class Line {
        private final byte[] text;
        private final int start;
        private final int end;
        private final long number;
        private final long offset;
        private final boolean marked;

        private Line(byte[] text, int start, int end, long number, long offset, boolean marked) {
            this.text = text;
            this.start = start;
            this.end = end;
            this.number = number;
            this.offset = offset;
            this.marked = marked;
        }

        int length() {
            return end - start;
        }

        Line copy() {
            return new Line(Arrays.copyOfRange(text, start, end), 0, length(), number, offset, marked);
        }
    }

    private final SearchOptions options;
    private final LineSelector selector;
    private final Terminal terminal;
    private final Output out;
    private final boolean coloured;
    private final char lineEnd;
    private boolean printedGroup;

    LinePrinter(SearchOptions options, LineSelector selector, Terminal terminal) {
        this.options = options;
        this.selector = selector;
        this.terminal = terminal;
        out = terminal.out;
        coloured = options.coloured();
        lineEnd = options.nulEndsLines() ? '\0' : '\n';
    }

    Line line(SearchedFile file, Lines lines, int start, int end) {
        long number = (options.lineNumbers() || options.json()) ? file.line(lines, start) : 0;
        long offset = (options.byteOffsets() || options.json()) ? file.offset(lines, start) : 0;
        return new Line(
                lines.text,
                start,
                end,
                number,
                offset,
                lines.first && start == lines.from && file.input.markLength() > 0);
    }

    void print(SearchedFile file, Line line, boolean selected) {
        new Printout(file, line, selected).print();
    }

    /** Marks a gap between groups of lines, if there was a group before. */
    void separator() {
        if (printedGroup && options.hasContext()) {
            paint(SEPARATOR, "--");
            out.write('\n');
        }
        printedGroup = true;
    }

    /** grep separates the next group from a binary file that matched, too. */
    void countAsGroup() {
        printedGroup = true;
    }

    void count(SearchedFile file, long count) {
        if (options.json()) {
            terminal.json().line("file", file.name, "count", count);
        } else {
            nameField(file, true);
            out.line(Long.toString(count));
        }
    }

    void name(SearchedFile file) {
        if (options.json()) {
            terminal.json().line("file", file.name);
        } else {
            paint(NAME, file.name);
            out.write(options.nulEndsNames() ? '\0' : '\n');
        }
    }

    /** Prints one line, or its matches, while they are being found. A long line can have millions. */
    private final class Printout implements Consumer<Match> {
        private final SearchedFile file;
        private final Line line;
        private final boolean selected;

        /** The start of the last match, and its offset in the file. */
        private int lastStart;

        private long lastOffset;

        /** The end of the last match. */
        private int next;

        private boolean anyMatch;

        Printout(SearchedFile file, Line line, boolean selected) {
            this.file = file;
            this.line = line;
            this.selected = selected;
            lastStart = next = line.start;
            lastOffset = line.offset;
        }

        void print() {
            boolean whole = !options.json() && !options.onlyMatching();
            if (whole) {
                prefix(file, line.number, line.marked ? 0 : line.offset, selected);
                if (line.marked && file.input.charset().equals(UTF_8)) {
                    out.text("\uFEFF");
                }
            }
            if (selected != options.invert() && (!whole || coloured)) {
                selector.forEachMatch(line.text, line.start, line.end, this);
            }
            if (whole) {
                writeAsRead(next, line.end);
                out.write(lineEnd);
            } else if (options.json() && !anyMatch) {
                json(line.start, line.end, null, null);
            }
        }

        @Override
        public void accept(Match match) {
            int start = (int) match.start(), end = (int) match.end();
            if (options.json()) {
                String given = selector.pattern(match, line.text, line.start, line.end);
                json(start, end, new String(Arguments.bytes(given), UTF_8), match.cost());
            } else {
                if (options.onlyMatching()) {
                    prefix(file, line.number, options.byteOffsets() ? offsetOf(start) : 0, selected);
                } else {
                    writeAsRead(next, start);
                }
                swapLineEnds(start, end);
                highlight(line.text, match);
                swapLineEnds(start, end);
                if (options.onlyMatching()) {
                    out.write(lineEnd);
                }
            }
            next = end;
            anyMatch = true;
        }

        private void json(int start, int end, @Nullable String pattern, @Nullable Integer cost) {
            long from = offsetOf(start), to = from + file.bytesInFile(line.text, start, end);
            swapLineEnds(start, end);
            String text = new String(line.text, start, end - start, UTF_8);
            swapLineEnds(start, end);
            Object[] fields = {
                "file", file.name,
                "line", line.number,
                "start", from,
                "end", to,
                "pattern", pattern,
                "cost", cost,
                "text", text
            };
            terminal.json().line(fields);
        }

        private long offsetOf(int start) {
            lastOffset += file.bytesInFile(line.text, lastStart, start);
            lastStart = start;
            return lastOffset;
        }

        private void writeAsRead(int from, int to) {
            swapLineEnds(from, to);
            out.write(line.text, from, to - from);
            swapLineEnds(from, to);
        }

        /** Under -z, line feeds and NULs changed places for the search, which goes on once a piece is printed. */
        private void swapLineEnds(int from, int to) {
            if (options.nulEndsLines()) {
                Lines.swapLineEnds(line.text, from, to);
            }
        }
    }

    private void prefix(SearchedFile file, long number, long offset, boolean selected) {
        nameField(file, selected);
        if (options.lineNumbers()) {
            field(NUMBER, Long.toString(number), selected);
        }
        if (options.byteOffsets()) {
            field(NUMBER, Long.toString(offset), selected);
        }
    }

    private void nameField(SearchedFile file, boolean selected) {
        if (file.named && options.nulEndsNames()) {
            paint(NAME, file.name);
            out.write('\0');
        } else if (file.named) {
            field(NAME, file.name, selected);
        }
    }

    private void field(String colour, String text, boolean selected) {
        paint(colour, text);
        paint(SEPARATOR, selected ? ":" : "-");
    }

    private void highlight(byte[] text, Match match) {
        int start = (int) match.start(), end = (int) match.end();
        if (!coloured || match.cost() == 0) {
            paint(MATCH, text, start, end);
            return;
        }
        // A missing character has no place of its own, so the one after it stands out, or at the end the one before.
        String marks = Cigar.spellOut(match.cigar()).replaceAll("I+[^I]", "X").replaceAll("[^I]I+", "X");
        String matched = Arguments.decode(text, start, end);
        if (marks.length() != matched.codePointCount(0, matched.length())) {
            // The pattern was bytes, and its errors may lie inside characters.
            paint(MATCH, text, start, end);
            return;
        }
        for (int from = 0, to = 0, at = 0; from < marks.length(); from = to) {
            boolean same = marks.charAt(from) == '=';
            while (to < marks.length() && (marks.charAt(to) == '=') == same) {
                to++;
            }
            int runEnd = matched.offsetByCodePoints(at, to - from);
            byte[] run = Arguments.bytes(matched.substring(at, runEnd));
            at = runEnd;
            paint(same ? MATCH : ERROR, run, 0, run.length);
        }
    }

    private void paint(String colour, String text) {
        byte[] bytes = text.getBytes(UTF_8);
        paint(colour, bytes, 0, bytes.length);
    }

    private void paint(String colour, byte[] text, int from, int to) {
        if (coloured) {
            out.text("\033[" + colour + "m\033[K");
        }
        out.write(text, from, to - from);
        if (coloured) {
            out.text("\033[m\033[K");
        }
    }
}
