package org.uwram.cli.sums;

import java.math.BigDecimal;
import org.uwram.cli.shell.Flags;
import org.uwram.cli.shell.Subcommand;
import org.uwram.cli.shell.Terminal;
import org.uwram.cli.shell.Usage;
import org.uwram.io.table.Numbers;
import org.uwram.io.table.Table;
import org.uwram.knapsack.FixedPoint;
import org.uwram.knapsack.SubsetSum;

public final class SubsetSumCommand implements Subcommand {
    @Override
    public void describe(Usage usage) {
        usage.about("Find the rows whose amounts add up to a target.", "uw subset-sum --target T [OPTION...] [FILE]");
        usage.examples(
                "uw subset-sum --target 1250.00 --column Amount invoices.csv",
                "uw subset-sum --target 50 --tolerance 0.01 --all --limit 10 amounts.txt");
        SumGoal.describe(usage);
        TimeLimit.describe(usage);
        SupplyOptions.describe(usage);
        TableOptions.describeList(usage);
    }

    @Override
    public int run(Flags flags, Terminal terminal) {
        TableOptions options = TableOptions.ofList(flags);
        SumGoal goal = SumGoal.of(flags);
        SupplyOptions supply = SupplyOptions.of(flags);
        ItemTable items = options.amounts(terminal, supply.countColumn(), supply.classColumn());
        Numbers numbers = items.amounts();
        BigDecimal target = Units.number("--target", goal.target(), items),
                slack = Units.number("--tolerance", goal.tolerance(), items);
        FixedPoint scale = Units.scale(numbers, target, slack);
        long[] amounts = Units.units(items.table(), numbers, scale);
        SubsetSum problem =
                goal.restrict(problem(supply, items.table(), amounts)).withProgress(terminal.progress::update);
        SumReport report = new SumReport(terminal, options.json(), items, scale, amounts);
        SumSearch search = new SumSearch(problem, amounts, goal, TimeLimit.of(flags), report);
        items.noticeRows(terminal);
        items.noticePossibleTotal(terminal);
        search.run(scale.toUnits(target), scale.toUnits(slack));
        return Subcommand.status(report.printed() > 0);
    }

    private static SubsetSum problem(SupplyOptions supply, Table table, long[] amounts) {
        SubsetSum problem = SubsetSum.of(amounts);
        if (supply.countColumn() != null) {
            return problem.withCounts(SupplyOptions.counts(table, supply.countColumn()));
        }
        if (supply.classColumn() != null) {
            return problem.withClasses(SupplyOptions.classes(table, supply.classColumn()));
        }
        return supply.unbounded() ? problem.unbounded() : problem;
    }
}
