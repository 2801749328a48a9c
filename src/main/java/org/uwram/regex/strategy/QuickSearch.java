package org.uwram.regex.strategy;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uwram.regex.syntax.CharSet;
import org.uwram.regex.syntax.Node;

/**
 * Searches a short string for an expression's {@link DecidingRun}. It takes no cursor, which costs more than all of a
 * search that finds its match at once. Where the run is the whole expression, as for a date, it gives the groups too.
 */
public final class QuickSearch {
    private static final int VARIES = -1;

    private final RequiredBytes run;

    /** How far the start and the end of each group lie from the match's start, or null if that varies. */
    private final int @Nullable [] offsets;

    QuickSearch(Node root, int groupCount) {
        List<CharSet> sets = DecidingRun.of(root);
        run = RequiredBytes.ofAll(sets);
        int[] placed = new int[sets.isEmpty() ? 0 : 2 * groupCount + 2];
        if (!sets.isEmpty() && place(root, 0, placed) == sets.size()) {
            placed[1] = sets.size();
            offsets = placed;
        } else {
            offsets = null;
        }
    }

    boolean suits(String text) {
        return run.tests(text.length());
    }

    public boolean contains(String text) {
        return run.indexIn(text, 0, text.length()) >= 0;
    }

    public boolean canFind() {
        return offsets != null;
    }

    /** Returns the bounds of the first match and of its groups, or null if there is none. Only if {@link #canFind}. */
    public long @Nullable [] find(String text, int from) {
        int start = run.indexIn(text, from, text.length());
        if (start < 0 || offsets == null) {
            return null;
        }
        long[] bounds = new long[offsets.length];
        for (int i = 0; i < bounds.length; i++) {
            bounds[i] = (long) start + offsets[i];
        }
        return bounds;
    }

    /** Writes the offsets of the groups in a node that starts at some offset, and returns where it ends. */
    private static int place(Node node, int start, int[] offsets) {
        if (start == VARIES) {
            return VARIES;
        }
        if (node instanceof Node.Group group) {
            offsets[2 * group.number()] = start;
            offsets[2 * group.number() + 1] = place(group.body(), start, offsets);
            return offsets[2 * group.number() + 1];
        }
        if (node instanceof Node.Sequence sequence) {
            int end = start;
            for (Node item : sequence.items()) {
                end = place(item, end, offsets);
            }
            return end;
        }
        if (node instanceof Node.Repeat repeat && repeat.body() instanceof Node.Chars && repeat.min() == repeat.max()) {
            return start + repeat.min();
        }
        return node instanceof Node.Chars ? start + 1 : VARIES;
    }
}
