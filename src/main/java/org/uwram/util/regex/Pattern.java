package org.uwram.util.regex;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.uwram.LimitExceededException;
import org.uwram.regex.strategy.Compiled;
import org.uwram.regex.syntax.Expression;
import org.uwram.regex.syntax.JavaParser;

/**
 * A compiled regular expression with the members and the behaviour of {@link java.util.regex.Pattern}, which documents
 * them in full. It is immutable and safe to share among threads.
 *
 * <p>A search takes time linear in the text, and cannot overflow the stack. The few expressions for which that is not
 * possible, such as those with back-references, are handed to {@code java.util.regex}: see {@link #isLinear}.
 */
public final class Pattern implements Serializable {
    /** Only a line feed ends a line. */
    public static final int UNIX_LINES = java.util.regex.Pattern.UNIX_LINES;

    /** Ignores case, by default only in ASCII. */
    public static final int CASE_INSENSITIVE = java.util.regex.Pattern.CASE_INSENSITIVE;

    /** Allows spaces and comments in the expression. */
    public static final int COMMENTS = java.util.regex.Pattern.COMMENTS;

    /** Lets {@code ^} and {@code $} match at the ends of each line. */
    public static final int MULTILINE = java.util.regex.Pattern.MULTILINE;

    /** Takes the expression as plain text. */
    public static final int LITERAL = java.util.regex.Pattern.LITERAL;

    /** Lets the dot match the end of a line too. */
    public static final int DOTALL = java.util.regex.Pattern.DOTALL;

    /** Makes {@link #CASE_INSENSITIVE} cover all of Unicode. */
    public static final int UNICODE_CASE = java.util.regex.Pattern.UNICODE_CASE;

    /** Matches characters that have the same canonical decomposition. Such a pattern is not linear. */
    public static final int CANON_EQ = java.util.regex.Pattern.CANON_EQ;

    /** Makes {@code \w}, {@code \d} and the other named classes cover all of Unicode. */
    public static final int UNICODE_CHARACTER_CLASS = java.util.regex.Pattern.UNICODE_CHARACTER_CLASS;

    private static final long serialVersionUID = 1;

    private static final int LINEAR_FLAGS = UNIX_LINES
            | CASE_INSENSITIVE
            | COMMENTS
            | MULTILINE
            | LITERAL
            | DOTALL
            | UNICODE_CASE
            | UNICODE_CHARACTER_CLASS;

    /** The expression as it was given. */
    private final String pattern;

    /** The flags as they were given. */
    private final int flags;

    /** These two are null if the expression is handed over. */
    private final transient @Nullable Expression expression;

    private final transient @Nullable Compiled compiled;

    private transient volatile java.util.regex.@Nullable Pattern inJava;
    private transient @Nullable Boolean startsInsidePairs;

    private Pattern(String pattern, int flags) {
        this.pattern = pattern;
        this.flags = flags;
        expression = parse(pattern, flags);
        compiled = expression == null ? null : Compiled.of(expression, pattern.length());
        if (expression == null || expression.has(Expression.JAVA_MAY_REFUSE)) {
            inJava = java.util.regex.Pattern.compile(pattern, flags);
        }
    }

    /**
     * {@return a compiled expression}
     *
     * @throws PatternSyntaxException if it is malformed
     */
    public static Pattern compile(String regex) {
        return new Pattern(regex, 0);
    }

    /**
     * {@return a compiled expression with some of this class's flags}
     *
     * @throws PatternSyntaxException if it is malformed
     * @throws IllegalArgumentException if a flag is unknown
     */
    public static Pattern compile(String regex, int flags) {
        return new Pattern(regex, flags);
    }

    /** {@return whether a whole text matches an expression} */
    public static boolean matches(String regex, CharSequence input) {
        return compile(regex).matcher(input).matches();
    }

    /** {@return an expression that matches just this text} */
    public static String quote(String s) {
        return java.util.regex.Pattern.quote(s);
    }

    /**
     * {@return whether searches take time linear in the text} If not, {@code java.util.regex} runs them. That is so for
     * back-references, {@code \G}, {@code \X}, {@code \b{g}}, {@link #CANON_EQ}, an expression past the limits of
     * {@link org.uwram.regex.Regex}, and a few rare forms that the manual lists.
     */
    public boolean isLinear() {
        return compiled != null;
    }

    /** {@return the expression as it was given} */
    public String pattern() {
        return pattern;
    }

    /** {@return the flags} */
    public int flags() {
        return expression != null ? expression.flags() : inJava().flags();
    }

