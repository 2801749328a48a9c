package org.uwram.search.approximate;

import java.util.Arrays;
import org.uwram.align.Cigar;
import org.uwram.align.Gaps;
import org.uwram.align.Step;
import org.uwram.align.Traceback;
import org.uwram.search.pattern.Pattern;
import org.uwram.search.pattern.SymbolSet;
import org.uwram.text.Unit;

/** Explains a match as a CIGAR. */
public final class Aligner {
    private Aligner() {}

    public static String cigar(Pattern pattern, boolean indels, byte[] text, int start, int end, int cost) {
        SymbolSet[] positions = pattern.positions;
        int[] symbols = symbols(pattern.unit, text, start, end);
        Cigar steps = new Cigar();
        if (!indels) {
            for (int j = 0; j < positions.length; j++) {
                steps.add(positions[j].contains(symbols[j]) ? Step.EQUAL : Step.SUBSTITUTED, 1);
            }
            return steps.toString();
        }
        new Traceback(positions.length, symbols.length, true) {
            @Override
            protected int agreement(int i, int j) {
                int count = 0, most = Math.min(positions.length - i, symbols.length - j);
                while (count < most && positions[i + count].contains(symbols[j + count])) {
                    count++;
                }
                return count;
            }
        }.addLastStepFirst(cost, steps);
        return Gaps.tidy(steps.reversed(), (i, j) -> positions[i].contains(symbols[j]))
                .toString();
    }

    private static int[] symbols(Unit unit, byte[] text, int start, int end) {
        int[] symbols = new int[end - start];
        int count = 0;
        for (int at = start; at < end; count++) {
            int read = unit.read(text, at, end);
            symbols[count] = Unit.symbol(read);
            at += Unit.width(read);
        }
        return Arrays.copyOf(symbols, count);
    }
}
