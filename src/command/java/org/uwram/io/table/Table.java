package org.uwram.io.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.uwram.io.bytes.Contents;
import org.uwram.io.bytes.InputException;

/** A list of numbers, or a table as a spreadsheet or a bank saves it. The header is empty if there is none. */
public record Table(String file, @Nullable DecimalMark decimal, List<String> header, List<Row> rows) {
    /** The rows that are items, the amount of each, and the rows that were left out as totals. */
    public record Items(Table table, Numbers amounts, List<Row> totals) {}

    /** Reads a file of any format. A new format needs only a reader of {@link Row}s, and a branch here. */
    public static Table read(Contents contents, TableFormat format) {
        if (!Workbook.holds(contents)) {
            return parse(contents.name(), contents.textOrWindows(), format);
        }
        // A workbook's numbers are written with a point unless the user asks for a comma.
        DecimalMark decimal = Objects.requireNonNullElse(format.decimal(), DecimalMark.POINT);
        return of(contents.name(), withoutLast(Workbook.rows(contents, format), format), format, decimal);
    }

    /** Reads a table of texts, such as names. In doubt, its first row is data. */
    public static Table readTexts(Contents contents, TableFormat format) {
        List<Row> read = Workbook.holds(contents)
                ? Workbook.rows(contents, format)
                : Rows.read(contents.name(), contents.textOrWindows(), format, Delimiters::amongTexts);
        List<Row> all = withoutLast(read, format);
        int at = Header.findAmongTexts(all, format.columnNames());
        List<String> header = at < 0 ? List.of() : all.get(at).cells();
        return new Table(contents.name(), null, header, all.subList(at + 1, all.size())).requireOneWidth();
    }

    public static Table parse(String file, String text, TableFormat format) {
        return of(file, withoutLast(Rows.read(file, text, format), format), format, format.decimal());
    }

    private static Table of(String file, List<Row> all, TableFormat format, @Nullable DecimalMark decimal) {
        int at = format.list() ? -1 : Header.find(all, format.columnNames());
        if (at >= 0) {
            return new Table(file, decimal, all.get(at).cells(), all.subList(at + 1, all.size())).requireOneWidth();
        } else if (format.list() || (all.size() == 1 && format.columns().isEmpty())) {
            return new Table(file, decimal, List.of(), rowForEachCell(all));
        }
        Table table = new Table(file, decimal, List.of(), all.subList(Header.titles(all), all.size()));
        if (format.skip() == null && Header.mayHoldYears(table.rows)) {
            String wayOut = "leave it out with --skip " + table.rows.getFirst().line() + ", or keep it with --skip 0";
            throw table.fault(0, "this row could be a header with a year, or data; " + wayOut);
        }
        return table.requireOneWidth();
    }

    private static List<Row> withoutLast(List<Row> rows, TableFormat format) {
        return rows.subList(0, Math.max(0, rows.size() - format.skipLast()));
    }

    private static List<Row> rowForEachCell(List<Row> rows) {
        List<Row> single = new ArrayList<>();
        for (Row row : rows) {
            for (int c = 0; c < row.cells().size(); c++) {
                Map<Integer, String> unit = Map.of(0, row.units().getOrDefault(c, ""));
                single.add(new Row(row.line(), row.cell(c), List.of(row.cell(c)), unit, row.hidden()));
            }
        }
        return single.stream().filter(row -> row.filled() > 0).toList();
    }

    private Table requireOneWidth() {
        int[] widths =
                rows.stream().mapToInt(row -> row.cells().size()).sorted().toArray();
        for (int i = 0; i < rows.size(); i++) {
            int width = header.isEmpty() ? widths[(widths.length - 1) / 2] : header.size();
            List<String> cells = rows.get(i).cells();
            if (cells.stream().skip(width).anyMatch(cell -> !cell.isEmpty())) {
                String problem = "the row has " + cells.size() + " cells, but the table has " + width + " columns; ";
                throw fault(
                        i, problem + "quote a cell that holds the delimiter, or use --list if every cell is an amount");
            }
        }
        return this;
    }

    /** Returns whether there was a choice of column. */
    public boolean hasColumns() {
        return !header.isEmpty() || width() > 1;
    }

