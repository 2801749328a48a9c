package org.uwram.regex.automata;

import java.util.Arrays;
import org.uwram.regex.syntax.Side;

/** Follows threads at one position until each waits for a character or has matched, in order of preference. */
final class Closure {
    /** In place of a save: the thread has passed none. */
    static final int NO_SAVE = -1;

    /** The instructions reached, each once. */
    final int[] reached;

    /**
     * For each of those, the last watched save on the way to it, as an instruction's state. See {@link #saveBefore}.
     */
    final int[] lastSave;

    /** For each state that is a save: its slot, and the save before it on the same way. */
    final int[] slotOf;

    final int[] saveBefore;
    int size;

    private final Program program;
    private final int firstSlot;
    private final int endSlot;
    private final int[] seenAt;

    /** Each way that is still to be followed has its instruction, its idle rounds and its last save. */
    private int[] stack = new int[48];

    private int height;
    private int step;
    private int left;
    private int right;

    /** It watches the saves to a range of slots, which may be empty. */
    Closure(Program program, int firstSlot, int endSlot) {
        this.program = program;
        this.firstSlot = firstSlot;
        this.endSlot = endSlot;
        reached = new int[program.size];
        lastSave = new int[program.size];
        seenAt = new int[program.states];
        slotOf = new int[firstSlot < endSlot ? program.states : 0];
        saveBefore = new int[slotOf.length];
    }

    /** Starts on a position with these {@link Side}s. */
    void begin(int leftSide, int rightSide) {
        left = leftSide;
        right = rightSide;
        size = 0;
        if (++step == Integer.MAX_VALUE) {
            Arrays.fill(seenAt, 0);
            step = 1;
        }
    }

    /** Returns whether an instruction is new since {@link #begin}, and from now on it is not. */
    boolean visit(int instruction, int idleRounds) {
        int state = program.firstState[instruction] + idleRounds;
        boolean isNew = seenAt[state] != step;
        seenAt[state] = step;
        return isNew;
    }

    void follow(int from) {
        push(from, 0, NO_SAVE);
        while (height > 0) {
            int save = stack[--height], idleRounds = stack[--height], at = stack[--height];
            if (visit(at, program.operation[at] == Program.CHAR ? 0 : idleRounds)) {
                execute(at, idleRounds, save);
            }
        }
    }

    private void execute(int at, int idleRounds, int save) {
        int next = program.next[at], argument = program.argument[at];
        switch (program.operation[at]) {
            case Program.SPLIT -> {
                push(argument, idleRounds, save);
                push(next, idleRounds, save);
            }
            case Program.SAVE -> {
                if (argument >= firstSlot && argument < endSlot) {
                    int state = program.firstState[at] + idleRounds;
                    slotOf[state] = argument;
                    saveBefore[state] = save;
                    save = state;
                }
                push(next, idleRounds, save);
            }
            case Program.LOOK -> {
                if (Program.LOOKS[argument].holds(left, right)) {
                    push(next, idleRounds, save);
                }
            }
            case Program.ENTER -> push(next, idleRounds + 1, save);
            case Program.LEAVE -> push(idleRounds > 0 ? argument : next, Math.max(0, idleRounds - 1), save);
            default -> {
                reached[size] = at;
                lastSave[size++] = save;
            }
        }
    }

    private void push(int instruction, int idleRounds, int save) {
        if (height == stack.length) {
            stack = Arrays.copyOf(stack, 2 * height);
        }
        stack[height++] = instruction;
        stack[height++] = idleRounds;
        stack[height++] = save;
    }
}
