package org.uwram.cli.sums;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.stream.Stream;
import org.uwram.io.table.DecimalMark;
import org.uwram.io.table.Table;
import org.uwram.knapsack.FixedPoint;

/** Turns the decimals of a table and its options into the whole numbers that the solvers take. */
final class Units {
    private Units() {}

    /** Reads an option's number. If it could be read two ways, the column that it goes with settles it. */
    static BigDecimal number(String option, String given, Table.Numbers column) {
        Optional<String> ambiguity = DecimalMark.ambiguity(given);
        if (ambiguity.isPresent() && column.decimal() == null) {
            throw new IllegalArgumentException(option + ": " + ambiguity.get());
        }
        return Stream.concat(Stream.ofNullable(column.decimal()), Stream.of(DecimalMark.values()))
                .flatMap(mark -> mark.read(given).stream())
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(option + ": '" + given + "' is not a number"));
    }

    static FixedPoint scale(Table.Numbers column, BigDecimal... others) {
        return FixedPoint.covering(
                Stream.concat(column.values().stream(), Stream.of(others)).toList());
    }

    static long[] units(Table table, Table.Numbers column, FixedPoint scale) {
        long[] units = new long[column.values().size()];
        for (int i = 0; i < units.length; i++) {
            try {
                units[i] = scale.toUnits(column.values().get(i));
            } catch (IllegalArgumentException e) {
                int finest =
                        column.values().stream().map(BigDecimal::scale).toList().indexOf(scale.scale());
                throw table.fault(
                        i,
                        e.getMessage()
                                + ((finest < 0 || finest == i || scale.scale() == 0)
                                        ? ""
                                        : ", which line "
                                                + table.rows().get(finest).line() + " has"));
            }
        }
        return units;
    }

    static void requireNonNegative(Table table, long[] numbers, String what) {
        for (int i = 0; i < numbers.length; i++) {
            if (numbers[i] < 0) {
                throw table.fault(i, "a " + what + " cannot be negative");
            }
        }
    }
}
