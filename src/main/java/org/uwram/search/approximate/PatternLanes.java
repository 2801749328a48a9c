package org.uwram.search.approximate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.uwram.runtime.Memory;
import org.uwram.search.pattern.Pattern;
import org.uwram.search.pattern.SymbolSet;
import org.uwram.text.Narrowing;

/**
 * Some patterns, cut into pieces of up to 31 positions that each have an int lane. A match with k edits has at most
 * k / n of them in one of any n pieces that do not overlap. So a lane need only report where its piece matches that
 * well, which on unrelated text is seldom, and the rest of a long pattern is never computed there.
 */
final class PatternLanes {
    /** Rows are padded to a multiple of this, which is three of the widest vectors. */
    static final int PADDING = 192;

    /** {@link LaneEditKernel} needs the lowest bit of a lane for itself. */
    private static final int MAX_PIECE_LENGTH = Integer.SIZE - 1;

    /**
     * By chance, a piece of bases matches about once in 100,000 places if it has this many positions for each edit, and
     * this many more. Larger alphabets need fewer.
     */
    private static final double POSITIONS_AN_EDIT = 2.3, SPARE_POSITIONS = 13;

    final int count;

    /** For each lane, the index of its pattern, and how many positions of that follow its piece. */
    final int[] pattern;

    final int[] rest;

    /** Before any text: the rows that hold the piece, and by how much its cost is over the least that fails. */
    final int[] firstPv;

    final int[] firstExcess;

    /**
     * For each symbol as {@link Narrowing} makes it, the rows of each lane that accept it. A piece lies at the top of
     * its int, so that its last row is the sign bit. The rows below it accept everything.
     */
    final int[][] masks = new int[256][];

    /** Takes the patterns in a range of a list. */
    PatternLanes(List<Pattern> patterns, int from, int to, int maxErrors) {
        int lanes = 0;
        for (Pattern each : patterns.subList(from, to)) {
            lanes += pieces(each.length(), maxErrors);
        }
        count = lanes;
        int padded = Math.ceilDiv(count, PADDING) * PADDING;
        pattern = new int[count];
        rest = new int[count];
        firstPv = new int[padded];
        firstExcess = new int[padded];
        IdentityHashMap<SymbolSet, int[]> rowsOfSet = new IdentityHashMap<>();
        for (int index = from, lane = 0; index < to; index++) {
            SymbolSet[] positions = patterns.get(index).positions;
            int pieces = pieces(positions.length, maxErrors), length = pieceLength(positions.length, pieces);
            for (int piece = 0; piece < pieces; piece++, lane++) {
                pattern[lane] = index;
                rest[lane] = piece * length;
                firstPv[lane] = -1 << (Integer.SIZE - length);
                // The limits, each with one added, make k + 1. So a match cannot pass all of them.
                firstExcess[lane] = length - (maxErrors + 1 + piece) / pieces;
                for (int j = 0, first = positions.length - rest[lane] - length; j < length; j++) {
                    rowsOf(positions[first + j], rowsOfSet)[lane] |= 1 << (Integer.SIZE - length + j);
                }
            }
        }
        fillMasks(rowsOfSet);
    }

    /** Returns the fewest pieces that seldom match by chance, or failing that the number that does so least. */
    static int pieces(int patternLength, int maxErrors) {
        int best = 1, most = Math.min(maxErrors + 1, Math.ceilDiv(patternLength, Integer.SIZE));
        for (int pieces = 2; pieces <= most && spare(patternLength, maxErrors, best) < SPARE_POSITIONS; pieces++) {
            if (spare(patternLength, maxErrors, pieces) > spare(patternLength, maxErrors, best)) {
                best = pieces;
            }
        }
        return best;
    }

    private static double spare(int patternLength, int maxErrors, int pieces) {
        int edits = maxErrors / pieces;
        return pieceLength(patternLength, pieces) - POSITIONS_AN_EDIT * edits;
    }

    private static int pieceLength(int patternLength, int pieces) {
        return Math.min(MAX_PIECE_LENGTH, patternLength / pieces);
    }

    private int[] rowsOf(SymbolSet set, Map<SymbolSet, int[]> rowsOfSet) {
        int[] rows = rowsOfSet.get(set);
        if (rows == null) {
            rows = Memory.ints("the patterns' bit masks", count);
            rowsOfSet.put(set, rows);
        }
        return rows;
    }

    /** Symbols that are in the same sets share their masks. */
    private void fillMasks(Map<SymbolSet, int[]> rowsOfSet) {
        List<List<int[]>> acceptedBy = new ArrayList<>();
        while (acceptedBy.size() < masks.length) {
            acceptedBy.add(new ArrayList<>());
        }
        for (Map.Entry<SymbolSet, int[]> entry : rowsOfSet.entrySet()) {
            int[] bounds = entry.getKey().narrowed().bounds();
            for (int r = 0; r < bounds.length; r += 2) {
                for (int symbol = bounds[r]; symbol < bounds[r + 1]; symbol++) {
                    acceptedBy.get(symbol).add(entry.getValue());
                }
            }
        }
        Map<List<int[]>, int[]> shared = new HashMap<>();
        for (int symbol = 0; symbol < masks.length; symbol++) {
            int[] row = shared.get(acceptedBy.get(symbol));
            if (row == null) {
                row = union(acceptedBy.get(symbol));
                shared.put(acceptedBy.get(symbol), row);
            }
            masks[symbol] = row;
        }
    }

    private int[] union(List<int[]> rows) {
        int[] union = Memory.ints("the patterns' bit masks", firstPv.length);
        Arrays.setAll(union, lane -> ~firstPv[lane]);
        for (int[] row : rows) {
            for (int lane = 0; lane < count; lane++) {
                union[lane] |= row[lane];
            }
        }
        return union;
    }
}
