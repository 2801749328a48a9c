package org.uwram.regex;

import java.util.Optional;

/**
 * A match in UTF-8, with offsets in bytes. Group 0 is the whole match, and a group that took no part in it starts and
 * ends at -1. Groups and their text are read when they are asked for, so the bytes must still be there, unchanged.
 *
 * <p>An unknown number gets an {@link IndexOutOfBoundsException}, and an unknown name an {@link
 * IllegalArgumentException}.
 */
public final class ByteMatch {
    private final Groups groups;

    ByteMatch(Groups groups) {
        this.groups = groups;
    }

    /** {@return where the match starts} */
    public long start() {
        return start(0);
    }

    /** {@return where a group starts} */
    public long start(int group) {
        return groups.start(group);
    }

    /** {@return where a named group starts} */
    public long start(String name) {
        return start(groups.number(name));
    }

    /** {@return one past where the match ends} */
    public long end() {
        return end(0);
    }

    /** {@return one past where a group ends} */
    public long end(int group) {
        return groups.end(group);
    }

    /** {@return one past where a named group ends} */
    public long end(String name) {
        return end(groups.number(name));
    }

    /** {@return the text of the match} */
    public String group() {
        return group(0).orElseThrow();
    }

    /** {@return the text of a group, if it took part} */
    public Optional<String> group(int group) {
        return Optional.ofNullable(groups.decode(group));
    }

    /** {@return the text of a named group, if it took part} */
    public Optional<String> group(String name) {
        return group(groups.number(name));
    }

    @Override
    public String toString() {
        return start() + "-" + end();
    }
}
