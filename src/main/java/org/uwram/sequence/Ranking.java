package org.uwram.sequence;

import java.util.List;
import org.uwram.runtime.Ticker;
import org.uwram.sequence.score.Jaro;
import org.uwram.sequence.score.Phrase;
import org.uwram.sequence.score.Scoring;
import org.uwram.sequence.score.Shelf;
import org.uwram.sequence.score.ShelfScan;
import org.uwram.sequence.score.Shelves;

/**
 * Finds the best strings of a {@link Lexicon} for one query after another. For one thread.
 *
 * <p>A {@link ShelfScan} gives a cost to all the strings of one length at once. For some scorers the score follows from
 * that cost. For the others it gives an upper bound, and the few strings that it does not rule out are scored alone.
 */
final class Ranking {
    private final Lexicon lexicon;
    private final Scorer scorer;
    private final Scoring scoring = new Scoring();
    private final BestStrings best;

    Ranking(Lexicon lexicon, Scorer scorer, int count, double minScore) {
        this.lexicon = lexicon;
        this.scorer = scorer;
        best = new BestStrings(lexicon.strings(), count, minScore);
    }

    List<Lexicon.Scored> of(CharSequence text) {
        Phrase query = new Phrase(text);
        best.start(text);
        Shelves shelves = lexicon.shelvesFor(scorer, 1);
        if (shelves == null) {
            for (int index = 0; index < lexicon.strings().size(); index++) {
                scoreAlone(query, index);
            }
        } else {
            visitShelves(shelves.shelves, query, scorer == Scorer.TOKEN_SORT_RATIO ? query.sorted() : query.points);
            for (int index : shelves.unshelved) {
                scoreAlone(query, index);
            }
        }
        return best.inOrder();
    }

    /** Strings of about the query's length come first, so that the floor rises soon and rules out other lengths. */
    private void visitShelves(List<Shelf> shelves, Phrase query, int[] points) {
        int n = points.length, longer = 0;
        while (longer < shelves.size() && shelves.get(longer).length < n) {
            longer++;
        }
        int shorter = longer - 1;
        ShelfScan scan = Lexicon.takeScan();
        while (shorter >= 0 && longer < shelves.size()) {
            boolean longerIsNearer = shelves.get(longer).length - n <= n - shelves.get(shorter).length;
            visit(scan, shelves.get(longerIsNearer ? longer++ : shorter--), query, points);
        }
        while (longer < shelves.size()) {
            visit(scan, shelves.get(longer++), query, points);
        }
        while (shorter >= 0) {
            visit(scan, shelves.get(shorter--), query, points);
        }
        Lexicon.giveBack(scan);
    }

    /** Offers each string of a shelf that might be among the best. */
    private void visit(ShelfScan scan, Shelf shelf, Phrase query, int[] points) {
        int n = points.length, m = shelf.length, maxCost = maxCost(n, m);
        if (maxCost < 0) {
            return;
        }
        Ticker.stopIfInterrupted();
        if (isJaro() && !ShelfScan.canPair(shelf, points)) {
            for (int index : shelf.indexes) {
                scoreAlone(query, index);
            }
            return;
        }
        switch (scorer) {
            case LEVENSHTEIN -> scan.edits(shelf, points);
            case JARO, JARO_WINKLER -> scan.pairs(shelf, points);
            default -> scan.common(shelf, points);
        }
        while (scan.next(shelf, maxCost)) {
            int index = scan.index(shelf), cost = scan.cost();
            double floor = best.floor(), bound = bound(n, m, cost);
            if (bound < floor) {
                continue;
            }
            switch (scorer) {
                case OSA, PARTIAL_RATIO -> scoreAlone(query, index);
                case JARO_WINKLER -> {
                    int prefix = Jaro.prefix(points, lexicon.phrase(index).points);
                    best.offer(index, Jaro.withBonus(jaro(n, m, cost), prefix));
                }
                default -> best.offer(index, bound);
            }
            if (best.floor() > floor) {
                maxCost = maxCost(n, m);
            }
        }
    }

    /** Returns the highest cost at which a string of length m might reach the floor, or -1. */
    private int maxCost(int n, int m) {
        int least = scorer == Scorer.LEVENSHTEIN ? Math.abs(n - m) : Math.max(0, m - n);
        int most = scorer == Scorer.LEVENSHTEIN ? Math.max(n, m) : m;
        // Jaro's cost has the unpaired letters in its high bits. Any number of misplaced ones is let through.
        int shift = isJaro() ? ShelfScan.MISPLACED_BITS : 0;
        int tooHigh = least;
        while (tooHigh <= most && bound(n, m, tooHigh << shift) >= best.floor()) {
            tooHigh++;
        }
        return tooHigh == least ? -1 : (tooHigh << shift) - 1;
    }

    /** Returns the most that a string with a cost from {@link ShelfScan} can score. Often that is its score. */
    private double bound(int n, int m, int cost) {
        return switch (scorer) {
            case LEVENSHTEIN -> Scoring.ofEdits(n, m, cost);
            case OSA -> Scoring.ofEdits(n, m, Math.max(n, m) - (m - cost));
            case JARO -> jaro(n, m, cost);
            case JARO_WINKLER -> Jaro.withBonus(jaro(n, m, cost), Jaro.MAX_PREFIX);
            case PARTIAL_RATIO -> Scoring.ofCommon(Math.min(n, m), m - cost, m - cost);
            default -> Scoring.ofCommon(n, m, m - cost);
        };
    }

    private static double jaro(int n, int m, int cost) {
        return Jaro.similarity(n, m, m - (cost >> ShelfScan.MISPLACED_BITS), cost % (1 << ShelfScan.MISPLACED_BITS));
    }

    private boolean isJaro() {
        return scorer == Scorer.JARO || scorer == Scorer.JARO_WINKLER;
    }

    private void scoreAlone(Phrase query, int index) {
        if (index % 1024 == 1023) {
            Ticker.stopIfInterrupted();
        }
        best.offer(index, scorer.score(scoring, query, lexicon.phrase(index), best.floor()));
    }
}
