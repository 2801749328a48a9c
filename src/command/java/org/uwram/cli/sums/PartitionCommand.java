package org.uwram.cli.sums;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.uwram.cli.shell.Flags;
import org.uwram.cli.shell.Subcommand;
import org.uwram.cli.shell.Terminal;
import org.uwram.cli.shell.Usage;
import org.uwram.io.table.Numbers;
import org.uwram.io.table.Table;
import org.uwram.knapsack.FixedPoint;
import org.uwram.knapsack.Selection;
import org.uwram.knapsack.SubsetSum;

public final class PartitionCommand implements Subcommand {
    @Override
    public void describe(Usage usage) {
        usage.about(
                "Split the rows in two, with totals as near each other as can be.", "uw partition [OPTION...] [FILE]");
        usage.examples("uw partition --column Minutes tracks.csv", "echo 19 17 13 9 6 | uw partition");
        usage.flag("--equal-size", "Give both parts as many rows, or one more to either.");
        TableOptions.describeList(usage);
    }

    @Override
    public int run(Flags flags, Terminal terminal) {
        TableOptions options = TableOptions.ofList(flags);
        ItemTable items = options.amounts(terminal);
        Table table = items.table();
        Numbers numbers = items.amounts();
        FixedPoint scale = Units.scale(numbers);
        long[] amounts = Units.units(table, numbers, scale);
        items.noticeRows(terminal);
        items.noticePossibleTotal(terminal);
        Selection lesser = flags.has("--equal-size")
                ? SubsetSum.partitionEqualSize(amounts, terminal.progress::update)
                : SubsetSum.partition(amounts, terminal.progress::update);
        List<Integer> first = IntStream.range(0, amounts.length)
                .filter(i -> lesser.count(i) > 0)
                .boxed()
                .toList();
        List<Integer> second = IntStream.range(0, amounts.length)
                .filter(i -> lesser.count(i) == 0)
                .boxed()
                .toList();
        BigDecimal firstTotal = scale.toDecimal(lesser.total(amounts)),
                secondTotal = scale.toDecimal(Arrays.stream(amounts).sum()).subtract(firstTotal);
        if (options.json()) {
            terminal.json()
                    .line(
                            "difference",
                            secondTotal.subtract(firstTotal),
                            "first",
                            first,
                            "second",
                            second,
                            "column",
                            items.column());
            return FOUND;
        }
        terminal.out.line("first: " + firstTotal.toPlainString());
        first.forEach(i -> Printing.row(terminal, table.rows().get(i), 1));
        terminal.out.line("second: " + secondTotal.toPlainString());
        second.forEach(i -> Printing.row(terminal, table.rows().get(i), 1));
        terminal.out.line("difference: " + secondTotal.subtract(firstTotal).toPlainString());
        return FOUND;
    }
}
