package org.uwram.regex.strategy;

import org.uwram.regex.syntax.CharSet;
import org.uwram.regex.syntax.Node;

/**
 * For an expression that is one greedy run of a set, as {@code \w+} and {@code [^,]*} are. It counts the matches in a
 * string of ASCII in one pass, where finding each would take longer than reading it does. It also tests whether a
 * whole text matches, which is quicker with one table than with an automaton, whose steps wait for each other.
 */
final class OneRun extends Shortcut {
    /** Up to this length, setting up a filter costs more than it saves. */
    private static final int SHORT_LENGTH = 255;

    /** A longer text goes to the filters, unless this many of its first chars hold this many matches. */
    private static final int SAMPLE_LENGTH = 64, DENSE_MATCHES = 6;

    private static final long NOT_ASCII = -1;

    private final CharSet set;
    private final boolean mayBeEmpty;
    private final Usage usage;

    private OneRun(Strategy general, CharSet set, boolean mayBeEmpty, Usage usage) {
        super(general);
        this.usage = usage;
        this.set = set;
        this.mayBeEmpty = mayBeEmpty;
    }

    /** Returns the general strategy itself if the expression is not one run. */
    static Strategy before(Strategy general, Node root, Usage usage) {
        if (root instanceof Node.Repeat repeat
                && repeat.body() instanceof Node.Chars chars
                && repeat.greedy()
                && repeat.min() <= 1
                && repeat.max() == Node.UNBOUNDED) {
            return new OneRun(general, chars.set(), repeat.min() == 0, usage);
        }
        return general;
    }

    @Override
    boolean find(Input input, Cursor cursor) {
        if (input.anchoring != Input.Anchoring.BOTH_ENDS || input.from >= input.to) {
            return general.find(input, cursor);
        }
        long end = input.text.skip(input.from, input.to, set);
        usage.spend(Adaptive.AUTOMATON_START + end - input.from);
        if (end == input.to) {
            cursor.found(input.from, end, false);
            return true;
        }
        return input.text.unit(end) >= CharSet.ASCII && general.find(input, cursor);
    }

    @Override
    long count(Input input, Cursor cursor) {
        String text = input.text.string;
        if (text == null) {
            return general.count(input, cursor);
        }
        int from = (int) input.from, to = (int) input.to;
        if (to - from > SHORT_LENGTH && countIn(text, from, from + SAMPLE_LENGTH) < DENSE_MATCHES) {
            return general.count(input, cursor);
        }
        long count = countIn(text, from, to);
        return count == NOT_ASCII ? general.count(input, cursor) : count;
    }

    private long countIn(String text, int from, int to) {
        long low = set.asciiWord(0), high = set.asciiWord(1), runs = 0, members = 0, before = 0;
        for (int at = from; at < to; at++) {
            char c = text.charAt(at);
            if (c >= CharSet.ASCII) {
                return NOT_ASCII;
            }
            long upperHalf = -(c / Long.SIZE), isMember = (((high & upperHalf) | (low & ~upperHalf)) >>> c) & 1;
            runs += isMember & ~before;
            members += isMember;
            before = isMember;
        }
        // An empty match stands before each other character, and at the end.
        return mayBeEmpty ? runs + (to - from - members) + 1 : runs;
    }
}
