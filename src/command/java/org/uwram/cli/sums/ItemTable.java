package org.uwram.cli.sums;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.uwram.cli.shell.LayoutOptions;
import org.uwram.cli.shell.Terminal;
import org.uwram.io.table.Numbers;
import org.uwram.io.table.Row;
import org.uwram.io.table.Table;

/**
 * The rows that a solver chooses among.
 *
 * @param column where the amounts came from, or null for a plain list
 * @param totals the rows that were left out as totals or balances
 */
record ItemTable(Table table, Numbers amounts, @Nullable String column, List<Row> totals) {
    /** Says which rows were unexpectedly taken or left out. Call it once the input is known to be good. */
    void noticeRows(Terminal terminal) {
        LayoutOptions.noticeHiddenRows(table, terminal);
        if (table.rows().isEmpty()) {
            terminal.complain(table.file() + ": the table has no rows of amounts");
        }
        if (!totals.isEmpty()) {
            Stream<String> rows = totals.stream().map(row -> "line " + row.line() + " (" + row.text() + ")");
            terminal.complain(table.file() + ": left out as totals or balances: " + Row.listing(rows, ", "));
        }
    }

    /** A total whose label is in a language that we do not know shows only by its amount. */
    void noticePossibleTotal(Terminal terminal) {
        List<BigDecimal> values = amounts.values();
        if (column == null || values.size() < 3 || values.getLast().signum() == 0) {
            return;
        }
        BigDecimal others = values.subList(0, values.size() - 1).stream().reduce(BigDecimal.ZERO, BigDecimal::add);
        if (others.compareTo(values.getLast()) == 0) {
            terminal.complain(table.file() + ":" + table.rows().getLast().line()
                    + ": this row equals the sum of all the others;"
                    + " if it is their total, leave it out with --skip-last");
        }
    }
}
