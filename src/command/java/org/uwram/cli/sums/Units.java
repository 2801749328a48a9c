package org.uwram.cli.sums;

import java.math.BigDecimal;
import java.util.Currency;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.uwram.io.table.DecimalMark;
import org.uwram.io.table.Numbers;
import org.uwram.io.table.Table;
import org.uwram.knapsack.FixedPoint;

/** Turns the decimals of a table and its options into the whole numbers that the solvers take. */
final class Units {
    private Units() {}

    /** Reads an option's number. If it could be read two ways, the column that it goes with settles it. */
    static BigDecimal number(String option, String given, ItemTable items) {
        Numbers column = items.amounts();
        Optional<String> ambiguity = DecimalMark.ambiguity(given);
        if (ambiguity.isPresent() && column.decimal() == null) {
            throw new IllegalArgumentException(option + ": " + ambiguity.get());
        }
        String currency = DecimalMark.currency(given);
        if (!currency.isEmpty() && !column.currency().isEmpty() && !mayBeSame(currency, column.currency())) {
            throw new IllegalArgumentException(option + ": '" + given + "' is not in " + column.currency()
                    + ", as the amounts in " + items.table().file() + " are");
        }
        return Stream.concat(Stream.ofNullable(column.decimal()), Stream.of(DecimalMark.values()))
                .flatMap(mark -> mark.read(given).stream())
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(option + ": '" + given + "' is not a number"));
    }

    /** A currency has a code and several signs: USD, US$ and $. */
    private static boolean mayBeSame(String one, String other) {
        return one.equalsIgnoreCase(other) || isShortFor(one, other) || isShortFor(other, one);
    }

    private static boolean isShortFor(String sign, String name) {
        if (sign.equals("Fr.") && name.equals("CHF")) {
            return true; // The JDK knows no sign for the Swiss franc.
        }
        return (sign.length() == 1 && name.endsWith(sign))
                || Currency.getAvailableCurrencies().stream()
                        .filter(currency -> currency.getCurrencyCode().equalsIgnoreCase(name))
                        .flatMap(Units::signs)
                        .anyMatch(known -> known.endsWith(sign.replace(".", "")));
    }

    /** Returns how a currency is written abroad, and in the country that the first two letters of its code name. */
    private static Stream<String> signs(Currency currency) {
        String country = currency.getCurrencyCode().substring(0, 2);
        return Locale.availableLocales()
                .filter(locale ->
                        locale.equals(Locale.ROOT) || locale.getCountry().equals(country))
                .map(locale -> currency.getSymbol(locale).replace(".", ""));
    }

    static FixedPoint scale(Numbers column, BigDecimal... others) {
        return FixedPoint.covering(
                Stream.concat(column.values().stream(), Stream.of(others)).toList());
    }

    static long[] units(Table table, Numbers column, FixedPoint scale) {
        long[] units = new long[column.values().size()];
        for (int i = 0; i < units.length; i++) {
            try {
                units[i] = scale.toUnits(column.values().get(i));
            } catch (IllegalArgumentException e) {
                int finest =
                        column.values().stream().map(BigDecimal::scale).toList().indexOf(scale.scale());
                // The message names the decimal places of the column, which may come from another row.
                if (finest < 0 || finest == i || scale.scale() == 0) {
                    throw table.fault(i, String.valueOf(e.getMessage()));
                }
                throw table.fault(
                        i,
                        e.getMessage() + ", which line "
                                + table.rows().get(finest).line() + " has");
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
