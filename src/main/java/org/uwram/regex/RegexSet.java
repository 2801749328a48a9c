package org.uwram.regex;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.MatchResult;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;
import org.uwram.LimitExceededException;
import org.uwram.regex.set.Shortlist;
import org.uwram.regex.syntax.Expression;

/**
 * A list of regular expressions that are searched for together. It gives the answers that a {@link Regex} for each
 * would, but one pass over the text rules out most of them. It is immutable and safe to share among threads.
 *
 * {@snippet :
 * RegexSet browsers = RegexSet.of(List.of("Edg/(\\d+)", "Chrome/(\\d+)", "Firefox/(\\d+)"));
 * int[] found = browsers.matching(agent);
 * Optional<String> version = browsers.first(agent).map(match -> match.group(1));
 * }
 *
 * <p>An expression is known by its index in the list. Flags are set inline, as in {@code (?i)}. Bytes are read as
 * UTF-8.
 */
public final class RegexSet implements Serializable {
    private static final long serialVersionUID = 1;
    private static final int[] NONE = {};

    /** The expressions as they were given. */
    private final String[] patterns;

    private final transient Regex[] regexes;
    private final transient Shortlist shortlist;

    private RegexSet(String[] patterns) {
        this.patterns = patterns;
        regexes = new Regex[patterns.length];
        List<Expression> expressions = new ArrayList<>();
        for (int i = 0; i < patterns.length; i++) {
            regexes[i] = compile(patterns[i], i);
            expressions.add(regexes[i].expression());
        }
        shortlist = new Shortlist(expressions);
    }

    /**
     * {@return a set of some expressions, which may be none} If one is refused, the message gives its index.
     *
     * @throws PatternSyntaxException if one is malformed, or uses a construct that {@link Regex} refuses
     * @throws LimitExceededException if one passes a limit of {@link Regex}, or they do not fit in memory together
     */
    public static RegexSet of(List<String> patterns) {
        return new RegexSet(List.copyOf(patterns).toArray(new String[0]));
    }

    /** {@return the expressions as they were given} */
    public List<String> patterns() {
        return List.of(patterns);
    }

    /** {@return the indexes of the expressions that are found anywhere in a string, in ascending order} */
    public int[] matching(CharSequence text) {
        return matching(text, text.length());
    }

    /** {@return the indexes of the expressions that are found anywhere in an array, in ascending order} */
    public int[] matching(byte[] text) {
        return matching(text, text.length);
    }

    /**
     * {@return the first match of the first expression in the list that is found in a string} A later expression loses
     * even if its match starts earlier.
     */
    public Optional<Match> first(CharSequence text) {
        return first(text, text.length());
    }

    /** {@return the same for an array} The offsets count bytes, which must not change while groups are read. */
    public Optional<Match> first(byte[] text) {
        return first(text, text.length);
    }

    /** {@return the expressions as they were given} */
    @Override
    public String toString() {
        return Arrays.toString(patterns);
    }

    /** Only the expressions are stored, so they are compiled again. */
    private Object readResolve() {
        return of(patterns());
    }

    private int[] matching(Object text, int length) {
        int[] found = NONE;
        int count = 0;
        Shortlist.Candidates candidates = shortlist.candidatesIn(text, 0, length);
        for (int i = candidates.next(); i >= 0; i = candidates.next()) {
            if (!new Search(regexes[i], text, length).contains()) {
                candidates.missed();
                continue;
            }
            if (count == found.length) {
                found = Arrays.copyOf(found, 2 * count + 1);
            }
            found[count++] = i;
        }
        return count == found.length ? found : Arrays.copyOf(found, count);
    }

    private Optional<Match> first(Object text, int length) {
        Shortlist.Candidates candidates = shortlist.candidatesIn(text, 0, length);
        for (int i = candidates.next(); i >= 0; i = candidates.next()) {
            Groups groups = new Search(regexes[i], text, length).find(0);
            if (groups != null) {
                return Optional.of(new Match(i, groups, textsOf(groups, text)));
            }
            candidates.missed();
        }
        return Optional.empty();
    }

    private static IntFunction<@Nullable String> textsOf(Groups groups, Object text) {
        return text instanceof CharSequence chars ? new CharMatch(groups, chars)::group : groups::decode;
    }

    private static Regex compile(String pattern, int index) {
        try {
            return Regex.of(pattern);
        } catch (PatternSyntaxException e) {
            throw new PatternSyntaxException(
                    "expression " + index + ": " + e.getDescription(), e.getPattern(), e.getIndex());
        } catch (LimitExceededException e) {
            String message = String.valueOf(e.getMessage());
            String quantity = message.substring(0, message.lastIndexOf(" is "));
            throw new LimitExceededException("expression " + index + ": " + quantity, e.needed(), e.limit());
        }
    }

    /** A match of one expression of a set, with that expression's groups. */
    public static final class Match implements MatchResult {
        private final int pattern;
        private final Groups groups;
        private final IntFunction<@Nullable String> texts;

        private Match(int pattern, Groups groups, IntFunction<@Nullable String> texts) {
            this.pattern = pattern;
            this.groups = groups;
            this.texts = texts;
        }

        /** {@return the index of the expression in the list} */
        public int pattern() {
            return pattern;
        }

        @Override
        public int start() {
            return start(0);
        }

        @Override
        public int start(int group) {
            return (int) groups.start(group);
        }

        @Override
        public int end() {
            return end(0);
        }

        @Override
        public int end(int group) {
            return (int) groups.end(group);
        }

        @Override
        public String group() {
            return Objects.requireNonNull(group(0));
        }

        @Override
        public @Nullable String group(int group) {
            return texts.apply(group);
        }

        @Override
        public int groupCount() {
            return groups.count();
        }

        @Override
        public Map<String, Integer> namedGroups() {
            return groups.names();
        }

        @Override
        public boolean hasMatch() {
            return true;
        }

        @Override
        public String toString() {
            return "expression " + pattern + " at " + start() + "-" + end() + ": " + group();
        }
    }
}
