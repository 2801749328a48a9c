package org.uwram.cli.sums;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.uwram.cli.shell.Flags;
import org.uwram.cli.shell.Json;
import org.uwram.cli.shell.Subcommand;
import org.uwram.cli.shell.Terminal;
import org.uwram.cli.shell.Usage;
import org.uwram.io.bytes.Contents;
import org.uwram.io.table.Instance;
import org.uwram.io.table.Numbers;
import org.uwram.io.table.Table;
import org.uwram.io.table.Workbook;
import org.uwram.knapsack.Answer;
import org.uwram.knapsack.FixedPoint;
import org.uwram.knapsack.Knapsack;
import org.uwram.knapsack.Selection;

public final class KnapsackCommand implements Subcommand {
    @Override
    public void describe(Usage usage) {
        usage.about(
                "Choose the rows of the greatest value within a weight. The table has the columns weight and value,"
                        + " or is an instance in Pisinger's or Jooken's format.",
                "uw knapsack [--capacity C] [OPTION...] [FILE]");
        usage.examples("uw knapsack --capacity 23.5 gear.csv", "uw knapsack --json knapPI_3_1000_1000_1");
        usage.value("--capacity", "C", "The most weight. An instance has its own.");
        usage.value("--value-column", "COLUMN", "The column of values.");
        TimeLimit.describe(usage);
        SupplyOptions.describe(usage);
        TableOptions.describe(usage);
    }

    @Override
    public int run(Flags flags, Terminal terminal) {
        TableOptions options = TableOptions.of(flags);
        SupplyOptions supply = SupplyOptions.of(flags);
        String valueColumn = flags.text("--value-column");
        Contents contents = options.contents();
        Instance instance = (options.column() == null && valueColumn == null && !Workbook.holds(contents))
                ? Instance.parse(contents.name(), contents.textOrWindows()).orElse(null)
                : null;
        String valueName = Objects.requireNonNullElse(valueColumn, "value");
        ItemTable items = instance != null
                ? new ItemTable(
                        instance.items(),
                        instance.items().numbers(instance.items().column("weight")),
                        null,
                        List.of())
                : options.weights(contents, terminal, valueName, supply.countColumn(), supply.classColumn());
        Table table = items.table();
        Numbers weightColumn = items.amounts(), valueNumbers = table.numbers(table.column(valueName));
        BigDecimal room = Units.number(
                "--capacity",
                instance != null ? flags.text("--capacity", instance.capacity()) : flags.required("--capacity"),
                items);
        FixedPoint weightScale = Units.scale(weightColumn, room), valueScale = Units.scale(valueNumbers);
        long[] weights = Units.units(table, weightColumn, weightScale),
                values = Units.units(table, valueNumbers, valueScale);
        Knapsack problem = problem(supply, table, weights, values).withProgress(terminal.progress::update);
        TimeLimit time = TimeLimit.of(flags);
        items.noticeRows(terminal);
        items.noticePossibleTotal(terminal);
        Answer answer = time == null ? null : problem.solve(weightScale.toUnits(room), time.left());
        Selection best = (answer == null ? problem.solve(weightScale.toUnits(room)) : answer.selection()).orElse(null);
        if (best == null) {
            if (options.json()) {
                terminal.json()
                        .line(
                                "value",
                                null,
                                "weight",
                                null,
                                "items",
                                List.of(),
                                "column",
                                items.column(),
                                "optimal",
                                true,
                                "bound",
                                null);
            } else {
                terminal.out.line("no solution");
            }
            return NOT_FOUND;
        }
        BigDecimal value = valueScale.toDecimal(best.total(values)),
                weight = weightScale.toDecimal(best.total(weights));
        BigDecimal bound = answer == null ? value : valueScale.toDecimal(answer.bound());
        boolean optimal = answer == null || answer.isProven();
        if (options.json()) {
            terminal.json()
                    .line(
                            "value",
                            value,
                            "weight",
                            weight,
                            "items",
                            Arrays.stream(best.indexes())
                                    .mapToObj(i -> Json.object("index", i, "count", best.count(i)))
                                    .toList(),
                            "column",
                            items.column(),
                            "optimal",
                            optimal,
                            "bound",
                            bound);
        } else {
            Printing.rows(terminal, table, best);
            terminal.out.line("weight: " + weight.toPlainString() + "\nvalue: " + value.toPlainString());
            if (!optimal) {
                terminal.out.line("not proven best; the bound is " + bound.toPlainString());
            }
        }
        return FOUND;
    }

    private static Knapsack problem(SupplyOptions supply, Table table, long[] weights, long[] values) {
        Units.requireNonNegative(table, weights, "weight");
        for (int i = 0; supply.unbounded() && i < weights.length; i++) {
            if (weights[i] == 0 && values[i] > 0) {
                throw table.fault(i, "an unbounded item of weight 0 and positive value leaves no best solution");
            }
        }
        Knapsack problem = Knapsack.of(weights, values);
        if (supply.countColumn() != null) {
            return problem.withCounts(SupplyOptions.counts(table, supply.countColumn()));
        }
        if (supply.classColumn() != null) {
            return problem.withClasses(SupplyOptions.classes(table, supply.classColumn()));
        }
        return supply.unbounded() ? problem.unbounded() : problem;
    }
}
