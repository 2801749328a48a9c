package org.uwram.collect;

import java.util.AbstractSet;
import java.util.Comparator;
import java.util.Iterator;
import java.util.NavigableSet;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** The keys of a queue that lie in a range, as a set in either direction. */
final class KeySet extends AbstractSet<Integer> implements NavigableSet<Integer> {
    private record Bound(long key, boolean inclusive) {}

    private static final Bound LOWEST = new Bound(Integer.MIN_VALUE - 1L, false);
    private static final Bound HIGHEST = new Bound(Integer.MAX_VALUE + 1L, false);

    private final IntPriorityQueue queue;
    private final Bound low;
    private final Bound high;

    /** 1 if the set rises and -1 if it falls. */
    private final int direction;

    KeySet(IntPriorityQueue queue) {
        this(queue, LOWEST, HIGHEST, 1);
    }

    private KeySet(IntPriorityQueue queue, Bound low, Bound high, int direction) {
        this.queue = queue;
        this.low = low;
        this.high = high;
        this.direction = direction;
    }

    @Override
    public int size() {
        if (least() == 0 && most() == queue.universe() - 1) {
            return queue.size();
        }
        int size = 0;
        for (Integer key = nearest(0, 1); key != null; key = nearest(key + 1L, 1)) {
            size++;
        }
        return size;
    }

    @Override
    public boolean isEmpty() {
        return nearest(0, 1) == null;
    }

    @Override
    public boolean contains(@Nullable Object element) {
        return element instanceof Integer key && key >= least() && key <= most() && queue.contains(key);
    }

    @Override
    public boolean add(Integer key) {
        if (key < least() || key > most()) {
            throw new IllegalArgumentException("the key " + key + " is not from " + least() + " to " + most());
        }
        return queue.add(key);
    }

    @Override
    public boolean remove(@Nullable Object element) {
        return element instanceof Integer key && contains(key) && queue.remove(key);
    }

    @Override
    public @Nullable Integer lower(Integer key) {
        return nearest((long) key - direction, -direction);
    }

    @Override
    public @Nullable Integer floor(Integer key) {
        return nearest(key, -direction);
    }

    @Override
    public @Nullable Integer ceiling(Integer key) {
        return nearest(key, direction);
    }

    @Override
    public @Nullable Integer higher(Integer key) {
        return nearest((long) key + direction, direction);
    }

    @Override
    public Integer first() {
        return present(end(direction));
    }

    @Override
    public Integer last() {
        return present(end(-direction));
    }

    @Override
    public @Nullable Integer pollFirst() {
        return removed(end(direction));
    }

    @Override
    public @Nullable Integer pollLast() {
        return removed(end(-direction));
    }

    @Override
    public Iterator<Integer> iterator() {
        return new Iterator<>() {
            private long from = direction > 0 ? LOWEST.key : HIGHEST.key;
            private @Nullable Integer removable;

            @Override
            public boolean hasNext() {
                return nearest(from, direction) != null;
            }

            @Override
            public Integer next() {
                Integer key = present(nearest(from, direction));
                from = (long) key + direction;
                removable = key;
                return key;
            }

            @Override
            public void remove() {
                if (removed(removable) == null) {
                    throw new IllegalStateException("next() has not been called since the last remove()");
                }
                removable = null;
            }
        };
    }

    @Override
    public Iterator<Integer> descendingIterator() {
        return descendingSet().iterator();
    }

    @Override
    public NavigableSet<Integer> descendingSet() {
        return new KeySet(queue, low, high, -direction);
    }

    @Override
    public @Nullable Comparator<? super Integer> comparator() {
        return direction > 0 ? null : Comparator.<Integer>reverseOrder();
    }

    @Override
    public NavigableSet<Integer> subSet(Integer from, boolean fromInclusive, Integer to, boolean toInclusive) {
        if (direction > 0 ? from > to : from < to) {
            throw new IllegalArgumentException("the range from " + from + " to " + to + " runs backwards");
        }
        return between(bound(from, fromInclusive), bound(to, toInclusive));
    }

    @Override
    public NavigableSet<Integer> headSet(Integer to, boolean inclusive) {
        return between(direction > 0 ? low : high, bound(to, inclusive));
    }

    @Override
    public NavigableSet<Integer> tailSet(Integer from, boolean inclusive) {
        return between(bound(from, inclusive), direction > 0 ? high : low);
    }

    @Override
    public NavigableSet<Integer> subSet(Integer from, Integer to) {
        return subSet(from, true, to, false);
    }

    @Override
    public NavigableSet<Integer> headSet(Integer to) {
        return headSet(to, false);
    }

    @Override
    public NavigableSet<Integer> tailSet(Integer from) {
        return tailSet(from, true);
    }

    private long least() {
        return Math.max(0, low.inclusive ? low.key : low.key + 1);
    }

    private long most() {
        return Math.min(queue.universe() - 1, high.inclusive ? high.key : high.key - 1);
    }

    /** Returns the first key of the set that is met going one way from a place, that place included. */
    private @Nullable Integer nearest(long from, int way) {
        long start = way > 0 ? Math.max(from, least()) : Math.min(from, most());
        if (start < least() || start > most()) {
            return null;
        }
        int key = (int) start;
        if (!queue.contains(key)) {
            key = way > 0 ? queue.successor(key) : queue.predecessor(key);
        }
        return (key >= least() && key <= most()) ? key : null;
    }

    private @Nullable Integer end(int way) {
        return nearest(way > 0 ? LOWEST.key : HIGHEST.key, way);
    }

    private @Nullable Integer removed(@Nullable Integer key) {
        if (key != null) {
            queue.remove(key);
        }
        return key;
    }

    private static Integer present(@Nullable Integer key) {
        if (key == null) {
            throw new NoSuchElementException();
        }
        return key;
    }

    private Bound bound(int key, boolean inclusive) {
        boolean onOpenEnd = (key == low.key && !low.inclusive) || (key == high.key && !high.inclusive);
        if (key < low.key || key > high.key || (inclusive && onOpenEnd)) {
            throw new IllegalArgumentException("the bound " + key + " is outside this set's range");
        }
        return new Bound(key, inclusive);
    }

    private KeySet between(Bound from, Bound to) {
        return direction > 0 ? new KeySet(queue, from, to, direction) : new KeySet(queue, to, from, direction);
    }
}
