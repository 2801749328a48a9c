package org.uwram.io.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Where a table keeps its amounts: in one column, or as debits and credits in two. */
public sealed interface Amounts {
    /** Returns the heading, or the column's number if there is none. */
    String name(Table table);

    boolean isEmpty(Row row);

    Table.Numbers read(Table table);

    /** Returns the columns that the header points to, or throws if there is doubt. */
    static Amounts guess(Table table) {
        List<Integer> called = table.columns()
                .filter(c -> isCalledAmount(table.heading(c)))
                .boxed()
                .toList();
        List<Integer> exact = called.stream()
                .filter(c -> Header.isNamed(table.heading(c), "amount"))
                .toList();
        if (table.rows().isEmpty() || table.columns().count() == 1) {
            return new Signed(0);
        }
        if (exact.size() == 1) {
            return new Signed(exact.getFirst());
        }
        List<Integer> debits = sides(table, Vocabulary.DEBIT, Vocabulary.CREDIT),
                credits = sides(table, Vocabulary.CREDIT, Vocabulary.DEBIT);
        if (called.isEmpty() && debits.size() == 1 && credits.size() == 1) {
            return new DebitAndCredit(debits.getFirst(), credits.getFirst(), true);
        }
        List<Integer> candidates = candidates(table, called);
        if (candidates.size() == 1) {
            return new Signed(candidates.getFirst());
        }
        String problem = candidates.isEmpty()
                ? "no column holds amounts; the columns are " + table.describe(table.columns(), ", ")
                : "the amounts could be in column "
                        + table.describe(candidates.stream().mapToInt(c -> c), " or ");
        throw table.fault(
                0, problem + "; choose with --column" + (table.hasHeader() ? "" : ", or take every cell with --list"));
    }

    private static boolean isCalledAmount(String heading) {
        return !Vocabulary.PART.isIn(heading) && Header.amountNames().anyMatch(name -> Header.isNamed(heading, name));
    }

    /** A heading such as "Line total" counts only above numbers, and only wins if no other column looks like money. */
    private static List<Integer> candidates(Table table, List<Integer> called) {
        List<Integer> numeric = table.columns()
                .filter(c -> table.isMostly(c, Signs::resemblesNumber))
                .boxed()
                .toList();
        Predicate<Integer> mentioned =
                c -> Vocabulary.AMOUNT.isIn(table.heading(c)) || Vocabulary.QUANTITY.isIn(table.heading(c));
        Predicate<Integer> whole = c -> !Vocabulary.PART.isIn(table.heading(c));
        Predicate<Integer> owed =
                c -> Vocabulary.OWED.isIn(table.heading(c)) && table.isMostly(c, DecimalMark::isNumber);
        if (!called.isEmpty()) {
            return Stream.concat(
                            called.stream(),
                            numeric.stream().filter(mentioned.and(whole).or(owed)))
                    .distinct()
                    .sorted()
                    .toList();
        }
        if (numeric.stream().noneMatch(mentioned.and(whole))) {
            return numeric.stream()
                    .filter(c -> numeric.size() == 1 || table.isMostly(c, DecimalMark::isNumber) || mentioned.test(c))
                    .toList();
        }
        return numeric.stream()
                .filter(whole)
                .filter(mentioned.or(c -> Vocabulary.OTHER_MONEY.isIn(table.heading(c))))
                .toList();
    }

    private static List<Integer> sides(Table table, Vocabulary side, Vocabulary other) {
        return table.columns()
                .filter(c ->
                        side.isIn(table.heading(c)) && (side == Vocabulary.CREDIT || !isOnly(table.heading(c), other)))
                .filter(c -> side == Vocabulary.DEBIT || !other.isIn(table.heading(c)))
                .filter(c -> table.isMostly(c, cell -> Row.isBlank(cell) || DecimalMark.isNumber(cell)))
                .boxed()
                .toList();
    }

    /** "Debit in EUR" names no credit. */
    private static boolean isOnly(String heading, Vocabulary side) {
        return side.isIn(heading.replace(" in ", " "));
    }

    sealed interface OneColumn extends Amounts {
        int column();

        @Override
        default String name(Table table) {
            return table.nameOf(column());
        }

        @Override
        default boolean isEmpty(Row row) {
            return Row.isBlank(row.cell(column()));
        }
    }

    /** Numbers as they stand, such as weights. */
    record Plain(int column) implements OneColumn {

        @Override
        public Table.Numbers read(Table table) {
            return table.parse(table.filled(column, Table.SKIP_EMPTY));
        }
    }

    /** Money, whose sign and currency may stand beside it. */
    record Signed(int column) implements OneColumn {

        @Override
        public Table.Numbers read(Table table) {
            Table.Numbers numbers = Signs.read(table, column);
            Currencies.requireOne(table, column);
            return numbers;
        }
    }

    /** Credits less debits. If the columns were guessed, a row with both is a sign that the guess is wrong. */
    record DebitAndCredit(int debit, int credit, boolean guessed) implements Amounts {
        @Override
        public String name(Table table) {
            return table.nameOf(credit) + " - " + table.nameOf(debit);
        }

        @Override
        public boolean isEmpty(Row row) {
            return Row.isBlank(row.cell(debit)) && Row.isBlank(row.cell(credit));
        }

        @Override
        public Table.Numbers read(Table table) {
            List<String> cells = table.rows().stream()
                    .flatMap(row -> Stream.of(row.cell(debit), row.cell(credit)))
                    .map(cell -> Row.isBlank(cell) ? "0" : cell)
                    .toList();
            Table.Numbers both = table.parse(cells);
            boolean debitsNegated = isNegated(both.values(), 0), creditsNegated = isNegated(both.values(), 1);
            List<BigDecimal> values = new ArrayList<>();
            for (Row row : table.rows()) {
                BigDecimal out = both.values().get(2 * values.size()),
                        in = both.values().get(2 * values.size() + 1);
                if (isEmpty(row)) {
                    throw table.fault(values.size(), "the row has no debit and no credit" + Table.SKIP_EMPTY);
                }
                if (guessed && out.signum() != 0 && in.signum() != 0) {
                    throw table.fault(
                            values.size(),
                            "the amounts could be in column " + table.describe(IntStream.of(debit, credit), " or ")
                                    + "; choose with --column, or name both with --debit and --credit");
                }
                values.add((creditsNegated ? in.negate() : in).subtract(debitsNegated ? out.negate() : out));
            }
            Currencies.requireOne(table, credit);
            return new Table.Numbers(values, both.decimal());
        }

        /**
         * Some banks write one side with a minus. The usual sign shows which, or else the total's. The other sign is a
         * reversal.
         */
        private static boolean isNegated(List<BigDecimal> pairs, int side) {
            List<BigDecimal> own = IntStream.range(0, pairs.size() / 2)
                    .mapToObj(i -> pairs.get(2 * i + side))
                    .toList();
            int lead = own.stream().mapToInt(BigDecimal::signum).sum();
            return (lead != 0
                            ? lead
                            : own.stream()
                                    .reduce(BigDecimal.ZERO, BigDecimal::add)
                                    .signum())
                    < 0;
        }
    }
}