    /** Returns the index of the column with this name, or this number from 1. */
    public int column(String name) {
        List<BiPredicate<String, String>> tests = List.of(String::equalsIgnoreCase, Header::isNamed, Header::means);
        for (BiPredicate<String, String> test : tests) {
            List<Integer> named = columns(c -> test.test(heading(c), name));
            if (named.size() == 1) {
                return named.getFirst();
            } else if (named.size() > 1) {
                throw new InputException(file, "several columns are called '" + name + "'; " + describeAll());
            }
        }
        if (name.matches("[1-9]\\d{0,8}") && (rows.isEmpty() || Integer.parseInt(name) <= width())) {
            return Integer.parseInt(name) - 1;
        }
        String problem =
                rows.isEmpty() ? "the table has no rows" : "there is no column '" + name + "'; " + describeAll();
        throw new InputException(file, problem);
    }

    /** Returns the table as if a column were empty. */
    public Table ignoring(int column) {
        UnaryOperator<List<String>> blank = cells -> IntStream.range(0, cells.size())
                .mapToObj(c -> c == column ? "" : cells.get(c))
                .toList();
        UnaryOperator<Row> blanked =
                row -> new Row(row.line(), row.text(), blank.apply(row.cells()), row.units(), row.hidden());
        return new Table(
                file, decimal, blank.apply(header), rows.stream().map(blanked).toList());
    }

    /** Reads the amounts. Totals, balances and rows with no amount are left out on request, and else refused. */
    public Items items(Amounts amounts, boolean skipEmpty, boolean skipTotals) {
        Table filled = only(i -> !skipEmpty || !amounts.isEmpty(rows.get(i)));
        Table unlabelled = filled.withoutTotals(Totals.labelled(filled.rows), skipTotals);
        Numbers numbers = amounts.read(unlabelled);
        BitSet sums = Totals.byValue(unlabelled.rows, numbers.values());
        Table items = unlabelled.withoutTotals(sums, skipTotals);
        Set<Row> kept = new HashSet<>(items.rows);
        List<Row> totals =
                filled.rows.stream().filter(row -> !kept.contains(row)).toList();
        return new Items(items, sums.isEmpty() ? numbers : amounts.read(items), totals);
    }

    private Table withoutTotals(BitSet totals, boolean asked) {
        if (!asked && !totals.isEmpty()) {
            String wayOut =
                    "leave such rows out with --skip-totals, or if it is an item, hide its label with --ignore-column";
            throw fault(totals.nextSetBit(0), "this row is the total of others, or a balance; " + wayOut);
        }
        return only(i -> !totals.get(i));
    }

    private Table only(IntPredicate kept) {
        IntStream indexes = IntStream.range(0, rows.size()).filter(kept);
        return new Table(file, decimal, header, indexes.mapToObj(rows::get).toList());
    }

    /** Returns the cells of a column, none of which may be empty. */
    public List<String> texts(int column) {
        for (int i = 0; i < rows.size(); i++) {
            if (rows.get(i).cell(column).isEmpty()) {
                throw fault(i, "column " + describe(column) + " is empty");
            }
        }
        return cells(column);
    }

    /** Reads a column that goes with the amounts, such as their counts. */
    public Numbers numbers(int column) {
        return Numbers.read(this, List.of(column), texts(column));
    }

    public InputException fault(int row, String problem) {
        return new InputException(file, rows.get(row).line(), problem);
    }

    List<String> cells(int column) {
        return rows.stream().map(row -> row.cell(column)).toList();
    }

    String heading(int column) {
        return column < header.size() ? header.get(column) : "";
    }

    boolean isMostly(int column, Predicate<String> test) {
        return 2 * cells(column).stream().filter(test).count() >= rows.size();
    }

    int width() {
        return Math.max(
                header.size(), rows.isEmpty() ? 0 : rows.getFirst().cells().size());
    }

    List<Integer> columns(IntPredicate test) {
        return IntStream.range(0, width()).filter(test).boxed().toList();
    }

    String describe(List<Integer> columns) {
        return Row.listing(columns.stream().map(this::describe), " or ");
    }

    String describeAll() {
        return "the columns are " + Row.listing(IntStream.range(0, width()).mapToObj(this::describe), ", ");
    }

    String describe(int column) {
        return (column + 1) + (heading(column).isEmpty() ? "" : " (" + heading(column) + ")");
    }
}
