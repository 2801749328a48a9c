package org.uwram.regex.filter;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.uwram.regex.automata.Text;
import org.uwram.runtime.WarmUp;

/** Skips text in which no match can start, with whichever filter suits the expression and the text. For one thread. */
public final class Skipper {
    private static final WarmUp WARM_UP = new WarmUp();

    /** In less text, setting up a filter costs more than it saves. */
    private static final int MIN_LENGTH = 256;

    /** From this length, it pays to ask first whether a short text has any of the factor's words. */
    private static final int MIN_LENGTH_TO_SCREEN = 32;

    /** Screening rests for this many texts once they have long had the words. */
    private static final int REST = 256, MAX_CREDIT = 32;

    /** Building the filters takes about as long as the automaton does for this much text. */
    private static final int LENGTH_TO_BUILD_FOR = 16 << 10;

    /** What the automaton takes for each byte, in nanoseconds. A filter has to be cheaper. */
    private static final double AUTOMATON_COST = 2;

    /** The same with stops and starts, before it is compiled well: what doing without the bit streams costs. */
    private static final int COLD_COST = 8;

    /** A factor is judged after this many stops, and if it is given up, tried again after this much text. */
    private static final int STOPS_A_TRIAL = 256, LENGTH_TO_RETRY_AFTER = 32 << 20;

    /** What a stop at a word takes beyond a stop at a mark, in nanoseconds, without and with a walk from the mark. */
    private static final double EXTRA_COST = 30, EXTRA_COST_OVER_WALK = 90;

    private final Filters filters;
    private final Window window = new Window();
    private long lengthSeen;
    private Filters.@Nullable ForLongText offered;
    private @Nullable FactorFilter factorFilter;
    private @Nullable StreamFilter streamFilter;

    private Method method = Method.FIRST_BYTES;
    private long lastStop;
    private long trialLength;
    private int stops;

    /** Rises with each text that screening rules out, and falls with each other. Below zero it counts a rest. */
    private int credit;

    /** The share of positions at which the factor's words were last found. The model of the text may be far off. */
    private double seenFrequency;

    private long lengthAtVerdict;

    enum Method {
        FIRST_BYTES,
        SCREEN,
        FACTOR,
        STREAMS
    }

    public Skipper(Filters filters) {
        this.filters = filters;
    }

    /** Starts on a text. The positions then asked about never go back. */
    public void begin(Text text, long from) {
        long length = text.end - from;
        method = Method.FIRST_BYTES;
        if (length >= MIN_LENGTH && (lengthSeen += length) >= LENGTH_TO_BUILD_FOR) {
            seenFrequency = lengthSeen - length - lengthAtVerdict > LENGTH_TO_RETRY_AFTER ? 0 : seenFrequency;
            choose(length);
            lastStop = from;
        } else if (length < MIN_LENGTH
                && length >= MIN_LENGTH_TO_SCREEN
                && (lengthSeen += length) >= LENGTH_TO_BUILD_FOR) {
            offered = offered != null ? offered : filters.forLongText.get();
            method = (offered.factor() != null && (credit >= 0 || ++credit == 0)) ? Method.SCREEN : method;
        }
    }

    /** Returns whether it is using a filter for long text. */
    public boolean isFiltering() {
        return method == Method.FACTOR || method == Method.STREAMS;
    }

    Method method() {
        return method;
    }

    /**
     * Returns the start of a character before which no match starts, or a position past the end if none does. If it is
     * sure of matches from there on, it puts them in the batch.
     */
    public long next(Text text, long from, Batch sure) {
        long at = switch (method) {
            case FIRST_BYTES -> nextFirstByte(text, from);
            case SCREEN -> screen(text, from) ? nextFirstByte(text, from) : Long.MAX_VALUE;
            case STREAMS -> Objects.requireNonNull(streamFilter).next(text, from, sure);
            case FACTOR -> nextFactor(text, from);
        };
        return at == from ? at : text.align(at, from);
    }

    public void clear() {
        window.clear();
    }

    private long nextFirstByte(Text text, long at) {
        if (filters.neverFirst == null) {
            return at;
        }
        long first = text.skip(at, text.end, filters.neverFirst);
        return first < text.end ? first : Long.MAX_VALUE;
    }

    /** Returns whether the rest of a short text has a word of the factor. */
    private boolean screen(Text text, long from) {
        method = Method.FIRST_BYTES;
        int length = (int) (text.end - from);
        window.load(text, from, length);
        boolean has = Objects.requireNonNull(offered)
                .searcher()
                .get()
                .contains(window.bytes, window.offset, window.offset + length);
        credit = !has ? Math.min(MAX_CREDIT, credit + 2) : credit > 0 ? credit - 1 : -REST;
        return has;
    }

    private long nextFactor(Text text, long from) {
        long at = Objects.requireNonNull(factorFilter).next(text, from), stop = Math.min(at, text.end);
        trialLength += stop - lastStop;
        lastStop = stop;
        if (at <= text.end && ++stops == STOPS_A_TRIAL) {
            seenFrequency = (double) stops / (trialLength + 1);
            lengthAtVerdict = lengthSeen;
            trialLength = stops = 0;
            choose(text.end - at);
        }
        return at;
    }

    private void choose(long length) {
        offered = offered != null ? offered : filters.forLongText.get();
        Factor factor = offered.factor();
        Streams streams = offered.streams();
        double extra = (streams != null && streams.canWalk()) ? EXTRA_COST_OVER_WALK : EXTRA_COST;
        double factorCost = factor == null ? AUTOMATON_COST : factor.scanCost() + seenFrequency * extra;
        // The kernel is named last, because it cannot load without the vector module.
        if (streams != null
                && streams.cost() < factorCost
                && WARM_UP.useVector(length * COLD_COST)
                && streams.cost() * StreamKernel.SLOWNESS < factorCost) {
            streamFilter = streamFilter != null ? streamFilter : new StreamFilter(streams, window);
            streamFilter.reset();
            method = Method.STREAMS;
        } else if (factor == null || factorCost >= AUTOMATON_COST) {
            method = Method.FIRST_BYTES;
        } else if (method != Method.FACTOR) {
            factorFilter = factorFilter != null
                    ? factorFilter
                    : new FactorFilter(factor, offered.searcher().get(), window);
            factorFilter.reset();
            method = Method.FACTOR;
        }
    }
}
