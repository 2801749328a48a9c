package org.uwram.sequence;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import org.uwram.LimitExceededException;
import org.uwram.runtime.Pool;
import org.uwram.sequence.score.Jaro;
import org.uwram.sequence.score.Phrase;
import org.uwram.sequence.score.Scoring;

/**
 * Measures of how alike two strings are, from 0 to 1, with the definitions of RapidFuzz. They count code points, and
 * take case and punctuation as they are: see {@link #clean}. Later releases may add more.
 *
 * {@snippet :
 * double score = Scorer.JARO_WINKLER.score("Martha", "Marhta");
 * }
 *
 * <p>A score takes time of about the product of the lengths over 64, and far less for long strings that are nearly the
 * same. A partial or weighted ratio can take time of about the product itself.
 *
 * <p>A long call on an interrupted thread throws {@link CancellationException}, and one whose
 * tables would not fit in the heap {@link LimitExceededException}.
 */
public enum Scorer {
    /** 1 less the edit distance over the longer length. */
    LEVENSHTEIN,

    /** The same, but swapping two neighbours is one edit, if neither is edited again: optimal string alignment. */
    OSA,

    /** The share of letters that both strings have at about the same place, less something for those out of order. */
    JARO,

    /**
     * {@link #JARO}, raised if it is above 0.7 by a tenth of what is missing for each of up to four equal first
     * letters.
     */
    JARO_WINKLER,

    /** Twice the longest common subsequence over the sum of the lengths. */
    RATIO,

    /**
     * The best {@link #RATIO} of the shorter string with a stretch of the longer that is as long, or is cut off by an
     * end.
     */
    PARTIAL_RATIO,

    /** The {@link #RATIO} once the words of each string are sorted. White space separates words. */
    TOKEN_SORT_RATIO,

    /**
     * Like {@link #TOKEN_SORT_RATIO}, but repeated words count once, and it is 1 if one string has all of the other's.
     */
    TOKEN_SET_RATIO,

    /**
     * The best of the ratios, with something off for reordering words or for matching only a part. It suits a short
     * name against a full one. One shared word, such as "Ltd", can score 0.855: for full names, use {@link
     * #TOKEN_SORT_RATIO}.
     */
    WEIGHTED_RATIO;

    /** Up to this length, tables are small enough to keep for the next call. */
    private static final int SHORT = 512;

    private static final Pool<Scoring> IDLE = new Pool<>();

    /** {@return the score of two strings} Two empty ones get 1, but 0 from the token set and weighted ratios. */
    public double score(CharSequence a, CharSequence b) {
        return score(a, b, 0);
    }

    /**
     * {@return the score, if it is at least a minimum} That can save work, and never changes a score.
     *
     * @throws IllegalArgumentException if the minimum is not from 0 to 1
     */
    public OptionalDouble scoreAtLeast(CharSequence a, CharSequence b, double minScore) {
        double score = score(a, b, requireScore(minScore));
        return score >= minScore ? OptionalDouble.of(score) : OptionalDouble.empty();
    }

    /**
     * {@return a text without what seldom matters in a name} Case is folded and the accents of Latin, Greek and
     * Cyrillic letters are dropped. Apostrophes go, and any other run of punctuation or white space becomes one space
     * between words.
     */
    public static String clean(CharSequence text) {
        return Cleaning.clean(text);
    }

    static double requireScore(double score) {
        if (!(score >= 0 && score <= 1)) {
            throw new IllegalArgumentException("the least score is " + score + ", but must be from 0 to 1");
        }
        return score;
    }

    /** Returns the exact score if it reaches the floor, and else any number below that. */
    double score(Scoring scoring, Phrase a, Phrase b, double floor) {
        return switch (this) {
            case LEVENSHTEIN -> scoring.levenshtein(a.points, b.points);
            case OSA -> scoring.osa(a.points, b.points);
            case JARO -> scoring.jaro(a.points, b.points);
            case JARO_WINKLER -> Jaro.withBonus(scoring.jaro(a.points, b.points), Jaro.prefix(a.points, b.points));
            case RATIO -> scoring.ratio(a.points, b.points, floor);
            case PARTIAL_RATIO -> scoring.partialRatio(a.points, b.points, floor);
            case TOKEN_SORT_RATIO -> scoring.tokenSortRatio(a, b, floor);
            case TOKEN_SET_RATIO -> scoring.tokenSetRatio(a, b, floor);
            case WEIGHTED_RATIO -> scoring.weightedRatio(a, b, floor);
        };
    }

    private double score(CharSequence a, CharSequence b, double floor) {
        if (this == LEVENSHTEIN || this == RATIO) {
            int n = Character.codePointCount(a, 0, a.length()), m = Character.codePointCount(b, 0, b.length());
            if (this == RATIO) {
                return Scoring.ofCommon(n, m, Math.min(n, m)) < floor ? 0 : Scoring.ofCommon(n, m, Lcs.length(a, b));
            }
            OptionalInt distance = EditDistance.within(a, b, (int) ((1 - floor) * Math.max(n, m)) + 1);
            return distance.isPresent() ? Scoring.ofEdits(n, m, distance.getAsInt()) : 0;
        }
        Scoring idle = IDLE.take(), scoring = idle != null ? idle : new Scoring();
        double score = score(scoring, new Phrase(a), new Phrase(b), floor);
        if (Math.max(a.length(), b.length()) <= SHORT) {
            IDLE.give(scoring);
        }
        return score;
    }
}
