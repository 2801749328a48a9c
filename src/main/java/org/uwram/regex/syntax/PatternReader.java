package org.uwram.regex.syntax;

import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** A place in an expression in Java's syntax, with the flags in force there. It hides comments and quoting. */
public final class PatternReader {
    public static final int END = -1;

    static final int SHARP_S = 0xDF;

    /** Added to a character between {@code \Q} and {@code \E}, so that it equals no operator. */
    private static final int QUOTED = 1 << 24;

    /** The constants of {@link Pattern}. */
    public int flags;

    /** The traits of {@link Expression} that have been met so far. */
    int traits;

    private final String pattern;
    private final boolean hasQuotes;
    private int at;
    private boolean quoting;
    private int depth;
    private int deepest;

    /** The index of the last surrogate in the expression, or -1, once that has been looked up. */
    private int lastSurrogate = Integer.MIN_VALUE;

    public PatternReader(String pattern, int flags) {
        Limits.checkLength(pattern);
        this.pattern = pattern;
        this.flags = flags;
        hasQuotes = pattern.indexOf('Q') >= 0 && pattern.contains("\\Q");
    }

    public static int unquoted(int c) {
        return c & ~QUOTED;
    }

    public String pattern() {
        return pattern;
    }

    public boolean has(int flag) {
        return (flags & flag) != 0;
    }

    /** Returns the characters that do not end a line. */
    CharSet dot() {
        return has(Pattern.UNIX_LINES) ? NamedSets.UNIX_DOT : NamedSets.DOT;
    }

    Cases cases() {
        if (!has(Pattern.CASE_INSENSITIVE)) {
            return Cases.EXACT;
        }
        return has(Pattern.UNICODE_CASE) ? Cases.UNICODE : Cases.ASCII;
    }

    /** Returns the characters that one in the expression stands for. */
    CharSet casesOf(int c) {
        if (c >= SHARP_S
                && (Character.getType(c) == Character.SURROGATE || (c == SHARP_S && cases() == Cases.UNICODE))) {
            // Java may find half of a pair inside a whole one, and by itself its sharp s does not find the capital.
            traits |= Expression.JAVA_MAY_DIFFER;
        }
        return cases().of(c);
    }

    boolean hasSurrogateAhead() {
        if (lastSurrogate == Integer.MIN_VALUE) {
            lastSurrogate = pattern.length() - 1;
            while (lastSurrogate >= 0 && !Character.isSurrogate(pattern.charAt(lastSurrogate))) {
                lastSurrogate--;
            }
        }
        return lastSurrogate >= at;
    }

    /** Returns where the next character that counts is. */
    public int position() {
        return (hasQuotes || has(Pattern.COMMENTS)) ? skipQuotesAndComments() : at;
    }

    private int skipQuotesAndComments() {
        while (at < pattern.length()) {
            char c = pattern.charAt(at);
            if (c == '\\' && pattern.startsWith(quoting ? "E" : "Q", at + 1)) {
                quoting = !quoting;
                at += 2;
            } else if (quoting || !has(Pattern.COMMENTS) || !(c == '#' || NamedSets.SPACE.contains(c))) {
                break;
            } else {
                CharSet commentary = dot();
                do {
                    at++;
                } while (c == '#' && at < pattern.length() && commentary.contains(pattern.charAt(at)));
            }
        }
        return at;
    }

    public int peek() {
        return position() == pattern.length() ? END : pattern.codePointAt(at) | (quoting ? QUOTED : 0);
    }

    public int next() {
        int c = peek();
        if (c != END) {
            at += Character.charCount(unquoted(c));
        }
        return c;
    }

    /** Returns the very next character, even if it is a space. */
    public int nextRaw() {
        if (at == pattern.length()) {
            return END;
        }
        int c = pattern.codePointAt(at);
        at += Character.charCount(c);
        return c;
    }

    public boolean isAt(String text) {
        return peek() == text.charAt(0) && (text.length() == 1 || pattern.startsWith(text, at));
    }

    public boolean take(String text) {
        boolean there = isAt(text);
        if (there) {
            at += text.length();
        }
        return there;
    }

    /** Goes back to a place in the same escape. */
    void retreat(int position) {
        at = position;
        quoting = false;
    }

    /** Returns the text up to a closing character, and passes both. */
    public String takeUntil(char close, String otherwise) {
        int start = at, end = pattern.indexOf(close, at);
        if (end < 0) {
            throw error(otherwise, start - 1);
        }
        at = end + 1;
        return pattern.substring(start, end);
    }

    /** Reads the number in a counted repeat, or returns -1 if there is none. */
    public int count() {
        long count = -1;
        while (peek() >= '0' && peek() <= '9') {
            count = Math.min(Integer.MAX_VALUE, 10 * Math.max(0, count) + next() - '0');
        }
        return Limits.checkRepeat(count);
    }

    /** Reads what follows the first number in a counted repeat, and returns the most rounds. */
    public int upperCount(int lower) {
        if (!take(",")) {
            return lower;
        }
        return isAt("}") ? Node.UNBOUNDED : count();
    }

    public void descend() {
        Limits.checkNesting(++depth);
        deepest = Math.max(deepest, depth);
    }

    int deepest() {
        return deepest;
    }

    public void ascend(int levels) {
        depth -= levels;
    }

    public PatternSyntaxException error(String description, int position) {
        return new PatternSyntaxException(description, pattern, position);
    }

    public PatternSyntaxException unsupported(String construct, int position) {
        return error("Unsupported " + construct, position);
    }
}
