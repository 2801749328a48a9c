package org.uwram.regex.strategy;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uwram.regex.automata.Text;
import org.uwram.regex.syntax.CharSet;
import org.uwram.regex.syntax.Node;
import org.uwram.search.pattern.ByteSet;
import org.uwram.search.pattern.TextModel;
import org.uwram.text.Bytes;

/**
 * The rarest set of ASCII characters of which every match holds one, and the sets that stand next to it. Most short
 * lines have no such place, and looking for one takes less time than starting a search.
 */
final class RequiredBytes {
    static final RequiredBytes NONE = new RequiredBytes(List.of(CharSet.ALL), 0, -1, 1);

    /** Longer text goes to the filters. */
    private static final int MAX_LENGTH = 255;

    /** The most sets on either side of the rarest that are tested. */
    private static final int MAX_NEIGHBOURS = 3;

    /** The most places in a text at which testing the neighbours is quicker than a search. */
    private static final int MAX_STOPS = 4;

    /** The expected share of positions whose character a match can start with. */
    final double shareOfStarts;

    private final CharSet[] run;

    /** The index in the run of the rarest set; the bytes that are not in that; and its only member, or -1. */
    private final int rarest;

    private final boolean[] others;
    private final int single;

    /** A text that is longer than this probably has the run, or too many places to test. */
    private final int usefulLength;

    private RequiredBytes(List<CharSet> run, int rarest, int usefulLength, double shareOfStarts) {
        this.run = run.toArray(new CharSet[0]);
        this.rarest = rarest;
        this.shareOfStarts = shareOfStarts;
        this.usefulLength = usefulLength;
        CharSet set = run.get(rarest);
        others = CharSet.ascii(~set.asciiWord(0), ~set.asciiWord(1)).asciiTable();
        Arrays.fill(others, CharSet.ASCII, others.length, true);
        single = set.single();
    }

    /** Also takes the characters that a match can start with, if those are known. */
    static RequiredBytes of(Node root, @Nullable CharSet first) {
        List<List<CharSet>> runs = AsciiRuns.of(root);
        if (first != null) {
            runs.add(List.of(first));
        }
        RequiredBytes best = NONE;
        double least = 1;
        for (List<CharSet> run : runs) {
            for (int i = 0; i < run.size(); i++) {
                double share = share(run.get(i));
                if (share < least) {
                    least = share;
                    best = around(run, i, first == null ? 1 : share(first));
                }
            }
        }
        return best;
    }

    /** Takes a {@link DecidingRun}, and tests all of it in any text that is short. */
    static RequiredBytes ofAll(List<CharSet> run) {
        int rarest = 0;
        for (int i = 1; i < run.size(); i++) {
            if (share(run.get(i)) < share(run.get(rarest))) {
                rarest = i;
            }
        }
        return run.isEmpty() ? NONE : new RequiredBytes(run, rarest, MAX_LENGTH, 1);
    }

    /** Returns whether a text of this length is tested at all. If not, nothing is ever missing from it. */
    boolean tests(int length) {
        return length <= usefulLength;
    }

    private static RequiredBytes around(List<CharSet> run, int rarest, double shareOfStarts) {
        int from = Math.max(0, rarest - MAX_NEIGHBOURS);
        List<CharSet> near = run.subList(from, Math.min(run.size(), rarest + MAX_NEIGHBOURS + 1));
        double shareOfAll = 1;
        for (CharSet set : near) {
            shareOfAll *= share(set);
        }
        double useful = Math.min(1 / shareOfAll, MAX_STOPS / share(run.get(rarest)));
        return new RequiredBytes(near, rarest - from, (int) Math.min(MAX_LENGTH, useful), shareOfStarts);
    }

    private static double share(CharSet set) {
        return TextModel.PROSE.frequency(new ByteSet().addAscii(set.asciiWord(0), set.asciiWord(1)));
    }

    boolean areMissingFrom(byte[] text, int from, int to) {
        if (!tests(to - from)) {
            return false;
        }
        for (int at = from + rarest, end = to - (run.length - 1 - rarest); at < end; at++) {
            at = single >= 0 ? Bytes.indexOf(text, at, end, (byte) single) : Text.skip(text, at, end, others);
            int matched = 0;
            while (at < end && matched < run.length && run[matched].contains(text[at - rarest + matched] & 0xFF)) {
                matched++;
            }
            if (matched == run.length) {
                return false;
            }
        }
        return true;
    }

    boolean areMissingFrom(String text, int from, int to) {
        return tests(to - from) && indexIn(text, from, to) < 0;
    }

    /** Returns where the sets first stand side by side in a range, or -1. */
    int indexIn(String text, int from, int to) {
        for (int at = from + rarest, end = to - (run.length - 1 - rarest); at < end; at++) {
            at = single >= 0 ? text.indexOf(single, at, end) : Text.skip(text, at, end, others);
            if (at < 0 || at == end) {
                return -1;
            }
            int matched = 0;
            while (matched < run.length && run[matched].contains(text.charAt(at - rarest + matched))) {
                matched++;
            }
            if (matched == run.length) {
                return at - rarest;
            }
        }
        return -1;
    }
}
