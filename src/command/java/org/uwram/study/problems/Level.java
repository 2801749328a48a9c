package org.uwram.study.problems;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The levels of memory. */
public enum Level {
    FIRST("first-level cache"),
    LAST("last-level cache"),
    MAIN("main memory");

    public final String label;

    Level(String label) {
        this.label = label;
    }

    /** Names the probe of gathers from this level. */
    public String contentAccess() {
        return "content access in " + label;
    }

    /** Returns how many words a problem at this level takes on this machine. */
    public int words() {
        return Sizes.HERE.words(this);
    }

    /** How many words a problem takes at each level, which depends on the caches of the machine that times it. */
    public record Sizes(int first, int last, int main) {
        public static final int MIN_WORDS = 512, MAX_WORDS = (512 << 20) / Long.BYTES;

        /** For the last-level cache: well past the second level, but only a share, as other cores use it too. */
        public static final Sizes HERE = new Sizes(
                cacheWords(0, 32 << 10) * 3 / 4,
                Math.min(8 * cacheWords(2, 512 << 10), cacheWords(3, 16 << 20) / 2),
                Math.clamp(4L * cacheWords(3, 16 << 20), MAX_WORDS / 4, MAX_WORDS));

        public int words(Level level) {
            return switch (level) {
                case FIRST -> first;
                case LAST -> last;
                case MAIN -> main;
            };
        }

        /** Returns the nearest level that a table of this many words fits in. */
        public Level holding(int words) {
            if (words <= first) {
                return FIRST;
            }
            return words <= last ? LAST : MAIN;
        }

        private static int cacheWords(int index, int usualBytes) {
            try {
                String size = Files.readString(Path.of("/sys/devices/system/cpu/cpu0/cache/index" + index + "/size"));
                int kibibytes = Math.min(1 << 18, Integer.parseInt(size.strip().replace("K", "")));
                return (kibibytes << 10) / Long.BYTES;
            } catch (IOException | NumberFormatException e) {
                return usualBytes / Long.BYTES;
            }
        }
    }
}
