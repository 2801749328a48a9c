package org.uwram.word.formula;

import org.jspecify.annotations.Nullable;
import org.uwram.word.formula.loop.Interpreter;
import org.uwram.word.formula.loop.Pass;
import org.uwram.word.formula.loop.Workspace;

/** Runs the passes of a formula. */
public final class Program {
    private final Plan plan;
    private final Pass[] passes;

    public Program(Plan plan) {
        this.plan = plan;
        passes = plan.loops().stream().map(Interpreter::new).toArray(Pass[]::new);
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
        Workspace workspace = Workspace.borrow(plan.temporaryRows(), length, plan.numbers());
        long result = 0;
        for (Pass pass : passes) {
            result = pass.run(number, length, a, b, c, d, all, workspace);
        }
        workspace.giveBack();
        return result;
    }
}
