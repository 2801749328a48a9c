package org.uwram.cli.sums;

import java.util.Arrays;
import java.util.List;
import org.uwram.cli.shell.Json;
import org.uwram.cli.shell.Terminal;
import org.uwram.io.table.Numbers;
import org.uwram.io.table.Row;
import org.uwram.io.table.Table;
import org.uwram.knapsack.Selection;

/** Prints chosen rows, as text or for JSON. */
final class Printing {
    private Printing() {}

    static void row(Terminal terminal, Row row, long count) {
        terminal.out.line(row.line() + ": " + row.text() + (count > 1 ? "  (x " + count + ")" : ""));
    }

    static void rows(Terminal terminal, Table table, Selection selection) {
        for (int i : selection.indexes()) {
            row(terminal, table.rows().get(i), selection.count(i));
        }
    }

    static List<Json.Fields> items(Selection selection, Numbers amounts) {
        return Arrays.stream(selection.indexes())
                .mapToObj(
                        i -> Json.object("index", i, "amount", amounts.values().get(i), "count", selection.count(i)))
                .toList();
    }
}
