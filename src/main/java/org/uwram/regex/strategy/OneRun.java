package org.uwram.regex.strategy;

import org.uwram.regex.syntax.CharSet;
import org.uwram.regex.syntax.Node;

/**
 * For an expression that is one greedy run of a set, as {@code \w+} and {@code [^,]*} are. It counts the matches in a
 * short string of ASCII in one pass, where finding each would take longer than reading it does.
 */
final class OneRun extends Shortcut {
    /** Longer text goes to the filters. */
    private static final int MAX_LENGTH = 255;

    private final CharSet set;
    private final boolean mayBeEmpty;

    private OneRun(Strategy general, CharSet set, boolean mayBeEmpty) {
        super(general);
        this.set = set;
        this.mayBeEmpty = mayBeEmpty;
    }

    /** Returns the general strategy itself if the expression is not one run. */
    static Strategy before(Strategy general, Node root) {
        if (root instanceof Node.Repeat repeat
                && repeat.body() instanceof Node.Chars chars
                && repeat.greedy()
                && repeat.min() <= 1
                && repeat.max() == Node.UNBOUNDED) {
            return new OneRun(general, chars.set(), repeat.min() == 0);
        }
        return general;
    }

    @Override
    long count(Input input, Cursor cursor) {
        String text = input.text.string;
        if (text == null || input.to - input.from > MAX_LENGTH) {
            return general.count(input, cursor);
        }
        long low = set.asciiWord(0), high = set.asciiWord(1), runs = 0, members = 0, before = 0;
        for (int at = (int) input.from; at < (int) input.to; at++) {
            char c = text.charAt(at);
            if (c >= CharSet.ASCII) {
                return general.count(input, cursor);
            }
            long upperHalf = -(c / Long.SIZE), isMember = (((high & upperHalf) | (low & ~upperHalf)) >>> c) & 1;
            runs += isMember & ~before;
            members += isMember;
            before = isMember;
        }
        // An empty match stands before each other character, and at the end.
        return mayBeEmpty ? runs + (input.to - input.from - members) + 1 : runs;
    }
}
