package org.uwram.regex.strategy;

/**
 * How an expression has been used so far. An expression is <em>cold</em> until it has done about as much work as
 * building its tables would take, and until then it builds none. This only chooses among methods, so threads share it
 * without locks. They write to it only while it changes.
 */
final class Usage {
    /** In about nanoseconds: the time to build the filters and a small automaton, and more for a longer expression. */
    private static final int COLD_WORK = 20_000, COLD_WORK_A_CHARACTER = 100, MAX_COLD_WORK = 1_000_000;

    boolean groupsAreUsed;

    /** Whether matchers tend to search often enough to need a cursor of their own. */
    boolean cursorsAreKept;

    /** By how many the short texts that made the backtracker work hard have lately outnumbered the others. */
    int leadOfHardTexts;

    boolean mayUseTwoPasses = true;

    private final int coldWork;
    private int workLeft;

    Usage(int lengthOfExpression) {
        coldWork = (int) Math.min(MAX_COLD_WORK, COLD_WORK + (long) COLD_WORK_A_CHARACTER * lengthOfExpression);
        workLeft = coldWork;
    }

    boolean isCold() {
        return workLeft > 0;
    }

    void spend(long work) {
        if (workLeft > 0) {
            workLeft = (int) Math.max(0, workLeft - work);
        }
    }

    /** Its tables were dropped for want of use, so it has to earn them again. */
    void coolDown() {
        workLeft = coldWork;
        leadOfHardTexts = 0;
    }
}
