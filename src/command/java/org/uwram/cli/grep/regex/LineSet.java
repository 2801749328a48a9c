package org.uwram.cli.grep.regex;

import java.util.List;
import org.uwram.regex.set.Shortlist;
import org.uwram.regex.strategy.Compiled;
import org.uwram.regex.syntax.Expression;
import org.uwram.regex.syntax.Node;

/** Tries many expressions on a line as a {@link org.uwram.regex.RegexSet} does. Safe to share among threads. */
final class LineSet {
    private final List<Compiled> compiled;
    private final Shortlist shortlist;

    LineSet(List<Node> trees) {
        List<Expression> expressions = trees.stream().map(Expression::of).toList();
        compiled = trees.stream().map(tree -> Compiled.forAutomata(tree, false)).toList();
        shortlist = new Shortlist(expressions);
    }

    boolean contains(byte[] text, int start, int end) {
        Shortlist.Candidates candidates = shortlist.candidatesIn(text, start, end);
        for (int i = candidates.next(); i >= 0; i = candidates.next()) {
            if (LineRegex.holds(compiled.get(i), text, start, end)) {
                return true;
            }
            candidates.missed();
        }
        return false;
    }
}
