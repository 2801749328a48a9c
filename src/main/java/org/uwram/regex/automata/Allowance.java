package org.uwram.regex.automata;

import java.util.concurrent.atomic.LongAdder;

/**
 * The time that one thread's automata may spend on building states. An automaton is fastest once it is built, but some
 * need a new state for almost every character. So building is paid for out of the work done: by the automaton for each
 * character that it reads, and by the backtracker, which searches while the balance is negative. Whichever of the two
 * is the better, the search takes at most about three times as long as that one would alone.
 */
public final class Allowance {
    /** In nanoseconds, as are all amounts here. It lets an automaton start, and go on for a while each time it does. */
    private static final long OVERDRAFT = 100_000;

    /** Savings beyond this would only delay the notice that the text has changed. */
    private static final long MAX_BALANCE = 20_000_000;

    private static final int EARNED_A_CHARACTER = 2;

    /** Whether the automaton must go on whatever it costs, because nothing else can do the search. */
    public boolean isUnlimited;

    private final LongAdder spentByAll;
    private long balance;

    /** Takes the total that the automata of one expression have spent, on all threads. */
    public Allowance(LongAdder spentByAll) {
        this.spentByAll = spentByAll;
    }

    public boolean isInDebt() {
        return balance < 0;
    }

    public void earnByBacktracking(long nanos) {
        balance = Math.min(MAX_BALANCE, balance + nanos / 2);
    }

    void earnByReading(long characters) {
        balance = Math.min(MAX_BALANCE, balance + EARNED_A_CHARACTER * characters);
    }

    /** A run that gave up has read these in vain. */
    void forfeit(long characters) {
        balance -= 2 * EARNED_A_CHARACTER * characters;
    }

    boolean mayBuild() {
        return isUnlimited || balance > -OVERDRAFT;
    }

    void spend(long nanos) {
        spentByAll.add(nanos);
        if (!isUnlimited) {
            balance -= nanos;
        }
    }
}
