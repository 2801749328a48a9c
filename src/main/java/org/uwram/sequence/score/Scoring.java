package org.uwram.sequence.score;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;

/**
 * RapidFuzz's scores of two phrases, from 0 to 1. It is fastest if the first stays the same. For one thread.
 *
 * <p>A method that takes a floor returns the exact score if that reaches the floor, and else any number below it.
 */
public final class Scoring {
    /**
     * What the weighted ratio takes off for reordering words, and for matching only part of a longer or far longer
     * string.
     */
    private static final double REORDERED = 0.95, PARTIAL = 0.9, VERY_PARTIAL = 0.6;

    /** Keeps rounding from cutting off a score that is exactly the floor. */
    private static final double LEEWAY = 1e-9;

    private final BitPattern whole = new BitPattern();
    private final BitPattern sorted = new BitPattern();
    private final BitPattern spare = new BitPattern();

    public static double ofEdits(int n, int m, int distance) {
        int longer = Math.max(1, Math.max(n, m));
        return (double) (longer - distance) / longer;
    }

    public static double ofCommon(int n, int m, int common) {
        return n + m == 0 ? 1 : 2.0 * common / (n + m);
    }

    public double levenshtein(int[] a, int[] b) {
        boolean areLong = LongStrings.areLong(a.length, b.length);
        int distance = areLong ? LongStrings.distance(a, b) : whole.of(a).distance(b, b.length);
        return ofEdits(a.length, b.length, distance);
    }

    public double osa(int[] a, int[] b) {
        if (LongStrings.areLong(a.length, b.length)) {
            OptionalInt distance = LongStrings.distanceWithSwaps(a, b);
            if (distance.isPresent()) {
                return ofEdits(a.length, b.length, distance.getAsInt());
            }
        }
        return ofEdits(a.length, b.length, whole.of(a).distanceWithSwaps(b));
    }

    public double jaro(int[] a, int[] b) {
        if (a.length == 0 || b.length == 0) {
            return Jaro.similarity(a.length, b.length, 0, 0);
        }
        return LongStrings.areLong(a.length, b.length)
                ? LongStrings.jaro(a, b)
                : whole.of(a).jaro(b);
    }

    public double ratio(int[] a, int[] b, double floor) {
        return ratio(whole, a, b, floor);
    }

    public double partialRatio(int[] a, int[] b, double floor) {
        return partialRatio(whole, a, b, floor);
    }

    public double tokenSortRatio(Phrase a, Phrase b, double floor) {
        return ratio(sorted, a.sorted(), b.sorted(), floor);
    }

    /** The best ratio among the common words, those followed by the rest of a, and those followed by the rest of b. */
    public double tokenSetRatio(Phrase a, Phrase b, double floor) {
        Phrase.Words x = a.words(), y = b.words();
        if (x.distinct().isEmpty() || y.distinct().isEmpty()) {
            return 0;
        }
        int shared = sharedLength(x, y), n = x.distinctJoined().length, m = y.distinctJoined().length;
        if (shared == 0) {
            return ratio(sorted, x.distinctJoined(), y.distinctJoined(), floor);
        }
        double best = ofCommon(shared - 1, Math.min(n, m), shared - 1);
        if (best == 1 || ofCommon(n, m, Math.min(n, m)) < floor) {
            return best;
        }
        int[] restOfA = without(x, y), restOfB = without(y, x);
        return Math.max(best, ofCommon(n, m, shared + lcs(spare, restOfA, restOfB, 0, restOfB.length)));
    }

