package org.uwram.study.problems;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The levels of memory. */
public enum Level {
    FIRST("first-level cache", capacity(0, 32 << 10) * 3 / 4),
    /** Well past the second level, but only a share of the last, which other cores use too. */
    LAST("last-level cache", Math.min(8 * capacity(2, 512 << 10), capacity(3, 16 << 20) / 2)),
    MAIN("main memory", Math.clamp(4L * capacity(3, 16 << 20), 128 << 20, 512 << 20));

    public final String label;
    private final int bytes;

    Level(String label, int bytes) {
        this.label = label;
        this.bytes = bytes;
    }

    /** Returns the nearest level that a table of this many words fits in. */
    public static Level holding(int words) {
        if (words <= FIRST.words()) {
            return FIRST;
        }
        return words <= LAST.words() ? LAST : MAIN;
    }

    /** Returns how much a problem at this level should take. */
    public int words() {
        return bytes / Long.BYTES;
    }

    /** Names the probe of gathers from this level. */
    public String contentAccess() {
        return "content access in " + label;
    }

    private static int capacity(int index, int usual) {
        try {
            String kibibytes = Files.readString(Path.of("/sys/devices/system/cpu/cpu0/cache/index" + index + "/size"));
            return Math.min(1 << 18, Integer.parseInt(kibibytes.strip().replace("K", ""))) << 10;
        } catch (IOException | NumberFormatException e) {
            return usual;
        }
    }
}
