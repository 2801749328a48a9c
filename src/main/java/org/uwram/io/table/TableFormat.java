package org.uwram.io.table;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the user and the command say about a table. What they leave open is found from its content.
 *
 * @param skip how many lines at the start are not part of the table
 * @param skipLast how many rows at the end are not
 * @param list whether every cell is an amount, however they are laid out
 * @param columns the columns that the command will ask for, by name or number; none means the one column of amounts
 */
public record TableFormat(
        @Nullable Character delimiter,
        @Nullable DecimalMark decimal,
        int skip,
        int skipLast,
        boolean list,
        List<String> columns) {
    public static final TableFormat UNKNOWN = new TableFormat(null, null, 0, 0, false, List.of());

    public TableFormat withColumns(List<String> wanted) {
        return new TableFormat(delimiter, decimal, skip, skipLast, list, wanted);
    }

    /** Returns whether the command needs more than a first column. */
    boolean needsColumns() {
        return columns.size() > 1
                || (columns.size() == 1
                        && columns.getFirst().matches("\\d+")
                        && !columns.getFirst().equals("1"));
    }
}
