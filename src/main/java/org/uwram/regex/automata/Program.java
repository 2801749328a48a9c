package org.uwram.regex.automata;

import java.util.Arrays;
import org.uwram.regex.syntax.CharSet;
import org.uwram.regex.syntax.Look;
import org.uwram.regex.syntax.Side;

/** A nondeterministic automaton as a list of instructions (Thompson, CACM 1968). It does not change once compiled. */
public final class Program {
    /** Consumes a character of set {@code argument}. */
    static final byte CHAR = 0;

    /** Tries {@code next} first, and then {@code argument}. */
    static final byte SPLIT = 1;

    /** Notes the position in slot {@code argument}. Group g has slots 2g and 2g + 1. */
    static final byte SAVE = 2;

    static final byte LOOK = 3;

    /**
     * Bracket one round of a loop whose body may match nothing. Java leaves the loop, for {@code argument}, after a
     * round that did. So a thread counts the rounds it has entered since its last character: its idle rounds.
     */
    static final byte ENTER = 4, LEAVE = 5;

    static final byte MATCH = 6;

    static final Look[] LOOKS = Look.values();

    byte[] operation = new byte[16];
    int[] next = new int[16];
    int[] argument = new int[16];

    /** The number of an instruction's first state. It has one for each possible count of idle rounds. */
    int[] firstState = new int[16];

    CharSet[] sets = {};
    int size;
    int states;
    int start;

    /** The {@link Side} flags that any anchor asks about. */
    int sides;

    /** Whether a match can be empty. */
    public boolean mayMatchNothing = true;

    /** Whether its tree, compiled backwards, matches the same texts. */
    public boolean isReversible;

    Program() {}

    int add(byte what, int to, int with, int idleRounds) {
        if (size == operation.length) {
            operation = Arrays.copyOf(operation, 2 * size);
            next = Arrays.copyOf(next, 2 * size);
            argument = Arrays.copyOf(argument, 2 * size);
            firstState = Arrays.copyOf(firstState, 2 * size);
        }
        operation[size] = what;
        next[size] = to;
        argument[size] = with;
        firstState[size] = states;
        states += idleRounds + 1;
        return size++;
    }

    int add(byte what, int to, int with) {
        return add(what, to, with, 0);
    }

    boolean accepts(int instruction, int c) {
        return sets[argument[instruction]].contains(c);
    }

    /**
     * Returns a copy of this {@link Compiler#forLanguage} for each number of errors, in which an error leads to the
     * next copy (Wu and Manber, CACM 1992). An error may consume only characters of a set.
     */
    public Program withErrors(int errors, boolean indels, CharSet wrong) {
        Program copies = new Program();
        copies.sets = Arrays.copyOf(sets, sets.length + 1);
        copies.sets[sets.length] = wrong;
        copies.sides = sides;
        copies.start = start;
        for (int i = 0; i < (errors + 1) * size; i++) {
            int base = i - i % size, own = i % size;
            copies.add(operation[own], base + next[own], argument[own] + (operation[own] == SPLIT ? base : 0));
        }
        for (int i = 0; i < errors * size; i++) {
            byte what = copies.operation[i];
            if (what == CHAR || (what == LOOK && indels)) {
                int right = copies.add(what, copies.next[i], copies.argument[i]), skipped = copies.next[i] + size;
                int error = copies.add(CHAR, what == CHAR ? skipped : i + size, sets.length);
                if (what == CHAR && indels) {
                    error = copies.add(
                            SPLIT, error, copies.add(SPLIT, skipped, copies.add(CHAR, i + size, sets.length)));
                }
                copies.operation[i] = SPLIT;
                copies.next[i] = right;
                copies.argument[i] = error;
            }
        }
        return copies;
    }
}
