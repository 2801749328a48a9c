package org.uwram.cli.sums;

import java.time.Duration;
import java.util.Optional;
import org.uwram.cli.shell.Flags;
import org.uwram.cli.shell.Usage;
import org.uwram.knapsack.Answer;
import org.uwram.knapsack.Selection;
import org.uwram.knapsack.SubsetSum;

/**
 * Which solutions the flags of subset-sum ask for. The amounts stay text until the table has shown its decimal mark.
 */
record SumGoal(
        String target,
        String tolerance,
        Side side,
        int minItems,
        int maxItems,
        boolean fewest,
        boolean all,
        long limit) {
    enum Side {
        NEAREST,
        AT_MOST,
        AT_LEAST
    }

    static void describe(Usage usage) {
        usage.value("--target", "T", "The total to reach.");
        usage.value("--tolerance", "X", "Take the nearest total within X of it.");
        usage.flag("--at-most", "Take the largest total up to it.");
        usage.flag("--at-least", "Take the smallest total from it up.");
        usage.value("--min-items", "N", "Take at least N items.");
        usage.value("--max-items", "N", "Take at most N items.");
        usage.flag("--fewest", "Of the ways to reach a total, give that with the fewest items first.");
        usage.flag("--all", "Print every solution, one a line, nearest totals first.");
        usage.value("--limit", "N", "With --all, stop after N.");
    }

    static SumGoal of(Flags flags) {
        String target = flags.required("--target");
        Side side = switch (flags.oneOf("--at-most", "--at-least", "--tolerance")) {
            case "--at-most" -> Side.AT_MOST;
            case "--at-least" -> Side.AT_LEAST;
            default -> Side.NEAREST;
        };
        if (flags.has("--limit") && (flags.count("--limit", 0) == 0 || !flags.has("--all"))) {
            throw new IllegalArgumentException("--limit needs --all, and a number from 1 up");
        }
        int least = flags.count("--min-items", 0), most = flags.count("--max-items", -1);
        if (most >= 0 && least > most) {
            throw new IllegalArgumentException("--min-items is more than --max-items");
        }
        return new SumGoal(
                target,
                flags.text("--tolerance", "0"),
                side,
                least,
                most,
                flags.has("--fewest"),
                flags.has("--all"),
                flags.number("--limit", Long.MAX_VALUE));
    }

    SubsetSum restrict(SubsetSum problem) {
        SubsetSum counted = (maxItems >= 0 ? problem.withMaxItems(maxItems) : problem).withMinItems(minItems);
        return fewest ? counted.fewestFirst() : counted;
    }

    Optional<Selection> solve(SubsetSum problem, long total, long slack) {
        return switch (side) {
            case NEAREST -> problem.nearest(total, slack);
            case AT_MOST -> problem.atMost(total);
            case AT_LEAST -> problem.atLeast(total);
        };
    }

    Answer solve(SubsetSum problem, long total, long slack, Duration time) {
        return switch (side) {
            case NEAREST -> problem.nearest(total, slack, time);
            case AT_MOST -> problem.atMost(total, time);
            case AT_LEAST -> problem.atLeast(total, time);
        };
    }
}
