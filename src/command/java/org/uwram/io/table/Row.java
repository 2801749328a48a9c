package org.uwram.io.table;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * One row of a table that has something in it.
 *
 * @param line the line on which it starts, from 1
 * @param text the row as the file has it
 * @param cells its cells, without surrounding spaces
 * @param units by column, the currency or unit that a workbook's cell format shows beside a number
 * @param hidden whether a workbook hides the row
 */
public record Row(long line, String text, List<String> cells, Map<Integer, String> units, boolean hidden) {
    public Row(long line, String text, List<String> cells) {
        this(line, text, cells, Map.of(), false);
    }

    /** Returns a cell, which is empty if the row is shorter. */
    public String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    public long filled() {
        return cells.stream().filter(cell -> !cell.isEmpty()).count();
    }

    /** Returns as much of a text as a message should quote. */
    public static String excerpt(String text) {
        return text.length() < 64 ? text : text.replaceFirst("(?s)\\A(.{60}).{4,}", "$1...");
    }

    /** Returns as much of a list as a message should name. */
    public static String listing(Stream<String> texts, String between) {
        List<String> start = texts.limit(51).map(Row::excerpt).toList();
        return String.join(between, start.subList(0, Math.min(50, start.size()))) + (start.size() > 50 ? " ..." : "");
    }

    boolean hasNumber() {
        return cells.stream().anyMatch(DecimalMark::isNumber);
    }

    /** Returns whether a cell is empty, or holds only the dash that stands for nothing. */
    static boolean isBlank(String cell) {
        return cell.isEmpty() || (cell.length() <= 3 && cell.matches("[-\u2013\u2014\u2212]+"));
    }

    static String trimmed(String cell) {
        return cell.replace('\u00A0', ' ').strip();
    }
}
