package org.uwram.word.formula.loop;

import java.lang.ref.SoftReference;
import java.util.Arrays;
import org.uwram.runtime.Memory;
import org.uwram.runtime.Pool;

/**
 * What one call of a formula needs besides the caller's arrays. All formulas share a few of these, and the collector
 * takes them back when memory is short.
 */
public final class Workspace {
    private static final Pool<SoftReference<Workspace>> IDLE = new Pool<>();

    /** The rows and numbers that one pass leaves for later ones. A row may be longer than the caller's. */
    public long[][] rows = {};

    public long[] numbers = {};

    /** The interpreter's: a tile for each wide word in use, and a long for each instruction. */
    long[][] tiles = {};

    long[] words = {};

    private final SoftReference<Workspace> handle = new SoftReference<>(this);

    private Workspace() {}

    /** Returns a workspace with at least these rows and numbers, whose content is arbitrary. */
    public static Workspace borrow(int rowCount, int length, int numberCount) {
        SoftReference<Workspace> idle = IDLE.take();
        Workspace workspace = idle == null ? null : idle.get();
        if (workspace == null) {
            workspace = new Workspace();
        }
        if (rowCount > workspace.rows.length || (rowCount > 0 && workspace.rows[rowCount - 1].length < length)) {
            workspace.rows = grown(workspace.rows, rowCount, length);
        }
        if (workspace.numbers.length < numberCount) {
            workspace.numbers = new long[numberCount];
        }
        return workspace;
    }

    /** The caller must not use it again. */
    public void giveBack() {
        IDLE.give(handle);
    }

    void reserveTiles(int tileCount, int tileLength, int wordCount) {
        if (tiles.length < tileCount) {
            tiles = grown(tiles, tileCount, tileLength);
        }
        if (words.length < wordCount) {
            words = new long[wordCount];
        }
    }

    /** Only the first rows grow, so none is shorter than one after it. */
    private static long[][] grown(long[][] old, int count, int length) {
        return Memory.allocate("a formula's temporary rows", (long) Long.BYTES * count * length, () -> {
            long[][] rows = Arrays.copyOf(old, Math.max(old.length, count));
            for (int i = 0; i < count; i++) {
                if (i >= old.length || old[i].length < length) {
                    rows[i] = new long[length];
                }
            }
            return rows;
        });
    }
}
