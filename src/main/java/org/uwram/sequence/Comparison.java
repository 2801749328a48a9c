package org.uwram.sequence;

import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.uwram.LimitExceededException;
import org.uwram.align.Cigar;
import org.uwram.align.Gaps;
import org.uwram.runtime.Ticker;
import org.uwram.sequence.score.Scoring;
import org.uwram.sequence.table.CommonSymbols;
import org.uwram.sequence.table.CostPlanner;
import org.uwram.sequence.table.Metric;
import org.uwram.sequence.table.Recovery;
import org.uwram.sequence.table.Scratch;
import org.uwram.sequence.table.Slice;
import org.uwram.sequence.table.Symbols;

/**
 * Two sequences, a and b, and every measure of how alike they are. A comparison is immutable and safe to share among
 * threads. {@link Lcs} and {@link EditDistance} are shorter ways to the two commonest measures.
 *
 * {@snippet :
 * String cigar = Comparison.of("kitten", "sitting").alignment().cigar();
 * }
 *
 * <p>Each measure takes memory linear in the lengths n and m, and time of about n times the number of differences over
 * the vector's width, so at worst n m over that width. If the thread is interrupted, a long call throws {@link
 * CancellationException} and leaves the thread's flag set. Sequences that are longer than {@link #MAX_LENGTH}, or
 * whose working memory would not fit in the heap, get a {@link LimitExceededException}.
 */
public final class Comparison {
    /** The most symbols in one sequence. */
    public static final int MAX_LENGTH = Symbols.MAX_LENGTH;

    private final Symbols symbols;
    private final @Nullable DoubleConsumer listener;

    private Comparison(Symbols symbols, @Nullable DoubleConsumer listener) {
        this.symbols = symbols;
        this.listener = listener;
    }

    /** {@return a comparison of bytes} */
    public static Comparison of(byte[] a, byte[] b) {
        return new Comparison(Symbols.of(a, b, new Scratch()), null);
    }

    /** {@return a comparison of ints} */
    public static Comparison of(int[] a, int[] b) {
        return new Comparison(Symbols.of(a, b), null);
    }

    /** {@return a comparison of code points} Its results index code points too, not chars. */
    public static Comparison of(CharSequence a, CharSequence b) {
        return new Comparison(Symbols.of(a, b, new Scratch()), null);
    }

    /**
     * {@return a comparison of tokens, by their {@code equals} and {@code hashCode}} If thousands of tokens share a
     * hash code and are not {@link Comparable}, it takes quadratic time unless the lists are nearly the same.
     */
    public static Comparison of(List<?> a, List<?> b) {
        return new Comparison(Tokens.number(a, b), null);
    }

    /** {@return this comparison with a listener} It hears a rising fraction from 0 to 1, on the calling thread. */
    public Comparison withProgress(DoubleConsumer listener) {
        return new Comparison(symbols, Objects.requireNonNull(listener));
    }

    /** {@return the length of a longest common subsequence} */
    public int lcsLength() {
        try (Scratch scratch = Scratch.borrow()) {
            return lcsLength(scratch);
        }
    }

    /** {@return one longest common subsequence} It takes about three times the time of {@link #lcsLength}. */
    public Subsequence lcs() {
        CommonSymbols shared = new CommonSymbols(symbols, new Scratch());
        List<Edit> kept = script(Metric.INDELS, shared.a, shared.b, shared.sigma).stream()
                .filter(edit -> edit.kind() == Edit.Kind.EQUAL)
                .toList();
        int[] originsA = shared.origins(symbols.a), originsB = shared.origins(symbols.b);
        int length = kept.stream().mapToInt(Edit::length).sum(), k = 0;
        int[] inA = new int[length], inB = new int[length];
        for (Edit run : kept) {
            System.arraycopy(originsA, run.startA(), inA, k, run.length());
            System.arraycopy(originsB, run.startB(), inB, k, run.length());
            k += run.length();
        }
        return new Subsequence(inA, inB);
    }

