package org.uwram.cli.grep;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.uwram.cli.shell.Arguments;
import org.uwram.search.Match;
import org.uwram.search.Overlap;
import org.uwram.search.Searcher;
import org.uwram.text.Unit;
import org.uwram.text.Words;

/** Searches a whole buffer, and then finds the lines around the matches. Safe to share among threads. */
final class LineSelector {
    private static final Searcher NUL = Searcher.of(new byte[1]);

    /** GNU grep reads this much at a time, and a NUL makes the whole read binary. */
    private static final int GREP_BUFFER_BYTES = 96 << 10;

    /** Past this many matches in one line, starting again at the next line is cheaper than skipping the rest. */
    private static final int MAX_SURPLUS_MATCHES = 16;

    private final SearchOptions options;
    private final List<String> patterns = new ArrayList<>();
    private final @Nullable Searcher searcher;
    private final boolean hasEmptyPattern;

    LineSelector(SearchOptions options, Patterns all) {
        this.options = options;
        Searcher.Builder builder = options.errors().apply(Searcher.builder()).withinLines();
        for (Patterns.Spelling spelling : all.spellings) {
            String pattern = spelling.text();
            if (!pattern.isEmpty()) {
                patterns.add(spelling.given());
                builder = Arguments.isText(pattern)
                        ? builder.pattern(pattern)
                        : builder.pattern(Arguments.bytes(pattern));
            }
        }
        builder = options.ignoreCase() ? builder.ignoreCase() : builder;
        builder = options.classes() ? builder.classes() : builder;
        builder = options.wholeLines() ? builder.wholeLines() : options.wholeWords() ? builder.wholeWords() : builder;
        builder = (options.coloured() && options.errors().count() > 0) ? builder.alignments() : builder;
        searcher = patterns.isEmpty() ? null : builder.overlap(Overlap.CHEAPEST).build();
        hasEmptyPattern = patterns.size() < all.spellings.size();
    }

    /** grep answers these without reading anything. */
    boolean selectsNothing() {
        return options.invert()
                ? hasEmptyPattern && patterns.isEmpty() && !options.wholeLines() && !options.wholeWords()
                : !hasEmptyPattern && patterns.isEmpty();
    }

    String pattern(Match match) {
        return patterns.get(match.pattern());
    }

    /** Returns the matches in one line that do not overlap. */
    List<Match> matches(byte[] text, int start, int end) {
        List<Match> matches = new ArrayList<>();
        if (searcher != null) {
            searcher.forEachWhile(text, start, end, matches::add);
        }
        return matches;
    }

    void select(Lines lines) {
        int start = lines.from;
        if (searcher != null && !options.invert() && !hasEmptyPattern && !options.wholeLines()) {
            // Most buffers hold no match, and then it does not matter whether they are binary.
            Match match = searcher.find(lines.text, lines.from, lines.to).orElse(null);
            if (match == null && !lines.first) {
                return;
            }
            start = match == null ? lines.to : lines.startOfLine((int) match.start());
        }
        if (!options.binaryAsText()) {
            splitAtNuls(lines);
        }
        Selection selection = new Selection(lines, start);
        if (hasEmptyPattern) {
            selection.runLineByLine();
        } else {
            selection.run();
        }
    }

    /** In a binary file, grep takes NUL to end a line. */
    private static void splitAtNuls(Lines lines) {
        NUL.find(lines.text, lines.from, lines.to).ifPresent(nul -> {
            int at = (int) nul.start();
            lines.binaryFrom =
                    (lines.first && at - lines.from < GREP_BUFFER_BYTES) ? lines.from : lines.startOfLine(at);
            for (int i = at; i < lines.to; i++) {
                lines.text[i] = lines.text[i] == 0 ? (byte) '\n' : lines.text[i];
            }
        });
    }

    private final class Selection implements Predicate<Match> {
        private final Lines lines;
        private final boolean listed = options.printsLines();

        /** The start of the first line that has not been judged. */
        private int next;

        private int surplus;

        Selection(Lines lines, int start) {
            this.lines = lines;
            next = start;
        }

        void run() {
            do {
                surplus = 0;
                if (searcher != null && next < lines.to) {
                    searcher.forEachWhile(lines.text, next, lines.to, this);
                }
            } while (surplus > MAX_SURPLUS_MATCHES);
            passUnmatched(lines.to);
        }

        /** An empty pattern is no match to search for: it matches between characters. */
        void runLineByLine() {
            while (next < lines.to) {
                int end = lines.endOfLine(next);
                judge(end, emptyMatches(next, end) || (searcher != null && searcher.contains(lines.text, next, end)));
            }
        }

        @Override
        public boolean test(Match match) {
            if (match.start() < next) {
                return ++surplus <= MAX_SURPLUS_MATCHES;
            }
            if (!isArtefactOfCut(match)) {
                surplus = 0;
                passUnmatched(lines.startOfLine((int) match.start()));
                judge(lines.endOfLine((int) match.end()), true);
            }
            return true;
        }

        /** A cut looks like the edge of a word or a line. A true match there lies whole in the neighbouring part. */
        private boolean isArtefactOfCut(Match match) {
            int character = 4;
            return (lines.cutAtStart && match.start() < lines.from + character)
                    || (lines.cutAtEnd && match.end() > lines.to - character);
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
                // Of a binary file only the first match is reported, and its lines may be very many.
                if (listed
                        && (lines.selectedCount == 0
                                || lines.selectedStart(lines.selectedCount - 1) < lines.binaryFrom)) {
                    lines.select(next, end);
                } else if (!listed) {
                    lines.selectedCount++;
                }
            }
            next = end + 1;
        }
    }
}
