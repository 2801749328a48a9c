package org.uwram.collect.quickheap;

import static org.uwram.collect.quickheap.QuickHeap.MAX_SORTED;

import java.util.Arrays;
import org.uwram.runtime.Memory;
import org.uwram.runtime.OutOfLine;

/**
 * Unsorted buckets of keys between falling pivots. No key of bucket b is below pivot b or above pivot b - 1, so the
 * last bucket has the least keys.
 *
 * <p>A bucket is some full <em>blocks</em> and a <em>tray</em>, the block that it is filling. Any
 * block can serve any bucket, so the memory needed depends only on the number of keys, and only {@link #resize}
 * allocates. If there are payloads, the keys fill the first half of a block's array and the payloads the second.
 */
final class Buckets {
    /** The fewest keys in a block, which is at least the length of the front. Any block's size is a power of two. */
    static final int MIN_BLOCK = 128;

    /** Long blocks are a quarter faster at a million keys, but in a short queue their trays would waste memory. */
    private static final int MAX_BLOCK = 1024, MIN_BLOCKS_IN_A_LONG_QUEUE = 128;

    /** Pivots are read a vector at a time, and no kernel's vector is longer than this. */
    static final int MAX_LANES = 8;

    private static final int ARRAY_HEADER_BYTES = 16;

    private final boolean hasPayloads;
    private final Loops loops;

    /** The keys in a block. */
    private int blockSize;

    private int last;
    private int maxBuckets;

    /** Those from {@code last} on are the least long, which is above no key. */
    private long[] pivots = {};

    /** One for each bucket, and then one that receives a block as it is partitioned. */
    private long[][] trays = {};

    private int[] inTray = {};

    /** The full blocks of each bucket in turn, and then the spare ones. */
    private long[][] blocks = {};

    /** Where each bucket's blocks start. The spare ones start at {@code firstBlock[last + 1]}. */
    private int[] firstBlock = {};

    /** Carries an argument through {@link OutOfLine}, which keeps {@link #add} small enough to be inlined. */
    private int fullBucket;

    Buckets(boolean hasPayloads, int capacity) {
        this.hasPayloads = hasPayloads;
        loops = new Loops(hasPayloads);
        resize(capacity);
    }

    int last() {
        return last;
    }

    int size(int bucket) {
        return (firstBlock[bucket + 1] - firstBlock[bucket]) * blockSize + inTray[bucket];
    }

    /** Returns one of the keys of the last bucket. */
    long key(int index) {
        int block = firstBlock[last] + (index >> Integer.numberOfTrailingZeros(blockSize));
        long[] keys = block < firstBlock[last + 1] ? blocks[block] : trays[last];
        return keys[index & (blockSize - 1)];
    }

    /** Returns how many keys of the last bucket are above a value. */
    int countAbove(long value) {
        int count = Loops.countAbove(trays[last], inTray[last], value);
        for (int block = firstBlock[last]; block != firstBlock[last + 1]; block++) {
            count += Loops.countAbove(blocks[block], blockSize, value);
        }
        return count;
    }

    /** Returns the bits in which some key of the last bucket differs from a value. */
    long bitsDifferingFrom(long value) {
        long bits = Loops.bitsDiffering(trays[last], inTray[last], value);
        for (int block = firstBlock[last]; block != firstBlock[last + 1]; block++) {
            bits |= Loops.bitsDiffering(blocks[block], blockSize, value);
        }
        return bits;
    }

    void add(long key, long payload) {
        int bucket = loops.bucketOf(pivots, last, key), at = inTray[bucket]++;
        long[] tray = trays[bucket];
        tray[at] = key;
        if (hasPayloads) {
            tray[blockSize + at] = payload;
        }
        if (at == blockSize - 1) {
            fullBucket = bucket;
            OutOfLine.run(self -> self.replaceFullTray(self.fullBucket), this);
        }
    }

    /** Adds at most a block of keys to a bucket. */
    void append(int bucket, long[] source, int from, int count) {
        int fitting = Math.min(count, blockSize - inTray[bucket]);
        copy(source, from, trays[bucket], inTray[bucket], fitting);
        inTray[bucket] += fitting;
        if (inTray[bucket] == blockSize) {
            replaceFullTray(bucket);
            copy(source, from + fitting, trays[bucket], 0, count - fitting);
            inTray[bucket] = count - fitting;
        }
    }

