package org.uwram.cli.sums;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.uwram.cli.shell.Flags;
import org.uwram.cli.shell.Subcommand;
import org.uwram.cli.shell.Terminal;
import org.uwram.cli.shell.Usage;
import org.uwram.io.table.Numbers;
import org.uwram.io.table.Table;
import org.uwram.knapsack.Change;
import org.uwram.knapsack.FixedPoint;
import org.uwram.knapsack.Selection;

public final class ChangeCommand implements Subcommand {
    @Override
    public void describe(Usage usage) {
        usage.about(
                "Make an amount from the fewest coins."
                        + " Each row may be taken any number of times, unless a column limits that.",
                "uw change --target T [OPTION...] [FILE]");
        usage.examples("echo 0.05 0.10 0.25 1.00 | uw change --target 3.40");
        usage.value("--target", "T", "The amount to make.");
        usage.value("--count-column", "COLUMN", "Take each row up to the number in this column.");
        TableOptions.describeList(usage);
    }

    @Override
    public int run(Flags flags, Terminal terminal) {
        TableOptions options = TableOptions.ofList(flags);
        String target = flags.required("--target");
        String countColumn = flags.text("--count-column");
        ItemTable items = options.amounts(terminal, countColumn);
        Table table = items.table();
        Numbers numbers = items.amounts();
        BigDecimal amount = Units.number("--target", target, items);
        FixedPoint scale = Units.scale(numbers, amount);
        long[] coins = Units.units(table, numbers, scale);
        Units.requireNonNegative(table, coins, "coin");
        long[] counts = countColumn == null ? null : SupplyOptions.counts(table, countColumn);
        items.noticeRows(terminal);
        items.noticePossibleTotal(terminal);
        Optional<Selection> fewest = counts == null
                ? Change.fewestCoins(coins, scale.toUnits(amount), terminal.progress::update)
                : Change.fewestCoins(coins, counts, scale.toUnits(amount), terminal.progress::update);
        Selection change = fewest.orElse(null);
        if (options.json()) {
            terminal.json()
                    .line(
                            "found",
                            change != null,
                            "coins",
                            change == null ? null : change.totalCount(),
                            "items",
                            change == null ? List.of() : Printing.items(change, numbers),
                            "column",
                            items.column());
        } else if (change != null) {
            Printing.rows(terminal, table, change);
            terminal.out.line("coins: " + change.totalCount());
        } else {
            terminal.out.line("no solution");
        }
        return Subcommand.status(change != null);
    }
}
