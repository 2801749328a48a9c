package org.uwram.search.approximate;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uwram.runtime.BuiltOnFirstUse;
import org.uwram.search.exact.ExactPlanner;
import org.uwram.search.exact.ForcedAlgorithm;
import org.uwram.search.exact.Wanted;
import org.uwram.search.pattern.Pattern;
import org.uwram.search.pattern.TextModel;
import org.uwram.search.scan.Hits;
import org.uwram.search.scan.Scan;
import org.uwram.search.scan.Scanner;
import org.uwram.search.scan.TooManyHitsException;

/**
 * The pigeonhole filter: cut a pattern into k + 1 pieces, and any match with k errors holds one of them unchanged.
 * Piece i of the pattern at index p has the id {@code p * (k + 1) + i}.
 */
final class PigeonholeFilter {
    /** 16 MB of hits. */
    private static final int MAX_FOUND = 1 << 20;

    /** So few pieces are never worth giving up on. */
    private static final int FEW = 1024;

    /** Trying a pattern at this many places takes about as long as building the scanner does for one piece. */
    private static final int PLACES_A_PIECE = 200;

    private final int count;
    private final int patternCount;
    private final BuiltOnFirstUse<Scanner> scanner;

    /**
     * How many more places may be tried without the scanner. Threads share it without a lock, as it only saves time.
     */
    private int placesBeforeBuilding;

    PigeonholeFilter(List<Pattern> patterns, int maxErrors, TextModel model, ForcedAlgorithm algorithm) {
        count = maxErrors + 1;
        patternCount = patterns.size();
        scanner = new BuiltOnFirstUse<>() {
            @Override
            protected Scanner build() {
                return ExactPlanner.plan(pieces(patterns), model, algorithm, Wanted.ALL);
            }
        };
        if (patternCount == 1 && algorithm == ForcedAlgorithm.AUTOMATIC) {
            placesBeforeBuilding = PLACES_A_PIECE * count;
        } else {
            // These could be refused, which must not wait for a search.
            scanner.get();
        }
    }

    private List<Pattern> pieces(List<Pattern> patterns) {
        List<Pattern> pieces = new ArrayList<>();
        for (Pattern pattern : patterns) {
            for (int i = 0; i < count; i++) {
                pieces.add(pattern.slice(pieces.size(), start(pattern, i, count), start(pattern, i + 1, count)));
            }
        }
        return pieces;
    }

    /** Returns the expected number of pieces that match at a position. */
    static double frequency(Pattern pattern, int maxErrors, TextModel model) {
        double sum = 0;
        for (int i = 0, count = maxErrors + 1; i < count; i++) {
            sum += model.frequency(pattern.slice(i, start(pattern, i, count), start(pattern, i + 1, count)));
        }
        return sum;
    }

    private static int start(Pattern pattern, int piece, int count) {
        return (int) ((long) piece * pattern.length() / count);
    }

    /**
     * Returns the pieces that start in a range, or null if trying every pattern at every place is quicker: because they
     * are so many, or because there has been too little text to repay the scanner.
     *
     * @param places at how many places the caller would try each pattern. The rest of the range is a margin
     * @throws TooManyHitsException if there are too many to hold, and a shorter window would have far fewer
     */
    @Nullable
    Hits find(Scan scan, int from, int to, int places) {
        if (to - from < placesBeforeBuilding) {
            placesBeforeBuilding -= to - from;
            return null;
        }
        Scan inner = scan.inner();
        long tries = (long) patternCount * places;
        inner.hits.limitTo(Math.min(tries, MAX_FOUND) + FEW);
        try {
            scanner.get().scan(inner, from, to);
        } catch (TooManyHitsException e) {
            int margin = to - from - places;
            if (tries > MAX_FOUND && places > Math.max(1, margin)) {
                throw e;
            }
            scan.piecesLoad = 0;
            return null;
        }
        scan.piecesLoad = (double) inner.hits.count() / MAX_FOUND;
        return inner.hits;
    }

    int patternIndex(int id) {
        return id / count;
    }

    int number(int id) {
        return id % count;
    }

    /** Returns the position in its pattern at which a piece starts. The piece after the last starts at the end. */
    int start(Pattern pattern, int number) {
        return start(pattern, number, count);
    }
}
