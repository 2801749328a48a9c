package org.uwram.regex.filter;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.uwram.regex.automata.Budget;
import org.uwram.regex.automata.Text;
import org.uwram.runtime.WarmUp;
import org.uwram.search.Searcher;

/**
 * Skips text in which no match can start. For one thread. It has three filters, and for a long text it picks the one
 * that it expects to take the least time for each byte:
 *
 * <ul>
 *   <li>the first bytes that a match can have, which needs no setting up;
 *   <li>a search for the words of a {@link Factor}, which is fastest if they are rare;
 *   <li>bit {@link Streams}, which take the same time on any text.
 * </ul>
 *
 * <p>How rare the words are shows only in the text, so the choice is made again as they are counted.
 */
public final class Skipper {
    /** In place of a position: no match starts in the rest of the text. */
    public static final long NOWHERE = Long.MAX_VALUE;

    private static final WarmUp WARM_UP = new WarmUp(new StreamRehearsal());

    /** What the automaton takes for each byte, in nanoseconds. A filter has to be cheaper. */
    private static final double AUTOMATON_COST = 2;

    /** The same with stops and starts, before it is compiled well: what doing without the bit streams costs. */
    private static final int COLD_COST = 8;

    /** What a stop at a word takes beyond a stop at a mark, in nanoseconds, without and with a walk from the mark. */
    private static final double EXTRA_COST = 30, EXTRA_COST_OVER_WALK = 90;

    /** About what a searcher keeps for each thread that uses it. */
    private static final int BYTES_OF_A_SEARCH = 16 << 10;

    enum Method {
        FIRST_BYTES,
        FACTOR,
        STREAMS
    }

    private final Filters filters;
    private final Budget.Account account;
    private final Window window;
    private final WordFrequency frequency = new WordFrequency();
    private final Patience screening = new Patience();
    private Filters.@Nullable Costly costly;
    private @Nullable Searcher searcher;
    private @Nullable FactorFilter factorFilter;
    private @Nullable StreamFilter streamFilter;
    private Method method = Method.FIRST_BYTES;

    public Skipper(Filters filters, Budget.Account account) {
        this.filters = filters;
        this.account = account;
        window = new Window(account);
    }

    /** Skips the bytes that no match can start with. Returns the position after them, which may be the text's end. */
    public long nextFirstByte(Text text, long from) {
        return filters.neverFirst == null ? from : text.skip(from, text.end, filters.neverFirst);
    }

    /**
     * Returns true only if the rest of a short text has no word of the factor. It stops asking if most texts have one.
     */
    public boolean screensOut(Text text, long from) {
        Factor factor = costly().factor();
        if (factor == null || !screening.isWorthTrying()) {
            return false;
        }
        int length = (int) (text.end - from);
        window.load(text, from, length);
        boolean lacksWords = !searcher().contains(window.bytes, window.offset, window.offset + length);
        window.release();
        screening.note(lacksWords);
        return lacksWords;
    }

    /** Starts on a long text. The positions then asked about never go back. */
    public void begin(Text text, long from) {
        method = Method.FIRST_BYTES;
        choose(text.end - from);
    }

    /** Returns whether it has a better filter for this text than the first bytes. */
    public boolean isFiltering() {
        return method != Method.FIRST_BYTES;
    }

    /** Returns whether it may soon have one, once the bit streams have been compiled. */
    public boolean awaitsStreams() {
        return costly().streams() != null && WARM_UP.awaitsRehearsal();
    }

    Method method() {
        return method;
    }

    /**
     * Returns a position before which no match starts. If it is sure of matches from there on, it puts them in the
     * batch, if there is one.
     */
    public long next(Text text, long from, @Nullable Batch sure) {
        return switch (method) {
            case STREAMS -> Objects.requireNonNull(streamFilter).next(text, from, sure);
            case FACTOR -> {
                long at = Objects.requireNonNull(factorFilter).next(text, from);
                if (at != NOWHERE && frequency.takeNewEstimate()) {
                    choose(text.end - at);
                }
                yield at;
            }
            case FIRST_BYTES -> nextFirstByte(text, from);
        };
    }

    private void choose(long length) {
        Factor factor = costly().factor();
        Streams streams = costly().streams();
        double costOfAWord = (streams != null && streams.canWalk()) ? EXTRA_COST_OVER_WALK : EXTRA_COST;
        double factorCost = factor == null ? AUTOMATON_COST : factor.scanCost() + frequency.estimate() * costOfAWord;
        if (streams != null && streamsBeat(streams, factorCost, length)) {
            useStreams(streams);
        } else if (factor == null || factorCost >= AUTOMATON_COST) {
            method = Method.FIRST_BYTES;
        } else if (method != Method.FACTOR) {
            useFactor(factor);
        }
        if (method != Method.FACTOR) {
            frequency.age(length);
        }
    }

    /** The kernel is named last, because it cannot load without the vector module. */
    private static boolean streamsBeat(Streams streams, double otherCost, long length) {
        return streams.cost() < otherCost
                && WARM_UP.useVector(length * COLD_COST)
                && streams.cost() * StreamKernel.SLOWNESS < otherCost;
    }

    private void useStreams(Streams streams) {
        if (streamFilter == null) {
            streamFilter = new StreamFilter(streams, window);
            account.add(streamFilter.bytes());
        }
        streamFilter.reset();
        method = Method.STREAMS;
    }

    private void useFactor(Factor factor) {
        if (factorFilter == null) {
            factorFilter = new FactorFilter(factor, searcher(), window, frequency, account);
        }
        factorFilter.reset();
        method = Method.FACTOR;
    }

    private Filters.Costly costly() {
        if (costly == null) {
            costly = filters.costly.get();
        }
        return costly;
    }

    private Searcher searcher() {
        if (searcher == null) {
            searcher = costly().searcher().get();
            account.add(BYTES_OF_A_SEARCH);
        }
        return searcher;
    }
}
