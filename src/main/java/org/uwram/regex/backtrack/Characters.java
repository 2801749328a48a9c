package org.uwram.regex.backtrack;

import static org.uwram.regex.backtrack.Backtracker.FAILED;
import static org.uwram.regex.backtrack.Backtracker.WIDE_CHARACTER_WORK;

import org.uwram.regex.syntax.CharSet;
import org.uwram.regex.syntax.Node;

/** Moves a {@link Backtracker} over the characters of a set. */
final class Characters {
    private Characters() {}

    static long pass(Backtracker search, CharSet[] sets, long at) {
        search.work += sets.length >> 2;
        for (int i = 0; i < sets.length && at != FAILED; i++) {
            at = pass(search, sets[i], at);
        }
        return at;
    }

    /** Returns the position after a character of a set, or {@link Backtracker#FAILED}. */
    static long pass(Backtracker search, CharSet set, long at) {
        if (at >= search.limit) {
            return FAILED;
        }
        int unit = search.text.unit(at);
        if (unit < CharSet.ASCII) {
            return set.contains(unit) ? at + 1 : FAILED;
        }
        return passWide(search, set, at);
    }

    private static long passWide(Backtracker search, CharSet set, long at) {
        search.work += WIDE_CHARACTER_WORK;
        return (set.contains(search.text.read(at)) && at + search.text.width <= search.limit)
                ? at + search.text.width
                : FAILED;
    }

    static long passBack(Backtracker search, CharSet set, long at) {
        return (at > search.text.start && set.contains(search.text.readBefore(at, search.text.start)))
                ? at - search.text.width
                : FAILED;
    }

    /**
     * Returns the position after as many characters of a set as there are, up to a number. Sets {@link
     * Backtracker#passed}.
     */
    static long passUpTo(Backtracker search, CharSet set, long from, int most) {
        long at = from, count = 0, allowed = most == Node.UNBOUNDED ? search.limit : most;
        while (true) {
            long stop = search.text.skip(at, Math.min(search.limit, at + allowed - count), set);
            count += stop - at;
            at = stop;
            // Outside ASCII a word usually stays there.
            while (count < allowed && at < search.limit && search.text.unit(at) >= CharSet.ASCII) {
                long next = passWide(search, set, at);
                if (next == FAILED) {
                    break;
                }
                at = next;
                count++;
            }
            if (at == stop) {
                break;
            }
        }
        search.passed = count;
        search.work += count;
        return at;
    }
}
