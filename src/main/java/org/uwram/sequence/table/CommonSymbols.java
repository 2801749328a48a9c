package org.uwram.sequence.table;

import java.util.stream.IntStream;

/**
 * Two sequences without the symbols that only one of them has. Those are in no common subsequence, and dropping them
 * makes unrelated files trivial, and lets bases with a stray N still count as four symbols.
 */
public final class CommonSymbols {
    /** In a smaller table, dropping symbols takes longer than it saves. */
    public static final int MIN_CELLS = 1 << 22;

    public final Slice a;
    public final Slice b;
    public final int sigma;

    private final int[] numberPlusOne;

    public CommonSymbols(Symbols symbols, Scratch scratch) {
        numberPlusOne = new int[symbols.sigma];
        for (int j = 0; j < symbols.b.length; j++) {
            numberPlusOne[symbols.b.at(j)] = 1;
        }
        numberPlusOne[symbols.sigma - 1] = 0;
        int count = 0;
        for (int symbol = 0; symbol < symbols.sigma; symbol++) {
            if (numberPlusOne[symbol] != 0) {
                numberPlusOne[symbol] = ++count;
            }
        }
        sigma = count;
        a = keep(symbols.a, sigma == symbols.sigma - 1, scratch);
        b = keep(symbols.b, sigma == symbols.sigma - 1 && sigma == symbols.numbersInUse, scratch);
    }

    /** Returns where each kept symbol was in one of the original sequences. */
    public int[] origins(Slice sequence) {
        return IntStream.range(0, sequence.length)
                .filter(i -> numberPlusOne[sequence.at(i)] > 0)
                .toArray();
    }

    private Slice keep(Slice sequence, boolean all, Scratch scratch) {
        if (all) {
            return sequence;
        }
        int[] kept = scratch.ints(sequence.length + 1);
        int count = 0;
        for (int i = 0; i < sequence.length; i++) {
            int symbol = sequence.at(i);
            // A symbol that is dropped is overwritten by the next, which saves a branch that is hard to predict.
            kept[count] = numberPlusOne[symbol] - 1;
            count += Integer.signum(numberPlusOne[symbol]);
        }
        return new Slice(kept).slice(0, count);
    }
}
