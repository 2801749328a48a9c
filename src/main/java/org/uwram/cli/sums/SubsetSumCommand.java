package org.uwram.cli.sums;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.uwram.cli.shell.Flags;
import org.uwram.cli.shell.Subcommand;
import org.uwram.cli.shell.Terminal;
import org.uwram.cli.shell.Usage;
import org.uwram.io.table.Table;
import org.uwram.knapsack.FixedPoint;
import org.uwram.knapsack.Selection;
import org.uwram.knapsack.SubsetSum;

public final class SubsetSumCommand implements Subcommand {
    /** Which solutions the flags ask for. The amounts stay text until the table has shown its decimal mark. */
    private record Goal(String target, String tolerance, boolean atMost, int maxItems, boolean all, long limit) {
        static Goal of(Flags flags) {
            String target = flags.required("--target");
            if (flags.has("--at-most") && flags.has("--tolerance")) {
                throw new IllegalArgumentException("give --at-most or --tolerance, not both");
            }
            if (flags.has("--limit") && (flags.count("--limit", 0) == 0 || !flags.has("--all"))) {
                throw new IllegalArgumentException("--limit needs --all, and a number from 1 up");
            }
            return new Goal(
                    target,
                    flags.text("--tolerance", "0"),
                    flags.has("--at-most"),
                    flags.count("--max-items", -1),
                    flags.has("--all"),
                    flags.number("--limit", Long.MAX_VALUE));
        }
    }

    @Override
    public void describe(Usage usage) {
        usage.about("Find the rows whose amounts add up to a target.", "uw subset-sum --target T [OPTION...] [FILE]");
        usage.examples(
                "uw subset-sum --target 1250.00 --column Amount invoices.csv",
                "uw subset-sum --target 50 --tolerance 0.01 --all --limit 10 amounts.txt");
        usage.value("--target", "T", "The total to reach.");
        usage.value("--tolerance", "X", "Take the nearest total within X of it.");
        usage.flag("--at-most", "Take the largest total up to it.");
        usage.value("--max-items", "N", "Take at most N items.");
        usage.flag("--all", "Print every solution, one a line, nearest totals first.");
        usage.value("--limit", "N", "With --all, stop after N.");
        SupplyOptions.describe(usage);

        TableOptions.describeList(usage);
    }

    @Override
    public int run(Flags flags, Terminal terminal) {
        TableOptions options = TableOptions.ofList(flags);
        Goal wanted = Goal.of(flags);
        SupplyOptions supply = SupplyOptions.of(flags);
        ItemTable items = options.amounts(terminal, supply.countColumn(), supply.classColumn());
        Table table = items.table();
        Table.Numbers numbers = items.amounts();
        BigDecimal goal = Units.number("--target", wanted.target, numbers),
                slack = Units.number("--tolerance", wanted.tolerance, numbers);
        FixedPoint scale = Units.scale(numbers, goal, slack);
        long[] amounts = Units.units(table, numbers, scale);
        Iterator<Selection> solutions = solve(
                        wanted,
                        problem(supply, wanted.maxItems, table, amounts).withProgress(terminal.progress::update),
                        amounts,
                        scale.toUnits(goal),
                        scale.toUnits(slack))
                .iterator();
        long printed = 0;
        for (; printed < wanted.limit && solutions.hasNext(); printed++) {
            Selection solution = solutions.next();
            print(terminal, options.json(), wanted.all, items, solution, scale.toDecimal(solution.total(amounts)));
            terminal.flushIfWatched();
        }
        if (printed == 0 && options.json()) {
            terminal.json().line("found", false, "total", null, "items", List.of(), "column", items.column());
        } else if (printed == 0 && !wanted.all) {
            terminal.out.line("no solution");
        }
        return Subcommand.status(printed > 0);
    }

    private static SubsetSum problem(SupplyOptions supply, int maxItems, Table table, long[] amounts) {
        SubsetSum problem = supply.unbounded() ? SubsetSum.of(amounts).unbounded() : SubsetSum.of(amounts);
        problem = supply.countColumn() != null
                ? problem.withCounts(SupplyOptions.counts(table, supply.countColumn()))
                : problem;
        problem = supply.classColumn() != null
                ? problem.withClasses(SupplyOptions.classes(table, supply.classColumn()))
                : problem;
        return maxItems >= 0 ? problem.withMaxItems(maxItems) : problem;
    }

    private static Stream<Selection> solve(Goal wanted, SubsetSum problem, long[] amounts, long goal, long slack) {
        if (!wanted.all) {
            return (wanted.atMost ? problem.atMost(goal) : problem.nearest(goal, slack)).stream();
        }
        return !wanted.atMost
                ? problem.all(goal, slack)
                : problem.atMost(goal)
                        .map(best -> problem.all(best.total(amounts), 0))
                        .orElseGet(Stream::empty);
    }

    /** Units that share a line are told apart by their number in the list, from 1. */
    private static String place(Table table, int index) {
        long line = table.rows().get(index).line();
        boolean shared = (index > 0 && table.rows().get(index - 1).line() == line)
                || (index + 1 < table.rows().size()
                        && table.rows().get(index + 1).line() == line);
        return "line " + line + (shared ? ", item " + (index + 1) : "");
    }

    private static void print(
            Terminal terminal, boolean json, boolean all, ItemTable items, Selection solution, BigDecimal total) {
        Table table = items.table();
        Table.Numbers numbers = items.amounts();
        if (json) {
            terminal.json()
                    .line(
                            "found",
                            true,
                            "total",
                            total,
                            "items",
                            Printing.items(solution, numbers),
                            "column",
                            items.column());
        } else if (all) {
            terminal.out.line(total.toPlainString() + " = "
                    + Arrays.stream(solution.indexes())
                            .mapToObj(i -> (solution.count(i) > 1 ? solution.count(i) + " x " : "")
                                    + numbers.values().get(i).toPlainString() + " (" + place(table, i) + ")")
                            .collect(Collectors.joining(" + ", "", solution.totalCount() == 0 ? "nothing" : "")));
        } else {
            Printing.rows(terminal, table, solution);
            terminal.out.line("total: " + total.toPlainString());
        }
    }
}
