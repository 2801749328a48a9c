package org.uwram.search.pattern;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Which letters count as the same. */
public enum CaseFolding {
    NONE,
    ASCII,
    /** Unicode's simple case folding: one character for one, in no particular language. */
    UNICODE;

    private static final int KELVIN_SIGN = 0x212A;
    private static final int LONG_S = 0x17F;

    /** Adds the other cases of each member, and returns the set. */
    Ranges close(Ranges set) {
        if (this == NONE) {
            return set;
        }
        if (this == UNICODE && !set.isAscii()) {
            for (int[] cases : CaseClasses.CLASSES) {
                join(set, cases);
            }
            return set;
        }
        for (int letter = 'a'; letter <= 'z'; letter++) {
            join(set, letter, letter - 'a' + 'A');
        }
        // The only two characters outside ASCII that fold into it. Naming them spares most searches the table.
        if (this == UNICODE) {
            join(set, 'k', KELVIN_SIGN);
            join(set, 's', LONG_S);
        }
        return set;
    }

    private static void join(Ranges set, int... cases) {
        for (int member : cases) {
            if (set.contains(member)) {
                for (int other : cases) {
                    set.add(other);
                }
                return;
            }
        }
    }

    private static final class CaseClasses {
        /** No character past the first two planes has case. */
        private static final int CASED_END = 0x20000;

        static final List<int[]> CLASSES = new ArrayList<>();

        static {
            Map<Integer, Integer> classOfFold = new HashMap<>();
            for (int c = 0; c < CASED_END; c++) {
                int fold = fold(c);
                if (fold != c) {
                    if (classOfFold.putIfAbsent(fold, CLASSES.size()) == null) {
                        CLASSES.add(new int[] {fold});
                    }
                    int index = classOfFold.getOrDefault(fold, 0);
                    int[] cases = Arrays.copyOf(CLASSES.get(index), CLASSES.get(index).length + 1);
                    cases[cases.length - 1] = c;
                    CLASSES.set(index, cases);
                }
            }
        }

        /** The JDK has case mappings but no folding. These are the characters on which the two differ. */
        private static int fold(int c) {
            return switch (c) {
                case 0x130, 0x131 -> c;
                case 0x1FD3 -> 0x390;
                case 0x1FE3 -> 0x3B0;
                case 0xFB05 -> 0xFB06;
                default -> Character.toLowerCase(Character.toUpperCase(c));
            };
        }
    }
}
