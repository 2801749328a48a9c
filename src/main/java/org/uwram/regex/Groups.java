package org.uwram.regex;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.foreign.MemorySegment;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.uwram.regex.strategy.Cursor;
import org.uwram.regex.syntax.Replacement;

/** Where one match and its groups lie. Unless the search saved them, they are worked out when first asked for. */
final class Groups {
    private final Regex regex;
    private final Object text;
    private final long length;
    private final long start;
    private final long end;
    private final int count;

    /** The slot of {@code saved[0]}, or 0 if nothing was saved. Group g starts at slot 2g and ends at slot 2g + 1. */
    private final int firstSlot;

    /** A slot outside this array belongs to a group that took no part. */
    private final long @Nullable [] saved;

    private volatile long @Nullable [] workedOut;

    Groups(Search search, long start, long end, int firstSlot, long @Nullable [] saved) {
        regex = search.regex();
        text = search.text();
        length = search.length();
        this.start = start;
        this.end = end;
        this.firstSlot = firstSlot;
        this.saved = saved;
        count = regex.groupCount();
    }

    long start(int group) {
        return group == 0 ? start : bound(group, 0);
    }

    long end(int group) {
        return group == 0 ? end : bound(group, 1);
    }

    int count() {
        return count;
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

    /** Returns a group's text, or null if it took no part. Only for a match in bytes. */
    @Nullable
    String decode(int group) {
        long from = start(group), size = end(group) - from;
        if (from < 0) {
            return null;
        }
        return text instanceof byte[] bytes
                ? new String(bytes, (int) from, (int) size, UTF_8)
                : new String(((MemorySegment) text).asSlice(from, size).toArray(JAVA_BYTE), UTF_8);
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

    private long bound(int group, int side) {
        if (group < 0 || group > count) {
            throw new IndexOutOfBoundsException("there is no group " + group);
        }
        regex.compiled().noteGroupsAreUsed();
        long[] bounds = saved != null ? saved : workOut();
        int index = 2 * group + side - firstSlot;
        return (index >= 0 && index < bounds.length) ? bounds[index] : -1;
    }

    private long[] workOut() {
        long[] known = workedOut;
        if (known == null) {
            known = new long[2 * count() + 2];
            try (Cursor cursor = regex.compiled().lend(text, 0, length)) {
                cursor.at(start, end).writeGroups(known);
            }
            workedOut = known;
        }
        return known;
    }
}
