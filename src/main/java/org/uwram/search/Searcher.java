package org.uwram.search;

import static org.uwram.search.WindowCursor.Goal.COUNT;
import static org.uwram.search.WindowCursor.Goal.MATCHES;
import static org.uwram.search.WindowCursor.Goal.PRESENCE;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.uwram.LimitExceededException;
import org.uwram.runtime.BuiltOnFirstUse;
import org.uwram.runtime.OutOfLine;
import org.uwram.search.exact.ForcedAlgorithm;
import org.uwram.search.exact.ShortLiteralSearch;
import org.uwram.search.pattern.BuilderAccess;
import org.uwram.search.pattern.CaseFolding;
import org.uwram.search.pattern.Pattern;
import org.uwram.search.pattern.PatternLimits;
import org.uwram.search.pattern.PatternSources;
import org.uwram.search.pattern.Syntax;
import org.uwram.search.scan.Boundary;
import org.uwram.search.scan.Tolerance;

/**
 * Finds one or many patterns in text, exactly or with errors. A searcher is immutable and safe to share among threads.
 *
 * {@snippet :
 * long count = Searcher.of("needle").count(bytes);
 * Searcher fuzzy = Searcher.builder().pattern("GATTACA").maxEdits(1).build();
 * }
 *
 * <p>Bytes are read as UTF-8 by patterns given as text, and as they are by patterns given as bytes. Matches come in
 * order of start, then end, then pattern, and may overlap unless the builder says otherwise. A search in a range, or
 * from an offset, sees nothing outside it, so its edges count as boundaries of words and lines. A range outside the
 * text throws {@link IndexOutOfBoundsException}. An interrupt does not stop a search, unless that is waiting
 * for memory in a nearly full heap.
 *
 * <p>Offsets count chars in a {@code CharSequence} or {@code Reader}, and bytes elsewhere. In a {@code ByteBuffer} they
 * are its own indexes, and its position does not move. Input streams and readers are left open, and a match in one is
 * reported as soon as no later input could change it. A stream of matches is always searched by the thread that
 * consumes it, even if it is made parallel.
 *
 * <p>A search takes memory that does not grow with the text. Literals, with or without case, take time linear in the
 * text and the matches. Classes and errors take at worst the text's length times the patterns' total length.
 */
public final class Searcher {
    /** The most positions in one pattern, with repeats written out. */
    public static final int MAX_PATTERN_LENGTH = PatternLimits.MAX_PATTERN_LENGTH;

    /** The most patterns in one searcher. */
    public static final int MAX_PATTERNS = PatternLimits.MAX_PATTERNS;

    /** The most positions in all the patterns of one searcher. */
    public static final int MAX_TOTAL_LENGTH = PatternLimits.MAX_TOTAL_LENGTH;

    /** The most errors that a match may be allowed. */
    public static final int MAX_ERRORS = 2048;

    final SearchPlan plan;

    private final @Nullable OneLiteral literal;
    private final CharSearch chars;
    private final boolean siftsShortArrays;
    private final String word;
    private final int maxIndexOf;

    private final BuiltOnFirstUse<CharSearch> withoutOverlaps = new BuiltOnFirstUse<>() {
        @Override
        protected CharSearch build() {
            return new CharSearch(plan.withoutOverlaps());
        }
    };

    private Searcher(SearchPlan plan) {
        this.plan = plan;
        literal = OneLiteral.of(plan);
        chars = new CharSearch(plan);
        siftsShortArrays = literal == null && ShortTextSearch.suitsBytes(plan);
        word = Objects.requireNonNullElse(chars.word(), "");
        maxIndexOf = chars.maxIndexOf;
    }

    /** {@return a searcher for one literal text} It throws as {@link Builder#build} does. */
    public static Searcher of(String literal) {
        return builder().pattern(literal).build();
    }

    /** {@return a searcher for one literal string of bytes} It throws as {@link Builder#build} does. */
    public static Searcher of(byte[] literal) {
        return builder().pattern(literal).build();
    }

    /** {@return a builder with no patterns, for exact, case-sensitive, overlapping matches} */
    public static Builder builder() {
        return new Builder();
    }

