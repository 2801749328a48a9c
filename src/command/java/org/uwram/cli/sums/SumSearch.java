package org.uwram.cli.sums;

import java.time.Duration;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.uwram.knapsack.Answer;
import org.uwram.knapsack.Selection;
import org.uwram.knapsack.SubsetSum;

/** One run of subset-sum, from its problem to its report. */
final class SumSearch {
    /** How long to look for a second solution. */
    private static final Duration BRIEFLY = Duration.ofMillis(800);

    private final SubsetSum problem;
    private final long[] amounts;
    private final SumGoal goal;
    private final @Nullable TimeLimit time;
    private final SumReport report;

    /** The total that was listed last, and whether it has one solution only, so that this is looked into once. */
    private @Nullable Long lastTotal;

    private @Nullable Boolean lastUnique;

    SumSearch(SubsetSum problem, long[] amounts, SumGoal goal, @Nullable TimeLimit time, SumReport report) {
        this.problem = problem;
        this.amounts = amounts;
        this.goal = goal;
        this.time = time;
        this.report = report;
    }

    void run(long target, long slack) {
        if (goal.all() && goal.side() == SumGoal.Side.NEAREST) {
            list(target, slack);
            return;
        }
        Answer answer = time == null ? null : goal.solve(problem, target, slack, time.left());
        Selection best = (answer == null ? goal.solve(problem, target, slack) : answer.selection()).orElse(null);
        Long bound = (answer == null || answer.isProven()) ? null : answer.bound();
        if (bound != null && (best == null || goal.all())) {
            report.unknown(bound);
            throw stopped(goal.all() ? "the best total is not known" : "it is not known whether there is a solution");
        } else if (best == null) {
            report.none(goal.all());
        } else if (goal.all()) {
            list(best.total(amounts), 0);
        } else {
            report.single(best, isUnique(best), bound);
        }
    }

    private void list(long target, long slack) {
        Predicate<Selection> print = solution -> {
            report.listed(solution, report.json ? isListedUnique(solution) : null);
            return report.printed() < goal.limit();
        };
        if (time == null) {
            Iterator<Selection> solutions = problem.all(target, slack).iterator();
            for (boolean more = true; more && solutions.hasNext(); ) {
                more = print.test(solutions.next());
            }
        } else if (!problem.forEachWhile(target, slack, time.left(), print)) {
            throw stopped("there may be solutions that are not listed");
        }
        if (report.printed() == 0) {
            report.none(true);
        }
    }

    private @Nullable Boolean isListedUnique(Selection solution) {
        long total = solution.total(amounts);
        if (lastTotal == null || lastTotal != total) {
            lastTotal = total;
            lastUnique = isUnique(solution);
        }
        return lastUnique;
    }

    /** Returns null if a brief search cannot tell. */
    private @Nullable Boolean isUnique(Selection solution) {
        Answer other =
                problem.another(solution, time == null ? BRIEFLY : Collections.min(List.of(BRIEFLY, time.left())));
        return other.isProven() ? other.selection().isEmpty() : null;
    }

    /** Status 1 would say that there is no solution, so this is an error. */
    private IllegalArgumentException stopped(String consequence) {
        return new IllegalArgumentException(Objects.requireNonNull(time).cause() + ", so " + consequence);
    }
}
