package org.uwram.regex.syntax;

import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** A place in an expression in Java's syntax, with the flags in force there. It hides comments and quoting. */
public final class PatternReader {
    public static final int END = -1;

    /** Added to a character between {@code \Q} and {@code \E}, so that it equals no operator. */
    private static final int QUOTED = 1 << 24;

    /** The constants of {@link Pattern}. */
    public int flags;

    private final String pattern;
    private int at;
    private boolean quoting;
    private int depth;

    public PatternReader(String pattern, int flags) {
        Limits.checkLength(pattern);
        this.pattern = pattern;
        this.flags = flags;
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

    Cases cases() {
        return !has(Pattern.CASE_INSENSITIVE) ? Cases.EXACT : has(Pattern.UNICODE_CASE) ? Cases.UNICODE : Cases.ASCII;
    }

    /** Returns where the next character that counts is. */
    public int position() {
        while (at < pattern.length()) {
            char c = pattern.charAt(at);
            if (c == '\\' && pattern.startsWith(quoting ? "E" : "Q", at + 1)) {
                quoting = !quoting;
                at += 2;
            } else if (quoting || !has(Pattern.COMMENTS) || !(c == '#' || NamedSets.SPACE.contains(c))) {
                break;
            } else {
                CharSet commentary = has(Pattern.UNIX_LINES) ? NamedSets.UNIX_DOT : NamedSets.DOT;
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
        at += c == END ? 0 : Character.charCount(unquoted(c));
        return c;
    }

    /** Returns the very next character, even if it is a space. */
    public int nextRaw() {
        int c = at == pattern.length() ? END : pattern.codePointAt(at);
        at += c == END ? 0 : Character.charCount(c);
        return c;
    }

    public boolean isAt(String text) {
        return peek() == text.charAt(0) && pattern.startsWith(text, at);
    }

    public boolean take(String text) {
        boolean there = isAt(text);
        at += there ? text.length() : 0;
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
