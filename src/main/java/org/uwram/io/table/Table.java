package org.uwram.io.table;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.uwram.io.bytes.Contents;
import org.uwram.io.bytes.InputException;

/** A list of numbers, or a table as a spreadsheet or a bank saves it. No row is dropped or misread in silence. */
public final class Table {
    /**
     * The numbers of one column.
     *
     * @param decimal the mark that they showed or the user named, or null if none of them has one
     */
    public record Numbers(List<BigDecimal> values, @Nullable DecimalMark decimal) {}

    private final String file;
    private final @Nullable DecimalMark decimal;
    private final List<String> header;
    private final List<Row> rows;

    Table(String file, @Nullable DecimalMark decimal, List<String> header, List<Row> rows) {
        this.file = file;
        this.decimal = decimal;
        this.header = header;
        this.rows = rows;
    }

    /** Returns a file's text. Spreadsheets on Windows write its code page and do not say so. */
    public static String decode(Contents contents) {
        return contents.textOr(Charset.forName("windows-1252"), "name its encoding with --encoding");
    }

    public static Table parse(String file, String text, TableFormat format) {
        List<Row> all = Rows.read(file, text, format);
        all = all.subList(0, Math.max(0, all.size() - format.skipLast()));
        int headerIndex = format.list() ? -1 : Header.find(all, format.columns());
        if (format.list()
                || (all.size() == 1 && headerIndex < 0 && format.columns().isEmpty())) {
            return new Table(file, format.decimal(), List.of(), flatten(all));
        }
        List<String> header = headerIndex < 0 ? List.of() : all.get(headerIndex).cells();
        List<Row> rows = all.subList(headerIndex < 0 ? Header.titles(all) : headerIndex + 1, all.size());
        int width = headerIndex >= 0 ? header.size() : usualWidth(rows);
        for (Row row : rows) {
            if (row.cells().stream().skip(width).anyMatch(cell -> !cell.isEmpty())) {
                throw new InputException(
                        file,
                        row.line(),
                        "the row has " + row.cells().size() + " cells, but the table has " + width
                                + " columns; quote a cell that holds the delimiter, or use --list if every cell is an amount");
            }
        }
        return new Table(file, format.decimal(), header, rows);
    }

    public List<Row> rows() {
        return rows;
    }

    /** Returns the index of the column with this name, or this number from 1. */
    public int column(String nameOrNumber) {
        List<Integer> named = columns()
                .filter(c -> c < header.size() && header.get(c).equalsIgnoreCase(nameOrNumber))
                .boxed()
                .toList();
        named = named.isEmpty() ? named(columns(), nameOrNumber) : named;
        if (named.size() == 1) {
            return named.getFirst();
        }
        if (named.isEmpty()
                && nameOrNumber.matches("[1-9]\\d{0,8}")
                && (rows.isEmpty()
                        || Integer.parseInt(nameOrNumber) <= columns().count())) {
            return Integer.parseInt(nameOrNumber) - 1;
        }
        if (columns().findAny().isEmpty()) {
            throw new InputException(file, "the table is empty");
        }
        throw new InputException(
                file,
                (named.isEmpty() ? "there is no column '" : "several columns are called '") + nameOrNumber
                        + "'; the columns are " + describe(columns()));
    }

    /** Returns the index of the one column that holds amounts. */
    public int amountColumn() {
        if (rows.isEmpty() || columns().count() == 1) {
            return 0;
        }
        if (named(columns(), "amount").size() == 1) {
            return named(columns(), "amount").getFirst();
        }
        List<Integer> called = columns().filter(this::isCalledAmount).boxed().toList();
        List<Integer> numeric = called.isEmpty()
                ? columns()
                        .filter(c -> isMostly(c, DecimalMark::isNumber))
                        .boxed()
                        .toList()
                : called;
        if (numeric.size() == 1) {
            return numeric.getFirst();
        }
        String problem = numeric.isEmpty()
                ? "no column holds amounts; the columns are " + describe(columns())
                : "the amounts could be in column "
                        + describe(numeric.stream().mapToInt(c -> c)).replace(", ", " or ");
        throw new InputException(
                file,
                rows.getFirst().line(),
                problem + "; choose with --column" + (header.isEmpty() ? ", or take every cell with --list" : ""));
    }

    /** Returns the table without the rows that have nothing in a column. */
    public Table withoutEmpty(int column) {
        return without(i -> rows.get(i).cell(column).isEmpty());
    }

    /** Returns the table without the rows that add up others in a column. */
    public Table withoutTotals(int column) {
        return without(Totals.find(rows, read(column).values())::get);
    }

    public List<String> texts(int column) {
        return texts(column, "");
    }