    /** {@return whether anything matches in an array} */
    public boolean contains(byte[] text) {
        return contains(text, 0, text.length);
    }

    /** {@return whether anything matches in {@code text[from, to)}} */
    public boolean contains(byte[] text, int from, int to) {
        if (siftsShortArrays
                && to - from <= ShortTextSearch.MAX_BYTES
                && ShortTextSearch.hasVectorsFor(to - Objects.checkFromToIndex(from, to, text.length))) {
            return chars.shortTextSearch.get().contains(text, from, to);
        }
        return literal != null
                ? literal.indexIn(text, from, to) >= 0
                : cursor(text, from, to, PRESENCE).isAnyMatch();
    }

    /** {@return whether anything matches in a string} */
    public boolean contains(CharSequence text) {
        // This stays small enough for the JIT to inline, since a call would be a third of the time on a short string.
        return (text instanceof String string && string.length() <= maxIndexOf)
                ? string.contains(word)
                : OutOfLine.apply(CharSearch::presence, chars, text) > 0;
    }

    /** {@return whether anything matches in a segment} */
    public boolean contains(MemorySegment text) {
        return WindowCursor.over(plan, text, 0, PRESENCE).isAnyMatch();
    }

    /** {@return whether anything matches in the remaining bytes of a buffer} */
    public boolean contains(ByteBuffer text) {
        return WindowCursor.over(plan, whole(text), text.position(), PRESENCE).isAnyMatch();
    }

    /** {@return whether anything matches in the rest of a stream} */
    public boolean contains(InputStream text) throws IOException {
        return Matches.reading(WindowCursor.over(plan, new StreamSource(text), PRESENCE)::isAnyMatch);
    }

    /** {@return whether anything matches in the rest of a reader} */
    public boolean contains(Reader text) throws IOException {
        return Matches.reading(WindowCursor.over(plan, new ReaderSource(text), PRESENCE)::isAnyMatch);
    }

