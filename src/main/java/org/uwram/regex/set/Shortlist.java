package org.uwram.regex.set;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uwram.regex.automata.Budget;
import org.uwram.regex.automata.Text;
import org.uwram.regex.syntax.Expression;

/**
 * Hands out, in order, those of some expressions that are worth running on a text. Threads share it.
 *
 * <p>The {@link Screen} reads all of a text, which is a waste if the first expression is found at its start. So the
 * expressions are handed out unscreened until those that were not found have cost a share of the screen's time.
 */
public final class Shortlist implements Budget.Holder {
    /** About the least that it takes, in nanoseconds, to learn that an expression is not in a text. */
    private static final double NANOS_A_MISS = 25, NANOS_A_CHARACTER_OF_A_MISS = 0.2;

    private static final double NANOS_A_SCREENING = 100;

    /** Misses may take this share of the screen's time. It is small, as many cost far more than the least. */
    private static final double SHARE_FOR_MISSES = 1.0 / 16;

    /** Fewer expressions than this have no screen. */
    private static final int MIN_EXPRESSIONS = 8;

    /** Building a screen takes about as long as this many searches without one. */
    private static final int SEARCHES_TO_EARN_A_SCREEN = 64;

    /** A huge screen is charged no more than this share, or its expressions could have no tables at all. */
    private static final int SHARE_OF_BUDGET = 4;

    private final List<Expression> expressions;
    private final int size;
    private final double nanosACharacter;
    private volatile @Nullable Screen screen;

    // These two only choose among methods, so threads share them without locks.
    private boolean wasUsed;
    private int searchesToEarn;

    public Shortlist(List<Expression> expressions) {
        this.expressions = expressions;
        size = expressions.size();
        nanosACharacter = size < MIN_EXPRESSIONS ? 0 : build().nanosACharacter();
    }

    /** Takes a range of a {@code CharSequence} or of a byte array. */
    public Candidates candidatesIn(Object text, int from, int to) {
        return new Candidates(text, from, to);
    }

    @Override
    public boolean evictIfIdle() {
        if (wasUsed) {
            wasUsed = false;
            return false;
        }
        searchesToEarn = SEARCHES_TO_EARN_A_SCREEN;
        screen = null;
        return true;
    }

    /** Returns null if the budget has taken the screen away, and use has not earned it back yet. */
    private @Nullable Screen screenIfEarned() {
        if (!wasUsed) {
            wasUsed = true;
        }
        Screen known = screen;
        return (known != null || --searchesToEarn > 0) ? known : build();
    }

    /** The budget never takes this lock, so it may be called under it. */
    private synchronized Screen build() {
        Screen known = screen;
        if (known == null) {
            known = new Screen(expressions);
            screen = known;
            wasUsed = true;
            Budget.SHARED.open(this).add(Math.min(known.bytes(), Budget.SHARED.limit() / SHARE_OF_BUDGET));
        }
        return known;
    }

    /** The expressions for one text. For one thread. */
    public final class Candidates {
        private final Object text;
        private final int from;
        private final int to;
        private int next;
        private int misses;
        private boolean mayScreen = size >= MIN_EXPRESSIONS;
        private @Nullable BitSet screened;

        private Candidates(Object text, int from, int to) {
            this.text = text;
            this.from = from;
            this.to = to;
        }

        /** Returns the index of the next expression to run, or -1. */
        public int next() {
            if (mayScreen) {
                screenIfItPays();
            }
            int index = screened != null ? screened.nextSetBit(next) : next;
            next = index + 1;
            return index < size ? index : -1;
        }

        /** Notes that the last expression was not in the text. */
        public void missed() {
            misses++;
        }

        private void screenIfItPays() {
            double ofMiss = NANOS_A_MISS + NANOS_A_CHARACTER_OF_A_MISS * (to - from);
            double ofScreen = NANOS_A_SCREENING + nanosACharacter * (to - from);
            if ((misses + 1) * ofMiss < SHARE_FOR_MISSES * ofScreen) {
                return;
            }
            mayScreen = false;
            Screen earned = (size - next) * ofMiss > ofScreen ? screenIfEarned() : null;
            if (earned != null) {
                Text range = new Text();
                range.set(text, from, to);
                screened = earned.candidatesIn(range);
            }
        }
    }
}
