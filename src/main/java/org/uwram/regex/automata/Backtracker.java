package org.uwram.regex.automata;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Finds the groups of a match in a short text. It tries paths in order of preference, and notes each state at each
 * position so as never to try it twice. For one thread.
 */
public final class Backtracker {
    private static final int MAX_BITS = 1 << 19;

    /** A frame is an instruction or a complemented slot, idle rounds, and a range of offsets to try from the top. */
    private static final int FRAME = 4;

    private final Program program;
    private long[] visited = {};
    private int[] stack = new int[16 * FRAME];
    private int depth;
    private boolean anyEnd;

    /** The ASCII members of each set that a loop has run over. */
    private final boolean[] @Nullable [] asciiMembers;

    public Backtracker(Program program) {
        this.program = program;
        asciiMembers = new boolean[program.sets.length][];
    }

    public boolean canTake(long length) {
        return length < MAX_BITS / program.states;
    }

    /**
     * Returns whether there is a match from a start, and fills in its groups, in slots that hold -1.
     *
     * @param whole whether the match must have all of the length, rather than any part
     */
    public boolean capture(Text text, long start, int length, boolean whole, long[] slots) {
        anyEnd = !whole;
        slots[0] = start;
        int words = program.states * (length + 1) / Long.SIZE + 1;
        if (visited.length < words) {
            visited = new long[2 * words];
        }
        Arrays.fill(visited, 0, words, 0);
        depth = 0;
        push(program.start, 0, 0, 0);
        while (depth > 0) {
            depth -= FRAME;
            int at = stack[depth], idleRounds = stack[depth + 1], offset = stack[depth + 3];
            if (stack[depth + 2] < offset) {
                stack[depth + 3]--;
                depth += FRAME;
            }
            if (at < 0) {
                slots[~at] = offset < 0 ? -1 : start + offset;
            } else if (reachesEnd(text, start, length, at, idleRounds, offset, slots)) {
                return true;
            }
        }
        return false;
    }

    /** Follows the preferred path, and leaves the others on the stack. */
    private boolean reachesEnd(Text text, long start, int length, int at, int idleRounds, int offset, long[] slots) {
        while (true) {
            int next = program.next[at], argument = program.argument[at];
            switch (program.operation[at]) {
                case Program.CHAR -> {
                    if (offset == length || !program.accepts(at, text.read(start + offset))) {
                        return false;
                    }
                    offset += text.width;
                    idleRounds = 0;
                }
                case Program.SPLIT -> {
                    int bit = (program.firstState[at] + idleRounds) * (length + 1), first = offset;
                    if (!visit(bit + offset)) {
                        return false;
                    }
                    if (idleRounds == 0 && program.operation[next] == Program.CHAR && program.next[next] == at) {
                        // A greedy loop over one set takes a run of ASCII at once.
                        int limit = Math.min(length, nextVisited(bit + offset + 1, bit + length) - bit - 1);
                        offset = (int) (text.skip(start + offset, start + limit, asciiMembers(program.argument[next]))
                                - start);
                        visitAll(bit + first, bit + offset);
                    }
                    push(argument, idleRounds, first, offset);
                }
                case Program.SAVE -> {
                    if (depth > 0) {
                        int before = (int) Math.max(-1, slots[argument] - start);
                        push(~argument, 0, before, before);
                    }
                    slots[argument] = start + offset;
                }
                case Program.LOOK -> {
                    if (!text.holds(Program.LOOKS[argument], start + offset)) {
                        return false;
                    }
                }
                case Program.ENTER -> idleRounds++;
                case Program.LEAVE -> {
                    next = idleRounds > 0 ? argument : next;
                    idleRounds = Math.max(0, idleRounds - 1);
                }
                default -> {
                    slots[1] = start + offset;
                    return anyEnd || offset == length;
                }
            }
            at = next;
        }
    }

    private boolean[] asciiMembers(int set) {
        boolean[] members = asciiMembers[set];
        if (members == null) {
            members = program.sets[set].asciiTable();
            asciiMembers[set] = members;
        }
        return members;
    }

    private boolean visit(int bit) {
        long before = visited[bit >>> 6];
        visited[bit >>> 6] = before | (1L << bit);
        return ((before >>> bit) & 1) == 0;
    }

    /** Returns the first visited bit from one to another, or any number past those. */
    private int nextVisited(int bit, int last) {
        while (bit <= last && (visited[bit >>> 6] >>> bit) == 0) {
            bit = (bit | 63) + 1;
        }
        return bit > last ? bit : bit + Long.numberOfTrailingZeros(visited[bit >>> 6] >>> bit);
    }

    private void visitAll(int first, int last) {
        for (int bit = first; bit <= last; bit = (bit | 63) + 1) {
            visited[bit >>> 6] |= (-1L << bit) & ((bit | 63) < last ? -1 : -1L >>> ~last);
        }
    }

    private void push(int what, int idleRounds, int first, int last) {
        if (depth == stack.length) {
            stack = Arrays.copyOf(stack, 2 * depth);
        }
        stack[depth] = what;
        stack[depth + 1] = idleRounds;
        stack[depth + 2] = first;
        stack[depth + 3] = last;
        depth += FRAME;
    }
}