    /** {@return whether anything matches in the bytes of a file} */
    public boolean contains(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return contains(in);
        }
    }

    /** {@return the first match in an array} */
    public Optional<Match> find(byte[] text) {
        return find(text, 0, text.length);
    }

    /** {@return the first match in an array from an offset on} */
    public Optional<Match> find(byte[] text, int from) {
        return find(text, from, text.length);
    }

    /** {@return the first match in {@code text[from, to)}} */
    public Optional<Match> find(byte[] text, int from, int to) {
        return literal != null
                ? literal.find(text, from, to)
                : matches(text, from, to).first();
    }

    /** {@return the first match in a string} */
    public Optional<Match> find(CharSequence text) {
        return find(text, 0);
    }

    /** {@return the first match in a string from an offset on} */
    public Optional<Match> find(CharSequence text, int from) {
        Objects.checkFromToIndex(from, text.length(), text.length());
        return chars.find(text, from);
    }

    /** {@return the first match in a segment from an offset on} */
    public Optional<Match> find(MemorySegment text, long from) {
        Objects.checkFromToIndex(from, text.byteSize(), text.byteSize());
        return matches(text, from).first();
    }

    /** {@return the first match in a segment} */
    public Optional<Match> find(MemorySegment text) {
        return matches(text, 0).first();
    }

    /** {@return the first match in the remaining bytes of a buffer} */
    public Optional<Match> find(ByteBuffer text) {
        return matches(whole(text), text.position()).first();
    }

    /** {@return the first match in the rest of a stream} It may have been read past the match. */
    public Optional<Match> find(InputStream text) throws IOException {
        return Matches.reading(matches(new StreamSource(text))::first);
    }

    /** {@return the first match in the rest of a reader} It may have been read past the match. */
    public Optional<Match> find(Reader text) throws IOException {
        return Matches.reading(matches(new ReaderSource(text))::first);
    }

    /** {@return the first match in the bytes of a file} */
    public Optional<Match> find(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return find(in);
        }
    }

    /** {@return the number of matches in an array} */
    public long count(byte[] text) {
        return count(text, 0, text.length);
    }

    /** {@return the number of matches in {@code text[from, to)}} */
    public long count(byte[] text, int from, int to) {
        return (literal != null && to - from <= ShortLiteralSearch.MAX_TEXT)
                ? literal.countInShort(text, from, to)
                : cursor(text, from, to, COUNT).count();
    }

    /** {@return the number of matches in a string} */
    public long count(CharSequence text) {
        return chars.count(text);
    }

    /** {@return the number of matches in a segment} */
    public long count(MemorySegment text) {
        return WindowCursor.over(plan, text, 0, COUNT).count();
    }

    /** {@return the number of matches in the remaining bytes of a buffer} */
    public long count(ByteBuffer text) {
        return WindowCursor.over(plan, whole(text), text.position(), COUNT).count();
    }

    /** {@return the number of matches in the rest of a stream} */
    public long count(InputStream text) throws IOException {
        return Matches.reading(WindowCursor.over(plan, new StreamSource(text), COUNT)::count);
    }

    /** {@return the number of matches in the rest of a reader} */
    public long count(Reader text) throws IOException {
        return Matches.reading(WindowCursor.over(plan, new ReaderSource(text), COUNT)::count);
    }

    /** {@return the number of matches in the bytes of a file} */
    public long count(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return count(in);
        }
    }

    /** Passes each match in an array to an action, until the action returns false. */
    public void forEachWhile(byte[] text, Predicate<? super Match> action) {
        forEachWhile(text, 0, text.length, action);
    }

    /** Passes each match in {@code text[from, to)} to an action, until the action returns false. */
    public void forEachWhile(byte[] text, int from, int to, Predicate<? super Match> action) {
        matches(text, from, to).forEachWhile(action);
    }

    /** Passes each match in a string to an action, until the action returns false. */
    public void forEachWhile(CharSequence text, Predicate<? super Match> action) {
        chars.matches(text, 0).forEachWhile(action);
    }

    /** Passes each match in a segment to an action, until the action returns false. */
    public void forEachWhile(MemorySegment text, Predicate<? super Match> action) {
        matches(text, 0).forEachWhile(action);
    }

    /** Passes each match in the remaining bytes of a buffer to an action, until the action returns false. */
    public void forEachWhile(ByteBuffer text, Predicate<? super Match> action) {
        matches(whole(text), text.position()).forEachWhile(action);
    }

    /** Passes each match in the rest of a stream to an action, until the action returns false. */
    public void forEachWhile(InputStream text, Predicate<? super Match> action) throws IOException {
        matches(new StreamSource(text)).readEachWhile(action);
    }

    /** Passes each match in the rest of a reader to an action, until the action returns false. */
    public void forEachWhile(Reader text, Predicate<? super Match> action) throws IOException {
        matches(new ReaderSource(text)).readEachWhile(action);
    }

    /** Passes each match in the bytes of a file to an action, until the action returns false. */
    public void forEachWhile(Path file, Predicate<? super Match> action) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            forEachWhile(in, action);
        }
    }

    /** {@return the matches in an array, found as they are consumed} */
    public Stream<Match> stream(byte[] text) {
        return stream(text, 0, text.length);
    }

    /** {@return the matches in {@code text[from, to)}, found as they are consumed} */
    public Stream<Match> stream(byte[] text, int from, int to) {
        return matches(text, from, to).stream();
    }

    /** {@return the matches in a string, found as they are consumed} */
    public Stream<Match> stream(CharSequence text) {
        return chars.matches(text, 0).stream();
    }

    /** {@return the matches in a segment, found as they are consumed} */
    public Stream<Match> stream(MemorySegment text) {
        return matches(text, 0).stream();
    }

    /** {@return the matches in the remaining bytes of a buffer, found as they are consumed} */
    public Stream<Match> stream(ByteBuffer text) {
        return matches(whole(text), text.position()).stream();
    }

    /**
     * {@return the matches in the rest of a stream, found as they are consumed} A failed read throws
     * {@link java.io.UncheckedIOException}.
     */
    public Stream<Match> stream(InputStream text) {
        return matches(new StreamSource(text)).stream();
    }

    /**
     * {@return the matches in the rest of a reader, found as they are consumed} A failed read throws
     * {@link java.io.UncheckedIOException}.
     */
    public Stream<Match> stream(Reader text) {
        return matches(new ReaderSource(text)).stream();
    }

    /**
     * {@return the matches in the bytes of a file, found as they are consumed} Close the stream, as that of
     * {@link Files#lines(Path)}.
     */
    public Stream<Match> stream(Path file) throws IOException {
        InputStream in = Files.newInputStream(file);
        return stream(in).onClose(() -> {
            try {
                in.close();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    /**
     * {@return a string with each match replaced by a text, taken as it is} See {@link #replaceAll(CharSequence,
     * Function)}.
     */
    public String replaceAll(CharSequence text, String replacement) {
        Objects.requireNonNull(replacement);
        return replaceAll(text, anyMatch -> replacement);
    }

    /**
     * {@return a string with each match replaced by what a function gives for it} If this searcher's matches may
     * overlap, it replaces those that {@link Overlap#CHEAPEST} chooses.
     */
    public String replaceAll(CharSequence text, Function<? super Match, ? extends CharSequence> replacement) {
        Objects.requireNonNull(replacement);
        return withoutOverlaps.get().matches(text, 0).replace(text, replacement);
    }

    private WindowCursor cursor(byte[] text, int from, int to, WindowCursor.Goal goal) {
        Objects.checkFromToIndex(from, to, text.length);
        return WindowCursor.over(plan, text, from, to, goal);
    }

    private Matches matches(byte[] text, int from, int to) {
        return new Matches(cursor(text, from, to, MATCHES));
    }

    private Matches matches(MemorySegment text, long from) {
        return new Matches(WindowCursor.over(plan, text, from, MATCHES));
    }

    /** Returns a buffer up to its limit, so that offsets are its own indexes. */
    private static MemorySegment whole(ByteBuffer buffer) {
        return MemorySegment.ofBuffer(
                buffer.position() == 0 ? buffer : buffer.duplicate().position(0));
    }

    private Matches matches(Source source) {
        return new Matches(WindowCursor.over(plan, source, MATCHES));
    }

    /**
     * Collects patterns and options. Every option applies to all the patterns, whichever comes first. A builder can
     * build again after a change, and is for one thread. A number past one of {@link Searcher}'s limits gets a
     * {@link LimitExceededException}.
     */
    public static final class Builder {
        static {
            BuilderAccess.install(new BuilderAccess() {
                @Override
                protected PatternSources sourcesOf(Object builder) {
                    return ((Builder) builder).sources;
                }
            });
        }

        private final PatternSources sources = new PatternSources();
        private CaseFolding folding = CaseFolding.NONE;
        private boolean classes;
        private boolean iupac;
        private boolean nMatchesAny;
        private boolean withinLines;
        private Boundary boundary = Boundary.ANY;
        private int maxErrors;
        private boolean indels;
        private boolean allEnds;
        private boolean alignments;
        private Overlap overlap = Overlap.ALL;
        private Algorithm algorithm = Algorithm.AUTOMATIC;

        private Builder() {}

        /** Adds a pattern whose positions, and errors, are characters. */
        public Builder pattern(String text) {
            sources.add(text);
            return this;
        }

        /** Adds a pattern whose positions, and errors, are bytes. */
        public Builder pattern(byte[] bytes) {
            sources.add(bytes);
            return this;
        }

        /** Adds each text as a pattern. */
        public Builder patterns(Iterable<String> texts) {
            for (String text : texts) {
                pattern(text);
            }
            return this;
        }

        /** Ignores case: by Unicode's simple case folding in patterns of text, and for A to Z in patterns of bytes. */
        public Builder ignoreCase() {
            folding = CaseFolding.UNICODE;
            return this;
        }

        /** Ignores the case of A to Z only. */
        public Builder ignoreAsciiCase() {
            folding = CaseFolding.ASCII;
            return this;
        }

        /**
         * Lets patterns hold {@code [a-z]}, {@code [^x]}, {@code .} for any symbol, {@code {n}} for n of the position
         * before, and the escapes {@code \d \w \s \D \W \S \n \r \t \xHH}. A backslash before punctuation makes it
         * literal.
         */
        public Builder classes() {
            classes = true;
            return this;
        }

        /**
         * Reads patterns as IUPAC nucleotide codes. Case is ignored, U is T, and a code in the text matches only a
         * pattern code that covers all its bases.
         */
        public Builder iupac() {
            iupac = true;
            return this;
        }

        /** Like {@link #iupac}, but an N in the text matches every code. */
        public Builder nMatchesAny() {
            nMatchesAny = true;
            return iupac();
        }

        /** Keeps line feeds out of matches, even as errors or members of a class. */
        public Builder withinLines() {
            withinLines = true;
            return this;
        }

        /**
         * Finds only matches with no letter, digit, underscore or combining mark on either side. Replaces
         * {@link #wholeLines}.
         */
        public Builder wholeWords() {
            boundary = Boundary.WORD;
            return this;
        }

        /**
         * Finds only matches that are a whole line, without its line feed but with any carriage return. Replaces
         * {@link #wholeWords}.
         */
        public Builder wholeLines() {
            boundary = Boundary.LINE;
            return this;
        }

        /** Allows up to k substitutions, and reports every such window. Replaces {@link #maxEdits}. */
        public Builder maxMismatches(int k) {
            return allow(k, false);
        }

        /**
         * Allows up to k substitutions, insertions and deletions. Replaces {@link #maxMismatches}.
         *
         * <p>Each end in the text has a cost: the fewest edits of any match that ends there. One match is reported for
         * each site, which is a local minimum of that cost. If neighbouring ends share the minimum, the last is
         * reported, so {@code AAA} occurs three times in {@code AAAAA} but has one site there. A match starts as early
         * as its cost allows. With k = 0, every occurrence is reported.
         */
        public Builder maxEdits(int k) {
            return allow(k, k > 0);
        }

        /** Reports a match for every end within {@link #maxEdits}, not just one for each site. */
        public Builder allEnds() {
            allEnds = true;
            return this;
        }

        /** Fills in {@link Match#cigar}. */
        public Builder alignments() {
            alignments = true;
            return this;
        }

        /** Chooses among overlapping matches. The default is {@link Overlap#ALL}. */
        public Builder overlap(Overlap choice) {
            overlap = Objects.requireNonNull(choice);
            return this;
        }

        /** Forces an algorithm. The default is {@link Algorithm#AUTOMATIC}. */
        public Builder algorithm(Algorithm choice) {
            algorithm = Objects.requireNonNull(choice);
            return this;
        }

        /**
         * Compiles the patterns, in time about linear in their total length.
         *
         * @throws IllegalArgumentException if there is no pattern, or one is empty, malformed or no longer than the
         *     errors allowed; if both {@link #classes} and {@link #iupac} were chosen; or if {@link Algorithm#HORSPOOL}
         *     was, and a pattern is no literal
         * @throws LimitExceededException if the patterns pass one of {@link Searcher}'s limits or would not fit in
         *     memory
         */
        public Searcher build() {
            if (classes && iupac) {
                throw new IllegalArgumentException("patterns can hold classes or IUPAC codes, not both");
            }
            boolean noLineFeeds = withinLines || boundary == Boundary.LINE;
            Tolerance tolerance = new Tolerance(maxErrors, indels, allEnds, noLineFeeds, boundary);
            Syntax syntax = new Syntax(folding, classes, iupac, nMatchesAny, noLineFeeds);
            List<Pattern> patterns = sources.parse(syntax, maxErrors, indels);
            return new Searcher(
                    SearchPlan.of(patterns, tolerance, ForcedAlgorithm.valueOf(algorithm.name()), overlap, alignments));
        }

        private Builder allow(int k, boolean withIndels) {
            if (k < 0) {
                throw new IllegalArgumentException("the number of errors is " + k + ", but cannot be negative");
            }
            if (k > MAX_ERRORS) {
                throw new LimitExceededException("the number of errors", k, MAX_ERRORS);
            }
            maxErrors = k;
            indels = withIndels;
            return this;
        }
    }
}
