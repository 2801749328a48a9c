package org.uwram.cli.sums;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.uwram.cli.shell.Terminal;
import org.uwram.io.table.Table;
import org.uwram.knapsack.FixedPoint;
import org.uwram.knapsack.Selection;

/** Prints what subset-sum has found. */
final class SumReport {
    private final Terminal terminal;
    final boolean json;
    private final ItemTable items;
    private final FixedPoint scale;
    private final long[] amounts;
    private long printed;

    SumReport(Terminal terminal, boolean json, ItemTable items, FixedPoint scale, long[] amounts) {
        this.terminal = terminal;
        this.json = json;
        this.items = items;
        this.scale = scale;
        this.amounts = amounts;
    }

    long printed() {
        return printed;
    }

    /** The bound is null for a solution that is proven best. */
    void single(Selection solution, @Nullable Boolean unique, @Nullable Long bound) {
        printed++;
        if (json) {
            json(solution, unique, bound);
            return;
        }
        Printing.rows(terminal, items.table(), solution);
        terminal.out.line("total: " + total(solution).toPlainString());
        if (bound != null) {
            terminal.out.line(
                    "not proven best; the bound is " + scale.toDecimal(bound).toPlainString());
        }
        if (Boolean.FALSE.equals(unique)) {
            terminal.complain("this is not the only solution: other rows have the same total; see --all and --fewest");
        } else if (unique == null) {
            terminal.complain("this may not be the only solution: a brief search could not tell");
        }
    }

    void listed(Selection solution, @Nullable Boolean unique) {
        printed++;
        if (json) {
            json(solution, unique, null);
        } else {
            String terms = Arrays.stream(solution.indexes())
                    .mapToObj(i -> term(i, solution.count(i)))
                    .collect(Collectors.joining(" + "));
            terminal.out.line(total(solution).toPlainString() + " = " + (terms.isEmpty() ? "nothing" : terms));
        }
        terminal.flushIfWatched();
    }

    /** It is proven that there is no solution. */
    void none(boolean listing) {
        if (json) {
            json(null, null, null);
        } else if (!listing) {
            terminal.out.line("no solution");
        }
    }

    /** The search stopped before it had found one, or ruled that out. */
    void unknown(long bound) {
        if (json) {
            json(null, null, bound);
        }
    }

    private void json(@Nullable Selection solution, @Nullable Boolean unique, @Nullable Long bound) {
        BigDecimal total = solution == null ? null : total(solution);
        terminal.json()
                .line(
                        "found",
                        solution != null,
                        "total",
                        total,
                        "items",
                        solution == null ? List.of() : Printing.items(solution, items.amounts()),
                        "column",
                        items.column(),
                        "unique",
                        unique,
                        "optimal",
                        bound == null,
                        "bound",
                        bound == null ? total : scale.toDecimal(bound));
    }

    private String term(int index, long count) {
        String amount = items.amounts().values().get(index).toPlainString();
        return (count > 1 ? count + " x " : "") + amount + " (" + place(items.table(), index) + ")";
    }

    private BigDecimal total(Selection solution) {
        return scale.toDecimal(solution.total(amounts));
    }

    /** Amounts that share a line are told apart by their number in the list, from 1. */
    private static String place(Table table, int index) {
        long line = table.rows().get(index).line();
        boolean shared = (index > 0 && table.rows().get(index - 1).line() == line)
                || (index + 1 < table.rows().size()
                        && table.rows().get(index + 1).line() == line);
        return "line " + line + (shared ? ", item " + (index + 1) : "");
    }
}
