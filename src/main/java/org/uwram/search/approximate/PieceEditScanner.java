package org.uwram.search.approximate;

import java.util.List;
import org.uwram.search.pattern.Pattern;
import org.uwram.search.scan.Hits;
import org.uwram.search.scan.Scan;
import org.uwram.search.scan.Scanner;
import org.uwram.search.scan.Stretches;
import org.uwram.search.scan.Tolerance;

/** Finds patterns with edits by verifying the few ends that each occurrence of a piece allows. */
final class PieceEditScanner implements Scanner {
    /** Where pieces are denser than this, screening each costs more than verifying them together. */
    private static final int MIN_BYTES_A_SCREENED_PIECE = 16;

    private final EditVerifier[] verifiers;
    private final PigeonholeFilter pieces;
    private final int maxErrors;
    private final int reach;

    PieceEditScanner(List<Pattern> patterns, PigeonholeFilter pieces, Tolerance tolerance) {
        this.pieces = pieces;
        maxErrors = tolerance.maxErrors();
        reach = tolerance.reach(patterns);
        verifiers = new EditVerifier[patterns.size()];
        for (int p = 0; p < verifiers.length; p++) {
            verifiers[p] = new EditVerifier(patterns.get(p), tolerance);
        }
    }

    @Override
    public void scan(Scan scan, int from, int to) {
        Hits found = pieces.find(scan, scan.before(from, reach), to, to - from);
        if (found == null) {
            for (EditVerifier verifier : verifiers) {
                verifier.verify(scan, from, to);
            }
            return;
        }
        EditVerifier.verifyAll(verifiers, stretches(scan, found, from, to), scan);
    }

    /** Returns where the last bytes of matches may lie. */
    private Stretches stretches(Scan scan, Hits found, int from, int to) {
        Stretches stretches = scan.edits().stretches;
        stretches.clear();
        // Stretches merge, so that no text is read twice. Screening each one first pays while they are few.
        boolean screen = found.count() * MIN_BYTES_A_SCREENED_PIECE < to - from;
        for (int i = 0; i < found.count(); i++) {
            int index = pieces.patternIndex(found.pattern(i));
            Pattern pattern = verifiers[index].pattern;
            int rest = pattern.length() - pieces.start(pattern, pieces.number(found.pattern(i)) + 1);
            int least = Math.max(0, rest - maxErrors);
            int firstEnd = pattern.unit.forward(scan.text, found.end(i), least, scan.hi);
            int lastEnd = pattern.unit.forward(scan.text, firstEnd, rest + maxErrors - least, scan.hi);
            if (firstEnd <= to && lastEnd > from && (!screen || verifiers[index].mayMatch(scan, firstEnd, lastEnd))) {
                stretches.add(index, Math.max(from, firstEnd - 1), Math.min(to, lastEnd));
            }
        }
        return stretches;
    }
}
