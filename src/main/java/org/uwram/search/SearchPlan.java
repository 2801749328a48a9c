package org.uwram.search;

import java.util.List;
import org.uwram.search.approximate.ApproximatePlanner;
import org.uwram.search.exact.ExactPlanner;
import org.uwram.search.exact.ForcedAlgorithm;
import org.uwram.search.exact.LiteralScanner;
import org.uwram.search.exact.Wanted;
import org.uwram.search.pattern.Pattern;
import org.uwram.search.pattern.TextModel;
import org.uwram.search.scan.Boundary;
import org.uwram.search.scan.Scanner;
import org.uwram.search.scan.Tolerance;
import org.uwram.search.scan.UnionScanner;
import org.uwram.text.Unit;

/**
 * Everything that a builder decided.
 *
 * @param reach the most bytes that a match can have
 * @param positions how many the patterns have in all
 * @param readsCharacters whether a match can depend on how bytes group into characters
 */
record SearchPlan(
        List<Pattern> patterns,
        Scanner scanner,
        Tolerance tolerance,
        ForcedAlgorithm algorithm,
        Overlap overlap,
        boolean alignments,
        int reach,
        int positions,
        boolean readsCharacters) {
    /** Adding and sorting a hit takes about as long as stepping over this many positions. */
    private static final int POSITIONS_A_HIT = 16;

    /** What an idle cursor holds. */
    static final SearchPlan NONE = new SearchPlan(
            List.of(),
            UnionScanner.of(List.of()),
            Tolerance.EXACT,
            ForcedAlgorithm.AUTOMATIC,
            Overlap.ALL,
            false,
            0,
            0,
            false);

    static SearchPlan of(
            List<Pattern> patterns, Tolerance given, ForcedAlgorithm algorithm, Overlap asked, boolean alignments) {
        return of(patterns, given, algorithm, asked, alignments, given.boundary() == Boundary.ANY);
    }

    /** With {@code hitsAreMatches}, no hit fails a later test, so the scanner may itself choose among them. */
    static SearchPlan of(
            List<Pattern> patterns,
            Tolerance given,
            ForcedAlgorithm algorithm,
            Overlap asked,
            boolean alignments,
            boolean hitsAreMatches) {
        Overlap overlap = (asked == Overlap.CHEAPEST && given.maxErrors() == 0) ? Overlap.LEFTMOST_LONGEST : asked;
        Tolerance tolerance = overlap == Overlap.CHEAPEST ? given.withAllEnds() : given;
        TextModel model = TextModel.guess(patterns);
        Wanted wanted = hitsAreMatches ? wanted(overlap) : Wanted.ALL;
        Scanner scanner = tolerance.maxErrors() == 0
                ? ExactPlanner.plan(patterns, model, algorithm, wanted)
                : ApproximatePlanner.plan(patterns, tolerance, model, algorithm);
        int reach = scanner instanceof LiteralScanner literal ? literal.length() : tolerance.reach(patterns),
                positions = 0;
        boolean characters = tolerance.boundary() != Boundary.ANY;
        for (Pattern pattern : patterns) {
            positions += pattern.length();
            characters |= pattern.unit == Unit.CHARACTER;
        }
        return new SearchPlan(
                patterns, scanner, tolerance, algorithm, overlap, alignments, reach, positions, characters);
    }

    private static Wanted wanted(Overlap overlap) {
        return switch (overlap) {
            case ALL -> Wanted.ALL;
            case LEFTMOST_LONGEST, CHEAPEST -> Wanted.LONGEST;
            case LEFTMOST_FIRST -> Wanted.FIRST;
        };
    }

    /**
     * Returns what a window costs however short it is, as a number of hits. Each scanner reads on to the end of the
     * longest match, and with edits each pattern also reads its own length before the window.
     */
    int windowOverhead() {
        return tolerance.indels() ? Math.max(reach, positions / POSITIONS_A_HIT) : reach;
    }

    /** Returns this plan, or if its matches may overlap one that chooses among them. */
    SearchPlan withoutOverlaps() {
        if (overlap != Overlap.ALL) {
            return this;
        }
        return tolerance.maxErrors() > 0
                ? of(patterns, tolerance, algorithm, Overlap.CHEAPEST, alignments)
                : new SearchPlan(
                        patterns,
                        scanner,
                        tolerance,
                        algorithm,
                        Overlap.LEFTMOST_LONGEST,
                        alignments,
                        reach,
                        positions,
                        readsCharacters);
    }

    boolean isOneLiteral() {
        return algorithm == ForcedAlgorithm.AUTOMATIC
                && !alignments
                && tolerance.boundary() == Boundary.ANY
                && scanner instanceof LiteralScanner;
    }
}
