package org.uwram.study.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A CSV file of the study. Its cells are the study's own names and numbers, so none holds a comma or a quote. */
public final class Sheet {
    public record Row(List<String> columns, List<String> cells) {
        public String text(String column) {
            if (!columns.contains(column)) {
                throw new NoSuchElementException("there is no column " + column);
            }
            return cells.get(columns.indexOf(column));
        }

        /** An empty cell is not a number. */
        public double number(String column) {
            return text(column).isEmpty() ? Double.NaN : Double.parseDouble(text(column));
        }
    }

    private static final MathContext DIGITS = new MathContext(5);

    private final List<String> columns;
    private final List<Row> rows = new ArrayList<>();

    public Sheet(String header) {
        columns = List.of(header.split(",", -1));
    }

    public static Sheet parse(String csv) {
        List<String> lines = csv.lines().toList();
        Sheet sheet = new Sheet(lines.getFirst());
        lines.stream().skip(1).forEach(line -> sheet.add((Object[]) line.split(",", -1)));
        return sheet;
    }

    public void add(Object... cells) {
        if (cells.length != columns.size()) {
            throw new IllegalArgumentException(cells.length + " cells for the columns " + columns);
        }
        rows.add(new Row(columns, Stream.of(cells).map(Sheet::cell).toList()));
    }

    public List<Row> rows() {
        return Collections.unmodifiableList(rows);
    }

    /** Returns the rows that have this value in a column. */
    public Sheet where(String column, Object value) {
        Sheet some = new Sheet(String.join(",", columns));
        rows.stream().filter(row -> row.text(column).equals(value.toString())).forEach(some.rows::add);
        return some;
    }

    public List<String> distinct(String column) {
        return rows.stream().map(row -> row.text(column)).distinct().toList();
    }

    public Optional<Row> first() {
        return rows.stream().findFirst();
    }

    public String toCsv() {
        return Stream.concat(Stream.of(columns), rows.stream().map(Row::cells))
                .map(cells -> String.join(",", cells) + "\n")
                .collect(Collectors.joining());
    }

    private static String cell(Object value) {
        return switch (value) {
            case Optional<?> optional -> optional.map(Sheet::cell).orElse("");
            case Double number -> BigDecimal.valueOf(number).round(DIGITS).toPlainString();
            default -> value.toString();
        };
    }
}
