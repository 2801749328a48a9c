package org.uwram.regex.find;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.uwram.regex.automata.Backtracker;
import org.uwram.regex.automata.Dfa;
import org.uwram.regex.automata.Goal;
import org.uwram.regex.automata.PikeVm;
import org.uwram.regex.automata.StraightPath;
import org.uwram.regex.automata.Text;
import org.uwram.regex.filter.Batch;
import org.uwram.regex.filter.Skipper;

/**
 * Searches one text: a filter skips ahead, and an automaton runs from there until it has a match or nothing in hand.
 * For one thread. It keeps its automata from one text to the next.
 */
public final class Finder implements AutoCloseable {
    private static final int MAX_LENGTH_FOR_ONE_PASS = 512;

    /** Longer text goes to the bit streams. */
    private static final int MAX_LENGTH_FOR_ONE_RUN = 256;

    final Text text = new Text();

    private final Plan plan;
    private final Batch sure = new Batch();
    private final long[] runBounds = new long[2];
    private final Map<Goal, Dfa> automata = new EnumMap<>(Goal.class);
    private @Nullable Skipper forBytes;
    private @Nullable Skipper forChars;
    private @Nullable Backtracker backtracker;

    /** Null until a search has begun. */
    private @Nullable Skipper skipper;

    private long from;
    private long to;

    /** Where the plan's literal is next in a string, if that has been looked up. */
    private long literalAt;

    /** Where the run started that found the last match. */
    private long origin;

    private long start;
    private long end;
    private boolean overshot;

    Finder(Plan plan) {
        this.plan = plan;
    }

    /** Starts to look for matches that lie in a range. Anchors still see the text around it. */
    public Finder within(long first, long last) {
        from = first;
        to = last;
        literalAt = -1;
        sure.reset(last == text.end);
        overshot = false;
        skipper = null;
        return this;
    }

    /** Returns whether the whole range matches. */
    public boolean matches() {
        return automaton(Goal.LONGEST).run(text, from, to) == to;
    }

    /** Returns where the first match to end does so, or -1. The next call must not start before that. */
    public long earliestEnd(long first) {
        from = first;
        sure.reset(false);
        return search(automaton(Goal.EARLIEST));
    }

    /** Moves on to the next match, as {@link java.util.regex.Matcher#find} does. */
    public boolean next() {
        if (sure.isEmpty()) {
            if (nextRun()) {
                return true;
            }
            Dfa dfa = automaton(Goal.PREFERRED);
            end = search(dfa);
            if (end != Dfa.NONE) {
                start = dfa.matchedFromOrigin() ? origin : -1;
                overshot = dfa.hasOvershot(end);
                from = (plan.nullable && start() == end) ? afterEmptyMatch() : end;
                return true;
            }
            if (sure.isEmpty()) {
                return false;
            }
        }
        start = sure.take();
        from = end = sure.end();
        return true;
    }

    /** Counts the matches that are left. */
    public long count() {
        long count = 0;
        while (plan.isStar && sure.isEmpty() && nextRun()) {
            // Where a run ends, the next match is empty.
            count += start == end ? 1 : 2;
            from = afterEmptyMatch();
        }
        while (next()) {
            count++;
            if (!sure.isEmpty()) {
                count += sure.takeAll();
                from = sure.end();
            }
        }
        return count;
    }

    /** Like {@link #next}, but takes the longest match from its start. */
    public boolean nextLongest() {
        sure.reset(false);
        if (!next()) {
            return false;
        }
        long preferred = end;
        end = automaton(Goal.LONGEST).run(text, start(), to);
        overshot &= end == preferred;
        from = end == preferred ? from : end;
        return true;
    }

    public long start() {
        if (start < 0) {
            start = plan.reversible
                    ? automaton(Goal.LONGEST_BACKWARDS).runBackwards(text, origin, end)
                    : PikeVm.find(plan.forwards, text, origin, end, 0).start();
        }
        return start;
    }

    public long end() {
        return end;
    }

    /** Returns the start and the end of each group of a match, or -1 for a group that took no part. */
    public long[] groups(long first, long last, int count) {
        long[] bounds = new long[2 * count + 2];
        if (isStraight(first, last, bounds) && bounds[1] == last) {
            return bounds;
        }
        Arrays.fill(bounds, -1);
        if (backtracker().canTake(last - first)) {
            backtracker().capture(text, first, (int) (last - first), true, bounds);
        } else {
            for (int group = 1; group <= count; group++) {
                PikeVm.Span span = PikeVm.find(plan.forwards, text, first, last, group);
                bounds[2 * group] = span.start();
                bounds[2 * group + 1] = span.end();
            }
        }
        return bounds;
    }

