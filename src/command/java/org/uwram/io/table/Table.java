package org.uwram.io.table;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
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

    /** The rows that are items, and the amount of each. */
    public record Items(Table table, Numbers amounts) {}

    static final String SKIP_EMPTY = "; --skip-empty leaves out rows that have no amount";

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

    /** Reads a file of any format. A new format needs only a reader of {@link Row}s, and a branch here. */
    public static Table read(Contents contents, TableFormat format) {
        if (!Workbook.holds(contents)) {
            return parse(contents.name(), contents.textOrWindows(), format);
        }
        // A workbook's numbers are written with a point unless the user asks for a comma.
        return of(
                contents.name(),
                Workbook.rows(contents, format),
                format,
                Objects.requireNonNullElse(format.decimal(), DecimalMark.POINT));
    }

    /**
     * Reads a table of texts, such as names. No number shows where its data starts, so in doubt the first row is data.
     */
    public static Table readTexts(Contents contents, TableFormat format) {
        List<Row> all = withoutLast(
                Workbook.holds(contents)
                        ? Workbook.rows(contents, format)
                        : Rows.readTexts(contents.name(), contents.textOrWindows(), format),
                format);
        int header = Header.findAmongTexts(all, format.columns());
        return ofOneWidth(
                contents.name(),
                null,
                header < 0 ? List.of() : all.get(header).cells(),
                all.subList(header + 1, all.size()));
    }

    public static Table parse(String file, String text, TableFormat format) {
        return of(file, Rows.read(file, text, format), format, format.decimal());
    }

    private static Table of(String file, List<Row> read, TableFormat format, @Nullable DecimalMark decimal) {
        List<Row> all = withoutLast(read, format);
        int headerIndex = format.list() ? -1 : Header.find(all, format.columns());
        if (format.list()
                || (all.size() == 1 && headerIndex < 0 && format.columns().isEmpty())) {
            return new Table(file, decimal, List.of(), flatten(all));
        }
        List<String> header = headerIndex < 0 ? List.of() : all.get(headerIndex).cells();
        List<Row> rows = all.subList(headerIndex < 0 ? Header.titles(all) : headerIndex + 1, all.size());
        if (headerIndex < 0
                && format.skip() == null
                && rows.size() > 1
                && Header.mayHoldYears(rows.getFirst(), rows.get(1))) {
            long line = rows.getFirst().line();
            throw new InputException(
                    file,
                    line,
                    "this row could be a header with a year, or data; leave it out with --skip " + line
                            + ", or keep it with --skip 0");
        }
        return ofOneWidth(file, decimal, header, rows);
    }

    private static List<Row> withoutLast(List<Row> rows, TableFormat format) {
        return rows.subList(0, Math.max(0, rows.size() - format.skipLast()));
    }

    private static Table ofOneWidth(String file, @Nullable DecimalMark decimal, List<String> header, List<Row> rows) {
        int width = header.isEmpty() ? usualWidth(rows) : header.size();
        for (Row row : rows) {
            if (row.cells().stream().skip(width).anyMatch(cell -> !cell.isEmpty())) {
                throw new InputException(
                        file,
                        row.line(),
                        "the row has " + row.cells().size() + " cells, but the table has " + width
                                + " columns; quote a cell that holds the delimiter, or use --list if every cell is an amount");
            }
        }
        return new Table(file, decimal, header, rows);
    }

    public List<Row> rows() {
        return rows;
    }

    /** Returns whether there was a choice of column. */
    public boolean hasColumns() {
        return hasHeader() || columns().count() > 1;
    }

    /** Returns the index of the column with this name, or this number from 1. */
    public int column(String nameOrNumber) {
        List<Integer> named = columns()
                .filter(c -> heading(c).equalsIgnoreCase(nameOrNumber))
                .boxed()
                .toList();
        named = named.isEmpty()
                ? columns()
                        .filter(c -> Header.isNamed(heading(c), nameOrNumber))
                        .boxed()
                        .toList()
                : named;
        named = named.isEmpty()
                ? columns()
                        .filter(c -> Header.means(heading(c), nameOrNumber))
                        .boxed()
                        .toList()
                : named;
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
                        + "'; the columns are " + describe(columns(), ", "));
    }

    /** Returns the table as if a column were empty. */
    public Table ignoring(int column) {
        UnaryOperator<List<String>> blank = cells -> IntStream.range(0, cells.size())
                .mapToObj(c -> c == column ? "" : cells.get(c))
                .toList();
        return new Table(
                file,
                decimal,
                blank.apply(header),
                rows.stream()
                        .map(row -> new Row(row.line(), row.text(), blank.apply(row.cells())))
                        .toList());
    }

    /**
     * Reads the amounts. Totals, balances and rows with no amount are left out if that is asked for, and else refused.
     */
    public Items items(Amounts amounts, boolean skipEmpty, boolean skipTotals) {
        Table filled = skipEmpty ? without(i -> amounts.isEmpty(rows.get(i))) : this;
        Table unlabelled = filled.withoutTotals(Totals.labelled(filled.rows), skipTotals);
        Numbers numbers = amounts.read(unlabelled);
        BitSet totals = Totals.byValue(unlabelled.rows, numbers.values);
        Table items = unlabelled.withoutTotals(totals, skipTotals);
        return new Items(items, totals.isEmpty() ? numbers : amounts.read(items));
    }

    public List<String> texts(int column) {
        return filled(column, "");
    }

    /** Reads a column that goes with the amounts, such as their counts. */
    public Numbers numbers(int column) {
        return parse(texts(column));
    }

    public InputException fault(int row, String problem) {
        return new InputException(file, rows.get(row).line(), problem);
    }

    List<String> filled(int column, String wayOut) {
        for (int i = 0; i < rows.size(); i++) {
            String cell = rows.get(i).cell(column);
            if (wayOut.isEmpty() ? cell.isEmpty() : Row.isBlank(cell)) {
                throw fault(i, "column " + describe(IntStream.of(column), "") + " is empty" + wayOut);
            }
        }
        return rows.stream().map(row -> row.cell(column)).toList();
    }

    /** Reads as many cells of each row. A number that could be read two ways is settled by the others. */
    Numbers parse(List<String> cells) {
        Set<DecimalMark> marks = decimal != null ? EnumSet.of(decimal) : EnumSet.allOf(DecimalMark.class);
        int cellsARow = cells.size() / Math.max(1, rows.size());
        String currency = "";
        for (int i = 0; i < cells.size(); i++) {
            String cell = cells.get(i), own = DecimalMark.currency(cell);
            marks.removeIf(mark -> mark.read(cell).isEmpty());
            if (marks.isEmpty()) {
                String problem = DecimalMark.isNumber(cell)
                        ? "' has another decimal mark than "
                                + (decimal != null ? "expected; see --decimal" : "the rows above")
                        : "' is not a number";
                throw fault(
                        i / cellsARow,
                        "'" + cell + problem
                                + ((i == 0 && !DecimalMark.isNumber(cell))
                                        ? "; if the table starts further down, use --skip"
                                        : ""));
            }
            if (!own.isEmpty() && !currency.isEmpty() && !own.equals(currency)) {
                throw fault(i / cellsARow, "'" + cell + "' is not in " + currency + ", as the rows above are");
            }
            currency = own.isEmpty() ? currency : own;
        }
        for (int i = 0; marks.size() > 1 && i < cells.size(); i++) {
            Optional<String> ambiguity = DecimalMark.ambiguity(cells.get(i));
            if (ambiguity.isPresent()) {
                throw fault(i / cellsARow, ambiguity.get());
            }
        }
        DecimalMark mark = marks.iterator().next();
        return new Numbers(
                cells.stream()
                        .map(cell -> DecimalMark.withoutResidue(mark.read(cell).orElseThrow()))
                        .toList(),
                marks.size() == 1 ? mark : null);
    }

    boolean hasHeader() {
        return !header.isEmpty();
    }

    String heading(int column) {
        return column < header.size() ? header.get(column) : "";
    }

    String nameOf(int column) {
        return heading(column).isEmpty() ? Integer.toString(column + 1) : heading(column);
    }

    boolean isMostly(int column, Predicate<String> test) {
        return 2 * rows.stream().filter(row -> test.test(row.cell(column))).count() >= rows.size();
    }

    IntStream columns() {
        return IntStream.range(
                0,
                Math.max(
                        header.size(),
                        rows.isEmpty() ? 0 : rows.getFirst().cells().size()));
    }

    String describe(IntStream columns, String between) {
        return columns.mapToObj(c -> (c + 1) + (heading(c).isEmpty() ? "" : " (" + heading(c) + ")"))
                .collect(Collectors.joining(between));
    }

    private Table withoutTotals(BitSet totals, boolean asked) {
        if (!asked && !totals.isEmpty()) {
            throw fault(
                    totals.nextSetBit(0),
                    "this row is the total of others, or a balance; leave such rows out with --skip-totals, or if it is an item, hide its label with --ignore-column");
        }
        return without(totals::get);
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

    private static int usualWidth(List<Row> rows) {
        return rows.stream()
                .mapToInt(row -> row.cells().size())
                .sorted()
                .skip(Math.max(0, rows.size() - 1) / 2)
                .findFirst()
                .orElse(0);
    }

    private static List<Row> flatten(List<Row> rows) {
        return rows.stream()
                .flatMap(row -> row.cells().stream()
                        .filter(cell -> !cell.isEmpty())
                        .map(cell -> new Row(row.line(), cell, List.of(cell))))
                .toList();
    }
}
