package org.uwram.cli.grep;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.PatternSyntaxException;
import java.util.stream.IntStream;
import org.uwram.cli.grep.regex.LineRegex;
import org.uwram.cli.grep.regex.PerlParser;
import org.uwram.cli.grep.regex.PosixParser;
import org.uwram.regex.syntax.CharSet;
import org.uwram.regex.syntax.Look;
import org.uwram.regex.syntax.Node;
import org.uwram.search.Match;

/** The patterns of {@code -E}, {@code -G} and {@code -P}. */
final class RegexMatcher implements LineMatcher {
    private final SearchOptions options;
    private final List<Patterns.Spelling> patterns;
    private final LineRegex regex;

    RegexMatcher(SearchOptions options, List<Patterns.Spelling> patterns, boolean mayEndInReturn) {
        this.options = options;
        this.patterns = patterns;
        List<Node> expressions = new ArrayList<>();
        for (Patterns.Spelling pattern : patterns) {
            expressions.add(bounded(parse(pattern.text()).withLeaves(RegexMatcher::alsoDecomposed), mayEndInReturn));
        }
        regex = new LineRegex(
                expressions,
                new LineRegex.Options(
                        options.syntax() != SearchOptions.Syntax.PERL,
                        options.errors().count(),
                        options.errors().allowsIndels(),
                        options.nulEndsLines()));
    }

    @Override
    public void search(Lines lines, Listener listener) {
        // An anchor can match beside a NUL only once that has become the end of a line.
        listener.splitAtNuls();
        regex.search(lines.text, lines.from, lines.to, end -> listener.matched(end, end));
    }

    @Override
    public boolean contains(byte[] text, int start, int end) {
        return regex.contains(text, start, end);
    }

    @Override
    public void forEachMatch(byte[] text, int start, int end, Consumer<Match> action) {
        regex.forEachMatch(text, start, end, action);
    }

    @Override
    public String pattern(Match match, byte[] text, int start, int end) {
        return patterns.get(regex.expressionOf(match, text, start, end)).given();
    }

    private Node parse(String pattern) {
        try {
            if (options.syntax() != SearchOptions.Syntax.PERL) {
                return PosixParser.parse(
                        pattern, options.syntax() == SearchOptions.Syntax.EXTENDED, options.ignoreCase());
            }
            return PerlParser.parse(pattern, options.ignoreCase(), options.nulEndsLines());
        } catch (PatternSyntaxException e) {
            throw new IllegalArgumentException(
                    e.getDescription() + " at character " + (pattern.codePointCount(0, e.getIndex()) + 1)
                            + " of the pattern '" + (pattern.length() > 80 ? pattern.substring(0, 80) + "..." : pattern)
                            + "'",
                    e);
        }
    }

    private Node bounded(Node expression, boolean mayEndInReturn) {
        if (options.wholeLines()) {
            Node carriageReturn = new Node.Repeat(new Node.Chars(CharSet.of('\r')), 0, mayEndInReturn ? 1 : 0, true);
            return Node.sequence(List.of(
                    new Node.Anchor(Look.RECORD_START), expression, carriageReturn, new Node.Anchor(Look.RECORD_END)));
        }
        return options.wholeWords()
                ? Node.sequence(
                        List.of(new Node.Anchor(Look.NO_WORD_BEFORE), expression, new Node.Anchor(Look.NO_WORD_AFTER)))
                : expression;
    }

    /** An accented letter also finds its spelling as a letter and an accent. */
    private static Node alsoDecomposed(Node leaf) {
        int[] members = leaf instanceof Node.Chars chars ? chars.set().beyondAscii() : null;
        List<Node> spellings = new ArrayList<>(List.of(leaf));
        for (int i = 0; members != null && i < members.length; i++) {
            int[] parts = Normalizer.normalize(Character.toString(members[i]), Normalizer.Form.NFD)
                    .codePoints()
                    .toArray();
            // The dotted I is in every caseless i, which finds a plain I already.
            if (parts.length > 1 && !((Node.Chars) leaf).set().contains(parts[0])) {
                spellings.add(Node.sequence(IntStream.of(parts)
                        .<Node>mapToObj(c -> new Node.Chars(CharSet.of(c)))
                        .toList()));
            }
        }
        return Node.choice(spellings);
    }
}
