package org.uwram.io.table;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the amounts when the user names no column. */
public final class AmountGuess {
    /** A number with a unit that we may not know, as in "Rs. 1200" or "1200円", but not "Item 3" or "INV-17". */
    private static final Pattern WITH_UNIT =
            Pattern.compile("[-+(]?(?:\\p{L}[\\p{L}\\p{M}./]{0,2}\\.?(?: -?)?)?(\\d[\\d.,' ]{0,40})\\D{0,12}");

    /** Left of the numbers, cells such as "A1", "Inv 7" or "1 May" are labels. */
    private static final Pattern LABEL = Pattern.compile("(\\p{L}+|\\p{L}{3} )\\d+|\\d\\d?\\.? \\p{L}{3}.*");

    private AmountGuess() {}

    /** Returns the columns that the header points to, or the only one of numbers. Throws if there is doubt. */
    public static Amounts of(Table table) {
        if (table.rows().isEmpty() || table.width() == 1) {
            return new Amounts(Amounts.Kind.GUESSED_MONEY, List.of(0));
        }
        List<Integer> called =
                table.columns(c -> Header.isAmount(table.heading(c)) && !says(table, c, Vocabulary.PART));
        List<Integer> exact = table.columns(c -> called.contains(c) && Header.isNamed(table.heading(c), "amount"));
        IntPredicate side = c -> table.isMostly(c, cell -> Row.isBlank(cell) || DecimalMark.isNumber(cell));
        // "In" names a credit, but not in "Debit in EUR".
        List<Integer> debits = table.columns(c -> says(table, c, Vocabulary.DEBIT)
                && !Vocabulary.CREDIT.isIn(table.heading(c).replace(" in ", " "))
                && side.test(c));
        List<Integer> credits = table.columns(
                c -> says(table, c, Vocabulary.CREDIT) && !says(table, c, Vocabulary.DEBIT) && side.test(c));
        if (called.isEmpty() && debits.size() == 1 && credits.size() == 1) {
            return new Amounts(Amounts.Kind.GUESSED_MONEY, List.of(debits.getFirst(), credits.getFirst()));
        }
        List<Integer> candidates = exact.size() == 1 ? exact : candidates(table, called);
        if (candidates.size() == 1) {
            return new Amounts(Amounts.Kind.GUESSED_MONEY, candidates);
        }
        String problem = candidates.isEmpty()
                ? "no column holds amounts; " + table.describeAll()
                : "the amounts could be in column " + table.describe(candidates);
        String orList = table.header().isEmpty() ? ", or take every cell with --list" : "";
        throw table.fault(0, problem + "; choose with --column" + orList);
    }

    /** A heading such as "Line total" counts only above numbers, and only wins if no other column looks like money. */
    private static List<Integer> candidates(Table table, List<Integer> called) {
        IntPredicate numbers = c -> table.isMostly(c, DecimalMark::isNumber);
        IntPredicate numeric = c -> table.isMostly(c, AmountGuess::mayBeAmount);
        IntPredicate mentioned = c -> says(table, c, Vocabulary.AMOUNT) || says(table, c, Vocabulary.QUANTITY);
        IntPredicate money = mentioned.or(c -> says(table, c, Vocabulary.OTHER_MONEY));
        IntPredicate whole = c -> !says(table, c, Vocabulary.PART);
        IntPredicate likely = mentioned.and(whole).and(numeric);
        if (!called.isEmpty()) {
            return table.columns(
                    likely.or(called::contains).or(c -> says(table, c, Vocabulary.OWED) && numbers.test(c)));
        } else if (!table.columns(likely).isEmpty()) {
            return table.columns(money.and(whole).and(numeric));
        }
        List<Integer> found = table.columns(c -> table.isMostly(c, Signs::isNumber));
        if (found.size() != 1) {
            return found;
        }
        // The only numbers may be invoice numbers, beside amounts that are mostly missing or that we cannot read.
        int only = found.getFirst();
        boolean mayBeIds = !money.test(only) && table.isMostly(only, cell -> cell.matches("\\d+"));
        IntPredicate rival = money.or(c -> mayBeIds && (c > only || !hasLabels(table, c)));
        return table.columns(c -> c == only || (rival.test(c) && hasAmounts(table, c)));
    }

    private static boolean hasAmounts(Table table, int column) {
        List<String> filled =
                table.cells(column).stream().filter(cell -> !Row.isBlank(cell)).toList();
        return 2 * filled.stream().filter(AmountGuess::mayBeAmount).count() >= Math.max(1, filled.size());
    }

    private static boolean hasLabels(Table table, int column) {
        return table.cells(column).stream().filter(AmountGuess::mayBeAmount).allMatch(LABEL.asMatchPredicate());
    }

    private static boolean mayBeAmount(String cell) {
        Matcher parts = WITH_UNIT.matcher(cell);
        return Signs.isNumber(cell) || (parts.matches() && DecimalMark.isNumber(parts.group(1)));
    }

    private static boolean says(Table table, int column, Vocabulary kind) {
        return kind.isIn(table.heading(column));
    }
}
