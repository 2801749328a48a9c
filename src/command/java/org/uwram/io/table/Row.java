package org.uwram.io.table;

import java.util.List;

/**
 * One row of a table that has something in it.
 *
 * @param line the line on which it starts, from 1
 * @param text the row as the file has it
 * @param cells its cells, without surrounding spaces
 */
public record Row(long line, String text, List<String> cells) {
    /** Returns a cell, which is empty if the row is shorter. */
    public String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    /** Returns whether a cell is empty, or holds only the dash that stands for nothing. */
    static boolean isBlank(String cell) {
        return cell.isEmpty() || (cell.length() <= 3 && cell.matches("[-\u2013\u2014\u2212]+"));
    }

    public long filled() {
        return cells.stream().filter(cell -> !cell.isEmpty()).count();
    }

    boolean hasNumber() {
        return cells.stream().anyMatch(DecimalMark::isNumber);
    }
}
