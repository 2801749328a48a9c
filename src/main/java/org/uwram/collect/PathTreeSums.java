package org.uwram.collect;

/** Prefix sums on a {@link PathTree}. */
final class PathTreeSums implements PrefixSums {
    private final PathTree tree;

    PathTreeSums(int size) {
        tree = new PathTree(Fold.SUM, size);
    }

    PathTreeSums load(long[] values) {
        tree.total = load(values, 1);
        return this;
    }

    /** Fills the subtree at a node, and returns its sum. */
    private long load(long[] values, int node) {
        if (node >= tree.leaves) {
            return node - tree.leaves < values.length ? values[node - tree.leaves] : 0;
        }
        tree.nodes[node] = load(values, 2 * node);
        return tree.nodes[node] + load(values, 2 * node + 1);
    }

    @Override
    public int size() {
        return tree.size;
    }

    @Override
    public void add(int index, long delta) {
        tree.update(index, delta);
    }

    @Override
    public long sumThrough(int index) {
        return tree.through(index);
    }

    @Override
    public int firstReaching(long value) {
        int node = 1;
        for (long rest = value; node < tree.leaves; ) {
            long left = tree.nodes[node];
            node *= 2;
            if (left < rest) {
                rest -= left;
                node++;
            }
        }
        return tree.total < value ? -1 : Math.min(node - tree.leaves, tree.size - 1);
    }
}