    private List<String> texts(int column, String wayOut) {
        for (Row row : rows) {
            if (row.cell(column).isEmpty()) {
                throw new InputException(
                        file, row.line(), "column " + describe(IntStream.of(column)) + " is empty" + wayOut);
            }
        }
        return rows.stream().map(row -> row.cell(column)).toList();
    }

    /** Reads a column. A number that could be read two ways is settled by the others. */
    public Numbers numbers(int column) {
        Numbers numbers = read(column);
        int total = Totals.find(rows, numbers.values()).nextSetBit(0);
        if (total >= 0) {
            throw fault(
                    total,
                    "this row is the total of others; leave such rows out with --skip-totals, or rename it if it is an item");
        }
        return numbers;
    }

    private Numbers read(int column) {
        List<String> cells = texts(column, "; --skip-empty leaves out rows that have no amount");
        Set<DecimalMark> marks = decimal != null ? EnumSet.of(decimal) : EnumSet.allOf(DecimalMark.class);
        String currency = "";
        for (Row row : rows) {
            String cell = row.cell(column), own = DecimalMark.currency(cell);
            marks.removeIf(mark -> mark.read(cell).isEmpty());
            if (marks.isEmpty()) {
                String problem = DecimalMark.isNumber(cell)
                        ? "' has another decimal mark than " + (decimal != null ? "--decimal names" : "the rows above")
                        : "' is not a number";
                throw new InputException(
                        file,
                        row.line(),
                        "'" + cell + problem
                                + ((row.equals(rows.getFirst()) && !resemblesNumber(cell))
                                        ? "; if the table starts further down, use --skip"
                                        : ""));
            }
            if (!own.isEmpty() && !currency.isEmpty() && !own.equals(currency)) {
                throw new InputException(
                        file, row.line(), "'" + cell + "' is not in " + currency + ", as the rows above are");
            }
            currency = own.isEmpty() ? currency : own;
        }
        for (int i = 0; marks.size() > 1 && i < rows.size(); i++) {
            Optional<String> ambiguity = DecimalMark.ambiguity(cells.get(i));
            if (ambiguity.isPresent()) {
                throw new InputException(file, rows.get(i).line(), ambiguity.get());
            }
        }
        DecimalMark mark = marks.iterator().next();
        List<BigDecimal> values =
                cells.stream().map(cell -> mark.read(cell).orElseThrow()).toList();
        return new Numbers(values, marks.size() == 1 ? mark : null);
    }

    public InputException fault(int row, String problem) {
        return new InputException(file, rows.get(row).line(), problem);
    }

    private Table without(IntPredicate leftOut) {
        return new Table(
                file,
                decimal,
                header,
                IntStream.range(0, rows.size())
                        .filter(leftOut.negate())
                        .mapToObj(rows::get)
                        .toList());
    }

    private boolean isMostly(int column, Predicate<String> test) {
        return 2 * rows.stream().filter(row -> test.test(row.cell(column))).count() >= rows.size();
    }

    /** A name such as "Line total" counts only above numbers, because "Value date" is none. */
    private boolean isCalledAmount(int column) {
        String name = column < header.size() ? header.get(column) : "";
        return Header.AMOUNT_NAMES.stream().anyMatch(known -> Header.isNamed(name, known))
                || (Header.mentionsAmount(name) && isMostly(column, Table::resemblesNumber));
    }

    /** As "10.00 DR" does. */
    private static boolean resemblesNumber(String cell) {
        return DecimalMark.isNumber(cell) || DecimalMark.isNumber(cell.replaceFirst(" ?\\p{L}+$", ""));
    }

    private static int usualWidth(List<Row> rows) {
        return rows.stream()
                .mapToInt(row -> row.cells().size())
                .sorted()
                .skip(Math.max(0, rows.size() - 1) / 2)
                .findFirst()
                .orElse(0);
    }

    private static List<Row> flatten(List<Row> rows) {
        List<Row> cells = new ArrayList<>();
        for (Row row : rows) {
            row.cells().stream()
                    .filter(cell -> !cell.isEmpty())
                    .forEach(cell -> cells.add(new Row(row.line(), cell, List.of(cell))));
        }
        return cells;
    }

    private IntStream columns() {
        return IntStream.range(
                0,
                Math.max(
                        header.size(),
                        rows.isEmpty() ? 0 : rows.getFirst().cells().size()));
    }

    private List<Integer> named(IntStream columns, String name) {
        return columns.filter(c -> c < header.size() && Header.isNamed(header.get(c), name))
                .boxed()
                .toList();
    }

    private String describe(IntStream columns) {
        return columns.mapToObj(c ->
                        (c + 1) + ((c < header.size() && !header.get(c).isEmpty()) ? " (" + header.get(c) + ")" : ""))
                .collect(Collectors.joining(", "));
    }
}
