package org.uwram.search.pattern;

import java.util.Arrays;
import java.util.List;

/**
 * A rough guess at how common each byte is in the text that some patterns will be sought in. It only picks algorithms
 * and the bytes they test first, so a bad guess costs time and never a match.
 */
public enum TextModel {
    PROSE,
    NUCLEOTIDES;

    private static final String LETTERS_BY_FREQUENCY = "etaoinsrhldcumfpgwybvkxjqz";

    /** The second bytes of the commonest Cyrillic letters, which share their two lead bytes. */
    private static final int[] CYRILLIC_BY_FREQUENCY = {
        0xBE, 0xB5, 0xB0, 0x82, 0xB8, 0xBD, 0x81, 0x80, 0xB2, 0xBB, 0xBA, 0xBC, 0xB4, 0xBF, 0x83, 0x8F, 0x8C, 0x8B
    };

    private static final float[] SHARE = new float[256];

    static {
        Arrays.fill(SHARE, 0.0005f);
        Arrays.fill(SHARE, '!', '~', 0.002f);
        Arrays.fill(SHARE, '0', '9' + 1, 0.008f);
        Arrays.fill(SHARE, 0x80, 0xC0, 0.005f);
        Arrays.fill(SHARE, 0x90, 0xB0, 0.003f);
        Arrays.fill(SHARE, 0xC2, 0xF0, 0.06f);
        float share = 0.095f;
        for (int rank = 0; rank < LETTERS_BY_FREQUENCY.length(); rank++) {
            char letter = LETTERS_BY_FREQUENCY.charAt(rank);
            SHARE[letter] = share;
            SHARE[Character.toUpperCase(letter)] = 0.001f + share / 25;
            share *= share > 0.012f ? 0.89f : 0.68f;
        }
        share = 0.045f;
        for (int b : CYRILLIC_BY_FREQUENCY) {
            SHARE[b] = share;
            share *= 0.9f;
        }
        SHARE[' '] = 0.17f;
        SHARE[0] = 0.05f;
        SHARE['\n'] = SHARE['.'] = SHARE[','] = 0.015f;
        SHARE[0xD0] = SHARE[0xD1] = 0.25f;
    }

    public static TextModel guess(List<Pattern> patterns) {
        long positions = 0;
        for (Pattern pattern : patterns) {
            for (SymbolSet position : pattern.positions) {
                if (position.shareOfBases == 0) {
                    return PROSE;
                }
            }
            positions += pattern.length();
        }
        return positions > "tact".length() ? NUCLEOTIDES : PROSE;
    }

    /** Returns the expected share of text bytes that are in the set. */
    public double frequency(ByteSet set) {
        double sum = 0;
        if (this == NUCLEOTIDES) {
            for (int i = 0; i < 4; i++) {
                if (set.contains("ACGT".charAt(i)) || set.contains("acgt".charAt(i))) {
                    sum += 0.25;
                }
            }
            return sum;
        }
        for (int b = set.next(0); b < 256; b = set.next(b + 1)) {
            sum += SHARE[b];
        }
        return Math.min(1, sum);
    }

    /** Returns the expected share of text positions where the pattern matches. */
    public double frequency(Pattern pattern) {
        double product = 1;
        for (SymbolSet position : pattern.positions) {
            product *= this == NUCLEOTIDES ? position.shareOfBases : frequency(position.lastBytes());
        }
        return product;
    }
}
