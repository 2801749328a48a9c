package org.uwram.regex.filter;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.uwram.regex.automata.Text;
import org.uwram.runtime.WarmUp;
import org.uwram.text.Narrowing;

/** Skips text in which no match can start, with whichever filter suits the expression and the text. For one thread. */
public final class Skipper {
    private static final WarmUp WARM_UP = new WarmUp();

    /** In less text, setting up a filter costs more than it saves. */
    private static final int MIN_LENGTH = 256;

    /** Building the filters takes about as long as the automaton does for this much text. */
    private static final int LENGTH_TO_BUILD_FOR = 16 << 10;

    /** What the automaton takes for each byte, in nanoseconds. A filter has to be cheaper. */
    private static final double AUTOMATON_COST = 2;

    /** A factor is judged again after this many stops. */
    private static final int STOPS_A_TRIAL = 64;

    private final Filters filters;
    private final Window window = new Window();
    private long lengthSeen;
    private Filters.@Nullable ForLongText offered;
    private @Nullable FactorFilter factorFilter;
    private @Nullable StreamFilter streamFilter;

    private Method method = Method.FIRST_BYTES;
    private long trialStart;
    private int stops;

    enum Method {
        FIRST_BYTES,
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
            choose(length, 0);
            trialStart = from;
            stops = 0;
        }
    }

    /** Returns whether it is using a filter for long text. */
    public boolean isFiltering() {
        return method != Method.FIRST_BYTES;
    }

    Method method() {
        return method;
    }

    /** Returns the start of a character before which no match starts. It is past the end if none does. */
    public long next(Text text, long from) {
        long at = switch (method) {
            case FIRST_BYTES -> nextFirstByte(text, from);
            case STREAMS -> Objects.requireNonNull(streamFilter).next(text, from);
            case FACTOR -> nextFactor(text, from);
        };
        return at == from ? at : text.align(at, from);
    }

    public void clear() {
        window.clear();
    }

    private long nextFirstByte(Text text, long at) {
        boolean[] first = filters.firstBytes;
        if (first == null) {
            return at;
        }
        for (long end = text.end; at < end; at++) {
            if (first[Narrowing.of(text.unit(at))]) {
                return at;
            }
        }
        return Long.MAX_VALUE;
    }

    /** The model of the text may be wrong, so words that prove common are given up. */
    private long nextFactor(Text text, long from) {
        long at = Objects.requireNonNull(factorFilter).next(text, from);
        if (++stops == STOPS_A_TRIAL && at <= text.end) {
            choose(text.end - at, (double) STOPS_A_TRIAL / (at - trialStart + 1));
            trialStart = at;
            stops = 0;
        }
        return at;
    }

    private void choose(long length, double seenFrequency) {
        offered = offered != null ? offered : filters.forLongText.get();
        Factor factor = offered.factor();
        Streams streams = offered.streams();
        double factorCost = factor == null ? AUTOMATON_COST : factor.cost() + seenFrequency * Factor.HIT_COST;
        if (streams != null && streams.cost() < factorCost && WARM_UP.useVector((long) (length * Math.min(AUTOMATON_COST, factorCost)))) {
            streamFilter = streamFilter != null ? streamFilter : new StreamFilter(streams, window);
            streamFilter.reset();
            method = Method.STREAMS;
        } else if (factor == null || factorCost >= 2 * AUTOMATON_COST) {
            method = Method.FIRST_BYTES;
        } else if (method != Method.FACTOR) {
            factorFilter = factorFilter != null ? factorFilter : new FactorFilter(factor, offered.searcher().get(), window);
            factorFilter.reset();
            method = Method.FACTOR;
        }
    }
}
