package org.uwram.regex.twopass;

import org.uwram.regex.syntax.CharSet;
import org.uwram.regex.syntax.Look;

/**
 * One step of an expression. It <em>holds</em> at a position if the rest of the expression matches from there. It does
 * not change once its {@link Graph} is built.
 */
final class Vertex {
    enum Kind {
        /** Always holds. It ends the expression, a look-ahead, or the guide of an atomic group. */
        END,
        /** Takes a character of the set. */
        CHAR,
        /** Goes on with {@code next} if the guide holds, and else with {@code other}. */
        SPLIT,
        SAVE,
        ANCHOR,
        /** Asks whether {@code other} holds. */
        AHEAD,
        /** Asks whether the character before is in the set. */
        BEHIND
    }

    final Kind kind;
    final int number;

    Vertex next = this;
    Vertex other = this;

    /** Outside an atomic group this is {@code next}. Inside, it is that in a copy which stops where the group does. */
    Vertex guide = this;

    boolean isInAtomicGroup;
    CharSet set = CharSet.NONE;
    Look look = Look.TEXT_START;
    boolean negated;

    /** Group g has the slots 2g and 2g + 1. */
    int slot;

    Vertex(Kind kind, int number) {
        this.kind = kind;
        this.number = number;
    }
}