    /** {@return the number of each named group} */
    public Map<String, Integer> namedGroups() {
        return expression != null ? expression.namedGroups() : inJava().namedGroups();
    }

    /** {@return a matcher for a text} */
    public Matcher matcher(CharSequence input) {
        return new Matcher(this, input);
    }

    /** {@return the parts of a text between the matches, less any empty ones at the end} */
    public String[] split(CharSequence input) {
        return split(input, 0, false);
    }

    /**
     * {@return the parts of a text between the matches} A positive limit is the most parts. With 0, empty parts at the
     * end are left out.
     */
    public String[] split(CharSequence input, int limit) {
        return split(input, limit, false);
    }

    /** {@return the parts of a text with the matches between them} See {@link #split(CharSequence, int)}. */
    public String[] splitWithDelimiters(CharSequence input, int limit) {
        return split(input, limit, true);
    }

    /** {@return the parts that {@link #split(CharSequence)} gives, found as they are consumed} */
    public Stream<String> splitAsStream(CharSequence input) {
        return StreamSupport.stream(new Parts(this, input), false);
    }

    /** {@return a test of whether any part of a string matches} */
    public Predicate<String> asPredicate() {
        return text -> matcher(text).find();
    }

    /** {@return a test of whether a whole string matches} */
    public Predicate<String> asMatchPredicate() {
        return text -> matcher(text).matches();
    }

    /** {@return the expression as it was given} */
    @Override
    public String toString() {
        return pattern;
    }

    @Nullable
    Compiled compiled() {
        return compiled;
    }

    int groupCount() {
        return expression != null
                ? expression.groupCount()
                : inJava().matcher("").groupCount();
    }

    java.util.regex.Pattern inJava() {
        java.util.regex.Pattern known = inJava;
        if (known == null) {
            known = java.util.regex.Pattern.compile(pattern, flags);
            inJava = known;
        }
        return known;
    }

    /** Returns false if no match can start between the chars of a surrogate pair, unless the search does. */
    boolean mayStartInsidePairs() {
        return expression != null
                && expression.has(Expression.MAY_START_INSIDE_PAIR)
                && !Boolean.FALSE.equals(startsInsidePairs);
    }

    boolean startsInsidePairs() {
        if (startsInsidePairs == null) {
            startsInsidePairs = javaStartsInsidePairs();
        }
        return startsInsidePairs;
    }

    /**
     * Whether Java tries to start there depends on how it happens to compile the classes in an expression. So this asks
     * it, with the expression as an option that is never taken, after one that matches anywhere but at the start.
     */
    private boolean javaStartsInsidePairs() {
        // The expression may end inside a quotation or a comment.
        String probe = "(?!\\A)|(?!)(?:" + pattern + "\\Q\\E\n)";
        try {
            java.util.regex.Matcher matcher =
                    java.util.regex.Pattern.compile(probe, flags).matcher("\uD83D\uDE00");
            return matcher.find() && matcher.start() == 1;
        } catch (PatternSyntaxException e) {
            // A very long expression overflows the stack of Java's compiler, so Java has no answer to imitate.
            return false;
        }
    }

    /** Returns null if the expression is for {@code java.util.regex} to run, or to refuse in its own words. */
    private static @Nullable Expression parse(String pattern, int flags) {
        if ((flags & ~LINEAR_FLAGS) != 0) {
            return null;
        }
        try {
            Expression parsed =
                    JavaParser.parse(pattern, (flags & UNICODE_CHARACTER_CLASS) != 0 ? flags | UNICODE_CASE : flags);
            return parsed.has(Expression.JAVA_MAY_DIFFER) ? null : parsed;
        } catch (PatternSyntaxException | LimitExceededException e) {
            return null;
        }
    }

    private String[] split(CharSequence input, int limit, boolean withDelimiters) {
        List<String> parts = new ArrayList<>();
        Matcher matcher = matcher(input);
        int from = 0;
        for (int cuts = 0; cuts != limit - 1 && matcher.find(); ) {
            // An empty match at the very start cuts nothing off.
            if (matcher.end() > 0) {
                parts.add(input.subSequence(from, matcher.start()).toString());
                if (withDelimiters) {
                    parts.add(matcher.group());
                }
                from = matcher.end();
                cuts++;
            }
        }
        parts.add(input.subSequence(from, input.length()).toString());
        while (limit == 0 && from > 0 && !parts.isEmpty() && parts.getLast().isEmpty()) {
            parts.removeLast();
        }
        return parts.toArray(new String[0]);
    }

    /** Only the expression and its flags are stored, so it is compiled again. */
    private Object readResolve() {
        return new Pattern(pattern, flags);
    }
}
