package org.uwram.word.formula;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A name, a literal or a symbol in the text of a formula. The last token of a text is empty.
 *
 * @param position the index of its first character
 */
record Token(String source, int position, String text) {
    static final int MAX_LITERAL_BITS = 4096;

    /** A message quotes this many characters on each side of a mistake. */
    private static final int CONTEXT = 60;

    /** Symbols that formulas lack are read whole too, so that {@code a--b} is refused as Java refuses it. */
    private static final Pattern TOKEN =
            Pattern.compile("[\\p{L}\\p{N}_$]++|->|\\+\\+|--|&&|\\|\\|" + "|(?:>>>|>>|<<|[-+*/%&|^=!<>])=?|(?s:.)");

    private static final Pattern LITERAL = Pattern.compile(
            "(?:0x(?<hex>[0-9a-f_]+)|0b(?<binary>[01_]+)|0(?<octal>[0-7_]+)|(?<decimal>0|[1-9][0-9_]*))" + "(?<!_)l?");

    static List<Token> split(String source) {
        List<Token> tokens = new ArrayList<>();
        Matcher matcher = TOKEN.matcher(source);
        for (int at = 0; at < source.length(); ) {
            if (Character.isWhitespace(source.charAt(at))) {
                at++;
            } else if (source.startsWith("//", at)) {
                while (at < source.length() && source.charAt(at) != '\n' && source.charAt(at) != '\r') {
                    at++;
                }
            } else if (source.startsWith("/*", at)) {
                int end = source.indexOf("*/", at + 2);
                if (end < 0) {
                    throw new Token(source, at, "/*").mistake("this comment is never closed");
                }
                at = end + 2;
            } else if (matcher.find(at)) {
                tokens.add(new Token(source, at, matcher.group()));
                at = matcher.end();
            }
        }
        tokens.add(new Token(source, source.length(), ""));
        return tokens;
    }

    boolean is(String expected) {
        return text.equals(expected);
    }

    boolean isLiteral() {
        return !text.isEmpty() && Character.isDigit(text.codePointAt(0));
    }

    boolean isName() {
        return !text.isEmpty()
                && (Character.isLetter(text.codePointAt(0)) || text.startsWith("_") || text.startsWith("$"))
                && !is("long")
                && !is("var")
                && !is("return");
    }

    /** Reads a literal as Java does, but of any size and never negative. */
    BigInteger value() {
        Matcher matcher = LITERAL.matcher(text.toLowerCase(Locale.ROOT));
        if (!matcher.matches()) {
            throw mistake(this + " is not a number");
        }
        List<Integer> radixes = List.of(16, 2, 8, 10);
        int group = 1;
        while (matcher.group(group) == null) {
            group++;
        }
        String digits = matcher.group(group).replace("_", "");
        BigInteger value = new BigInteger(digits, radixes.get(group - 1));
        if (value.bitLength() > MAX_LITERAL_BITS) {
            throw mistake("a literal has at most " + MAX_LITERAL_BITS + " bits");
        }
        return value;
    }

    /** Returns an exception that shows the line of this token, with a mark under it. */
    IllegalArgumentException mistake(String problem) {
        int lineStart = source.lastIndexOf('\n', position - 1) + 1, lineEnd = source.indexOf('\n', position);
        int from = Math.max(lineStart, position - CONTEXT);
        int to = Math.min(lineEnd < 0 ? source.length() : lineEnd, position + CONTEXT);
        String place = "column " + (position - lineStart + 1);
        if (source.contains("\n")) {
            long earlierLines =
                    source.chars().limit(position).filter(c -> c == '\n').count();
            place = "line " + (earlierLines + 1) + ", " + place;
        }
        String excerpt = source.substring(from, to).replaceAll("\\p{Cc}", " ");
        return new IllegalArgumentException(
                problem + ", at " + place + "\n" + excerpt + "\n" + " ".repeat(position - from) + "^");
    }

    @Override
    public String toString() {
        if (text.isEmpty()) {
            return "the end";
        }
        return "'" + (text.length() > CONTEXT ? text.substring(0, CONTEXT) + "..." : text) + "'";
    }
}
