package org.uwram.cli.grep;

import java.util.function.Consumer;
import org.uwram.search.Match;

/** The patterns of a search, compiled. Safe to share among threads. */
interface LineMatcher {
    /** Takes a match, and returns from where on further ones are wanted. */
    interface Listener {
        int matched(int start, int end);

        /** Returns true once, if lines turn out to end at NULs too. The matches seen so far then do not count. */
        boolean splitAtNuls();
    }

    /** Reports at least one match in each line that has any, in order. */
    void search(Lines lines, Listener listener);

    boolean contains(byte[] text, int start, int end);

    /** Reports the matches in one line that do not overlap, in order. There may be too many to keep. */
    void forEachMatch(byte[] text, int start, int end, Consumer<Match> action);

    /** Returns the pattern, as it was given, of one of the matches in a line. */
    String pattern(Match match, byte[] text, int start, int end);
}
