package org.uwram.regex.automata;

import java.util.Arrays;
import org.uwram.regex.syntax.Side;

/** Follows threads at one position until each waits for a character or has matched, in order of preference. */
final class Closure {
    /** Which of the watched group's slots a thread saved on its way. */
    static final int OPENED = 1, CLOSED = 2;

    private static final int SAVED_BITS = 2, ROUND = 1 << SAVED_BITS, INSTRUCTION_SHIFT = 16;

    /** The instructions reached, each once. */
    final int[] reached;

    final byte[] saved;
    int size;

    private final Program program;
    private final int watchedGroup;
    private final int[] seenAt;
    private long[] stack = new long[16];
    private int step;
    private int left;
    private int right;

    Closure(Program program, int watchedGroup) {
        this.program = program;
        this.watchedGroup = watchedGroup;
        reached = new int[program.size];
        saved = new byte[program.size];
        seenAt = new int[program.states];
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
        int depth = push(0, from, 0);
        while (depth > 0) {
            int at = (int) (stack[--depth] >>> INSTRUCTION_SHIFT), path = (char) stack[depth];
            int next = program.next[at], argument = program.argument[at], operation = program.operation[at];
            if (!visit(at, operation == Program.CHAR ? 0 : path >>> SAVED_BITS)) {
                continue;
            }
            switch (operation) {
                case Program.SPLIT -> depth = push(push(depth, argument, path), next, path);
                case Program.SAVE ->
                    depth = push(depth, next, argument / 2 == watchedGroup ? path | (OPENED << (argument % 2)) : path);
                case Program.LOOK ->
                    depth = Program.LOOKS[argument].holds(left, right) ? push(depth, next, path) : depth;
                case Program.ENTER -> depth = push(depth, next, path + ROUND);
                case Program.LEAVE ->
                    depth = path >= ROUND ? push(depth, argument, path - ROUND) : push(depth, next, path);
                default -> {
                    reached[size] = at;
                    saved[size++] = (byte) (path % ROUND);
                }
            }
        }
    }

    private int push(int depth, int instruction, int path) {
        if (depth == stack.length) {
            stack = Arrays.copyOf(stack, 2 * depth);
        }
        stack[depth] = ((long) instruction << INSTRUCTION_SHIFT) | path;
        return depth + 1;
    }
}
