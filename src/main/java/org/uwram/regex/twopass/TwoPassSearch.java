package org.uwram.regex.twopass;

import org.uwram.regex.automata.Budget;
import org.uwram.regex.automata.Text;
import org.uwram.regex.syntax.Side;
import org.uwram.runtime.OutOfLine;

/** The tables of both passes. For one thread. */
public final class TwoPassSearch {
    private final Graph graph;
    private final int groupCount;
    private final Funds funds;
    private final BackwardPass backward;
    private final ForwardPass forward;

    /** Carries an argument through {@link OutOfLine}, which keeps the loops' variables in registers. */
    private int lastStart;

    public TwoPassSearch(Graph graph, int groupCount, Budget.Account account) {
        this.graph = graph;
        this.groupCount = groupCount;
        funds = new Funds(account);
        backward = new BackwardPass(graph, funds);
        forward = new ForwardPass(graph, backward, funds);
    }

    /** Returns whether its tables have stopped growing for good. */
    public boolean isFull() {
        return funds.isOutOfMemory();
    }

    /**
     * Finds the first matches in all of a text. It finds none and is not complete if the text is not all ASCII, or if
     * the tables lack entries that have not been earned.
     *
     * @param onlyAtStart whether just the match at the start of the text is wanted
     */
    public void search(Text text, boolean onlyAtStart, FoundMatches found) {
        int length = (int) (text.end - text.start);
        found.begin(groupCount, text.start);
        funds.earn(length);
        if (!endsInBreakThatCounts(text) && OutOfLine.apply(TwoPassSearch::readBackwards, this, text) > 0) {
            forward.makeRoomForViews();
            lastStart = onlyAtStart ? 0 : length;
            OutOfLine.apply(TwoPassSearch::walkMatches, this, found);
        }
    }

    /** Returns 1 if it could, and else 0. */
    private long readBackwards(Text text) {
        return backward.run(text) ? 1 : 0;
    }

    private long walkMatches(FoundMatches found) {
        char[] viewAt = backward.viewAt;
        boolean[] startsMatch = backward.startsMatch;
        for (int at = 0; at <= lastStart; at++) {
            if (startsMatch[viewAt[at]]) {
                int base = found.makeRoom();
                int end = base < 0 ? ForwardPass.GAVE_UP : forward.walk(at, found.bounds, base);
                if (end == ForwardPass.GAVE_UP) {
                    return 0;
                }
                found.add(at, end);
                // The next match may start where this one ends, unless this one is empty.
                at = Math.max(at, end - 1);
            }
        }
        found.isComplete = true;
        return 0;
    }

    /** {@code $} holds before the line break that ends a text, and a column cannot tell that one from others. */
    private boolean endsInBreakThatCounts(Text text) {
        return (graph.sides & Side.LAST_BREAK) != 0
                && text.end > text.start
                && (Side.of(text.unit(text.end - 1)) & Side.BREAK) != 0;
    }
}
