package org.uwram.search;

import org.uwram.runtime.Pool;
import org.uwram.search.exact.ForcedAlgorithm;
import org.uwram.search.pattern.Pattern;
import org.uwram.search.scan.Boundary;
import org.uwram.search.sieve.SuffixSieve;
import org.uwram.text.Narrowing;

/**
 * Counts the matches of a few exact patterns in a short text, where setting up a cursor would take longer.
 */
final class ShortTextSearch {
    /** Where a cursor catches up, in the "strings" benchmarks. It also bounds the time on hostile text. */
    static final int MAX_TEXT = 2048;

    /** A cursor over bytes has less to set up. */
    static final int MAX_BYTES = 512;

    /** Up to here reading the chars in place beats copying them. */
    private static final int MAX_IN_PLACE = 20;

    /**
     * Up to this length, a string that starts in Latin-1 has its low bytes copied. That is faster than narrowing if it
     * is all Latin-1, and only a little slower if it is not.
     */
    private static final int MAX_LOW_BYTES = 256;

    private static final Pool<Scratch> IDLE = new Pool<>();

    private static final class Scratch {
        final char[] chars = new char[MAX_TEXT];
        final byte[] bytes = new byte[SuffixSieve.SPAN + MAX_TEXT + Long.SIZE];
        final long[] masks = new long[MAX_TEXT / 16];
    }

    private final SearchPlan plan;
    private final SuffixSieve sieve;

    ShortTextSearch(SearchPlan plan) {
        this.plan = plan;
        sieve = new SuffixSieve(plan.patterns());
    }

    /** Returns whether a plan can search short arrays here: its patterns are few, and each position is one byte. */
    static boolean suitsBytes(SearchPlan plan) {
        boolean suits = plan.tolerance().maxErrors() == 0
                && plan.tolerance().boundary() == Boundary.ANY
                && plan.algorithm() == ForcedAlgorithm.AUTOMATIC
                && plan.patterns().size() <= 2 * SuffixSieve.BUCKETS;
        for (int p = 0; suits && p < plan.patterns().size(); p++) {
            Pattern pattern = plan.patterns().get(p);
            suits = pattern.length() <= Long.SIZE;
            for (int j = 0; suits && j < pattern.length(); j++) {
                suits = pattern.positions[j].isOneByte(pattern.unit);
            }
        }
        return suits;
    }

    /** Returns whether a text of this length is searched with vectors, and counts it towards that if not. */
    static boolean hasVectorsFor(int length) {
        return Narrowing.isFast(length) && SuffixSieve.canMark();
    }

    /** For a range of at most {@link #MAX_BYTES}, once {@link #hasVectorsFor} says so. */
    boolean contains(byte[] text, int from, int to) {
        Scratch scratch = borrow();
        int length = to - from;
        System.arraycopy(text, from, scratch.bytes, SuffixSieve.SPAN, length);
        boolean any = sieve.mark(scratch.bytes, length, scratch.masks) != 0, found = false;
        for (int block = 0, width = SuffixSieve.width(); any && block * width < length && !found; block++) {
            for (long bits = scratch.masks[block]; bits != 0 && !found; bits &= bits - 1) {
                int last = from + block * width + Long.numberOfTrailingZeros(bits);
                found = last < to && endsAt(text, from, last + 1);
            }
        }
        IDLE.give(scratch);
        return found;
    }

    /** Counts matches, which may overlap, until there are enough. */
    int count(String text, int enough) {
        return (text.length() > MAX_IN_PLACE && hasVectorsFor(text.length()))
                ? countByVectors(text, enough)
                : countInPlace(text, enough);
    }

    /** Shift-Or, with a byte of the state for each offset and a bit for each bucket. */
    private int countInPlace(String text, int enough) {
        int count = 0;
        long[] rejects = sieve.rejects();
        long state = sieve.initial;
        for (int i = 0; i < text.length(); i++) {
            state = (state << SuffixSieve.BUCKETS) | rejects[text.charAt(i) & 0xFF];
            // The top byte of the state has seen all eight offsets.
            if ((state >> 56) != -1) {
                count += endingAt(text, i + 1, (int) (~state >>> 56));
                if (count >= enough) {
                    break;
                }
            }
        }
        return count;
    }

    private int countByVectors(String text, int enough) {
        Scratch scratch = borrow();
        int length = text.length(), count = 0;
        // The sieve's tables go by the low bits of a byte, in which the two copies agree.
        if (length <= MAX_LOW_BYTES && text.charAt(0) <= 0xFF) {
            Narrowing.copyLowBytes(text, 0, length, scratch.bytes, SuffixSieve.SPAN);
        } else {
            Narrowing.narrow(text, 0, length, scratch.chars, scratch.bytes, SuffixSieve.SPAN);
        }
        boolean any = sieve.mark(scratch.bytes, length, scratch.masks) != 0;
        for (int block = 0, width = SuffixSieve.width(); any && block * width < length && count < enough; block++) {
            for (long bits = scratch.masks[block]; bits != 0 && count < enough; bits &= bits - 1) {
                int last = block * width + Long.numberOfTrailingZeros(bits);
                if (last < length) {
                    count += endingAt(text, last + 1, sieve.bucketsEndingIn(text.charAt(last)));
                }
            }
        }
        IDLE.give(scratch);
        return count;
    }

    private int endingAt(String text, int end, int buckets) {
        int count = 0;
        for (; buckets != 0; buckets &= buckets - 1) {
            for (int id = Integer.numberOfTrailingZeros(buckets);
                    id < plan.patterns().size();
                    id += SuffixSieve.BUCKETS) {
                int start = end - plan.patterns().get(id).length();
                if (start >= 0 && NarrowPlan.matches(plan, id, text, 0, start)) {
                    count++;
                }
            }
        }
        return count;
    }

    private boolean endsAt(byte[] text, int from, int end) {
        for (int buckets = sieve.bucketsEndingIn(text[end - 1]); buckets != 0; buckets &= buckets - 1) {
            for (int id = Integer.numberOfTrailingZeros(buckets);
                    id < plan.patterns().size();
                    id += SuffixSieve.BUCKETS) {
                Pattern pattern = plan.patterns().get(id);
                if (end - pattern.length() >= from && pattern.matchFrom(0, text, end - pattern.length(), end) == end) {
                    return true;
                }
            }
        }
        return false;
    }

    private static Scratch borrow() {
        Scratch idle = IDLE.take();
        return idle != null ? idle : new Scratch();
    }
}
