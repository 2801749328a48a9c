package org.uwram.sequence;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.uwram.runtime.Ticker;
import org.uwram.sequence.score.Jaro;
import org.uwram.sequence.score.Phrase;
import org.uwram.sequence.score.Scoring;
import org.uwram.sequence.score.Shelf;
import org.uwram.sequence.score.ShelfScan;
import org.uwram.sequence.score.Shelves;

/** Finds the best strings of a {@link Lexicon} for one query after another. For one thread. */
final class Ranking {
    private static final Comparator<Lexicon.Scored> BEST_FIRST =
            (a, b) -> a.score() != b.score() ? Double.compare(b.score(), a.score()) : a.index() - b.index();

    private final Lexicon lexicon;
    private final Scorer scorer;
    private final int count;
    private final double minScore;
    private final Scoring scoring = new Scoring();
    private final PriorityQueue<Lexicon.Scored> best = new PriorityQueue<>(BEST_FIRST.reversed());

    /** The score that a string must reach to be among the best so far. */
    private double floor;

    Ranking(Lexicon lexicon, Scorer scorer, int count, double minScore) {
        this.lexicon = lexicon;
        this.scorer = scorer;
        this.count = count;
        this.minScore = minScore;
    }

    List<Lexicon.Scored> of(CharSequence text) {
        Phrase query = new Phrase(text);
        best.clear();
        floor = minScore;
        boolean byWords = scorer == Scorer.TOKEN_SET_RATIO || scorer == Scorer.WEIGHTED_RATIO;
        Shelves shelves = byWords ? null : lexicon.shelves(scorer == Scorer.TOKEN_SORT_RATIO, 1);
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
        List<Lexicon.Scored> sorted = new ArrayList<>(best);
        sorted.sort(BEST_FIRST);
        return Collections.unmodifiableList(sorted);
    }

    /** Strings of about the query's length come first, so that the floor rises soon and rules out other lengths. */
    private void visitShelves(List<Shelf> shelves, Phrase query, int[] points) {
        int above = 0;
        while (above < shelves.size() && shelves.get(above).length < points.length) {
            above++;
        }
        ShelfScan scan = Lexicon.takeScan();
        for (int below = above - 1; below >= 0 || above < shelves.size(); ) {
            boolean up = below < 0
                    || (above < shelves.size()
                            && shelves.get(above).length - points.length <= points.length - shelves.get(below).length);
            visit(scan, shelves.get(up ? above++ : below--), query, points);
        }
        Lexicon.giveBack(scan);
    }

    private void visit(ShelfScan scan, Shelf shelf, Phrase query, int[] points) {
        int n = points.length, m = shelf.length, maxCost = maxCost(n, m);
        if (maxCost < 0) {
            return;
        }
        Ticker.stopIfInterrupted();
        if (scorer == Scorer.LEVENSHTEIN) {
            scan.edits(shelf, points);
        } else if (isJaro() && ShelfScan.canPair(shelf, points)) {
            scan.pairs(shelf, points);
        } else {
            scan.common(shelf, points);
        }
        boolean measured = !isJaro() || ShelfScan.canPair(shelf, points);
        for (double known = floor; scan.next(shelf, measured ? maxCost : Integer.MAX_VALUE); known = floor) {
            int index = scan.index(shelf);
            double hope = measured ? bound(n, m, scan.cost()) : 1;
            if (measured && scorer != Scorer.OSA && scorer != Scorer.PARTIAL_RATIO && scorer != Scorer.JARO_WINKLER) {
                offer(index, hope);
            } else if (measured && scorer == Scorer.JARO_WINKLER) {
                offer(
                        index,
                        hope < floor
                                ? hope
                                : Jaro.withBonus(
                                        jaro(n, m, scan.cost()), Jaro.prefix(points, lexicon.phrase(index).points)));
            } else if (hope >= floor) {
                scoreAlone(query, index);
            }
            maxCost = floor == known ? maxCost : maxCost(n, m);
        }
    }

    /** Returns the highest cost at which a string of length m might reach the floor, or -1. */
    private int maxCost(int n, int m) {
        int shift = isJaro() ? ShelfScan.MISPLACED_BITS : 0;
        int least = scorer == Scorer.LEVENSHTEIN ? Math.abs(n - m) : Math.max(0, m - n), cost = least;
        while (cost <= (scorer == Scorer.LEVENSHTEIN ? Math.max(n, m) : m) && bound(n, m, cost << shift) >= floor) {
            cost++;
        }
        return cost == least ? -1 : (cost << shift) - 1;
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
        offer(index, scorer.score(scoring, query, lexicon.phrase(index), floor));
    }

    private void offer(int index, double score) {
        if (score > floor
                || (score == floor
                        && (best.size() < count || index < best.element().index()))) {
            best.add(new Lexicon.Scored(index, lexicon.strings().get(index), score));
            if (best.size() > count) {
                best.remove();
            }
            floor = best.size() == count ? best.element().score() : minScore;
        }
    }
}
