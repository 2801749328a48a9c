package org.uwram.study.problems;

import java.util.Locale;

/** The algorithms that are timed on real lanes. */
public enum Subject implements Problem.Family {
    SUBSET_SUM,
    KNAPSACK,
    LAYERED_PATH,
    LCS_DIAGONAL,
    LCS_FOUR_RUSSIANS,
    SHIFT_AND_WIDE,
    SHIFT_AND_PARALLEL,
    SHIFT_OR_WIDE,
    SHIFT_OR_PARALLEL,
    HORSPOOL,
    PRIORITY_QUEUE,
    PREFIX_SUMS,
    PARTIAL_SUMS,
    PREDECESSOR,
    REGEX_STREAMS,
    LCS_SLICED;

    /**
     * A timed run takes as many steps as add up to about this many words, but a few at least, so that it visits every
     * row.
     */
    private static final int WORDS_A_RUN = 1 << 16, MIN_STEPS = 6;

    @Override
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    @Override
    public Problem taking(int words) {
        return of(
                words,
                Math.max(
                        WORDS_A_RUN / words,
                        switch (this) {
                            case LAYERED_PATH, SHIFT_AND_WIDE, SHIFT_OR_WIDE -> MIN_STEPS;
                            default -> 1;
                        }));
    }

    @Override
    public Problem whole() {
        return of(
                512,
                switch (this) {
                    case LCS_DIAGONAL, LCS_FOUR_RUSSIANS, LCS_SLICED, SHIFT_AND_WIDE, SHIFT_OR_WIDE -> 5000;
                    case HORSPOOL -> 100;
                    default -> 24;
                });
    }

    private Problem of(int words, int steps) {
        return switch (this) {
            case SUBSET_SUM -> new Sums(words, steps, 1);
            case KNAPSACK -> new Staircase(words, steps);
            case LAYERED_PATH -> new Sums(words, steps, 2);
            case LCS_DIAGONAL -> new FieldLcs(words, steps);
            case LCS_FOUR_RUSSIANS -> new TableLcs(words, steps);
            case SHIFT_AND_WIDE, SHIFT_OR_WIDE -> new WideAutomaton(words, steps, this == SHIFT_OR_WIDE);
            case SHIFT_AND_PARALLEL, SHIFT_OR_PARALLEL -> new ParallelAutomata(words, steps, this == SHIFT_OR_PARALLEL);
            case HORSPOOL -> new WorstHorspool(words, steps);
            case PRIORITY_QUEUE -> TaggedQueue.within(words);
            case PREFIX_SUMS -> PathSums.within(words);
            case PARTIAL_SUMS -> new FenwickWalks(words);
            case PREDECESSOR -> new HashedPrefixes(words);
            case REGEX_STREAMS -> new BitStreams(words, steps);
            case LCS_SLICED -> new SlicedLcs(words, steps);
        };
    }
}
