package org.uwram.regex.backtrack;

import org.jspecify.annotations.Nullable;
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

    /** What a leading look-behind asks of the characters before the position, if it asks for several. */
    private final CharSet[] behind;

    /** The ASCII characters that no match starts with. */
    private final CharSet neverFirst;

    Starts(Step first) {
        after = first.guard;
        neverFirst = CharSet.ascii(~after.low(), ~after.high());
        Guard allowed = Guard.ANY;
        CharSet[] several = Step.NO_SETS;
        for (Step step = first; step.takesNothing(); step = step.next) {
            allowed = allowed.and(before(step));
            if (isBehindChars(step) && !step.negated && step.other.sets.length > 1) {
                several = step.other.sets;
            }
        }
        before = allowed;
        behind = several;
    }

    /** Returns false only if no match starts with a unit. */
    public boolean mayStartWith(int unit) {
        return after.admits(unit);
    }

    /** Returns the characters that a match can start with, or null if those are not all ASCII. */
    public @Nullable CharSet asciiFirst() {
        return after.others() == 0 ? CharSet.ascii(after.low(), after.high()) : null;
    }

    /** Returns the first position in a range at which a match may start, or else the range's end. */
    public long first(Text text, long from, long to) {
        for (long at = from; at < to; at++) {
            int unit = text.unit(at);
            if (after.admits(unit)) {
                if (at == text.start || (before.admits(text.unit(at - 1)) && fitsBehind(text, at))) {
                    return at;
                }
            } else if (at - from >= SKIP_BY_TABLE_AFTER) {
                at = text.skip(at + 1, to, neverFirst) - 1;
            }
        }
        return to;
    }

    /** It looks back only as far as the text is ASCII. */
    private boolean fitsBehind(Text text, long at) {
        for (int i = behind.length - 1; i >= 0 && --at >= text.start && text.unit(at) < CharSet.ASCII; i--) {
            if (!behind[i].contains(text.unit(at))) {
                return false;
            }
        }
        return true;
    }

    private static boolean isBehindChars(Step step) {
        Step body = step.other;
        return step.operation == Step.BEHIND
                && body.operation == Step.CHARS
                && body.next.operation == Step.END_OF_BEHIND;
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
        if (!isBehindChars(step)) {
            return Guard.ANY;
        }
        CharSet last = body.sets[body.sets.length - 1];
        if (step.negated) {
            return body.sets.length == 1 ? Guard.of(last.negate()) : Guard.ANY;
        }
        return Guard.of(last);
    }
}
