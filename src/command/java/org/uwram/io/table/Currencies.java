package org.uwram.io.table;

import java.util.Comparator;
import java.util.Locale;

/** Refuses to add amounts that a column beside them puts in different currencies. */
final class Currencies {
    private Currencies() {}

    static void requireOne(Table table, int amounts) {
        // "Amount (EUR)" has been converted, and "Original currency" goes with another column.
        if (!DecimalMark.currency(table.heading(amounts)).isEmpty()) {
            return;
        }
        boolean original = Vocabulary.PART.isIn(table.heading(amounts));
        int column = table.columns()
                .filter(c -> table.rows().stream()
                        .map(row -> row.cell(c))
                        .allMatch(cell -> cell.isEmpty() || isCurrency(cell)))
                .filter(c -> table.rows().stream().anyMatch(row -> !row.cell(c).isEmpty()))
                .filter(c -> original || !Vocabulary.PART.isIn(table.heading(c)))
                .boxed()
                .min(Comparator.comparingDouble(c -> Math.abs(c - amounts - 0.1)))
                .orElse(-1);
        String first = "";
        for (int i = 0; column >= 0 && i < table.rows().size(); i++) {
            String own = table.rows().get(i).cell(column);
            first = first.isEmpty() ? own : first;
            if (!own.isEmpty() && !own.equalsIgnoreCase(first)) {
                throw table.fault(
                        i,
                        "this row is in " + own + ", but those above are in " + first
                                + "; use a file for each currency, or if the amounts are converted, --ignore-column "
                                + (column + 1));
            }
        }
    }

    private static boolean isCurrency(String cell) {
        return DecimalMark.currency(cell).equals(cell)
                || (cell.length() == 3
                        && !DecimalMark.currency(cell.toUpperCase(Locale.ROOT)).isEmpty());
    }
}
