package org.uwram.sequence.score;

import static org.uwram.sequence.score.Shelf.MAX_WORDS;

import java.util.Collections;
import java.util.function.IntConsumer;
import org.uwram.runtime.Rehearsal;

/** Rehearses {@link ShelfKernel}. Only its search for a low cost has a branch that depends on the strings. */
public final class ShelfRehearsal extends Rehearsal {
    private static final int PARTS = 3;

    @Override
    protected IntConsumer script() {
        Shelf shelf = new Shelf(
                Collections.nCopies(MAX_WORDS, new int[PARTS * Shelf.BITS_A_PART]), new int[MAX_WORDS], new int[1]);
        long[] first = new long[PARTS * MAX_WORDS], second = first.clone(), carries = new long[4 * MAX_WORDS];
        long[] costs = new long[2 * MAX_WORDS];
        costs[MAX_WORDS - 2] = -1;
        return take -> {
            ShelfKernel.editStep(shelf, 0, take % PARTS, first, second, carries);
            ShelfKernel.editSteps(shelf, 0, 0, first, second);
            ShelfKernel.lcsStep(shelf, 0, take % PARTS, first, carries);
            ShelfKernel.lcsSteps(shelf, 0, 0, 0, 0, first);
            ShelfKernel.pairStep(shelf, 0, -1, first, second, 0);
            ShelfKernel.orderStep(shelf, 0, second, 0, first, carries);
            ShelfKernel.count(first, 0, 0, -1, second, 0, -1, 0, MAX_WORDS);
            // The low cost lies in the range, just past it, or far past it; and some ranges are empty.
            ShelfKernel.nextWithin(costs, 0, MAX_WORDS - take, -1);
            ShelfKernel.nextWithin(costs, MAX_WORDS - take, MAX_WORDS, -1);
        };
    }
}
