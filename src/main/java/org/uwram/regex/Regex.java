package org.uwram.regex;

import java.io.Serializable;
import java.lang.foreign.MemorySegment;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.uwram.LimitExceededException;
import org.uwram.regex.strategy.Compiled;
import org.uwram.regex.strategy.Cursor;
import org.uwram.regex.syntax.Expression;
import org.uwram.regex.syntax.JavaParser;
import org.uwram.regex.syntax.Limits;
import org.uwram.regex.syntax.Replacement;

/**
 * A regular expression with the syntax, matches and groups of {@link Pattern}, whose searches take time linear in the
 * text. It is immutable and safe to share among threads, and gets faster with use, so keep it.
 *
 * {@snippet :
 * long count = Regex.of("[a-z]+ing").count(text);
 * String dates = Regex.of("(\\d+)/(\\d+)").replaceAll(text, "$2.$1.");
 * }
 *
 * <p>Back-references, {@code \G}, {@code \X}, {@code \b{g}}, {@code (?c)} and most look-behinds with no longest match
 * are refused. Matches do not overlap: each is the one that starts first, and of those the one that the expression
 * prefers.
 *
 * <p>Bytes are read as UTF-8. A byte that is part of no character counts as one, which only the dot and negated sets
 * match. Offsets count chars in a {@code CharSequence}, and bytes elsewhere.
 *
 * <p>At worst a search takes the length of the text times the size of the expression. Its memory does not grow with
 * the text, unless the expression has look-around, an atomic group or a possessive repeat. A search that would then
 * outgrow the heap throws {@link LimitExceededException}. If a search is slow and its thread is interrupted, it
 * throws {@link CancellationException}.
 */
public final class Regex implements Serializable {
    private static final long serialVersionUID = 1;

    /** The most characters in an expression, and the most parts in one with its counted repeats written out. */
    public static final int MAX_SIZE = Limits.MAX_SIZE;

    /** The most groups and classes inside one another. */
    public static final int MAX_NESTING = Limits.MAX_NESTING;

    /** The largest count in a repeat. */
    public static final int MAX_REPEAT = Limits.MAX_REPEAT;

    /** The expression as it was given. */
    private final String pattern;

    /** The flags of {@link Pattern} that it starts with. */
    private final int flags;

    private final transient Expression expression;
    private final transient Compiled compiled;

    private Regex(String pattern, int flags) {
        this.pattern = pattern;
        this.flags = flags;
        expression = JavaParser.parse(pattern, flags);
        compiled = Compiled.of(expression, pattern.length());
    }

    /** {@return a compiled expression} It throws as {@link Builder#build} does. */
    public static Regex of(String pattern) {
        return new Regex(pattern, 0);
    }

    /** {@return a builder with no pattern} */
    public static Builder builder() {
        return new Builder();
    }

    /** {@return the expression as it was given} */
    public String pattern() {
        return pattern;
    }

    /** {@return the number of capturing groups, not counting the whole match} */
    public int groupCount() {
        return expression.groupCount();
    }

    /** {@return the number of each named group} */
    public Map<String, Integer> namedGroups() {
        return expression.namedGroups();
    }

    /** {@return whether any part of a string matches} */
    public boolean contains(CharSequence text) {
        return in(text).contains();
    }

    /** {@return whether any part of an array matches} */
    public boolean contains(byte[] text) {
        return in(text).contains();
    }

    /** {@return whether any part of {@code text[from, to)} matches} Anchors see nothing outside that range. */
    public boolean contains(byte[] text, int from, int to) {
        Objects.checkFromToIndex(from, to, text.length);
        if (compiled.rulesOut(text, from, to, false)) {
            return false;
        }
        try (Cursor cursor = compiled.lend(text, from, to)) {
            return cursor.anyEnd(from) >= 0;
        }
    }

    /** {@return whether any part of a segment matches} */
    public boolean contains(MemorySegment text) {
        return in(text).contains();
    }

