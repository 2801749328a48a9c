package org.uwram.cli.grep;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.uwram.cli.shell.Arguments;
import org.uwram.runtime.BuiltOnFirstUse;
import org.uwram.search.Match;
import org.uwram.search.Overlap;
import org.uwram.search.Searcher;
import org.uwram.text.ByteCount;
import org.uwram.text.Bytes;
import org.uwram.text.Unit;
import org.uwram.text.Words;

/** Searches a whole buffer, and then finds the lines around the matches. Safe to share among threads. */
final class LineSelector {

    /** GNU grep reads this much at a time, and a NUL makes the whole read binary. */
    private static final int GREP_BUFFER_BYTES = 96 << 10;

    /** Past this many matches in one line, starting again at the next line is cheaper than skipping the rest. */
    private static final int MAX_SURPLUS_MATCHES = 16;

    private final SearchOptions options;
    private final List<String> patterns = new ArrayList<>();
    private final @Nullable Searcher searcher;
    private final @Nullable FewLiterals few;
    private final boolean hasEmptyPattern;

    /** Any match selects a line, but only the best are shown. */
    private final BuiltOnFirstUse<Searcher> shown;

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

        searcher = patterns.isEmpty() ? null : builder.build();
        Searcher.Builder described = builder;
        shown = new BuiltOnFirstUse<>() {
            @Override
            protected Searcher build() {
                return ((options.coloured() && options.errors().count() > 0) ? described.alignments() : described)
                        .overlap(Overlap.CHEAPEST)
                        .build();
            }
        };
        few = FewLiterals.of(options, all.spellings);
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
            shown.get().forEachWhile(text, start, end, matches::add);
        }
        return matches;
    }

    void select(Lines lines) {
        Selection selection = new Selection(lines);
        // Most buffers hold no match, and then it does not matter whether they are binary.
        if (options.invert() || hasEmptyPattern || options.wholeLines() || startsBinaryFile(lines)) {
            selection.splitAtNuls();
        }
        if (hasEmptyPattern) {
            selection.runLineByLine();
        } else if (few != null && lines.text.length >= few.minBuffer() && !lines.cutAtStart && !lines.cutAtEnd) {
            few.search(lines.text, lines.from, lines.to, selection);
            selection.passUnmatched(lines.to);
        } else {
            selection.run();
        }
    }

    /** The later buffers of a large file have to know this, even if the first has no match. */
    private static boolean startsBinaryFile(Lines lines) {
        int end = lines.from + GREP_BUFFER_BYTES;
        return lines.first && lines.to >= end && ByteCount.count(lines.text, lines.from, end, (byte) 0) > 0;
    }

    private final class Selection implements Predicate<Match>, FewLiterals.Listener {
        private final Lines lines;
        private final boolean listed = options.printsLines();

        /** The start of the first line that has not been judged. */
        private int next;

        private int surplus;
        private boolean split = options.binaryAsText();

        Selection(Lines lines) {
            this.lines = lines;
            next = lines.from;
        }

        /** In a binary file, grep takes NUL to end a line. Returns whether this call found any. */
        boolean splitAtNuls() {
            boolean any = !split && ByteCount.count(lines.text, lines.from, lines.to, (byte) 0) > 0;
            split = true;
            if (any) {
                int at = Bytes.indexOf(lines.text, lines.from, lines.to, (byte) 0);
                lines.binaryFrom =
                        (lines.first && at - lines.from < GREP_BUFFER_BYTES) ? lines.from : lines.startOfLine(at);
                for (int i = at; i < lines.to; i++) {
                    lines.text[i] = lines.text[i] == 0 ? (byte) '\n' : lines.text[i];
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
            if (splitAtNuls()) {
                // The lines have changed, so start again.
                surplus = Integer.MAX_VALUE;
                return false;
            }
            if (match.start() < next) {
                return ++surplus <= MAX_SURPLUS_MATCHES;
            }
            if (!isArtefactOfCut(match)) {
                surplus = 0;
                return matched((int) match.start(), (int) match.end()) < lines.to;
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
