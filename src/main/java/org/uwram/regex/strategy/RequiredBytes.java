package org.uwram.regex.strategy;

import java.util.ArrayList;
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
 * The rarest set of ASCII characters of which every match holds one. Most short lines have none, and looking for one
 * takes less time than starting a search.
 */
final class RequiredBytes {
    static final RequiredBytes NONE = new RequiredBytes(CharSet.ALL, -1, 1);

    /** Longer text goes to the filters. */
    private static final int MAX_LENGTH = 255;

    /** The expected share of positions whose character a match can start with. */
    final double shareOfStarts;

    private final boolean[] others;
    private final int single;

    /** A text that is longer than this probably has one. */
    private final int usefulLength;

    private RequiredBytes(CharSet set, int usefulLength, double shareOfStarts) {
        this.shareOfStarts = shareOfStarts;
        this.usefulLength = usefulLength;
        others = CharSet.ascii(~set.asciiWord(0), ~set.asciiWord(1)).asciiTable();
        Arrays.fill(others, CharSet.ASCII, others.length, true);
        single = set.single();
    }

    /** Also takes the characters that a match can start with, if those are known. */
    static RequiredBytes of(Node root, @Nullable CharSet first) {
        List<CharSet> required = new ArrayList<>(first == null ? List.of() : List.of(first));
        for (Node item : root.inSequence()) {
            Node once = (item instanceof Node.Repeat repeat && repeat.min() > 0) ? repeat.body() : item;
            if (once instanceof Node.Chars chars) {
                required.add(chars.set());
            }
        }
        CharSet rarest = null;
        double least = 1;
        for (CharSet set : required) {
            int[] beyondAscii = set.beyondAscii();
            double share = share(set);
            if (beyondAscii != null && beyondAscii.length == 0 && share < least) {
                rarest = set;
                least = share;
            }
        }
        return rarest == null
                ? NONE
                : new RequiredBytes(rarest, (int) Math.min(MAX_LENGTH, 1 / least), first == null ? 1 : share(first));
    }

    private static double share(CharSet set) {
        return TextModel.PROSE.frequency(new ByteSet().addAscii(set.asciiWord(0), set.asciiWord(1)));
    }

    boolean areMissingFrom(byte[] text, int from, int to) {
        if (to - from > usefulLength) {
            return false;
        }
        return (single >= 0 ? Bytes.indexOf(text, from, to, (byte) single) : Text.skip(text, from, to, others)) == to;
    }

    boolean areMissingFrom(String text, int from, int to) {
        if (to - from > usefulLength) {
            return false;
        }
        return single >= 0 ? text.indexOf(single, from, to) < 0 : Text.skip(text, from, to, others) == to;
    }
}
