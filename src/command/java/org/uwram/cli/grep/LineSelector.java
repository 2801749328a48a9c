package org.uwram.cli.grep;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.uwram.search.Match;
import org.uwram.text.Bytes;
import org.uwram.text.Unit;
import org.uwram.text.Words;

/** Searches a whole buffer, and then finds the lines around the matches. Safe to share among threads. */
final class LineSelector {

    /** GNU grep reads this much at a time, and a NUL makes the whole read binary. */
    private static final int GREP_BUFFER_BYTES = 96 << 10;

    private final SearchOptions options;
    private final @Nullable LineMatcher matcher;
    private final boolean hasEmptyPattern;

    /** Whether a file is binary makes no difference under -a, or to whether it holds a plain word. */
    private final boolean ignoresNuls;

    LineSelector(SearchOptions options, Patterns all) {
        this.options = options;
        List<Patterns.Spelling> patterns = new ArrayList<>();
        for (Patterns.Spelling spelling : all.spellings) {
            if (!spelling.text().isEmpty()) {
                patterns.add(spelling);
            }
        }
        if (patterns.isEmpty()) {
            matcher = null;
        } else if (options.isRegex()) {
            matcher = new RegexMatcher(options, patterns, all.anyCrlf);
        } else {
            matcher = new WordMatcher(options, patterns);
        }
        hasEmptyPattern = patterns.size() < all.spellings.size();
        ignoresNuls = options.binaryAsText()
                || (options.stopsAtFirstLine() && !options.skipsBinary() && all.allAscii && selectingWords() != null);
    }

    /** Returns whether no line can be selected. Like grep, the command then reads nothing. */
    boolean selectsNothing() {
        return options.invert()
                ? hasEmptyPattern && matcher == null && !options.wholeLines() && !options.wholeWords()
                : !hasEmptyPattern && matcher == null;
    }

    /** Returns a few words if the selected lines are just those that hold one, or else null. */
    @Nullable
    FewLiterals selectingWords() {
        if (options.invert() || options.nulEndsLines() || hasEmptyPattern) {
            return null;
        }
        return matcher instanceof WordMatcher words ? words.few : null;
    }

    String pattern(Match match, byte[] text, int start, int end) {
        return Objects.requireNonNull(matcher).pattern(match, text, start, end);
    }

    void forEachMatch(byte[] text, int start, int end, Consumer<Match> action) {
        if (matcher != null) {
            matcher.forEachMatch(text, start, end, action);
        }
    }

    void select(Lines lines) {
        Selection selection = new Selection(lines);
        // Most buffers hold no match, and then it does not matter whether they are binary.
        if (options.invert() || hasEmptyPattern || options.wholeLines() || startsBinaryFile(lines)) {
            selection.splitAtNuls();
        }
        if (hasEmptyPattern) {
            selection.runLineByLine();
        } else {
            if (matcher != null) {
                matcher.search(lines, selection);
            }
            selection.passUnmatched(lines.to);
        }
    }

    /** The later buffers of a large file have to know this, even if the first has no match. */
    private boolean startsBinaryFile(Lines lines) {
        int end = lines.from + GREP_BUFFER_BYTES;
        return !ignoresNuls
                && lines.first
                && lines.to >= end
                && ByteCount.count(lines.text, lines.from, end, (byte) 0) > 0;
    }

    private final class Selection implements LineMatcher.Listener {
        private final Lines lines;

        /** Whether the report needs to know where the selected lines are, and not only how many. */
        private final boolean listed = options.printsLines() || options.maxCount() > 0;

        /** The start of the first line that has not been judged. */
        private int next;

        private boolean split = ignoresNuls;

        Selection(Lines lines) {
            this.lines = lines;
            next = lines.from;
        }

        /** In a binary file, grep takes NUL to end a line. */
        @Override
        public boolean splitAtNuls() {
            boolean any = !split && ByteCount.count(lines.text, lines.from, lines.to, (byte) 0) > 0;
            split = true;
            if (any) {
                int at = Bytes.indexOf(lines.text, lines.from, lines.to, (byte) 0);
                lines.binaryFrom =
                        (lines.first && at - lines.from < GREP_BUFFER_BYTES) ? lines.from : lines.startOfLine(at);
                for (int i = at; i < lines.to; i++) {
                    if (lines.text[i] == 0) {
                        lines.text[i] = '\n';
                    }
                }
            }
            return any;
        }

        @Override
        public int matched(int start, int end) {
            if (!split) {
                splitAtNuls();
            }
            if (listed || options.invert()) {
                passUnmatched(lines.startOfLine(start));
            }
            judge(lines.endOfLine(end), true);
            return (options.stopsAtFirstLine() && lines.selectedCount > 0) ? lines.to : next;
        }

        /** An empty pattern matches between characters, so there is nothing to search for, and each line is judged. */
        void runLineByLine() {
            while (next < lines.to) {
                int end = lines.endOfLine(next);
                judge(end, emptyMatches(next, end) || (matcher != null && matcher.contains(lines.text, next, end)));
            }
        }

        private boolean emptyMatches(int start, int end) {
            if (options.wholeLines() || !options.wholeWords()) {
                return !options.wholeLines() || start == end;
            }
            boolean afterWord = false;
            for (int at = start, read; at < end; at += Unit.width(read)) {
                read = Unit.CHARACTER.read(lines.text, at, end);
                if (!afterWord && !Words.isPartOfWord(Unit.symbol(read))) {
                    return true;
                }
                afterWord = Words.isPartOfWord(Unit.symbol(read));
            }
            return !afterWord;
        }

        private void passUnmatched(int end) {
            if (options.invert() && !listed && next < end) {
                lines.selectedCount += lines.lineFeeds(next, end - 1) + 1;
            } else {
                while (options.invert() && next < end) {
                    judge(lines.endOfLine(next), false);
                }
            }
            next = end;
        }

        private void judge(int end, boolean matched) {
            if (matched != options.invert()) {
                if (!listed) {
                    lines.selectedCount++;
                } else if (!options.printsLines() || !hasBinaryMatch()) {
                    lines.select(next, end);
                }
            }
            next = end + 1;
        }

        /** Of a binary file only the first match is reported, and its lines may be very many. */
        private boolean hasBinaryMatch() {
            return lines.selectedCount > 0 && lines.selectedStart(lines.selectedCount - 1) >= lines.binaryFrom;
        }
    }
}
