package org.uwram.regex;

import java.util.Map;
import java.util.regex.MatchResult;
import org.jspecify.annotations.Nullable;

/** A match in a {@code CharSequence}, which stays valid if that changes. */
final class CharMatch implements MatchResult {
    private final Groups groups;

    /** The text from an offset on, at least as far as any group goes. */
    private final String text;

    private final int offset;

    CharMatch(Groups groups, CharSequence searched) {
        this.groups = groups;
        if (searched instanceof String string) {
            text = string;
            offset = 0;
            return;
        }
        // A group inside a look-around may lie outside the match.
        int first = start(), last = end();
        for (int group = 1; group <= groups.count(); group++) {
            if (start(group) >= 0) {
                first = Math.min(first, start(group));
                last = Math.max(last, end(group));
            }
        }
        text = searched.subSequence(first, last).toString();
        offset = first;
    }

    @Override
    public int start() {
        return start(0);
    }

    @Override
    public int start(int group) {
        return (int) groups.start(group);
    }

    @Override
    public int end() {
        return end(0);
    }

    @Override
    public int end(int group) {
        return (int) groups.end(group);
    }

    @Override
    public String group() {
        return text.substring(start() - offset, end() - offset);
    }

    @Override
    public @Nullable String group(int group) {
        return start(group) < 0 ? null : text.substring(start(group) - offset, end(group) - offset);
    }

    @Override
    public int groupCount() {
        return groups.count();
    }

    @Override
    public Map<String, Integer> namedGroups() {
        return groups.names();
    }

    @Override
    public boolean hasMatch() {
        return true;
    }

    @Override
    public String toString() {
        return start() + "-" + end() + ": " + group();
    }
}
