package org.uwram.io.table;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the user and the command say about a table. What they leave open is found from its content.
 *
 * @param sheet which sheet of a workbook holds it, by name or number
 * @param skip how many lines at the start are not part of the table
 * @param skipLast how many rows at the end are not
 * @param list whether every cell is an amount, however they are laid out
 * @param columns the columns that the command will ask for, by name or number; none means the one column of amounts
 */
public record TableFormat(
        @Nullable Character delimiter,
        @Nullable DecimalMark decimal,
        @Nullable String sheet,
        @Nullable Integer skip,
        int skipLast,
        boolean skipHidden,
        boolean list,
        List<String> columns) {
    public static final TableFormat UNKNOWN = new TableFormat(null, null, null, null, 0, false, false, List.of());

    public static TableFormat delimitedBy(char delimiter) {
        return new TableFormat(delimiter, null, null, null, 0, false, false, List.of());
    }

    public TableFormat withColumns(List<String> wanted) {
        return new TableFormat(delimiter, decimal, sheet, skip, skipLast, skipHidden, list, wanted);
    }

    int skippedLines() {
        return skip == null ? 0 : skip;
    }

    List<String> columnNames() {
        return columns.stream().filter(column -> !column.matches("\\d{1,3}")).toList();
    }
}
