package org.uwram.io.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Where a table keeps its amounts: in one column, or in two, of debits and then credits. */
public record Amounts(Kind kind, List<Integer> columns) {
    /** Weights are read as they stand. Money may have its sign and currency beside it. */
    public enum Kind {
        WEIGHTS,
        MONEY,
        GUESSED_MONEY
    }

    /** Returns the heading, or the column's number if there is none. */
    public String name(Table table) {
        return columns.reversed().stream()
                .map(c -> table.heading(c).isEmpty() ? Integer.toString(c + 1) : table.heading(c))
                .collect(Collectors.joining(" - "));
    }

    boolean isEmpty(Row row) {
        return columns.stream().map(row::cell).allMatch(Row::isBlank);
    }

    Numbers read(Table table) {
        int last = columns.getLast();
        for (int i = 0; i < table.rows().size(); i++) {
            if (isEmpty(table.rows().get(i))) {
                String problem = columns.size() == 1
                        ? "column " + table.describe(last) + " is empty"
                        : "the row has no debit and no credit";
                throw table.fault(i, problem + "; --skip-empty leaves out rows that have no amount");
            }
        }
        if (kind == Kind.WEIGHTS) {
            return table.numbers(last);
        }
        Numbers numbers = columns.size() == 1 ? Signs.read(table, last) : creditsLessDebits(table);
        String beside = currencyBeside(table, last);
        return numbers.currency().isEmpty() ? new Numbers(numbers.values(), numbers.decimal(), beside) : numbers;
    }

    private Numbers creditsLessDebits(Table table) {
        List<String> cells = table.rows().stream()
                .flatMap(row -> columns.stream().map(row::cell))
                .map(cell -> Row.isBlank(cell) ? "0" : cell)
                .toList();
        Numbers both = Numbers.read(table, columns, cells);
        List<BigDecimal> debits = side(both.values(), 0), credits = side(both.values(), 1), values = new ArrayList<>();
        for (int i = 0; i < debits.size(); i++) {
            if (kind == Kind.GUESSED_MONEY
                    && debits.get(i).signum() != 0
                    && credits.get(i).signum() != 0) {
                String wayOut = "; choose with --column, or name both with --debit and --credit";
                throw table.fault(i, "the amounts could be in column " + table.describe(columns) + wayOut);
            }
            values.add(credits.get(i).subtract(debits.get(i)));
        }
        return both.with(values);
    }

    /** Some banks write one side with a minus. Its usual sign, or else its total's, is made positive. */
    private static List<BigDecimal> side(List<BigDecimal> pairs, int side) {
        List<BigDecimal> own = IntStream.range(0, pairs.size() / 2)
                .mapToObj(i -> pairs.get(2 * i + side))
                .toList();
        int lead = own.stream().mapToInt(BigDecimal::signum).sum();
        if (lead == 0) {
            lead = own.stream().reduce(BigDecimal.ZERO, BigDecimal::add).signum();
        }
        return lead < 0 ? own.stream().map(BigDecimal::negate).toList() : own;
    }

    /** Returns the currency in the heading, or else in the nearest column of currencies, which must have only one. */
    private static String currencyBeside(Table table, int amounts) {
        String found = DecimalMark.currency(table.heading(amounts));
        // "Original currency" goes with "Original amount", and with no other.
        boolean original = Vocabulary.PART.isIn(table.heading(amounts));
        int column = table.columns(c -> table.cells(c).stream().allMatch(Amounts::isCurrencyOrEmpty)).stream()
                .filter(c -> table.cells(c).stream().anyMatch(cell -> !cell.isEmpty()))
                .filter(c -> original || !Vocabulary.PART.isIn(table.heading(c)))
                .min(Comparator.<Integer>comparingInt(c -> Math.abs(c - amounts))
                        .thenComparing(c -> c < amounts))
                .orElse(-1);
        List<String> cells = found.isEmpty() && column >= 0 ? table.cells(column) : List.of();
        for (int i = 0; i < cells.size(); i++) {
            if (found.isEmpty()) {
                found = cells.get(i);
            } else if (!cells.get(i).isEmpty() && !cells.get(i).equalsIgnoreCase(found)) {
                String wayOut = "use a file for each currency, or if the amounts are converted, --ignore-column ";
                String problem = "this row is in " + cells.get(i) + ", but those above are in " + found + "; ";
                throw table.fault(i, problem + wayOut + (column + 1));
            }
        }
        return found;
    }

    private static boolean isCurrencyOrEmpty(String cell) {
        return DecimalMark.currency(cell).equals(cell)
                || (cell.length() == 3
                        && !DecimalMark.currency(cell.toUpperCase(Locale.ROOT)).isEmpty());
    }
}
