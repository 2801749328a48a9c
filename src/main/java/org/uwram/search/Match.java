package org.uwram.search;

import java.util.Objects;

/**
 * One occurrence of a pattern. Offsets count chars in a {@code CharSequence} and bytes in everything else, from the
 * start of the whole array, sequence, segment or stream.
 *
 * @param start where the match starts
 * @param end one past where it ends
 * @param pattern which pattern matched, counting from 0 in the order they were added
 * @param cost how many errors it has
 * @param cigar the alignment if {@link Searcher.Builder#alignments} asked for it, else empty: run lengths of {@code =}
 *     (same), {@code X} (substituted), {@code I} (only in the pattern) and {@code D} (only in the text)
 */
public record Match(long start, long end, int pattern, int cost, String cigar) {
    /**
     * {@return the matched part of the text that this match was found in} It must have been found in chars, since
     * offsets in bytes differ outside ASCII.
     *
     * @throws IndexOutOfBoundsException if the text is too short to be that one
     */
    public String text(CharSequence searched) {
        Objects.checkFromToIndex(start, end, searched.length());
        return searched.subSequence((int) start, (int) end).toString();
    }
}
