package org.uwram.study.problems;

import java.util.List;
import org.uwram.word.formula.loop.Loop;
import org.uwram.word.formula.loop.Value;

/**
 * The priority queue of Corollary 1, as {@code paper.YggdrasilQueue} describes it. The two ends of the universe are
 * always in it. A run inserts the keys and then deletes them, and each operation returns its key's successor.
 */
final class TaggedQueue extends Yggdrasil {
    private TaggedQueue(int levels, int leaves) {
        super(levels, 1, 2 * leaves);
    }

    static TaggedQueue within(int words) {
        int levels = levelsWithin(words, n -> (n + 8L) << (n - 1));
        return new TaggedQueue(levels, 1 << levels);
    }

    /** The root is tagged, and its neighbours are the two ends. */
    @Override
    void fill(long[] memory, int bits, int own) {
        memory[bits + 1] = 1;
        memory[own + (1 << levels) + 1] = (1L << levels) - 1;
    }

    @Override
    List<Loop> loops(int blocks) {
        return List.of(
                Loop.of(loop -> new Operation(loop, blocks).insert()),
                Loop.of(loop -> new Operation(loop, blocks).delete()));
    }

    private final class Operation {
        private final Loop loop;
        private final Value key;
        private final Value lefts;
        private final Value rights;
        private final Register register;
        private final Value tags;

        /** The lowest tagged ancestors that have the key on their right and on their left. Node 0 stands for none. */
        private final Value a;

        private final Value b;

        Operation(Loop loop, int blocks) {
            this.loop = loop;
            key = loop.argument(KEYS).readOne();
            lefts = loop.argument(OWN);
            rights = lefts.plus(1 << levels);
            register = new Register(loop, blocks, key);
            tags = register.read();
            a = ancestor(key, tags.and(key).plus(1 << levels).trailingZeros());
            b = ancestor(key, tags.and(key.not()).plus(1 << levels).trailingZeros());
        }

        void insert() {
            Value node = a.xor(a.xor(b).and(key.minus(rights.gather(a)).down(63).plus(-1)));
            Value before = lefts.gather(node), after = rights.gather(node);
            register.write(tags.or(link(before, key)).or(link(key, after)));
            loop.returnsTotalOf(after);
        }

        void delete() {
            Value before = lefts.gather(a), after = rights.gather(b), one = loop.constant(1);
            register.write(tags.and(one.up(level(before, key))
                            .or(one.up(level(key, after)))
                            .not())
                    .or(link(before, after)));
            loop.returnsTotalOf(after);
        }

        private Value link(Value x, Value y) {
            Value level = level(x, y), node = ancestor(x, level);
            lefts.scatter(node, x);
            rights.scatter(node, y);
            return loop.constant(1).up(level);
        }

        private Value level(Value x, Value y) {
            return loop.constant(63).minus(x.xor(y).leadingZeros());
        }

        private Value ancestor(Value leaf, Value level) {
            return leaf.plus(1 << levels).down(1).down(level);
        }
    }
}
