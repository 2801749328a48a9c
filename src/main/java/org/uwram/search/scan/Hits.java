package org.uwram.search.scan;

/** The matches found so far, as offsets into a scan's text, or only their number. No match is an object yet. */
public final class Hits {
    private final Quadruples rows = new Quadruples();
    private boolean countOnly;
    private long count;
    private long limit = Long.MAX_VALUE;

    void reset(boolean onlyCount) {
        countOnly = onlyCount;
        count = 0;
        limit = Long.MAX_VALUE;
    }

    /** Makes {@link #add} throw a {@link TooManyHitsException} rather than hold more than this many. */
    public void limitTo(long most) {
        limit = most;
    }

    long bytesHeld() {
        return rows.bytesHeld();
    }

    public boolean isCountOnly() {
        return countOnly;
    }

    public void add(int start, int end, int pattern, int cost) {
        if (!countOnly) {
            if (count >= limit) {
                throw new TooManyHitsException();
            }
            rows.set((int) count, start, end, pattern, cost);
        }
        count++;
    }

    /** Adds matches that need no description, because only their number is wanted. */
    public void addCount(long matches) {
        count += matches;
    }

    public long count() {
        return count;
    }

    /** Forgets the matches added since {@link #count} returned this. */
    public void truncate(long earlierCount) {
        count = earlierCount;
    }

    /** After {@link #truncate}, takes back one of the matches that it forgot. They must be taken in order. */
    public void keep(int i) {
        add(start(i), end(i), pattern(i), cost(i));
    }

    public void setStart(int i, int start) {
        rows.set(i, start, end(i), pattern(i), cost(i));
    }

    public int start(int i) {
        return rows.first(i);
    }

    public int end(int i) {
        return rows.second(i);
    }

    /** Returns where the match that was added last ends, or 0 if there is none. */
    public int lastEnd() {
        return count == 0 ? 0 : end((int) count - 1);
    }

    public int pattern(int i) {
        return rows.third(i);
    }

    public int cost(int i) {
        return rows.fourth(i);
    }

    /** Drops the first matches, and moves the others to follow a text that has slid left. */
    public void slide(int dropped, int distance) {
        if (!countOnly) {
            count -= dropped;
            for (int i = 0, old = dropped; i < count; i++, old++) {
                rows.set(i, start(old) - distance, end(old) - distance, pattern(old), cost(old));
            }
        }
    }

    /** Sorts by start, end and pattern. */
    public void sort() {
        rows.sort((int) count);
    }
}
