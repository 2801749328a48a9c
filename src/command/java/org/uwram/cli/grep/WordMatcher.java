package org.uwram.cli.grep;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.uwram.cli.shell.Arguments;
import org.uwram.runtime.BuiltOnFirstUse;
import org.uwram.search.Match;
import org.uwram.search.Overlap;
import org.uwram.search.Searcher;

/** Literal patterns and {@code --classes}, through a {@link Searcher}. */
final class WordMatcher implements LineMatcher {
    /** Past this many matches in one line, starting again at the next line is cheaper than skipping the rest. */
    private static final int MAX_SURPLUS_MATCHES = 16;

    private final List<Patterns.Spelling> patterns;
    private final Searcher searcher;
    final @Nullable FewLiterals few;

    /** Any match selects a line, but only the best are shown. */
    private final BuiltOnFirstUse<Searcher> shown;

    WordMatcher(SearchOptions options, List<Patterns.Spelling> patterns) {
        this.patterns = patterns;
        Searcher.Builder builder = options.errors().apply(Searcher.builder()).withinLines();
        for (Patterns.Spelling spelling : patterns) {
            String pattern = spelling.text();
            if (Arguments.isText(pattern)) {
                builder.pattern(pattern);
            } else {
                builder.pattern(Arguments.bytes(pattern));
            }
        }
        if (options.ignoreCase()) {
            builder.ignoreCase();
        }
        if (options.syntax() == SearchOptions.Syntax.CLASSES) {
            builder.classes();
        }
        if (options.wholeLines()) {
            builder.wholeLines();
        } else if (options.wholeWords()) {
            builder.wholeWords();
        }
        searcher = builder.build();
        shown = new BuiltOnFirstUse<>() {
            @Override
            protected Searcher build() {
                if (options.coloured() && options.errors().count() > 0) {
                    builder.alignments();
                }
                return builder.overlap(Overlap.CHEAPEST).build();
            }
        };
        few = FewLiterals.of(options, patterns);
    }

    @Override
    public void search(Lines lines, Listener listener) {
        boolean whole = !lines.cutAtStart && !lines.cutAtEnd;
        int rest = (few != null && whole && lines.text.length >= few.minBuffer())
                ? few.search(lines, listener)
                : lines.from;
        if (rest < lines.to) {
            new Pass(lines, rest, listener).run();
        }
    }

    @Override
    public boolean contains(byte[] text, int start, int end) {
        return searcher.contains(text, start, end);
    }

    @Override
    public void forEachMatch(byte[] text, int start, int end, Consumer<Match> action) {
        shown.get().forEachWhile(text, start, end, match -> {
            action.accept(match);
            return true;
        });
    }

    @Override
    public String pattern(Match match, byte[] text, int start, int end) {
        return patterns.get(match.pattern()).given();
    }

    private final class Pass implements Predicate<Match> {
        private final Lines lines;
        private final Listener listener;
        private int next;
        private int surplus;

        Pass(Lines lines, int from, Listener listener) {
            this.lines = lines;
            this.listener = listener;
            next = from;
        }

        void run() {
            do {
                surplus = 0;
                searcher.forEachWhile(lines.text, next, lines.to, this);
            } while (surplus > MAX_SURPLUS_MATCHES && next < lines.to);
        }

        @Override
        public boolean test(Match match) {
            if (listener.splitAtNuls()) {
                surplus = Integer.MAX_VALUE;
                return false;
            }
            if (match.start() < next) {
                return ++surplus <= MAX_SURPLUS_MATCHES;
            }
            if (!isArtefactOfCut(match)) {
                surplus = 0;
                next = listener.matched((int) match.start(), (int) match.end());
            }
            return next < lines.to;
        }

        /** A cut looks like the edge of a word or a line. A true match there lies whole in the neighbouring part. */
        private boolean isArtefactOfCut(Match match) {
            int character = 4;
            return (lines.cutAtStart && match.start() < lines.from + character)
                    || (lines.cutAtEnd && match.end() > lines.to - character);
        }
    }
}