    /** {@return whether a whole string matches} */
    public boolean matches(CharSequence text) {
        return in(text).matches();
    }

    /** {@return whether a whole array matches} */
    public boolean matches(byte[] text) {
        return in(text).matches();
    }

    /** {@return whether a whole segment matches} */
    public boolean matches(MemorySegment text) {
        return in(text).matches();
    }

    /** {@return the first match in a string} */
    public Optional<MatchResult> find(CharSequence text) {
        return find(text, 0);
    }

    /** {@return the first match in a string from an offset on} Anchors still see the text before the offset. */
    public Optional<MatchResult> find(CharSequence text, int from) {
        Groups found = in(text).find(from);
        return found == null ? Optional.empty() : Optional.of(new CharMatch(found, text));
    }

    /** {@return the first match in an array} */
    public Optional<ByteMatch> find(byte[] text) {
        return find(text, 0);
    }

    /** {@return the first match in an array from an offset on} Anchors still see the text before the offset. */
    public Optional<ByteMatch> find(byte[] text, int from) {
        return inBytes(in(text).find(from));
    }

    /** {@return the first match in a segment} */
    public Optional<ByteMatch> find(MemorySegment text) {
        return find(text, 0);
    }

    /** {@return the first match in a segment from an offset on} Anchors still see the text before the offset. */
    public Optional<ByteMatch> find(MemorySegment text, long from) {
        return inBytes(in(text).find(from));
    }

    /** {@return the number of matches in a string} */
    public long count(CharSequence text) {
        return in(text).count();
    }

    /** {@return the number of matches in an array} */
    public long count(byte[] text) {
        return in(text).count();
    }

    /** {@return the number of matches in a segment} */
    public long count(MemorySegment text) {
        return in(text).count();
    }

    /** {@return the matches in a string, found as they are consumed} */
    public Stream<MatchResult> stream(CharSequence text) {
        return in(text).stream(found -> new CharMatch(found, text));
    }

    /** {@return the matches in an array, found as they are consumed} */
    public Stream<ByteMatch> stream(byte[] text) {
        return in(text).stream(ByteMatch::new);
    }

    /** {@return the matches in a segment, found as they are consumed} */
    public Stream<ByteMatch> stream(MemorySegment text) {
        return in(text).stream(ByteMatch::new);
    }

    /**
     * {@return a string with each match replaced} As in {@link Matcher#replaceAll(String)}, {@code $1} and
     * <code>${name}</code> stand for groups, and a backslash makes the next character literal.
     *
     * @throws IllegalArgumentException if the replacement is malformed or has an unknown name, even if nothing matches
     * @throws IndexOutOfBoundsException if it has an unknown number
     */
    public String replaceAll(CharSequence text, String replacement) {
        Replacement parts = parse(replacement);
        return in(text).replaceInChars(Long.MAX_VALUE, (result, found) -> found.appendTo(result, parts));
    }

    /** {@return a string with its first match replaced} See {@link #replaceAll(CharSequence, String)}. */
    public String replaceFirst(CharSequence text, String replacement) {
        Replacement parts = parse(replacement);
        return in(text).replaceInChars(1, (result, found) -> found.appendTo(result, parts));
    }

    /**
     * {@return a string with each match replaced by what a function gives for it} As in
     * {@link Matcher#replaceAll(Function)}, that may refer to groups: see {@link Matcher#quoteReplacement}.
     */
    public String replaceAll(CharSequence text, Function<? super MatchResult, ? extends CharSequence> replacement) {
        return replace(text, Long.MAX_VALUE, replacement);
    }

    /** {@return a string with its first match replaced} See {@link #replaceAll(CharSequence, Function)}. */
    public String replaceFirst(CharSequence text, Function<? super MatchResult, ? extends CharSequence> replacement) {
        return replace(text, 1, replacement);
    }

    /** {@return a new array with each match replaced} See {@link #replaceAll(CharSequence, String)}. */
    public byte[] replaceAll(byte[] text, String replacement) {
        return in(text).replaceInBytes(MemorySegment.ofArray(text), parse(replacement));
    }

