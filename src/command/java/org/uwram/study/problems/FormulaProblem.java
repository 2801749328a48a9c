package org.uwram.study.problems;

import java.util.Arrays;
import java.util.List;
import org.uwram.study.loops.Cost;
import org.uwram.study.loops.Runner;
import org.uwram.word.formula.Definition;
import org.uwram.word.formula.Plan;
import org.uwram.word.formula.Signature;
import org.uwram.word.formula.loop.Loop;
import org.uwram.word.formula.loop.Op;
import org.uwram.word.formula.loop.Pass;

/** The passes of a user's formula, as the library plans them, on random rows. The answer is a hash of the memory. */
public final class FormulaProblem extends Problem {
    /** A formula, at any size. */
    public static final class OfText implements Problem.Family {
        private static final int WORDS_A_RUN = 1 << 16;

        public final String text;
        private final Signature signature;
        private final int temporaryRows;
        private final List<Loop> loops;

        public OfText(String text) {
            this.text = text;
            Definition definition = Definition.parse(text);
            Plan plan = Plan.of(definition);
            signature = definition.signature();
            temporaryRows = plan.temporaryRows();
            loops = plan.loops().stream()
                    .filter(loop -> !Cost.instructions(loop).isEmpty())
                    .toList();
            if (loops.isEmpty()) {
                throw new IllegalArgumentException(
                        "the formula does nothing with its rows, so there is nothing to time");
            }
        }

        @Override
        public String label() {
            return "formula";
        }

        @Override
        public FormulaProblem taking(int words) {
            return new FormulaProblem(this, words, Math.max(1, WORDS_A_RUN / words));
        }

        @Override
        public FormulaProblem whole() {
            return new FormulaProblem(this, 512, 3);
        }
    }

    /** Stands for the formula's number, and for any total that one pass hands to another. */
    private static final int NUMBER = 100;

    /** A shift by a short, constant distance reads less than this many words past a row. */
    private static final int NEAR_MARGIN = 24;

    /** The words in each row. */
    private final int length;

    private final OfText formula;
    private final int[] arguments;

    private FormulaProblem(OfText formula, int words, int steps) {
        super(steps);
        this.formula = formula;
        Signature signature = formula.signature;
        int rows = formula.temporaryRows;
        for (int i = 0; i < signature.arrayCount(); i++) {
            if (!signature.isTable(i)) {
                rows++;
            }
        }
        length = share(words, rows);
        boolean reachesFar = formula.loops.stream().anyMatch(loop -> loop.has(Op.DISTANCE));
        int margin = NEAR_MARGIN + (reachesFar ? Runner.REACH : 0);
        arguments = new int[Pass.MAX_ARRAYS + formula.temporaryRows + 1];
        for (int i = 0; i < signature.arrayCount(); i++) {
            arguments[i] = signature.isTable(i) ? allocate(Runner.REACH) : allocate(length + 2 * margin) + margin;
        }
        for (int i = 0; i < formula.temporaryRows; i++) {
            arguments[Pass.MAX_ARRAYS + i] = allocate(length + 2 * margin) + margin;
        }
        arguments[arguments.length - 1] = NUMBER;
    }

    @Override
    void fill(long[] memory) {
        for (int i = 0; i < formula.signature.arrayCount(); i++) {
            fillRandomly(memory, arguments[i], lengthOf(i), -1);
        }
    }

    /** Returns copies of the formula's rows and tables. */
    long[][] arraysIn(long[] memory) {
        long[][] arrays = new long[formula.signature.arrayCount()][];
        Arrays.setAll(arrays, i -> Arrays.copyOfRange(memory, arguments[i], arguments[i] + lengthOf(i)));
        return arrays;
    }

    private int lengthOf(int array) {
        return formula.signature.isTable(array) ? Runner.REACH : length;
    }

    @Override
    public void run(Runner runner) {
        for (int step = 0; step < steps; step++) {
            for (Loop loop : formula.loops) {
                runner.sweep(loop, length, arguments);
            }
        }
    }

    @Override
    public long answer(long[] memory) {
        return Arrays.hashCode(memory);
    }
}
