package org.uwram.regex.strategy;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicIntegerFieldUpdater;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.uwram.regex.automata.Allowance;
import org.uwram.regex.automata.Budget;
import org.uwram.regex.automata.Dfa;
import org.uwram.regex.automata.Goal;
import org.uwram.regex.filter.Patience;
import org.uwram.regex.filter.Skipper;
import org.uwram.regex.twopass.Graph;
import org.uwram.regex.twopass.TwoPassSearch;

/**
 * The automata and the filters' buffers of one expression, which change as they are used. One thread borrows it for one
 * call. It never holds on to a text.
 */
final class Cache implements Budget.Holder {
    /** It is idle and has been used since the budget last looked; it has not; it is lent; or it is gone for good. */
    private static final int RECENT = 0, STALE = 1, LENT = 2, EVICTED = 3;

    private static final int OWN_BYTES = 4096;
    private static final AtomicIntegerFieldUpdater<Cache> STATE =
            AtomicIntegerFieldUpdater.newUpdater(Cache.class, "state");
    private static final AtomicLong CACHES_MADE = new AtomicLong();

    final Tables tables;
    final Allowance allowance;

    /** Whether to try the backtracker before the automaton, in a search and in an anchored match. */
    private final Patience backtrackInSearch = new Patience(), backtrackAnchored = new Patience();

    /**
     * Changes whenever a filter starts on a text, and is the same in no two caches. A cursor that comes back to the
     * ticket that it left knows that the filter still stands where it did.
     */
    long ticket = CACHES_MADE.incrementAndGet() << 36;

    /** See {@link Compiled#lend}. */
    @Nullable
    Cursor spareCursor;

    int textsInTwoPasses;

    private final Budget.Account account;
    private final Map<Goal, Dfa> automata = new EnumMap<>(Goal.class);
    private @Nullable Skipper forBytes;
    private @Nullable Skipper forChars;
    private @Nullable TwoPassSearch twoPassSearch;
    private @Nullable TwoPassSearch twoPassesToTheEnd;
    private volatile int state = LENT;

    Cache(Tables tables) {
        this.tables = tables;
        allowance = new Allowance(tables.nanosSpentOnStates);
        account = Budget.SHARED.open(this);
        account.add(OWN_BYTES);
    }

    boolean take() {
        int seen = state;
        return seen < LENT && STATE.compareAndSet(this, seen, LENT);
    }

    void giveBack() {
        STATE.lazySet(this, RECENT);
    }

    @Override
    public boolean evictIfIdle() {
        if (STATE.compareAndSet(this, RECENT, STALE) || !STATE.compareAndSet(this, STALE, EVICTED)) {
            return false;
        }
        tables.remove(this);
        return true;
    }

    boolean prefersBacktracking(Input input) {
        return allowance.isInDebt() || patienceFor(input).isWorthTrying();
    }

    /** Notes whether an attempt did better than the automaton would have, and lets its work pay for building that. */
    void noteAttempt(Input input, boolean paid, long work) {
        patienceFor(input).note(paid);
        allowance.earnByBacktracking(work);
    }

    private Patience patienceFor(Input input) {
        return input.anchoring == Input.Anchoring.NONE ? backtrackInSearch : backtrackAnchored;
    }

    Dfa automaton(Goal goal) {
        Dfa dfa = automata.get(goal);
        if (dfa == null) {
            dfa = new Dfa(
                    (goal == Goal.LONGEST_BACKWARDS ? tables.backwards : tables.forwards).get(),
                    goal,
                    account,
                    allowance);
            automata.put(goal, dfa);
        }
        return dfa;
    }

    /** Returns null if the expression is beyond two passes. */
    @Nullable
    TwoPassSearch twoPassSearch(boolean toTheEnd) {
        if (toTheEnd) {
            if (twoPassesToTheEnd == null) {
                twoPassesToTheEnd = searchOf(tables.graphToTheEnd.get());
            }
            return twoPassesToTheEnd;
        }
        if (twoPassSearch == null) {
            twoPassSearch = searchOf(tables.graph.get());
        }
        return twoPassSearch;
    }

    /** Threads share the graph, but each is charged for it, since it goes only when the last of their caches has. */
    private @Nullable TwoPassSearch searchOf(Optional<Graph> graph) {
        if (graph.isEmpty()) {
            return null;
        }
        account.add(graph.get().bytes());
        return new TwoPassSearch(graph.get(), tables.groupCount, account);
    }

    Skipper skipper(boolean utf16) {
        if (utf16) {
            if (forChars == null) {
                forChars = new Skipper(tables.forChars.get(), account);
            }
            return forChars;
        }
        if (forBytes == null) {
            forBytes = new Skipper(tables.forBytes.get(), account);
        }
        return forBytes;
    }
}
