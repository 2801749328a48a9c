package org.uwram.regex.strategy;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.uwram.regex.automata.Text;
import org.uwram.regex.backtrack.Backtracker;
import org.uwram.regex.backtrack.Steps;
import org.uwram.regex.filter.Batch;
import org.uwram.regex.filter.Skipper;
import org.uwram.regex.strategy.Input.Anchoring;
import org.uwram.regex.strategy.Input.Wanted;
import org.uwram.regex.twopass.FoundMatches;

/**
 * A place in a search of one text, and what the search has learnt of the text ahead. Its caller owns it, and closes
 * it only if it was lent: a {@link Cache} is borrowed only for the length of a call. For one thread.
 */
public final class Cursor implements AutoCloseable {
    /** While the bit streams are being compiled, a long search asks for them again after this much text. */
    private static final int LENGTH_BETWEEN_ASKING = 1 << 18;

    /** An automaton reads this much in the time that it takes to stop, ask the prefilter and start again. */
    private static final int SHORT_SKIP = 16;

    private static final int MAX_PERSISTENCE = 1024;

    public final Input input = new Input();

    /** Where the search began. */
    long origin;

    /** Where the prefilter's literal is next, if that has been looked up. */
    int literalAt;

    /** The threads of an automaton that are known to find no match from the end of the last one. */
    int @Nullable [] doomed;

    /** The work of the backtracker's last attempt. */
    long lastWork;

    /** Whether that attempt was worth making, so that the next one is made without asking the cache. */
    boolean backtrackingPaid;

    /** How far an automaton reads before it asks the prefilter again. It grows while that skips next to nothing. */
    int persistence;

    /** Up to here, an automaton has been unable to rule out the start of a match. */
    long screenedUpTo;

    /** Whether nothing has been asked since it started on a range. */
    boolean isFresh;

    /** How much more work of the backtracker makes this a hard text, as {@link TwoPasses} counts them. */
    long workBeforeHard;

    @Nullable
    FoundMatches foundInTwoPasses;

    private final Compiled compiled;
    private final Strategy strategy;
    private @Nullable Cache borrowed;

    /** Whether it belongs to its cache, and so keeps that until it is closed. */
    private final boolean isLent;

    /** The {@link Cache#ticket} under which a filter began on this text, 0 if none has, or -1 if none suits. */
    private long ticket;

    /** If no filter suits, where to ask again. */
    private long askAgainAt;

    private @Nullable Batch sure;
    private @Nullable Backtracker backtracker;
    private @Nullable Backtracker backtrackerForGroups;
    private boolean backtrackerHasBegun;
    private long start;
    private long end;
    private boolean hasSavedGroups;

    /** Whether the saved groups are those of {@link #foundInTwoPasses}, and not the backtracker's. */
    private boolean isFromTwoPasses;

    /** Starts at the beginning of a range of a {@code CharSequence}, a byte array or a segment. */
    public Cursor(Compiled compiled, Object text, long from, long to) {
        this.compiled = compiled;
        strategy = compiled.get();
        isLent = false;
        on(text, from, to);
    }

    Cursor(Compiled compiled, Cache owner) {
        this.compiled = compiled;
        strategy = compiled.get();
        borrowed = owner;
        isLent = true;
    }

    /** Starts again on a range of another text of the same kind. */
    public Cursor on(Object text, long from, long to) {
        if (backtracker != null && !isLent) {
            backtracker.forget();
        }
        input.text.set(text, from, to);
        return within(from, to);
    }

    /** Ends the loan of a cursor, which must not hold on to the text. */
    @Override
    public void close() {
        if (isLent) {
            input.clear();
            if (backtracker != null) {
                backtracker.forget();
            }
            backtrackerForGroups = null;
            Objects.requireNonNull(borrowed).giveBack();
        }
    }

    /** Starts again, to look for matches that lie in a range. Anchors still see the text around it. */
    public Cursor within(long from, long to) {
        input.from = origin = from;
        input.to = to;
        literalAt = -1;
        doomed = null;
        ticket = 0;
        persistence = 0;
        isFresh = true;
        workBeforeHard = Long.MAX_VALUE;
        if (foundInTwoPasses != null) {
            foundInTwoPasses.clear();
        }
        backtrackerHasBegun = false;
        screenedUpTo = end = -1;
        if (sure != null) {
            sure.reset();
        }
        return this;
    }

