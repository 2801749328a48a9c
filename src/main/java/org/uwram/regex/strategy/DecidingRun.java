package org.uwram.regex.strategy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.uwram.regex.syntax.CharSet;
import org.uwram.regex.syntax.Node;

/**
 * Finds a run of ASCII sets that a text holds exactly if it holds a match. For {@code \d{4}-\d\d} that is the
 * expression itself. A repeat at either end needs only its least count, so for {@code \d+(?:\.\d+)?} it is one digit.
 */
final class DecidingRun {
    /** The run may be tested at every position of a short text. */
    private static final int MAX_LENGTH = 16;

    /** {@code String.indexOf} finds this many plain characters in a row sooner. */
    private static final int PLAIN_IN_A_ROW = 3;

    private DecidingRun() {}

    /** Returns an empty list if there is none, or if it would not be the quickest test. */
    static List<CharSet> of(Node root) {
        List<Node> items = root.inSequence();
        int end = items.size();
        while (end > 0 && items.get(end - 1) instanceof Node.Repeat repeat && repeat.min() == 0) {
            end--;
        }
        List<CharSet> run = new ArrayList<>();
        for (int i = 0; i < end; i++) {
            Node item = items.get(i);
            int count = 1;
            if (item instanceof Node.Repeat repeat && (repeat.min() == repeat.max() || i == 0 || i == end - 1)) {
                item = repeat.body();
                count = repeat.min();
            }
            if (!(item instanceof Node.Chars chars && chars.set().isAscii()) || count > MAX_LENGTH - run.size()) {
                return List.of();
            }
            run.addAll(Collections.nCopies(count, chars.set()));
        }
        return hasLiteral(run) ? List.of() : run;
    }

    private static boolean hasLiteral(List<CharSet> run) {
        int inARow = 0;
        for (CharSet set : run) {
            inARow = set.single() >= 0 ? inARow + 1 : 0;
            if (inARow == PLAIN_IN_A_ROW) {
                return true;
            }
        }
        return false;
    }
}
