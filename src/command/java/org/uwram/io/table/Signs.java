package org.uwram.io.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Applies marks such as S and H, or Dr and Cr, that stand in an amount's cell or in a column of their own. */
final class Signs {
    private static final Pattern MARKED =
            Pattern.compile("(?:(\\p{L}{1,6})\\.? ?)?(\\P{L}.*?) ?(?:(\\p{L}{1,6})\\.?)?");
    private static final List<String> DEBITS = Vocabulary.DEBIT.words();
    private static final List<String> CREDITS = Vocabulary.CREDIT.words();

    /** A column with more values than this is a description, unless its heading says otherwise. */
    private static final int MAX_DOUBTFUL_MARKS = 4;

    /** A mark this short also means other things. */
    private static final int MAX_CODE_LENGTH = 3;

    private Signs() {}

    static boolean resemblesNumber(String cell) {
        return DecimalMark.isNumber(cell)
                || DecimalMark.isNumber(withoutMark(cell).replaceFirst(" ?\\p{L}+$", ""));
    }

    static Table.Numbers read(Table table, int column) {
        List<String> cells = table.filled(column, Table.SKIP_EMPTY),
                own = cells.stream().map(Signs::markIn).toList();
        Table.Numbers numbers =
                table.parse(cells.stream().map(Signs::withoutMark).toList());
        if (own.stream().anyMatch(mark -> !mark.isEmpty())) {
            return apply(table, numbers, own, "their amount", "");
        }
        for (int c : table.columns().filter(c -> c != column).toArray()) {
            List<String> marks = table.rows().stream()
                    .map(row -> row.cell(c).toLowerCase(Locale.ROOT).replace(".", ""))
                    .toList();
            if (areMarks(table, column, marks) || (!hasSigns(numbers) && mayBeMarks(table, column, c, marks))) {
                return apply(
                        table,
                        numbers,
                        marks,
                        "column " + table.describe(IntStream.of(c), ""),
                        "; if it holds no signs, use --ignore-column " + (c + 1));
            }
        }
        return numbers;
    }

    /** Single letters are also grades and sizes, and "in" and "out" are anything, so those count only beside money. */
    private static boolean areMarks(Table table, int amounts, List<String> cells) {
        Set<String> marks = new HashSet<>(cells);
        boolean money = isMoney(table, amounts);
        for (int i = 0; i < DEBITS.size(); i++) {
            boolean sure = CREDITS.get(i).length() > 3 || CREDITS.get(i).equals("cr");
            boolean both = marks.contains(DEBITS.get(i)) && marks.contains(CREDITS.get(i));
            boolean alone = marks.equals(Set.of("", DEBITS.get(i))) || marks.equals(Set.of("", CREDITS.get(i)));
            boolean only = Set.of("", DEBITS.get(i), CREDITS.get(i)).containsAll(marks);
            if ((both && (sure || (money && only))) || (alone && sure)) {
                return true;
            }
        }
        return false;
    }

    /** A known mark beside a few others, which may be unknown marks: D and K, or Debit and Refund. */
    private static boolean mayBeMarks(Table table, int amounts, int column, List<String> cells) {
        Set<String> marks = new HashSet<>(cells);
        List<String> heading = Vocabulary.wordsOf(table.heading(column));
        boolean announced = Vocabulary.SIGN.isIn(table.heading(column));

        if (marks.size() > MAX_DOUBTFUL_MARKS && !announced) {
            return false;
        }
        for (String mark : marks) {
            boolean telling = mark.length() > MAX_CODE_LENGTH || mark.matches("dr|cr|db");

            boolean named = heading.contains(mark) || (announced && !mark.equals("-"));
            if ((DEBITS.contains(mark) || CREDITS.contains(mark)) && (named || (telling && isMoney(table, amounts)))) {
                return true;
            }
        }
        return false;
    }

    private static boolean isMoney(Table table, int amounts) {
        return Vocabulary.AMOUNT.isIn(table.heading(amounts))
                || table.isMostly(amounts, cell -> cell.matches(".*[.,]\\d\\d\\D*"));
    }

    private static boolean hasSigns(Table.Numbers numbers) {
        return numbers.values().stream().anyMatch(value -> value.signum() < 0);
    }

    private static Table.Numbers apply(
            Table table, Table.Numbers numbers, List<String> marks, String where, String wayOut) {
        List<BigDecimal> given = numbers.values(), signed = new ArrayList<>();
        boolean hasSigns = hasSigns(numbers);
        if (marks.stream().distinct().count() == 1) {
            return numbers;
        }
        for (int i = 0; i < given.size(); i++) {
            int sign = DEBITS.contains(marks.get(i)) ? -1 : CREDITS.contains(marks.get(i)) ? 1 : 0;
            if (sign == 0 && !hasSigns && given.get(i).signum() != 0) {
                throw table.fault(
                        i, "other rows are marked as debit or credit in " + where + ", but this one is not" + wayOut);
            }
            if (hasSigns && sign * given.get(i).signum() < 0) {
                throw table.fault(
                        i,
                        "some amounts have a minus, but this one's sign disagrees with the mark '" + marks.get(i)
                                + "' in " + where + wayOut);
            }
            signed.add((sign < 0 && !hasSigns) ? given.get(i).negate() : given.get(i));
        }
        return new Table.Numbers(signed, numbers.decimal());
    }

    private static String markIn(String cell) {
        Matcher parts = MARKED.matcher(cell);
        for (int group = 3; group > 0 && parts.matches(); group -= 2) {
            String word = Objects.requireNonNullElse(parts.group(group), "").toLowerCase(Locale.ROOT);
            if (DEBITS.contains(word) || CREDITS.contains(word)) {
                // Inches and seconds are units, and D-100 is a name.
                return (word.equals("in")
                                || "s".equals(parts.group(group))
                                || "h".equals(parts.group(group))
                                || "d".equals(parts.group(group))
                                || (group == 1 && !cell.contains(" ")))
                        ? ""
                        : word;
            }
        }
        return "";
    }

    private static String withoutMark(String cell) {
        String mark = markIn(cell);
        return mark.isEmpty() ? cell : cell.replaceFirst("(?iu)^" + mark + "\\.? | ?" + mark + "\\.?$", "");
    }
}
