package org.uwram.word.formula;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.uwram.runtime.WarmUp;
import org.uwram.word.formula.compiler.PassCompiler;
import org.uwram.word.formula.loop.Interpreter;
import org.uwram.word.formula.loop.Loop;
import org.uwram.word.formula.loop.Pass;
import org.uwram.word.formula.loop.Workspace;

/** Runs the passes of a formula: interpreted at first, and compiled once that will pay. */
public final class Program {
    /** The compiler writes classes with {@code java.lang.classfile}. */
    private static final boolean CAN_COMPILE = Runtime.version().feature() >= 24;

    /** About what the interpreter takes to start an instruction, and for how many longs it takes a nanosecond more. */
    private static final int NANOS_TO_START = 8, LONGS_A_NANO = 4;

    /** The passes in one form. Threads that share it without a lock see it whole, as its fields are final. */
    public static final class Passes {
        private final Plan plan;
        private final Pass[] passes;

        /** The only pass, if it can run without a workspace. */
        private final @Nullable Pass alone;

        public Passes(Plan plan, Function<Loop, Pass> engine) {
            this.plan = plan;
            passes = plan.loops().stream().map(engine).toArray(Pass[]::new);
            alone = (passes.length == 1 && !(passes[0] instanceof Interpreter)) ? passes[0] : null;
        }

        /** The arrays are passed as to a {@link Pass}, and have been checked. */
        public long run(
                long number,
                int length,
                long[] a,
                long @Nullable [] b,
                long @Nullable [] c,
                long @Nullable [] d,
                long @Nullable [][] all) {
            if (alone != null) {
                return alone.run(number, length, a, b, c, d, all, null);
            }
            Workspace workspace = Workspace.borrow(plan.temporaryRows(), length, plan.numbers());
            long result = 0;
            for (Pass pass : passes) {
                result = pass.run(number, length, a, b, c, d, all, workspace);
            }
            workspace.giveBack();
            return result;
        }
    }

    private final Plan plan;
    private final Passes interpreted;
    private final long instructions;
    private final WarmUp warmUp = new WarmUp();
    private @Nullable Passes compiled;

    /** That of the compiled passes. Reaching it through them would take a tenth of a short call. */
    private @Nullable Pass alone;

    public Program(Plan plan) {
        this.plan = plan;
        interpreted = new Passes(plan, Interpreter::new);
        instructions = plan.loops().stream()
                .flatMap(loop -> loop.values().stream())
                .filter(value -> value.varies)
                .count();
    }

    /** See {@link Passes#run}. */
    public long run(
            long number,
            int length,
            long[] a,
            long @Nullable [] b,
            long @Nullable [] c,
            long @Nullable [] d,
            long @Nullable [][] all) {
        Pass only = alone;
        return only != null
                ? only.run(number, length, a, b, c, d, all, null)
                : passesFor(length).run(number, length, a, b, c, d, all);
    }

    /** Returns the passes to run now, on rows of this length. */
    public Passes passesFor(int length) {
        Passes ready = compiled;
        if (ready != null) {
            return ready;
        }
        boolean pays = CAN_COMPILE && warmUp.useVector(instructions * (NANOS_TO_START + length / LONGS_A_NANO));
        return pays ? compile() : interpreted;
    }

    private synchronized Passes compile() {
        if (compiled == null) {
            compiled = new Passes(plan, PassCompiler::compile);
            alone = compiled.alone;
        }
        return compiled;
    }
}
