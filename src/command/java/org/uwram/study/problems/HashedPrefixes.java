package org.uwram.study.problems;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.uwram.study.loops.Runner;
import org.uwram.word.formula.loop.Loop;
import org.uwram.word.formula.loop.Value;

/**
 * The predecessor search that {@code paper.HashedTrie} describes, in a set that does not change. The set has both ends
 * of the universe, and all other keys and queries start with the bits 10, so each query turns both ways in the trie.
 * The answer is the sum of the predecessors' top halves.
 */
final class HashedPrefixes extends Problem {
    private static final int QUERIES_A_PASS = 16, MAX_QUERIES = 1 << 15, MAX_MOVES = 100;
    private static final long[] MULTIPLIERS = {0x9E37_79B9_7F4A_7C15L, 0xD6E8_FEB8_6659_FD93L};

    /** What the loop's arguments stand for. The table has two halves, and HALF is the number of slots in one. */
    private static final int QUERIES = 0, LEVELS = 1, NAMES = 2, LEFTS = 3, RIGHTS = 4, HALF = 5, SHIFT = 6;

    /** By width. Every size runs the same loop, which then warms up once. */
    private static final Map<Integer, Loop> LOOPS = new HashMap<>();

    final long[] queries;

    /** In unsigned order, once the memory is filled. */
    long[] keys = {};

    private final int half;
    private final int shift;
    private final int queryRow;
    private final int levelRow;
    private final int names;
    private final int lefts;
    private final int rights;
    private long total;

    HashedPrefixes(int words) {
        super(1);
        half = Integer.highestOneBit(words / 6);
        shift = Long.SIZE - Integer.numberOfTrailingZeros(half);
        queries = randomKeys(Math.clamp(words / 512, QUERIES_A_PASS, MAX_QUERIES));
        queryRow = allocate(queries.length);
        levelRow = allocate(Long.SIZE);
        names = allocate(2 * half);
        lefts = allocate(2 * half);
        rights = allocate(2 * half);
    }

    @Override
    void fill(long[] memory) {
        System.arraycopy(queries, 0, memory, queryRow, queries.length);
        for (int level = 0; level < Long.SIZE; level++) {
            memory[levelRow + level] = level;
        }
        do {
            keys = randomKeys(half / 4);
            Arrays.sort(keys);
            keys[0] = 0;
            keys[keys.length - 1] = -1;
        } while (!placeNodes(memory));
    }

    @Override
    public void run(Runner runner) {
        Loop loop = LOOPS.computeIfAbsent(runner.blocks(), blocks -> Loop.of(body -> search(body, blocks)));
        total = 0;
        for (int i = 0; i < queries.length; i += QUERIES_A_PASS) {
            int turns = Math.min(QUERIES_A_PASS, queries.length - i);
            total += runner.run(loop, turns, queryRow + i, levelRow, names, lefts, rights, half, shift);
        }
    }

    @Override
    public long answer(long[] memory) {
        return total;
    }

    private long[] randomKeys(int count) {
        return random.longs(count).map(bits -> Long.MIN_VALUE | (bits >>> 2)).toArray();
    }

    /** Returns false if two keys are equal, or the cuckoo table cannot hold their nodes. */
    private boolean placeNodes(long[] memory) {
        Arrays.fill(memory, names, names + 2 * half, 0);
        int[] rows = {names, lefts, rights};
        for (int i = 1; i < keys.length; i++) {
            long bit = Long.highestOneBit(keys[i - 1] ^ keys[i]);
            long[] homeless = {keys[i] & -bit, keys[i - 1], keys[i]};
            for (int move = 0; homeless[0] != 0 && move < MAX_MOVES; move++) {
                int slot = (move % 2) * half + (int) ((homeless[0] * MULTIPLIERS[move % 2]) >>> shift);
                for (int field = 0; field < rows.length; field++) {
                    long before = memory[rows[field] + slot];
                    memory[rows[field] + slot] = homeless[field];
                    homeless[field] = before;
                }
            }
            if (bit == 0 || homeless[0] != 0) {
                return false;
            }
        }
        return true;
    }

    private static void search(Loop loop, int blocks) {
        Value key = loop.argument(QUERIES).readOne(), everywhere = key.broadcast(), branches = loop.constant(0);
        Value firstHalf = loop.argument(NAMES), secondHalf = firstHalf.plus(loop.argument(HALF));
        for (int first = 0; first < Long.SIZE; first += blocks) {
            Value name =
                    name(loop, everywhere, loop.argument(LEVELS).plus(first).readAt());
            Value found = firstHalf.gather(hash(loop, name, 0)).equal(name);
            found = found.or(secondHalf.gather(hash(loop, name, 1)).equal(name));
            branches = branches.or(found.compress().up(first));
        }
        Value lastRightTurn = slot(loop, name(loop, key, branches.and(key).trailingZeros()));
        Value lastLeftTurn = slot(loop, name(loop, key, branches.and(key.not()).trailingZeros()));
        Value isPast = loop.argument(RIGHTS).gather(lastRightTurn).less(key);
        Value predecessor = loop.argument(LEFTS).gather(choose(isPast, lastLeftTurn, lastRightTurn));
        loop.returnsTotalOf(predecessor.down(Integer.SIZE));
    }

    private static Value name(Loop loop, Value key, Value level) {
        return key.down(level).or(loop.constant(1)).up(level);
    }

    private static Value hash(Loop loop, Value name, int half) {
        return name.times(loop.constant(MULTIPLIERS[half])).down(loop.argument(SHIFT));
    }

    private static Value slot(Loop loop, Value name) {
        Value first = hash(loop, name, 0), second = hash(loop, name, 1).plus(loop.argument(HALF));
        return choose(loop.argument(NAMES).gather(first).equal(name), first, second);
    }

    private static Value choose(Value mask, Value ifSet, Value ifClear) {
        return ifClear.xor(ifClear.xor(ifSet).and(mask));
    }
}
