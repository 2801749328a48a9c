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
import org.uwram.io.table.Table;
import org.uwram.knapsack.FixedPoint;
import org.uwram.knapsack.Knapsack;
import org.uwram.knapsack.Selection;

public final class KnapsackCommand implements Subcommand {
    @Override
    public void describe(Usage usage) {
        usage.about(
                "Choose the rows of the greatest value within a weight. The table has the columns weight and value, or is an instance in Pisinger's or Jooken's format.",
                "uw knapsack [--capacity C] [OPTION...] [FILE]");
        usage.examples("uw knapsack --capacity 23.5 gear.csv", "uw knapsack --json knapPI_3_1000_1000_1");
        usage.value("--capacity", "C", "The most weight. An instance has its own.");
        usage.value("--value-column", "COLUMN", "The column of values.");
        SupplyOptions.describe(usage);
        TableOptions.describe(usage);
    }

    @Override
    public int run(Flags flags, Terminal terminal) {
        TableOptions options = TableOptions.of(flags);
        SupplyOptions supply = SupplyOptions.of(flags);
        String valueColumn = flags.text("--value-column");
        Contents contents = options.contents();
        Instance instance = (options.column() == null && valueColumn == null)
                ? Instance.parse(contents.name(), Table.decode(contents)).orElse(null)
                : null;
        String weightName = Objects.requireNonNullElse(options.column(), "weight"),
                valueName = Objects.requireNonNullElse(valueColumn, "value");
        Table table = instance != null
                ? instance.items()
                : options.table(contents, weightName, valueName, supply.countColumn(), supply.classColumn());
        Table.Numbers weightColumn = table.numbers(table.column(weightName)),
                valueNumbers = table.numbers(table.column(valueName));
        BigDecimal room = Amounts.number(
                "--capacity",
                instance != null ? flags.text("--capacity", instance.capacity()) : flags.required("--capacity"),
                weightColumn);
        FixedPoint weightScale = Amounts.scale(weightColumn, room), valueScale = Amounts.scale(valueNumbers);
        long[] weights = Amounts.units(table, weightColumn, weightScale),
                values = Amounts.units(table, valueNumbers, valueScale);
        Selection best = problem(supply, table, weights, values)
                .withProgress(terminal.progress::update)
                .solve(weightScale.toUnits(room))
                .orElse(null);
        if (best == null) {
            if (options.json()) {
                terminal.json().line("value", null, "weight", null, "items", List.of());
            } else {
                terminal.out.line("no solution");
            }
            return NOT_FOUND;
        }
        BigDecimal value = valueScale.toDecimal(best.total(values)),
                weight = weightScale.toDecimal(best.total(weights));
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
                                    .toList());
        } else {
            Printing.rows(terminal, table, best);
            terminal.out.line("weight: " + weight.toPlainString() + "\nvalue: " + value.toPlainString());
        }
        return FOUND;
    }

    private static Knapsack problem(SupplyOptions supply, Table table, long[] weights, long[] values) {
        Amounts.requireNonNegative(table, weights, "weight");
        for (int i = 0; supply.unbounded() && i < weights.length; i++) {
            if (weights[i] == 0 && values[i] > 0) {
                throw table.fault(i, "an unbounded item of weight 0 and positive value leaves no best solution");
            }
        }
        Knapsack problem = supply.unbounded() ? Knapsack.of(weights, values).unbounded() : Knapsack.of(weights, values);
        problem = supply.countColumn() != null
                ? problem.withCounts(SupplyOptions.counts(table, supply.countColumn()))
                : problem;
        return supply.classColumn() != null
                ? problem.withClasses(SupplyOptions.classes(table, supply.classColumn()))
                : problem;
    }
}