    /** Copies keys with their payloads. */
    void copy(long[] source, int from, long[] target, int to, int count) {
        System.arraycopy(source, from, target, to, count);
        if (hasPayloads) {
            System.arraycopy(source, source.length / 2 + from, target, target.length / 2 + to, count);
        }
    }

    /** Moves the few keys of the last bucket to just before an index, in rising order, and returns their number. */
    int sortLastInto(long[] target, int end) {
        int count = inTray[last];
        loops.sort(trays[last], count, target, end - count);
        inTray[last] = 0;
        return count;
    }

    /**
     * If the bucket before the empty last one lies between equal pivots, its keys need no sorting. Moves some of them
     * to just before an index, and returns their number.
     */
    int takeEqualKeys(long[] target, int end, int most) {
        int bucket = last - 1;
        if (bucket == 0 || pivots[bucket] != pivots[bucket - 1] || size(bucket) == 0) {
            return 0;
        }
        if (inTray[bucket] == 0) {
            firstBlock[last + 1] = --firstBlock[last];
            long[] full = blocks[firstBlock[last]];
            blocks[firstBlock[last]] = trays[bucket];
            trays[bucket] = full;
            inTray[bucket] = blockSize;
        }
        int count = Math.min(most, inTray[bucket]);
        inTray[bucket] -= count;
        copy(trays[bucket], inTray[bucket], target, end - count, count);
        return count;
    }

    void dropEmptyLast() {
        pivots[--last] = Long.MIN_VALUE;
    }

    /** Makes a new last bucket of the last one's keys that are below a pivot. */
    void split(long pivot) {
        int high = last, low = last + 1, start = firstBlock[high], end = firstBlock[low];
        pivots[last++] = pivot;
        firstBlock[low] = start;
        firstBlock[low + 1] = start;
        inTray[low] = loops.partition(trays[high], inTray[high], pivot, trays[low]);
        inTray[high] -= inTray[low];
        copy(trays[low], blockSize - inTray[high], trays[high], 0, inTray[high]);
        // A block is spare once it has been read, and the two buckets never fill more blocks than have been read.
        long[] parts = trays[maxBuckets];
        for (int block = start; block != end; block++) {
            int below = loops.partition(blocks[block], blockSize, pivot, parts);
            append(low, parts, 0, below);
            append(high, parts, below, blockSize - below);
        }
    }

    /** Makes a new last bucket, which is empty. No key of the old one may be below the pivot. */
    void splitOffNone(long pivot) {
        pivots[last++] = pivot;
        inTray[last] = 0;
        firstBlock[last + 1] = firstBlock[last];
    }

    /** Makes a new last bucket of all the keys of the old one, none of which may be above the pivot. */
    void splitOffAll(long pivot) {
        splitOffNone(pivot);
        swapTrayWithNext(last - 1);
        inTray[last] = inTray[last - 1];
        inTray[last - 1] = 0;
        firstBlock[last] = firstBlock[last - 1];
    }

    /** Lowers the last pivot, which must stay at or above the keys of the last bucket. */
    void lowerLastPivot(long pivot) {
        pivots[last - 1] = pivot;
    }

    /** Joins a bucket and the next, by forgetting the pivot between them. Their blocks are side by side already. */
    void merge(int bucket) {
        int next = bucket + 1;
        append(bucket, trays[next], 0, inTray[next]);
        for (int later = next; later < last; later++) {
            swapTrayWithNext(later);
            inTray[later] = inTray[later + 1];
            pivots[later - 1] = pivots[later];
        }
        System.arraycopy(firstBlock, next + 1, firstBlock, next, last - bucket);
        pivots[--last] = Long.MIN_VALUE;
    }

    void makeRoomForTwoSplits() {
        if (last + 2 >= maxBuckets) {
            mergeSmallNeighbours();
        }
    }

