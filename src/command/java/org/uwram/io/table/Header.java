package org.uwram.io.table;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tells a table's header and titles from its data. A row that might be data is left as data, where a fault is seen. */
final class Header {

    /** Looking further would find a header below a longer preamble, and mistake more data for one. */
    private static final int MAX_TITLE_ROWS = 40;

    private Header() {}

    /** Returns whether a cell is this name, in any case and with any unit after it, as in "Amount (EUR)". */
    static boolean isNamed(String cell, String name) {
        String lower = cell.toLowerCase(Locale.ROOT), wanted = name.toLowerCase(Locale.ROOT);
        return lower.equals(wanted)
                || (lower.startsWith(wanted)
                        && lower.substring(wanted.length()).matches(" ?[(\\[].*| (in )?(\\p{Sc}|[a-z]{3})"));
    }

    /** Returns whether a cell is another word for one end of an edge. */
    static boolean means(String cell, String name) {
        return (name.equals("from") || name.equals("to"))
                && (name.equals("from") ? Vocabulary.FROM : Vocabulary.TO)
                        .words()
                        .contains(cell.toLowerCase(Locale.ROOT));
    }

    static Stream<String> amountNames() {
        return Stream.concat(Vocabulary.AMOUNT.words().stream(), Vocabulary.QUANTITY.words().stream());
    }

    /** Returns whether a first row's numbers are all recent years, above a row whose numbers are not. */
    static boolean mayHoldYears(Row first, Row second) {
        Predicate<Row> years = row -> row.filled() > 1
                && row.hasNumber()
                && row.cells().stream()
                        .filter(DecimalMark::isNumber)
                        .allMatch(cell -> cell.matches("199\\d|200[1-9]|20[1-4]\\d"));
        return years.test(first) && !years.test(second);
    }

    /** Returns the index of the header among the rows, or -1. */
    static int find(List<Row> rows, List<String> columns) {
        List<String> wanted =
                columns.stream().filter(column -> !column.matches("\\d{1,3}")).toList();
        long width = width(rows);
        int widest = -1;
        boolean inData = false;
        for (int i = 0; i < Math.min(rows.size(), MAX_TITLE_ROWS); i++) {
            Row row = rows.get(i);
            boolean words = !row.hasNumber() && row.filled() >= Math.max(Math.min(2, width), width - 1);
            if (wanted.isEmpty()
                    ? words && (amountNames().anyMatch(name -> has(row, name)) || hasBothSides(row))
                    : wanted.stream().allMatch(name -> has(row, name))) {
                // Lines such as "Account;12345" may come before a header that is known by its names, but data may not.
                return (inData && looksLikeData(rows.subList(0, i), rows.subList(i + 1, rows.size()))) ? widest : i;
            }
            inData |= row.hasNumber() && row.filled() >= width;
            boolean afterGap = i > 0 && row.line() > rows.get(i - 1).line() + 1;
            if (!inData
                    && words
                    && !isBrokenNumber(row)
                    && (widest < 0
                            || afterGap
                            || row.filled() > rows.get(widest).filled())) {
                widest = i;
            }
        }
        return widest;
    }

    /**
     * Returns the row that has the wanted names. If there are none, a header must look like one, and stand above
     * numbers or use a known word.
     */
    static int findAmongTexts(List<Row> rows, List<String> columns) {
        List<String> names =
                columns.stream().filter(column -> !column.matches("\\d{1,3}")).toList();
        if (!names.isEmpty()) {
            return IntStream.range(0, Math.min(rows.size(), MAX_TITLE_ROWS))
                    .filter(i -> names.stream().allMatch(name -> has(rows.get(i), name)))
                    .findFirst()
                    .orElse(Math.min(titles(rows), rows.size() - 1));
        }
        int first = titles(rows);
        if (first == rows.size() || rows.get(first).hasNumber()) {
            return -1;
        }
        boolean known = rows.get(first).cells().stream()
                .anyMatch(cell -> !cell.isEmpty()
                        && Vocabulary.HEADING
                                .words()
                                .contains(cell.toLowerCase(Locale.ROOT).replaceFirst("^(first|last|full)[ _]?", "")));
        return (known || rows.stream().skip(first + 1L).allMatch(Row::hasNumber)) && first + 1 < rows.size()
                ? first
                : -1;
    }

    /** Returns how many rows at the top of a table with no header are titles: a lone text above wider rows. */
    static int titles(List<Row> rows) {
        long width = width(rows);
        return (int) rows.stream()
                .takeWhile(row -> width > 1 && row.filled() == 1 && !row.hasNumber())
                .count();
    }

    /** The usual number of filled cells. */
    private static long width(List<Row> rows) {
        return rows.stream()
                .mapToLong(Row::filled)
                .sorted()
                .skip(rows.size() / 2)
                .findFirst()
                .orElse(0);
    }

    private static boolean has(Row row, String name) {
        return row.cells().stream().anyMatch(cell -> isNamed(cell, name) || means(cell, name));
    }

    private static boolean hasBothSides(Row row) {
        return Stream.of(Vocabulary.DEBIT, Vocabulary.CREDIT)
                .allMatch(side -> side.words().stream().anyMatch(name -> name.length() > 3 && has(row, name)));
    }

    /** As "12O" is. */
    private static boolean isBrokenNumber(Row row) {
        return row.cells().stream().anyMatch(cell -> cell.matches("[-+(\\p{Sc}]*\\d\\S*"));
    }

    private static boolean looksLikeData(List<Row> before, List<Row> after) {
        return before.stream().anyMatch(row -> DecimalMark.isNumber(row.cell(0)))
                || after.isEmpty()
                || before.stream().anyMatch(row -> shape(row).equals(shape(after.getFirst())));
    }

    /** The cells with every run of letters or digits made one, so that rows of one table look alike. */
    private static List<String> shape(Row row) {
        return row.cells().stream()
                .map(cell -> cell.replaceAll("\\p{L}[\\p{L} ]*", "a").replaceAll("\\d+", "0"))
                .toList();
    }
}
