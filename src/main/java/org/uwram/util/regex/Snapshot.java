package org.uwram.util.regex;

import java.util.Map;
import java.util.regex.MatchResult;
import org.jspecify.annotations.Nullable;

/** A matcher's result at one moment, which stays as it is when the matcher or its text changes. */
final class Snapshot implements MatchResult {
    private final int start;
    private final int end;
    private final long[] bounds;
    private final Map<String, Integer> names;

    /** The text from an offset on, at least as far as any group goes. */
    private final String text;

    private final int offset;

    /** The start is -1 if there is no match. */
    Snapshot(int start, int end, long[] bounds, Map<String, Integer> names, CharSequence searched) {
        this.start = start;
        this.end = end;
        this.bounds = bounds;
        this.names = names;
        int first = 0, last = 0;
        if (!(searched instanceof String) && start >= 0) {
            first = start;
            // A group inside a look-around may lie outside the match.
            for (long bound : bounds) {
                if (bound >= 0) {
                    first = Math.min(first, (int) bound);
                    last = Math.max(last, (int) bound);
                }
            }
        }
        offset = first;
        text = searched instanceof String string
                ? string
                : searched.subSequence(first, Math.max(first, last)).toString();
    }

    static void checkMatch(int start) {
        if (start < 0) {
            throw new IllegalStateException("No match found");
        }
    }

    static void checkGroup(int group, int count) {
        if (group < 0 || group > count) {
            throw new IndexOutOfBoundsException("No group " + group);
        }
    }

    @Override
    public int start() {
        checkMatch(start);
        return start;
    }

    @Override
    public int start(int group) {
        return bound(group, 0);
    }

    @Override
    public int end() {
        checkMatch(start);
        return end;
    }

    @Override
    public int end(int group) {
        return bound(group, 1);
    }

    @Override
    public @Nullable String group() {
        return group(0);
    }

    @Override
    public @Nullable String group(int group) {
        return start(group) < 0 ? null : text.substring(start(group) - offset, end(group) - offset);
    }

    @Override
    public int groupCount() {
        return bounds.length / 2 - 1;
    }

    @Override
    public Map<String, Integer> namedGroups() {
        return names;
    }

    @Override
    public boolean hasMatch() {
        return start >= 0;
    }

    private int bound(int group, int side) {
        checkMatch(start);
        checkGroup(group, groupCount());
        return (int) bounds[2 * group + side];
    }
}