    /**
     * Tries for a match and its groups in one pass, where a match could first start in a short text. Returns null if
     * that fails, and then {@link #next} goes on.
     */
    public long @Nullable [] groupsOfFirstCandidate(int count) {
        if (to - from > MAX_LENGTH_FOR_ONE_PASS) {
            return null;
        }
        sure.reset(false);
        from = skip(from);
        if (from > to) {
            return null;
        }
        long[] bounds = new long[2 * count + 2];
        if (isStraight(from, to, bounds)) {
            return bounds;
        }
        Arrays.fill(bounds, -1);
        return (backtracker().canTake(to - from) && backtracker().capture(text, from, (int) (to - from), false, bounds))
                ? bounds
                : null;
    }

    @Override
    public void close() {
        if (skipper != null) {
            skipper.clear();
        }
        text.clear();
        plan.takeBack(this);
    }

    /**
     * Takes a match of an expression such as {@code \w+} without the automaton, unless the run is too short or leaves
     * ASCII.
     */
    private boolean nextRun() {
        if (!plan.isOneRun || overshot || text.end - text.start >= MAX_LENGTH_FOR_ONE_RUN) {
            return false;
        }
        from = from <= to ? skip(from) : from;
        if (from > to || !isStraight(from, to, runBounds)) {
            return false;
        }
        start = from;
        end = runBounds[1];
        from = start == end ? afterEmptyMatch() : end;
        return true;
    }

    /** Returns the end of a match, or none if there is none or a filter has filled the batch. */
    private long search(Dfa dfa) {
        for (long at = from; at <= to; at = dfa.stop) {
            origin = overshot ? at : skip(at);
            if (origin > to) {
                break;
            }
            if (!sure.isEmpty()) {
                return Dfa.NONE;
            }
            // After an empty match, a char of a pair is stepped over where the automaton read both.
            long found = overshot
                    ? dfa.resume(text, at, to, at == end || text.align(at, end) != at)
                    : dfa.run(text, origin, to);
            overshot = false;
            if (found != Dfa.NONE) {
                return found;
            }
        }
        from = Long.MAX_VALUE;
        return Dfa.NONE;
    }

    private long skip(long at) {
        if (plan.anchored) {
            return at == text.start ? at : Long.MAX_VALUE;
        }
        Skipper filter = skipper != null ? skipper : beginSkipping(at);
        if (text.string != null && !plan.literal.isEmpty() && !filter.isFiltering()) {
            literalAt = literalAt < at ? text.string.indexOf(plan.literal, (int) at) : literalAt;
            if (literalAt < 0 || plan.startsWithLiteral) {
                return literalAt < 0 ? Long.MAX_VALUE : literalAt;
            }
        }
        return filter.next(text, at, sure);
    }

    private Skipper beginSkipping(long at) {
        Skipper chosen = text.isUtf16() ? forChars : forBytes;
        if (chosen == null) {
            chosen = new Skipper(plan.filters(text.isUtf16()));
            forChars = text.isUtf16() ? chosen : forChars;
            forBytes = text.isUtf16() ? forBytes : chosen;
        }
        chosen.begin(text, at);
        skipper = chosen;
        return chosen;
    }

    /** Java steps over one char, even if it is half a pair. */
    private long afterEmptyMatch() {
        return (text.isUtf16() || end == text.end) ? end + 1 : text.align(end + 1, end);
    }

    private boolean isStraight(long first, long last, long[] bounds) {
        StraightPath path = plan.straightPath.get().orElse(null);
        return path != null && path.follow(text, first, last, bounds);
    }

    private Backtracker backtracker() {
        backtracker = backtracker != null ? backtracker : new Backtracker(plan.forwards);
        return backtracker;
    }

    private Dfa automaton(Goal goal) {
        Dfa dfa = automata.get(goal);
        if (dfa == null) {
            dfa = new Dfa(goal == Goal.LONGEST_BACKWARDS ? plan.backwards.get() : plan.forwards, goal);
            automata.put(goal, dfa);
        }
        return dfa;
    }
}
