package org.uwram.io.table;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds the rows of a table that add up other rows. Taken as items, they would pay the same invoices twice. */
final class Totals {
    private static final Pattern LABEL = Pattern.compile("(?iu)(grand |sub[- ]?|sous-|zwischen|end|gesamt)?"
            + "(totals?|totale|totaal|sum|summe|somme|suma|gesamt(betrag)?|balance|saldo)(\\W.*)?");

    private Totals() {}

    /** A total is labelled as one, or is a last row with no label. Either way its value must be the sum. */
    static BitSet find(List<Row> rows, List<BigDecimal> values) {
        List<Boolean> labelled = rows.stream().map(Totals::isLabelled).toList();
        BigDecimal unlabelled = IntStream.range(0, rows.size())
                .filter(i -> !labelled.get(i))
                .mapToObj(values::get)
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        BitSet totals = new BitSet();
        BigDecimal all = BigDecimal.ZERO, group = BigDecimal.ZERO;
        for (int i = 0; i < rows.size(); i++) {
            BigDecimal value = values.get(i);
            boolean isTotal = labelled.get(i)
                    ? value.compareTo(unlabelled) == 0
                            || (i > 0 && (value.compareTo(all) == 0 || value.compareTo(group) == 0))
                    : i > 1
                            && i == rows.size() - 1
                            && isBare(rows.get(i), rows.get(i - 1))
                            && value.compareTo(all) == 0;
            totals.set(i, isTotal);
            all = isTotal ? all : all.add(value);
            group = isTotal ? BigDecimal.ZERO : group.add(value);
        }
        return totals;
    }

    private static boolean isLabelled(Row row) {
        return row.cells().stream().anyMatch(cell -> LABEL.matcher(cell).matches());
    }

    /** As a spreadsheet's automatic sum leaves it. */
    private static boolean isBare(Row row, Row above) {
        return row.filled() < above.filled()
                && row.cells().stream().allMatch(cell -> cell.isEmpty() || DecimalMark.isNumber(cell));
    }
}