    /** Returns whether the whole range matches. */
    public boolean matches(boolean mayNeedGroups) {
        return search(Anchoring.BOTH_ENDS, mayNeedGroups ? wantedOfAMatch() : Wanted.END);
    }

    /** Returns whether a match starts where the range does. */
    public boolean lookingAt() {
        return search(Anchoring.START, wantedOfAMatch());
    }

    /** Returns the end of some match from a position on, or -1. The next call must not start before that. */
    public long anyEnd(long from) {
        input.from = from;
        return search(Anchoring.NONE, Wanted.EARLIEST_END) ? end : -1;
    }

    /** Moves on to the next match, as {@link java.util.regex.Matcher#find} does. */
    public boolean next() {
        if (!hasSureMatch() && !search(Anchoring.NONE, wantedOfAMatch())) {
            return false;
        }
        if (sure != null && !sure.isEmpty()) {
            found(sure.take(), sure.end(), false);
        }
        passMatch();
        return true;
    }

    /** Like {@link #next}, but takes the longest match from its start. Only for a given program. */
    public boolean nextLongest() {
        input.takesBatches = false;
        if (!next()) {
            return false;
        }
        try {
            long longest = LazyDfa.longestFrom(input, this, start);
            if (longest != end) {
                doomed = null;
                input.from = end = longest;
            }
        } finally {
            giveBack();
        }
        return true;
    }

    /** Counts the matches in all of the text. */
    public long count() {
        compiled.expectWork(input.to - input.from);
        input.ask(Anchoring.NONE, Wanted.END);
        try {
            return strategy.count(input, this);
        } finally {
            giveBack();
        }
    }

    public long start() {
        return start;
    }

    public long end() {
        return end;
    }

    /** Returns whether {@link #writeGroups} has nothing left to work out. */
    public boolean hasSavedGroups() {
        return hasSavedGroups;
    }

    /** Takes a match that another cursor found on the same text, so that this one can work out its groups. */
    public Cursor at(long matchStart, long matchEnd) {
        found(matchStart, matchEnd, false);
        return this;
    }

    /** Writes the start and the end of each group of the match, or -1 for a group that took no part. */
    public void writeGroups(long[] bounds) {
        bounds[0] = start;
        bounds[1] = end;
        if (isFromTwoPasses) {
            Objects.requireNonNull(foundInTwoPasses).writeGroups(bounds);
        } else if (hasSavedGroups) {
            Objects.requireNonNull(backtracker).writeGroups(bounds);
        } else if (bounds.length > 2) {
            try {
                strategy.findGroups(input, this, bounds);
            } finally {
                giveBack();
            }
        }
    }

    /**
     * Returns the first slot of {@link #writeGroups}'s array that is worth keeping. Only if {@link #hasSavedGroups}.
     */
    public int firstSavedSlot() {
        return isFromTwoPasses ? 0 : Objects.requireNonNull(backtracker).firstSavedSlot();
    }

    /**
     * Returns what {@link #writeGroups} would write, from the {@link #firstSavedSlot} that is passed in to the last
     * slot worth keeping. The groups before and after took no part in the match: of a lexer's hundred, that is all but
     * one.
     */
    public long[] copySavedBounds(int firstSlot) {
        return isFromTwoPasses
                ? Objects.requireNonNull(foundInTwoPasses).copyGroups()
                : Objects.requireNonNull(backtracker).copySavedBounds(firstSlot);
    }

    long countOneByOne() {
        long count = 0;
        while (strategy.find(input, this)) {
            if (sure != null && !sure.isEmpty()) {
                count += sure.takeAll();
                input.from = end = sure.end();
            } else {
                count++;
                passMatch();
            }
        }
        return count;
    }

