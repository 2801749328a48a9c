package org.uwram.regex.automata;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.uwram.regex.syntax.CharSet;
import org.uwram.regex.syntax.Side;

/** Gives one column of a transition table to all the characters that a program cannot tell apart, as they are met. */
final class Alphabet {
    /** Column 0 stands for a character not met yet, and never has a transition. */
    private static final int EDGE = 1;

    private static final int PAGE_BITS = 8, CODE_POINT_BITS = 21;

    /** The memory of an automaton that has met nothing yet, and that of a column and of each set that it is in. */
    private static final int FIRST_BYTES = 2048, BYTES_OF_A_COLUMN = 128, BYTES_OF_A_MEMBERSHIP = 20;

    final int[] ascii = new int[CharSet.ASCII];

    /** The columns of the characters that take two bytes of UTF-8, where known and the same in any context. */
    private int[] twoBytes = {};

    /** How many units at the end of a text may have another column than they have elsewhere. */
    final int tail;

    private final Program program;
    private final Budget.Account account;
    private final Map<List<Integer>, Integer> columns = new HashMap<>();
    private int[] @Nullable [] pages = new int[0][];
    private int[] examples = new int[16];
    private int[] sides = new int[16];

    Alphabet(Program program, Budget.Account account) {
        this.account = account;
        account.add(FIRST_BYTES);
        this.program = program;
        tail = (program.sides & Side.LAST_BREAK) != 0 ? 2 : 0;
        sides[EDGE] = program.sides & Side.EDGE;
        examples[EDGE] = -1;
    }

    /** Returns a character of a column, or -1 for the edge of the text. */
    int example(int column) {
        return examples[column];
    }

    int side(int column) {
        return sides[column];
    }

    /** Returns the column of a character outside ASCII if that is quick to find, and else 0. */
    int quickColumn(int c) {
        return c < twoBytes.length ? twoBytes[c] : 0;
    }

    /** Leaves the character's width in the text. */
    int columnAt(Text text, long at) {
        return at == text.end ? EDGE : column(text, at, text.read(at));
    }

    int columnBefore(Text text, long at, long from) {
        if (at == text.start) {
            return EDGE;
        }
        int c = text.readBefore(at, at > from ? from : text.start);
        return column(text, at - text.width, c);
    }

    private int column(Text text, long at, int c) {
        int special = text.sideInContext(at, c, program.sides);
        // No character can have both of the flags that depend on context, so one bit tells.
        int key = special == 0 ? c : c | (1 << CODE_POINT_BITS);
        int[] page = key < CharSet.ASCII ? ascii : page(key >>> PAGE_BITS);
        int index = key & ((1 << PAGE_BITS) - 1);
        if (page[index] == 0) {
            page[index] = classify(c, (program.sides > Side.EDGE ? Side.of(c) | special : 0) & program.sides);
        }
        if (c >= CharSet.ASCII && c < Text.FIRST_OF_THREE_BYTES && !Text.dependsOnContext(c)) {
            if (twoBytes.length == 0) {
                twoBytes = new int[Text.FIRST_OF_THREE_BYTES];
                account.add((long) Integer.BYTES * twoBytes.length);
            }
            twoBytes[c] = page[index];
        }
        return page[index];
    }

    private int[] page(int number) {
        if (number >= pages.length) {
            pages = Arrays.copyOf(pages, 2 * Integer.highestOneBit(number + 1));
            account.add((long) Integer.BYTES * pages.length);
        }
        int[] page = pages[number];
        if (page == null) {
            page = new int[1 << PAGE_BITS];
            pages[number] = page;
            account.add((long) Integer.BYTES * page.length);
        }
        return page;
    }

    private int classify(int c, int side) {
        List<Integer> signature = new ArrayList<>();
        signature.add(side);
        for (int set = 0; set < program.sets.length; set++) {
            if (program.sets[set].contains(c)) {
                signature.add(set);
            }
        }
        int column = columns.size() + EDGE + 1;
        Integer known = columns.putIfAbsent(signature, column);
        if (known != null) {
            return known;
        }
        if (column == examples.length) {
            examples = Arrays.copyOf(examples, 2 * column);
            sides = Arrays.copyOf(sides, 2 * column);
        }
        account.add(BYTES_OF_A_COLUMN + (long) BYTES_OF_A_MEMBERSHIP * signature.size());
        examples[column] = c;
        sides[column] = side;
        return column;
    }
}
