package org.uwram.search;

import java.util.List;
import org.uwram.search.approximate.ApproximatePlanner;
import org.uwram.search.exact.ExactPlanner;
import org.uwram.search.exact.LiteralScanner;
import org.uwram.search.exact.Strategy;
import org.uwram.search.pattern.Pattern;
import org.uwram.search.pattern.TextModel;
import org.uwram.search.scan.Scanner;
import org.uwram.search.scan.Tolerance;

/**
 * Everything that a builder decided.
 *
 * @param reach the most bytes that a match can have
 */
record Plan(
        List<Pattern> patterns, Scanner scanner, Tolerance tolerance, Overlap overlap, boolean alignments, int reach) {
    static Plan of(
            List<Pattern> patterns, Tolerance tolerance, Algorithm algorithm, Overlap overlap, boolean alignments) {
        TextModel model = TextModel.guess(patterns);
        Strategy strategy = Strategy.valueOf(algorithm.name());
        Scanner scanner = tolerance.maxErrors() == 0
                ? ExactPlanner.plan(patterns, model, strategy)
                : ApproximatePlanner.plan(patterns, tolerance, model, strategy);
        int reach = scanner instanceof LiteralScanner literal ? literal.length() : tolerance.reach(patterns);
        return new Plan(patterns, scanner, tolerance, overlap, alignments, reach);
    }
}
