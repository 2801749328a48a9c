package org.uwram.io.table;

import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The numbers of a column. Their decimal mark is null, and their currency empty, if nothing shows it. */
public record Numbers(List<BigDecimal> values, @Nullable DecimalMark decimal, String currency) {
    /** Reads the cells of some columns, given row by row. A number that reads two ways is settled by the others. */
    static Numbers read(Table table, List<Integer> columns, List<String> cells) {
        DecimalMark given = table.decimal();
        Set<DecimalMark> marks = given != null ? EnumSet.of(given) : EnumSet.allOf(DecimalMark.class);
        String currency = "";
        for (int i = 0; i < cells.size(); i++) {
            int row = i / columns.size(), column = columns.get(i % columns.size());
            String cell = cells.get(i);
            marks.removeIf(mark -> mark.read(cell).isEmpty());
            if (marks.isEmpty() && DecimalMark.isNumber(cell)) {
                String other = given != null ? "expected; see --decimal" : "the rows above";
                throw table.fault(row, "'" + cell + "' has another decimal mark than " + other);
            } else if (marks.isEmpty()) {
                String wayOut = i == 0 ? "; if the table starts further down, use --skip" : "";
                throw table.fault(row, "'" + Row.excerpt(cell) + "' is not a number" + wayOut);
            }
            String unit = Row.excerpt(table.rows().get(row).units().getOrDefault(column, ""));
            String own = unit.isEmpty() ? DecimalMark.currency(cell) : unit;
            if (currency.isEmpty()) {
                currency = own;
            } else if (!own.isEmpty() && !own.equals(currency)) {
                throw table.fault(row, "'" + unit + cell + "' is not in " + currency + ", as the rows above are");
            }
        }
        for (int i = 0; marks.size() > 1 && i < cells.size(); i++) {
            Optional<String> ambiguity = DecimalMark.ambiguity(cells.get(i));
            if (ambiguity.isPresent()) {
                throw table.fault(i / columns.size(), ambiguity.get());
            }
        }
        DecimalMark mark = marks.iterator().next();
        List<BigDecimal> values = cells.stream()
                .map(cell -> DecimalMark.withoutResidue(mark.read(cell).orElseThrow()))
                .toList();
        return new Numbers(values, marks.size() == 1 ? mark : null, currency);
    }

    Numbers with(List<BigDecimal> others) {
        return new Numbers(others, decimal, currency);
    }
}
