package org.uwram.cli.grep;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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
        boolean wanted = selected != options.invert() && (options.json() || options.onlyMatching() || coloured);
        List<Match> matches = wanted ? selector.matches(line.text, line.start, line.end) : List.of();
        List<String> patterns = new ArrayList<>();
        for (int i = 0; options.json() && i < matches.size(); i++) {
            patterns.add(selector.pattern(matches.get(i), line.text, line.start, line.end));
        }
        if (options.nulEndsLines()) {

            Lines.swapLineEnds(line.text, line.start, line.end);
        }
        if (options.json() && matches.isEmpty()) {
            long end = line.offset + file.bytesInFile(line.text, line.start, line.end);
            json(file, line, line.offset, end, null, null, new String(line.text, line.start, line.length(), UTF_8));
        } else if (options.json() || options.onlyMatching()) {
            printMatches(file, line, matches, patterns, selected);
        } else {
            prefix(file, line.number, line.marked ? 0 : line.offset, selected);
            if (line.marked && file.input.charset().equals(UTF_8)) {
                out.text("\uFEFF");
            }
            int at = line.start;
            for (Match match : matches) {
                out.write(line.text, at, (int) match.start() - at);
                highlight(line.text, match);
                at = (int) match.end();
            }
            out.write(line.text, at, line.end - at);
            out.write(lineEnd);
        }
        if (options.nulEndsLines()) {
            Lines.swapLineEnds(line.text, line.start, line.end);
        }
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

    private void printMatches(
            SearchedFile file, Line line, List<Match> matches, List<String> patterns, boolean selected) {
        long offset = line.offset;
        int at = line.start;
        for (int i = 0; i < matches.size(); i++) {
            Match match = matches.get(i);
            int start = (int) match.start(), end = (int) match.end();
            offset += file.bytesInFile(line.text, at, start);
            at = start;
            if (options.json()) {
                json(
                        file,
                        line,
                        offset,
                        offset + file.bytesInFile(line.text, start, end),
                        patterns.get(i),
                        match.cost(),
                        new String(line.text, start, end - start, UTF_8));
            } else {
                prefix(file, line.number, offset, selected);
                highlight(line.text, match);
                out.write(lineEnd);
            }
        }
    }

    private void json(
            SearchedFile file,
            Line line,
            long start,
            long end,
            @Nullable String given,
            @Nullable Integer cost,
            String text) {
        String pattern = given == null ? null : new String(Arguments.bytes(given), UTF_8);
        terminal.json()
                .line(
                        "file",
                        file.name,
                        "line",
                        line.number,
                        "start",
                        start,
                        "end",
                        end,
                        "pattern",
                        pattern,
                        "cost",
                        cost,
                        "text",
                        text);
    }

    private void prefix(SearchedFile file, long number, long offset, boolean selected) {
        nameField(file, selected);
        field(options.lineNumbers(), NUMBER, options.lineNumbers() ? Long.toString(number) : "", selected);
        field(options.byteOffsets(), NUMBER, options.byteOffsets() ? Long.toString(offset) : "", selected);
    }

    private void nameField(SearchedFile file, boolean selected) {
        if (file.named && options.nulEndsNames()) {
            paint(NAME, file.name);
            out.write('\0');
        } else {
            field(file.named, NAME, file.name, selected);
        }
    }

    private void field(boolean shown, String colour, String text, boolean selected) {
        if (shown) {
            paint(colour, text);
            paint(SEPARATOR, selected ? ":" : "-");
        }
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