    /**
     * {@return a new array with each match in a segment replaced} See {@link #replaceAll(CharSequence, String)}.
     *
     * @throws LimitExceededException if the result does not fit in an array
     */
    public byte[] replaceAll(MemorySegment text, String replacement) {
        return in(text).replaceInBytes(text, parse(replacement));
    }

    /** {@return the parts of a string between the matches, less any empty ones at the end} */
    public String[] split(CharSequence text) {
        return split(text, 0);
    }

    /**
     * {@return the parts of a string between the matches} The limit is that of {@link Pattern#split(CharSequence,
     * int)}.
     */
    public String[] split(CharSequence text, int limit) {
        return in(text).split(
                        limit,
                        (from, to) -> text.subSequence((int) from, (int) to).toString())
                .toArray(new String[0]);
    }

    /** {@return copies of the parts of an array between the matches, less any empty ones at the end} */
    public List<byte[]> split(byte[] text) {
        return split(text, 0);
    }

    /** {@return copies of the parts of an array between the matches} See {@link #split(CharSequence, int)}. */
    public List<byte[]> split(byte[] text, int limit) {
        return in(text).split(limit, (from, to) -> Arrays.copyOfRange(text, (int) from, (int) to));
    }

    /** {@return the slices of a segment between the matches, less any empty ones at the end} */
    public List<MemorySegment> split(MemorySegment text) {
        return split(text, 0);
    }

    /** {@return the slices of a segment between the matches} See {@link #split(CharSequence, int)}. */
    public List<MemorySegment> split(MemorySegment text, int limit) {
        return in(text).split(limit, (from, to) -> text.asSlice(from, to - from));
    }

    /** {@return the expression as it was given} */
    @Override
    public String toString() {
        return pattern;
    }

    /** Only the expression and its flags are stored, so it is compiled again. */
    private Object readResolve() {
        return new Regex(pattern, flags);
    }

    Expression expression() {
        return expression;
    }

    Compiled compiled() {
        return compiled;
    }

    private String replace(
            CharSequence text, long most, Function<? super MatchResult, ? extends CharSequence> replacement) {
        Objects.requireNonNull(replacement);
        return in(text).replaceInChars(most, (result, found) -> {
            String template = replacement.apply(new CharMatch(found, text)).toString();
            found.appendTo(result, parse(template));
        });
    }

    private static Optional<ByteMatch> inBytes(@Nullable Groups found) {
        return found == null ? Optional.empty() : Optional.of(new ByteMatch(found));
    }

    private Replacement parse(String replacement) {
        return new Replacement(replacement, groupCount(), namedGroups());
    }

    private Search in(CharSequence text) {
        return new Search(this, text, text.length());
    }

    private Search in(byte[] text) {
        return new Search(this, text, text.length);
    }

    private Search in(MemorySegment text) {
        return new Search(this, text, text.byteSize());
    }

    /** Collects a pattern and its options, for one thread. Java's other flags are set inline, as in {@code (?m)}. */
    public static final class Builder {
        private @Nullable String pattern;
        private int flags;

        private Builder() {}

        /** Sets the expression, in place of any earlier one. */
        public Builder pattern(String expression) {
            pattern = Objects.requireNonNull(expression);
            return this;
        }

        /** Ignores case in all of Unicode, as {@code (?iu)} does. */
        public Builder ignoreCase() {
            flags = Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE;
            return this;
        }

        /**
         * Compiles the expression, in time about linear in its size.
         *
         * @throws PatternSyntaxException if it is malformed, or uses a construct that is refused
         * @throws LimitExceededException if it passes one of {@link Regex}'s limits
         * @throws IllegalArgumentException if there is none
         */
        public Regex build() {
            if (pattern == null) {
                throw new IllegalArgumentException("there is no pattern");
            }
            return new Regex(pattern, flags);
        }
    }
}
