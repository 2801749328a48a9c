package org.uwram.search.approximate;

import java.util.ArrayList;
import java.util.List;
import org.uwram.search.exact.ExactPlanner;
import org.uwram.search.exact.Strategy;
import org.uwram.search.pattern.Pattern;
import org.uwram.search.pattern.TextModel;
import org.uwram.search.scan.Hits;
import org.uwram.search.scan.Scan;
import org.uwram.search.scan.Scanner;

/**
 * The pigeonhole filter: cut a pattern into k + 1 pieces, and any match with k errors holds one of them unchanged.
 * Piece i of the pattern at index p has the id {@code p * (k + 1) + i}.
 */
final class Pieces {
    private final int count;
    private final Scanner scanner;

    Pieces(List<Pattern> patterns, int maxErrors, TextModel model, Strategy strategy) {
        count = maxErrors + 1;
        List<Pattern> pieces = new ArrayList<>();
        for (Pattern pattern : patterns) {
            for (int i = 0; i < count; i++) {
                pieces.add(pattern.slice(pieces.size(), start(pattern, i, count), start(pattern, i + 1, count)));
            }
        }
        scanner = ExactPlanner.plan(pieces, model, strategy);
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

    /** Returns the pieces that start in a range. */
    Hits find(Scan scan, int from, int to) {
        Scan inner = scan.inner();
        scanner.scan(inner, from, to);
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
