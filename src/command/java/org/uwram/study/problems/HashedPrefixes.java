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
    private static final int QUERIES_A_PASS = 64, MAX_QUERIES = 1 << 15, MAX_MOVES = 100;

    /** A narrow word takes a key's prefixes in several passes. One loop for all is slow to compile. */
    private static final int WORDS_A_TURN = 4;

    private static final long[] MULTIPLIERS = {0x9E37_79B9_7F4A_7C15L, 0xD6E8_FEB8_6659_FD93L};

    /** What the loops' arguments stand for. The table has two halves, and HALF is the number of slots in one. */
    private static final int QUERIES = 0, BRANCHES = 1, NAMES = 2, HALF = 3, SHIFT = 4;

    /** The last two arguments of a look-up, and of the finish. */
    private static final int LEVELS = 5, FIRST_LEVEL = 6, LEFTS = 5, RIGHTS = 6;

    /** By width. Every size runs the same loops, which then warm up once. */
    private static final Map<Integer, Loop> LOOK_UPS = new HashMap<>();

    private static final Loop FINISH = Loop.of(HashedPrefixes::finish);

    final long[] queries;

    /** In unsigned order, once the memory is filled. */
    long[] keys = {};

    private final int half;
    private final int shift;
    private final int queryRow;
    private final int branchRow;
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
        branchRow = allocate(queries.length);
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
        Loop lookUp = LOOK_UPS.computeIfAbsent(runner.blocks(), blocks -> Loop.of(loop -> lookUp(loop, blocks)));
        total = 0;
        for (int i = 0; i < queries.length; i += QUERIES_A_PASS) {
            int turns = Math.min(QUERIES_A_PASS, queries.length - i), asked = queryRow + i, branches = branchRow + i;
            for (int first = 0; first < Long.SIZE; first += WORDS_A_TURN * runner.blocks()) {
                runner.run(lookUp, turns, asked, branches, names, half, shift, levelRow + first, first);
            }
            total += runner.run(FINISH, turns, asked, branches, names, half, shift, lefts, rights);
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

    /** Sets the bits of a query's word of BRANCHES for the levels at which the trie branches. */
    private static void lookUp(Loop loop, int blocks) {
        Value key = loop.argument(QUERIES).readOne().broadcast(), branches = loop.constant(0);
        Value firstHalf = loop.argument(NAMES), secondHalf = firstHalf.plus(loop.argument(HALF));
        for (int first = 0; first < Math.min(Long.SIZE, WORDS_A_TURN * blocks); first += blocks) {
            Value name = name(loop, key, loop.argument(LEVELS).plus(first).readAt());
            Value inFirst = topBitIfEqual(firstHalf.gather(hash(loop, name, 0)), name);
            Value inSecond = topBitIfEqual(secondHalf.gather(hash(loop, name, 1)), name);
            Value found = inFirst.or(inSecond).down(Long.SIZE - 1);
            branches = branches.or(found.compress().up(first));
        }
        Value row = loop.argument(BRANCHES), query = loop.constant(0).carried();
        row.scatter(query, row.readOne().or(branches.up(loop.argument(FIRST_LEVEL))));
        query.becomes(query.plus(1));
    }

    private static void finish(Loop loop) {
        Value key = loop.argument(QUERIES).readOne(),
                branches = loop.argument(BRANCHES).readOne();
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

    /** On x86 the JIT does not vectorise a comparison of two lanes. */
    private static Value topBitIfEqual(Value x, Value y) {
        Value difference = x.xor(y);
        return difference.plus(-1).and(difference.not());
    }

    private static Value choose(Value mask, Value ifSet, Value ifClear) {
        return ifClear.xor(ifClear.xor(ifSet).and(mask));
    }
}