    public double weightedRatio(Phrase a, Phrase b, double floor) {
        long shorter = Math.min(a.points.length, b.points.length), longer = Math.max(a.points.length, b.points.length);
        if (shorter == 0) {
            return 0;
        }
        double best = ratio(a.points, b.points, floor);
        if (2 * longer < 3 * shorter) {
            best = Math.max(best, REORDERED * tokenSortRatio(a, b, needed(floor, best, REORDERED)));
            // Without a common or a repeated word, the set is the same as the sorted words.
            boolean same = sharedLength(a.words(), b.words()) == 0 && !hasRepeats(a) && !hasRepeats(b);
            return same ? best : Math.max(best, REORDERED * tokenSetRatio(a, b, needed(floor, best, REORDERED)));
        }
        double scale = longer <= 8 * shorter ? PARTIAL : VERY_PARTIAL;
        best = Math.max(best, scale * partialRatio(a.points, b.points, needed(floor, best, scale)));
        return Math.max(best, REORDERED * scale * partialTokenRatio(a, b, needed(floor, best, REORDERED * scale)));
    }

    /** Returns the length of the LCS of a and a range of b. If it needs a's masks, it loads them into the pattern. */
    static int lcs(BitPattern pattern, int[] a, int[] b, int from, int to) {
        return LongStrings.areLong(a.length, to - from)
                ? LongStrings.lcs(a, Arrays.copyOfRange(b, from, to))
                : pattern.of(a).lcs(b, from, to);
    }

    private double partialTokenRatio(Phrase a, Phrase b, double floor) {
        if (floor > 1) {
            return 0;
        }
        if (sharedLength(a.words(), b.words()) > 0) {
            return 1;
        }
        double best = partialRatio(sorted, a.sorted(), b.sorted(), floor);
        if (hasRepeats(a) || hasRepeats(b)) {
            int[] x = a.words().distinctJoined(), y = b.words().distinctJoined();
            best = Math.max(best, partialRatio(spare, x, y, floor));
        }
        return best;
    }

    private static double ratio(BitPattern pattern, int[] a, int[] b, double floor) {
        int n = a.length, m = b.length;
        return ofCommon(n, m, Math.min(n, m)) < floor ? 0 : ofCommon(n, m, lcs(pattern, a, b, 0, m));
    }

    /** The shorter string slides along the longer. If they have one length, each slides along the other. */
    private double partialRatio(BitPattern pattern, int[] a, int[] b, double floor) {
        if (a.length == 0 || b.length == 0 || floor > 1) {
            return a.length + b.length == 0 ? 1 : 0;
        }
        int common = lcs(pattern, a, b, 0, b.length), shorter = Math.min(a.length, b.length);
        if (ofCommon(shorter, common, common) < floor) {
            return 0;
        }
        double best = 0;
        if (a.length <= b.length) {
            best = Windows.bestRatio(pattern, a, b, common, floor);
        }
        if (b.length <= a.length && best < 1) {
            best = Math.max(best, Windows.bestRatio(spare, b, a, common, Math.max(floor, best)));
        }
        return best;
    }

    private static double needed(double floor, double best, double scale) {
        return Math.max(floor, best) / scale - LEEWAY;
    }

    private static boolean hasRepeats(Phrase phrase) {
        return phrase.sorted().length != phrase.words().distinctJoined().length;
    }

    /** Returns the length of the common words, with a space after each. */
    private static int sharedLength(Phrase.Words a, Phrase.Words b) {
        int length = 0;
        for (int i = 0, j = 0; i < a.distinct().size() && j < b.distinct().size(); ) {
            int[] x = a.distinct().get(i), y = b.distinct().get(j);
            int order = x[0] != y[0] ? x[0] - y[0] : Arrays.compare(x, y);
            if (order < 0) {
                i++;
            } else if (order > 0) {
                j++;
            } else {
                length += x.length + 1;
                i++;
                j++;
            }
        }
        return length;
    }

    private static int[] without(Phrase.Words words, Phrase.Words others) {
        List<int[]> rest = new ArrayList<>();
        for (int[] word : words.distinct()) {
            if (Collections.binarySearch(others.distinct(), word, Arrays::compare) < 0) {
                rest.add(word);
            }
        }
        return Phrase.join(rest);
    }
}
