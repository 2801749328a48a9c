package org.uwram.cli.sums;

import org.jspecify.annotations.Nullable;
import org.uwram.io.table.Table;

/**
 * The rows that a solver chooses among.
 *
 * @param column where the amounts came from, or null for a plain list
 */
record ItemTable(
        Table table, Table.Numbers amounts, @Nullable String column) {}
