package org.uwram.regex;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.uwram.regex.strategy.Cursor;
import org.uwram.regex.syntax.Replacement;

/** Where one match and its groups lie. The groups are worked out when one is first asked for. */
final class Groups {
    private final Regex regex;
    private final Object text;
    private final long length;
    private final long start;
    private final long end;
    private final long @Nullable [] bounds;
    private volatile long @Nullable [] laterBounds;

    /** Whether the expression has been told that its groups are used. Threads that race only tell it again. */
    private boolean hasBeenAsked;

    Groups(Regex regex, Object text, long length, long start, long end, long @Nullable [] bounds) {
        this.bounds = bounds;
        this.regex = regex;
        this.text = text;
        this.length = length;
        this.start = start;
        this.end = end;
    }

    long start(int group) {
        return group == 0 ? start : bounds(group)[2 * group];
    }

    long end(int group) {
        return group == 0 ? end : bounds(group)[2 * group + 1];
    }

    int count() {
        return regex.groupCount();
    }

    Map<String, Integer> names() {
        return regex.namedGroups();
    }

    int number(String name) {
        Integer number = names().get(name);
        if (number == null) {
            throw new IllegalArgumentException("there is no group named <" + name + ">");
        }
        return number;
    }

    /** Only for a match in chars. */
    void appendTo(StringBuilder result, Replacement replacement) {
        for (int i = 0; i < replacement.groups.size(); i++) {
            int group = replacement.groups.get(i);
            result.append(replacement.texts.get(i))
                    .append((CharSequence) text, (int) Math.max(0, start(group)), (int) Math.max(0, end(group)));
        }
        result.append(replacement.texts.getLast());
    }

    private long[] bounds(int group) {
        long[] saved = bounds;
        if (saved != null && hasBeenAsked && group > 0 && group < saved.length / 2) {
            return saved;
        }
        return boundsAtFirst(group);
    }

    private long[] boundsAtFirst(int group) {
        if (group < 0 || group > count()) {
            throw new IndexOutOfBoundsException("there is no group " + group);
        }
        regex.compiled().noteGroupsAreUsed();
        hasBeenAsked = true;
        long[] known = bounds != null ? bounds : laterBounds;
        if (known == null) {
            known = new long[2 * count() + 2];
            try (Cursor cursor = regex.compiled().lend(text, 0, length)) {
                cursor.at(start, end).writeGroups(known);
            }
            laterBounds = known;
        }
        return known;
    }
}
