package org.uwram.search.approximate;

import java.util.ArrayList;
import java.util.List;
import org.uwram.search.exact.ForcedAlgorithm;
import org.uwram.search.pattern.Pattern;
import org.uwram.search.pattern.TextModel;
import org.uwram.search.scan.Scanner;
import org.uwram.search.scan.Tolerance;
import org.uwram.search.scan.UnionScanner;
import org.uwram.search.sieve.CountingSieve;
import org.uwram.text.Unit;

/** Picks the scanners that find patterns with errors: by their pieces if those are rare, else by testing everywhere. */
public final class ApproximatePlanner {
    /** Rough cycles, from the "errors" benchmarks. */
    private static final double PIECE_CYCLES = 120;

    private static final double MYERS_STEP_CYCLES = 10;
    private static final double MYERS_LANE_CYCLES = 0.3;
    private static final double PATTERN_LANE_CYCLES = 0.6;
    private static final double COUNTED_POSITION_CYCLES = 0.04;

    /** With fewer lanes to fill, a step of the lanes costs as much as it does with this many. */
    private static final int MIN_LANES = 12;

    private ApproximatePlanner() {}

    public static Scanner plan(
            List<Pattern> patterns, Tolerance tolerance, TextModel model, ForcedAlgorithm algorithm) {
        List<Scanner> scanners = new ArrayList<>();
        List<Pattern> byPieces = new ArrayList<>(), ofBytes = new ArrayList<>(), ofCharacters = new ArrayList<>();
        boolean fillsLanes = fillLanes(patterns, tolerance);
        for (Pattern pattern : patterns) {
            if (algorithm != ForcedAlgorithm.AUTOMATIC || piecesPay(pattern, tolerance, model, fillsLanes)) {
                byPieces.add(pattern);
            } else if (tolerance.indels()) {
                (pattern.unit == Unit.BYTE ? ofBytes : ofCharacters).add(pattern);
            } else {
                scanners.add(new DenseMismatchScanner(pattern, tolerance));
            }
        }
        addDense(ofBytes, tolerance, scanners);
        addDense(ofCharacters, tolerance, scanners);
        if (!byPieces.isEmpty()) {
            PigeonholeFilter pieces = new PigeonholeFilter(byPieces, tolerance.maxErrors(), model, algorithm);
            scanners.add(
                    tolerance.indels()
                            ? new PieceEditScanner(byPieces, pieces, tolerance)
                            : new PieceMismatchScanner(byPieces, pieces, tolerance));
        }
        return UnionScanner.of(scanners);
    }

    private static void addDense(List<Pattern> patterns, Tolerance tolerance, List<Scanner> scanners) {
        boolean allShort = true;
        for (Pattern pattern : patterns) {
            allShort &= pattern.length() <= Integer.SIZE;
        }
        if (patterns.size() > 1 && (!allShort || fillLanes(patterns, tolerance))) {
            scanners.add(new LaneEditScanner(patterns, tolerance));
        } else if (!patterns.isEmpty()) {
            scanners.add(new FewEditScanner(patterns, tolerance));
        }
    }

    private static boolean fillLanes(List<Pattern> patterns, Tolerance tolerance) {
        int lanes = 0;
        for (int p = 0; p < patterns.size() && lanes < MIN_LANES; p++) {
            lanes += PatternLanes.pieces(patterns.get(p).length(), tolerance.maxErrors());
        }
        return lanes >= MIN_LANES;
    }

    private static boolean piecesPay(Pattern pattern, Tolerance tolerance, TextModel model, boolean fillsLanes) {
        int m = pattern.length(), k = tolerance.maxErrors();
        double frequency = PigeonholeFilter.frequency(pattern, k, model);
        if (!tolerance.indels()) {
            int counted = CountingSieve.positionsCounted(m, k);
            return frequency * PIECE_CYCLES < (counted > 0 ? counted * COUNTED_POSITION_CYCLES : k * MYERS_STEP_CYCLES);
        }
        double step = MYERS_STEP_CYCLES * Math.ceilDiv(m, Long.SIZE);
        double byPieces = frequency * (PIECE_CYCLES + (m + 3 * k) * step);
        if (m <= Integer.SIZE) {
            return byPieces < MYERS_LANE_CYCLES;
        }
        return byPieces < (fillsLanes ? PATTERN_LANE_CYCLES * PatternLanes.pieces(m, k) : MYERS_STEP_CYCLES);
    }
}