    /** If only the end was wanted, the start may be too early, but it equals the end just if the match is empty. */
    void found(long matchStart, long matchEnd, boolean withGroups) {
        start = matchStart;
        end = matchEnd;
        hasSavedGroups = withGroups;
        isFromTwoPasses = false;
    }

    void takeFoundInTwoPasses(FoundMatches matches) {
        found(matches.start(), matches.end(), true);
        isFromTwoPasses = true;
    }

    FoundMatches roomForTwoPasses() {
        if (foundInTwoPasses == null) {
            foundInTwoPasses = new FoundMatches();
        }
        return foundInTwoPasses;
    }

    boolean hasFoundBefore() {
        return end >= 0;
    }

    boolean hasSureMatch() {
        return sure != null && !sure.isEmpty();
    }

    Batch batch() {
        if (sure == null) {
            sure = new Batch();
        }
        return sure;
    }

    /** A filter's matches come without their groups, and may reach as far as the text does. */
    @Nullable
    Batch batchIfUseful() {
        boolean wantsBounds = input.wanted == Wanted.END || input.wanted == Wanted.BOUNDS;
        return (wantsBounds && input.takesBatches && input.to == input.text.end && input.isOrdinary()) ? batch() : null;
    }

    Cache cache() {
        if (borrowed == null) {
            borrowed = compiled.borrow();
        }
        return borrowed;
    }

    boolean isFiltering() {
        return ticket > 0;
    }

    boolean mayFilter(long from) {
        return (ticket == 0 || from >= askAgainAt) && input.surroundings == null;
    }

    /** Notes how far the prefilter has moved on from a try that found nothing. */
    void noteSkip(long length) {
        persistence = length < SHORT_SKIP ? Math.min(MAX_PERSISTENCE, 2 * persistence + SHORT_SKIP) : persistence / 4;
    }

    void noteAttempt(boolean paid) {
        if (!(paid && backtrackingPaid)) {
            cache().noteAttempt(input, paid, lastWork + Adaptive.AUTOMATON_START);
        }
        backtrackingPaid = paid;
    }

    /**
     * Returns null if no filter suits the text. The filter starts again from a position if another cursor has used this
     * cache, or this one another cache.
     */
    @Nullable
    Skipper skipperForLongText(long from) {
        Cache cache = cache();
        Skipper skipper = cache.skipper(input.text.isUtf16());
        if (ticket != cache.ticket) {
            ticket = ++cache.ticket;
            skipper.begin(input.text, from);
        }
        if (!skipper.isFiltering()) {
            ticket = -1;
            askAgainAt = skipper.awaitsStreams() ? from + LENGTH_BETWEEN_ASKING : Long.MAX_VALUE;
            return null;
        }
        return skipper;
    }

    Backtracker backtracker(Steps steps, long at) {
        if (backtracker == null) {
            backtracker = new Backtracker(steps, input.text);
        }
        if (!backtrackerHasBegun) {
            backtracker.begin(at, input.to, input.anchoring == Anchoring.BOTH_ENDS, input.surroundings);
            backtrackerHasBegun = true;
        }
        return backtracker;
    }

    /** The other one must keep what it knows of the text ahead. */
    Backtracker backtrackerForGroups(Steps steps) {
        if (backtrackerForGroups == null) {
            backtrackerForGroups = new Backtracker(steps, input.text);
        }
        return backtrackerForGroups;
    }

    private Wanted wantedOfAMatch() {
        return compiled.usage.groupsAreUsed ? Wanted.GROUPS : Wanted.BOUNDS;
    }

    private boolean search(Anchoring anchoring, Wanted wanted) {
        input.ask(anchoring, wanted);
        try {
            return strategy.find(input, this);
        } finally {
            giveBack();
        }
    }

    private void giveBack() {
        if (borrowed != null && !isLent) {
            borrowed.giveBack();
            borrowed = null;
        }
    }

    /** After an empty match Java steps over one char, even if it is half a pair. In bytes, the step is a character. */
    private void passMatch() {
        Text text = input.text;
        if (start < end) {
            input.from = end;
        } else {
            input.from = (text.isUtf16() || end == text.end) ? end + 1 : text.align(end + 1, end);
        }
    }
}
