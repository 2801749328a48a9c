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
        Vocabulary end = name.equals("from") ? Vocabulary.FROM : Vocabulary.TO;
        return name.matches("from|to") && end.words().contains(cell.toLowerCase(Locale.ROOT));
    }

    static boolean isAmount(String cell) {
        return Vocabulary.union(Vocabulary.AMOUNT, Vocabulary.QUANTITY).stream().anyMatch(name -> isNamed(cell, name));
    }

    /** Returns whether a row has the wanted names, or if none is wanted, no number and a name for amounts. */
    static boolean isKnown(Row row, List<String> wanted) {
        if (!wanted.isEmpty()) {
            return wanted.stream().allMatch(name -> has(row, name));
        }
        boolean bothSides = Stream.of(Vocabulary.DEBIT, Vocabulary.CREDIT)
                .allMatch(side -> side.words().stream().anyMatch(name -> name.length() > 3 && has(row, name)));
        return !row.hasNumber() && (bothSides || row.cells().stream().anyMatch(Header::isAmount));
    }

    /** Returns whether the first row's numbers are all recent years, and the second row's are not. */
    static boolean mayHoldYears(List<Row> rows) {
        Predicate<Row> years = row -> row.filled() > 1
                && row.hasNumber()
                && row.cells().stream()
                        .filter(DecimalMark::isNumber)
                        .allMatch(cell -> cell.matches("199\\d|200[1-9]|20[1-4]\\d"));
        return rows.size() > 1 && years.test(rows.get(0)) && !years.test(rows.get(1));
    }

    /** Returns the index of the header among the rows, or -1. */
    static int find(List<Row> rows, List<String> wanted) {
        long width = width(rows);
        int widest = -1;
        boolean inData = false;
        for (int i = 0; i < Math.min(rows.size(), MAX_TITLE_ROWS); i++) {
            Row row = rows.get(i);
            boolean words = !row.hasNumber() && row.filled() >= Math.max(Math.min(2, width), width - 1);
            if ((words || !wanted.isEmpty()) && isKnown(row, wanted)) {
                // Lines such as "Account;12345" may come before a header that is known by its names, but data may not.
                return (inData && looksLikeData(rows.subList(0, i), rows.subList(i + 1, rows.size()))) ? widest : i;
            }
            inData |= row.hasNumber() && row.filled() >= width;
            boolean afterGap = i > 0 && row.line() > rows.get(i - 1).line() + 1;
            boolean better =
                    widest < 0 || afterGap || row.filled() > rows.get(widest).filled();
            if (!inData && words && better && row.cells().stream().noneMatch(Header::mayBeData)) {
                widest = i;
            }
        }
        return widest;
    }

    /** Returns the row with the wanted names. With none, a header must stand above numbers or use a known word. */
    static int findAmongTexts(List<Row> rows, List<String> names) {
        if (!names.isEmpty()) {
            return IntStream.range(0, Math.min(rows.size(), MAX_TITLE_ROWS))
                    .filter(i -> isKnown(rows.get(i), names))
                    .findFirst()
                    .orElse(Math.min(titles(rows), rows.size() - 1));
        }
        int first = titles(rows);
        if (first + 1 >= rows.size() || rows.get(first).hasNumber()) {
            return -1;
        }
        boolean known = rows.get(first).cells().stream()
                .map(cell -> cell.toLowerCase(Locale.ROOT).replaceFirst("^(first|last|full)[ _]?", ""))
                .anyMatch(Vocabulary.HEADING.words()::contains);
        return known || rows.stream().skip(first + 1L).allMatch(Row::hasNumber) ? first : -1;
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
        return rows.isEmpty()
                ? 0
                : rows.stream().mapToLong(Row::filled).sorted().toArray()[rows.size() / 2];
    }

    private static boolean has(Row row, String name) {
        return row.cells().stream().anyMatch(cell -> isNamed(cell, name) || means(cell, name));
    }

    /** "12O" is a mistyped number and "5,00 S" is a debit, but "Debit 2026" is a heading. */
    private static boolean mayBeData(String cell) {
        return cell.matches("[-+(\\p{Sc}]*\\d\\S*") || (Signs.isNumber(cell) && !cell.matches("\\D*20\\d\\d\\D*"));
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
