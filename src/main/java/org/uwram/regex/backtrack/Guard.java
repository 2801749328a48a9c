package org.uwram.regex.backtrack;

import org.uwram.regex.syntax.CharSet;
import org.uwram.regex.syntax.NamedSets;
import org.uwram.regex.syntax.Node;

/**
 * The characters that may come next if part of an expression is to match. One look at the text thus rules out most
 * choices before they are tried. It may admit too many characters, and it always admits the end of the text.
 *
 * @param low a bit for each of the first 64 characters
 * @param high a bit for each of the next 64
 * @param others for any other character, a bit for the low six bits of its first char and of its first byte
 */
record Guard(long low, long high, long others) {
    static final Guard ANY = new Guard(-1, -1, -1);
    static final Guard NONE = new Guard(0, 0, 0);

    static final Guard LINE_BREAK = of(NamedSets.VERTICAL_SPACE);

    static Guard of(CharSet set) {
        int[] members = set.beyondAscii();
        long others = members == null ? -1 : 0;
        for (int i = 0; members != null && i < members.length; i++) {
            int c = members[i], firstByte = c < 0x800 ? 0xC0 | (c >> 6) : 0xE0 | (c >> 12);
            others |= c < Character.MIN_SURROGATE ? (1L << c) | (1L << firstByte) : -1;
        }
        return new Guard(set.asciiWord(0), set.asciiWord(1), others);
    }

    /** Returns the guard of a node, given that of what follows it. */
    static Guard of(Node node, Guard after) {
        return switch (node) {
            case Node.Chars chars -> of(chars.set());
            case Node.Anchor anchor ->
                switch (anchor.look()) {
                    case TEXT_END -> NONE;
                    case LINE_END, LAST_LINE_END, UNIX_LINE_END, UNIX_LAST_LINE_END -> after.and(LINE_BREAK);
                    default -> after;
                };
            case Node.Sequence sequence -> {
                int last = 0;
                while (last < sequence.items().size() - 1
                        && sequence.items().get(last).isNullable()) {
                    last++;
                }
                Guard guard = after;
                for (int i = Math.min(last, sequence.items().size() - 1); i >= 0; i--) {
                    guard = of(sequence.items().get(i), guard);
                }
                yield guard;
            }
            case Node.Choice choice -> {
                Guard guard = NONE;
                for (Node option : choice.options()) {
                    guard = guard.or(of(option, after));
                }
                yield guard;
            }
            // A round that takes nothing ends the loop, so no second round can supply the first character.
            case Node.Repeat repeat -> of(repeat.body(), after).or(repeat.min() == 0 ? after : NONE);
            case Node.Group group -> of(group.body(), after);
            case Node.Atomic atomic -> of(atomic.body(), after);
            case Node.Ahead ahead -> ahead.negated() ? after : after.and(of(ahead.body(), ANY));
            case Node.Behind behind -> after;
        };
    }

    boolean admits(int unit) {
        if (unit >= CharSet.ASCII) {
            return ((others >>> unit) & 1) != 0;
        }
        // Letters and spaces alternate too irregularly for a branch to choose the word.
        long word = low ^ ((low ^ high) & -(unit >> 6));
        return ((word >>> unit) & 1) != 0;
    }

    boolean overlaps(Guard other) {
        return ((low & other.low) | (high & other.high) | (others & other.others)) != 0;
    }

    Guard or(Guard other) {
        return new Guard(low | other.low, high | other.high, others | other.others);
    }

    Guard and(Guard other) {
        return new Guard(low & other.low, high & other.high, others & other.others);
    }
}
