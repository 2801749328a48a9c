package org.uwram.regex.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Which characters a letter or a range stands for. The rules are Java's, which join the Turkish i's to ours. */
public enum Cases {
    EXACT,
    ASCII,
    UNICODE;

    private static final CharSet[] LETTERS = new CharSet[26];
    private static final CharSet[] UNICODE_LETTERS = new CharSet[26];

    static {
        for (int i = 0; i < LETTERS.length; i++) {
            LETTERS[i] = CharSet.of('a' + i).or(CharSet.of('A' + i));
            UNICODE_LETTERS[i] = LETTERS[i].or(CharSet.ranges(
                    switch ('a' + i) {
                        case 'i' -> "\u0130\u0131";
                        case 'k' -> "\u212A\u212A";
                        case 's' -> "\u017F\u017F";
                        default -> "";
                    }));
        }
    }

    public CharSet of(int c) {
        int letter = (c | 0x20) - 'a';
        if (this != EXACT && letter >= 0 && letter < LETTERS.length) {
            return this == ASCII ? LETTERS[letter] : UNICODE_LETTERS[letter];
        }
        if (this != UNICODE || c < CharSet.ASCII) {
            return CharSet.of(c);
        }
        List<CharSet> cases = new ArrayList<>(List.of(CharSet.of(c), CharSet.of(fold(c))));
        if (fold(Character.toUpperCase(fold(c))) == fold(c)) {
            cases.add(CharSet.of(Character.toUpperCase(fold(c))));
        }
        cases.addAll(Irregular.BY_FOLD.getOrDefault(fold(c), List.of()));
        return CharSet.union(cases);
    }

    public CharSet range(int first, int last) {
        CharSet range = CharSet.range(first, last);
        if (this == EXACT) {
            return range;
        }
        if (this == UNICODE && last >= CharSet.ASCII) {
            return CharSet.matching(
                    c -> range.contains(c) || range.contains(Character.toUpperCase(c)) || range.contains(fold(c)));
        }
        List<CharSet> sets = new ArrayList<>(List.of(range));
        for (int i = 0; i < LETTERS.length; i++) {
            if (range.contains('a' + i) || range.contains('A' + i)) {
                // The Kelvin sign and the dotted I are their own capitals, so only a small letter finds them.
                sets.add(range.contains('a' + i) || 'a' + i == 's' ? of('a' + i) : LETTERS[i]);
            }
        }
        if (this == UNICODE && range.contains('I')) {
            sets.add(CharSet.of(0x131));
        }
        return CharSet.union(sets);
    }

    private static int fold(int c) {
        return Character.toLowerCase(Character.toUpperCase(c));
    }

    /** The characters that are neither the small nor the capital form of their letter, such as the final sigma. */
    private static final class Irregular {
        /** All of them lie below this. */
        private static final int END = 0x2200;

        static final Map<Integer, List<CharSet>> BY_FOLD = new HashMap<>();

        static {
            for (int c = CharSet.ASCII; c < END; c++) {
                if (c != fold(c) && c != Character.toUpperCase(fold(c))) {
                    BY_FOLD.computeIfAbsent(fold(c), unseen -> new ArrayList<>())
                            .add(CharSet.of(c));
                }
            }
        }
    }
}
