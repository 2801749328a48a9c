package org.uwram.search.scan;

/** The stretches of text in which each pattern still has to be verified. */
public final class Stretches {
    private final Quadruples rows = new Quadruples();
    private int size;

    public void add(int pattern, int from, int to) {
        rows.set(size++, pattern, from, to, 0);
    }

    /** Moves the end of a stretch. */
    public void extend(int i, int to) {
        rows.set(i, pattern(i), from(i), to, 0);
    }

    long bytesHeld() {
        return rows.bytesHeld();
    }

    public void clear() {
        size = 0;
    }

    /** Sorts by pattern, and each pattern's stretches from left to right. */
    public void sort() {
        rows.sort(size);
    }

    public int size() {
        return size;
    }

    public int pattern(int i) {
        return rows.first(i);
    }

    public int from(int i) {
        return rows.second(i);
    }

    public int to(int i) {
        return rows.third(i);
    }
}
