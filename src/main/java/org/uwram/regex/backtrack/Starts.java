package org.uwram.regex.backtrack;

import org.uwram.regex.automata.Text;
import org.uwram.regex.syntax.CharSet;
import org.uwram.regex.syntax.NamedSets;

/** Tells from the characters on either side of a position whether an attempt there could succeed. */
public final class Starts {
    /** Building the table costs more than a few tests of the guard. */
    private static final int SKIP_BY_TABLE_AFTER = 12;

    private static final Guard NOT_WORD = Guard.of(NamedSets.WORD.negate());

    private final Guard after;

    /** What the leading anchors and look-behind allow before the position. The start of the text always passes. */
    private final Guard before;

    /** The ASCII characters that no match starts with. */
    private final CharSet neverFirst;

    Starts(Step first) {
        after = first.guard;
        neverFirst = CharSet.ascii(~after.low(), ~after.high());
        Guard allowed = Guard.ANY;
        for (Step step = first; step.takesNothing(); step = step.next) {
            allowed = allowed.and(before(step));
        }
        before = allowed;
    }

    /** Returns false only if no match starts with a unit. */
    public boolean mayStartWith(int unit) {
        return after.admits(unit);
    }

    /** Returns the first position in a range at which a match may start, or else the range's end. */
    public long first(Text text, long from, long to) {
        for (long at = from; at < to; at++) {
            int unit = text.unit(at);
            if (after.admits(unit)) {
                if (at == text.start || before.admits(text.unit(at - 1))) {
                    return at;
                }
            } else if (at - from >= SKIP_BY_TABLE_AFTER) {
                at = text.skip(at + 1, to, neverFirst) - 1;
            }
        }
        return to;
    }

    private Guard before(Step step) {
        if (step.operation == Step.ANCHOR) {
            boolean startsWord = !after.overlaps(NOT_WORD);
            return switch (step.look) {
                case WORD_EDGE, UNICODE_WORD_EDGE -> startsWord ? NOT_WORD : Guard.ANY;
                case LINE_START, UNIX_LINE_START -> Guard.LINE_BREAK;
                default -> Guard.ANY;
            };
        }
        Step body = step.other;
        if (step.operation != Step.BEHIND
                || body.operation != Step.CHARS
                || body.next.operation != Step.END_OF_BEHIND) {
            return Guard.ANY;
        }
        CharSet last = body.sets[body.sets.length - 1];
        if (step.negated) {
            return body.sets.length == 1 ? Guard.of(last.negate()) : Guard.ANY;
        }
        return Guard.of(last);
    }
}