    /** {@return the Levenshtein distance: the fewest substitutions, insertions and deletions that turn a into b} */
    public int distance() {
        return distanceWithin(Integer.MAX_VALUE).orElseThrow();
    }

    /**
     * {@return the distance, if it is at most {@code maxEdits}} A small bound saves most of the time.
     *
     * @throws IllegalArgumentException if the bound is negative
     */
    public OptionalInt distanceWithin(int maxEdits) {
        try (Scratch scratch = Scratch.borrow()) {
            return distanceWithin(maxEdits, scratch);
        }
    }

    /**
     * {@return an alignment whose cost is the distance} Its gaps are kept together, and stand as far left as they can.
     * It takes about three times the time of {@link #distance}.
     */
    public Alignment alignment() {
        return new Alignment(script(Metric.EDITS, symbols.a, symbols.b, symbols.numbersInUse));
    }

    /** {@return 1 less the distance over the longer length: 1 for equal sequences, 0 for wholly different ones} */
    public double similarity() {
        return Scoring.ofEdits(symbols.a.length, symbols.b.length, distance());
    }

    static int requireMaxEdits(int maxEdits) {
        if (maxEdits < 0) {
            throw new IllegalArgumentException("the number of edits is " + maxEdits + ", but cannot be negative");
        }
        return maxEdits;
    }

    /** For a comparison that is used once, and so can keep its symbols in borrowed arrays too. */
    static int lcsLength(Function<Scratch, Symbols> symbols) {
        try (Scratch scratch = Scratch.borrow()) {
            return new Comparison(symbols.apply(scratch), null).lcsLength(scratch);
        }
    }

    static OptionalInt distanceWithin(Function<Scratch, Symbols> symbols, int maxEdits) {
        try (Scratch scratch = Scratch.borrow()) {
            return new Comparison(symbols.apply(scratch), null).distanceWithin(maxEdits, scratch);
        }
    }

    private OptionalInt distanceWithin(int maxEdits, Scratch scratch) {
        int distance =
                cost(Metric.EDITS, symbols.a, symbols.b, symbols.numbersInUse, requireMaxEdits(maxEdits), scratch);
        return distance < 0 ? OptionalInt.empty() : OptionalInt.of(distance);
    }

    private int lcsLength(Scratch scratch) {
        if ((long) symbols.a.length * symbols.b.length < CommonSymbols.MIN_CELLS) {
            return lcsLength(symbols.a, symbols.b, symbols.numbersInUse, scratch);
        }
        CommonSymbols shared = new CommonSymbols(symbols, scratch);
        return lcsLength(shared.a, shared.b, shared.sigma, scratch);
    }

    private int lcsLength(Slice a, Slice b, int sigma, Scratch scratch) {
        return (a.length + b.length - cost(Metric.INDELS, a, b, sigma, Integer.MAX_VALUE, scratch)) / 2;
    }

    private int cost(Metric metric, Slice a, Slice b, int sigma, int limit, Scratch scratch) {
        if (a.length < b.length) {
            return cost(metric, b, a, sigma, limit, scratch);
        }
        Ticker ticker = new Ticker(listener);
        return ticker.finish(new CostPlanner(metric, b.length, sigma, ticker, scratch).cost(a, b, limit, 1));
    }

    private List<Edit> script(Metric metric, Slice a, Slice b, int sigma) {
        boolean swap = a.length < b.length;
        Slice rows = swap ? b : a, columns = swap ? a : b;
        Ticker ticker = new Ticker(listener);
        Cigar steps =
                Recovery.run(new CostPlanner(metric, columns.length, sigma, ticker, new Scratch()), rows, columns);
        if (swap) {
            steps = steps.swapped();
        }
        if (metric == Metric.EDITS) {
            steps = Gaps.tidy(steps, (i, j) -> symbols.a.at(i) == symbols.b.at(j));
        }
        return ticker.finish(Script.editsOf(steps));
    }
}
