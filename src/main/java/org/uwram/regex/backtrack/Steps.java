package org.uwram.regex.backtrack;

import org.jspecify.annotations.Nullable;
import org.uwram.regex.syntax.Node;

/** An expression compiled for a {@link Backtracker}. Threads share it. */
public final class Steps {
    public final Starts starts;

    final Step[] all;
    final Step first;

    /** The run with which every match starts, if there is one. */
    final @Nullable Step leadingRun;

    final int groupCount;

    /** Whether an attempt may ask about text that lies any distance before it. */
    final boolean walksBack;

    private Steps(Step[] all, Step first, int groupCount, boolean walksBack) {
        this.all = all;
        this.walksBack = walksBack;
        this.first = first;
        this.groupCount = groupCount;
        starts = new Starts(first);
        Step leading = first.pastSaves();
        leadingRun = (leading.operation == Step.GREEDY_RUN || leading.operation == Step.LAZY_RUN) ? leading : null;
    }

    public static Steps of(Node root, int groupCount) {
        StepCompiler compiler = new StepCompiler();
        Step first = compiler.whole(root);
        return new Steps(compiler.steps(), first, groupCount, compiler.walksBack);
    }
}