    /** Takes or gives up memory, to hold this many keys. If there is no room for that, no key is lost. */
    void resize(int capacity) {
        int bucketCount = bucketsFor(capacity);
        if (last >= bucketCount) {
            mergeSmallNeighbours();
        }
        int oldSize = blockSize;
        int newSize = Math.clamp(Integer.highestOneBit(capacity) / MIN_BLOCKS_IN_A_LONG_QUEUE, MIN_BLOCK, MAX_BLOCK);
        boolean keepsBlocks = newSize == oldSize;
        long[][] oldBlocks = blocks, oldTrays = trays, none = {};
        int[] oldInTray = inTray, oldFirst = firstBlock;

        // No field changes until all is allocated. A lone bucket is never split, so it needs no tray to partition into.
        long[][] newBlocks = resized(keepsBlocks ? blocks : none, capacity / newSize, newSize);
        int trayCount = bucketCount == 1 ? 1 : bucketCount + 1;
        long[][] newTrays = resized(keepsBlocks ? trays : none, trayCount, newSize);
        long[] newPivots = Arrays.copyOf(pivots, bucketCount + MAX_LANES);
        Arrays.fill(newPivots, last, newPivots.length, Long.MIN_VALUE);
        int[] newInTray = Arrays.copyOf(inTray, bucketCount), newFirst = Arrays.copyOf(firstBlock, bucketCount + 1);

        blocks = newBlocks;
        trays = newTrays;
        pivots = newPivots;
        inTray = newInTray;
        firstBlock = newFirst;
        maxBuckets = bucketCount;
        blockSize = newSize;
        if (!keepsBlocks && oldSize > 0) {
            // Blocks of another size start empty, and receive the keys of the old ones.
            Arrays.fill(inTray, 0);
            Arrays.fill(firstBlock, 0);
            for (int bucket = 0; bucket <= last; bucket++) {
                for (int block = oldFirst[bucket]; block < oldFirst[bucket + 1]; block++) {
                    appendAny(bucket, oldBlocks[block], oldSize);
                }
                appendAny(bucket, oldTrays[bucket], oldInTray[bucket]);
            }
        }
    }

    private void appendAny(int bucket, long[] source, int count) {
        for (int from = 0; from < count; from += blockSize) {
            append(bucket, source, from, Math.min(blockSize, count - from));
        }
    }

    /** Returns a list of this many blocks, which starts with the old ones. */
    private long[][] resized(long[][] old, int count, int keysEach) {
        int length = hasPayloads ? 2 * keysEach : keysEach;
        long bytes = Math.max(0, count - old.length) * ((long) length * Long.BYTES + ARRAY_HEADER_BYTES);
        // A poll that shrinks the queue frees more than it takes, and must not be refused.
        boolean shrinks = keysEach < blockSize;
        return Memory.allocate("the queue", shrinks ? 0 : bytes, () -> {
            long[][] resized = Arrays.copyOf(old, count);
            for (int block = old.length; block < count; block++) {
                resized[block] = new long[length];
            }
            return resized;
        });
    }

    /** Returns the most buckets that {@link #mergeSmallNeighbours} can leave, and two more to split into. */
    private static int bucketsFor(int capacity) {
        int doublings = Integer.SIZE - Integer.numberOfLeadingZeros((capacity - 1) / MAX_SORTED);
        return doublings == 0 ? 1 : 2 * doublings + 3;
    }

    /**
     * Falling keys would leave ever more small buckets behind. This merges any two neighbours that hold no more keys
     * than the buckets after them, so the count of keys doubles with every two buckets that are left. The split that is
     * undone was paid for by the keys that have since been added below it.
     */
    private void mergeSmallNeighbours() {
        int after = 0;
        for (int bucket = last - 1; bucket >= 0; bucket--) {
            if (size(bucket) + size(bucket + 1) <= Math.max(after, MAX_SORTED)) {
                merge(bucket);
            } else {
                after += size(bucket + 1);
            }
        }
    }

    /** Swaps a full tray for a spare block. To make a place for it, each later bucket moves its first block last. */
    private void replaceFullTray(int bucket) {
        int place = firstBlock[last + 1]++;
        long[] spare = blocks[place];
        for (int later = last; later != bucket; later--) {
            blocks[place] = blocks[firstBlock[later]];
            place = firstBlock[later]++;
        }
        blocks[place] = trays[bucket];
        trays[bucket] = spare;
        inTray[bucket] = 0;
    }

    private void swapTrayWithNext(int bucket) {
        long[] tray = trays[bucket];
        trays[bucket] = trays[bucket + 1];
        trays[bucket + 1] = tray;
    }
}
