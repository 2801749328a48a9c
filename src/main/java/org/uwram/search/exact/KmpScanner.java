package org.uwram.search.exact;

import org.uwram.search.scan.Scan;
import org.uwram.search.scan.Scanner;
import org.uwram.text.Bytes;

/** Knuth, Morris and Pratt's search: at most two comparisons a byte, whatever the text. */
final class KmpScanner implements Scanner {
    private final byte[] literal;
    private final int id;

    /** When byte j fails, the longest prefix that may still match and goes on with another byte, or -1. */
    private final int[] fallback;

    /** The longest proper prefix that is also a suffix. */
    private final int overlap;

    KmpScanner(byte[] literal, int id) {
        this.literal = literal;
        this.id = id;
        fallback = new int[literal.length];
        fallback[0] = -1;
        int border = 0;
        for (int j = 1; j < literal.length; j++) {
            fallback[j] = literal[j] == literal[border] ? fallback[border] : border;
            border = step(border, literal[j]);
        }
        overlap = border;
    }

    /**
     * Returns where the literal's longest repetition of its own start ends, as at the b of "aaaaaaaaaab", or -1 if none
     * is long. That byte is worth a probe: a text of nothing but the repeated part passes all the others.
     */
    static int endOfLongestRepetition(byte[] literal) {
        int[] fallback = new KmpScanner(literal, 0).fallback;
        int end = -1, longest = Long.BYTES;
        for (int j = 0; j < fallback.length; j++) {
            if (fallback[j] > longest) {
                longest = fallback[j];
                end = j;
            }
        }
        return end;
    }

    @Override
    public void scan(Scan scan, int from, int to) {
        byte[] text = scan.text;
        boolean describe = !scan.hits.isCountOnly();
        int length = literal.length, matched = 0, count = 0;
        for (int i = from, end = scan.after(to, length - 1); i < end; i++) {
            if (length - matched > Long.BYTES
                    && end - i > Long.BYTES
                    && Bytes.word(text, i) == Bytes.word(literal, matched)) {
                matched += Long.BYTES;
                i += Long.BYTES;
            }
            matched = step(matched, text[i]);
            if (matched == length) {
                matched = overlap;
                if (describe) {
                    scan.hits.add(i + 1 - length, i + 1, id, 0);
                } else {
                    count++;
                }
            }
        }
        scan.hits.addCount(count);
    }

    private int step(int matched, byte next) {
        while (matched >= 0 && literal[matched] != next) {
            matched = fallback[matched];
        }
        return matched + 1;
    }
}
