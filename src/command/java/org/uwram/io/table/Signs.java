package org.uwram.io.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Applies marks such as S and H, or Dr and Cr, that stand in an amount's cell or in a column of their own. */
final class Signs {
    private static final List<String> DEBITS = Vocabulary.DEBIT.words(), CREDITS = Vocabulary.CREDIT.words();

    /** A word before or after a number. "In", "s", "h" and "d" are units, and the D of "D-100" is part of a name. */
    private static final Pattern WORD =
            Pattern.compile("(?<!\\p{L})(?!(?:(?i:in)|s|h|d)\\b)(\\p{L}{1,6})\\.?(?: (?=\\P{L})|$)");

    /** A column with more values than this is a description, unless its heading says otherwise. */
    private static final int MAX_DOUBTFUL_MARKS = 4;

    private Signs() {}

    static boolean isNumber(String cell) {
        return DecimalMark.isNumber(cell) || DecimalMark.isNumber(withoutMark(cell));
    }

    static Numbers read(Table table, int column) {
        List<String> cells = table.cells(column),
                own = cells.stream().map(Signs::markIn).toList();
        Numbers numbers = Numbers.read(
                table, List.of(column), cells.stream().map(Signs::withoutMark).toList());
        if (own.stream().anyMatch(mark -> !mark.isEmpty())) {
            return apply(table, numbers, own, "their amount", "");
        }
        boolean money = Vocabulary.AMOUNT.isIn(table.heading(column))
                || table.isMostly(column, cell -> cell.matches(".*[.,]\\d\\d\\D*"));
        for (int c : table.columns(c -> c != column)) {
            List<String> marks = table.cells(c).stream()
                    .map(cell -> cell.toLowerCase(Locale.ROOT).replace(".", ""))
                    .toList();
            Set<String> kinds = new HashSet<>(marks);
            if (areMarks(kinds, money) || (!hasSigns(numbers) && mayBeMarks(kinds, money, table.heading(c)))) {
                String wayOut = "; if it holds no signs, use --ignore-column " + (c + 1);
                return apply(table, numbers, marks, "column " + table.describe(List.of(c)), wayOut);
            }
        }
        return numbers;
    }

    /** Single letters are also grades and sizes, and "in" and "out" are anything, so those count only beside money. */
    private static boolean areMarks(Set<String> marks, boolean money) {
        for (int i = 0; i < DEBITS.size(); i++) {
            String debit = DEBITS.get(i), credit = CREDITS.get(i);
            boolean both = marks.contains(debit) && marks.contains(credit);
            boolean alone = marks.equals(Set.of("", debit)) || marks.equals(Set.of("", credit));
            if (isUnmistakable(credit)
                    ? both || alone
                    : both && money && Set.of("", debit, credit).containsAll(marks)) {
                return true;
            }
        }
        return false;
    }

    /** A known mark beside a few others, which may be unknown marks: D and K, or Debit and Refund. */
    private static boolean mayBeMarks(Set<String> marks, boolean money, String heading) {
        boolean announced = Vocabulary.SIGN.isIn(heading);
        return (announced || marks.size() <= MAX_DOUBTFUL_MARKS)
                && marks.stream()
                        .filter(mark -> signOf(mark) != 0)
                        .anyMatch(mark -> Vocabulary.wordsOf(heading).contains(mark)
                                || (announced && !mark.equals("-"))
                                || (money && isUnmistakable(mark)));
    }

    private static boolean isUnmistakable(String mark) {
        return mark.length() > 3 || mark.matches("dr|cr|db");
    }

    private static boolean hasSigns(Numbers numbers) {
        return numbers.values().stream().anyMatch(value -> value.signum() < 0);
    }

    private static int signOf(String mark) {
        return Boolean.compare(CREDITS.contains(mark), DEBITS.contains(mark));
    }

    private static Numbers apply(Table table, Numbers numbers, List<String> marks, String where, String wayOut) {
        if (marks.stream().distinct().count() == 1) {
            return numbers;
        }
        boolean hasSigns = hasSigns(numbers);
        List<BigDecimal> signed = new ArrayList<>();
        for (int i = 0; i < marks.size(); i++) {
            BigDecimal value = numbers.values().get(i);
            int sign = signOf(marks.get(i));
            if (!hasSigns && sign == 0 && value.signum() != 0) {
                String problem = "other rows are marked as debit or credit in " + where + ", but this one is not";
                throw table.fault(i, problem + wayOut);
            } else if (hasSigns && sign * value.signum() < 0) {
                String problem = "some amounts have a minus, but this one's sign disagrees with the mark '";
                throw table.fault(i, problem + marks.get(i) + "' in " + where + wayOut);
            }
            signed.add(sign < 0 && !hasSigns ? value.negate() : value);
        }
        return numbers.with(signed);
    }

    private static String markIn(String cell) {
        for (Matcher word = WORD.matcher(cell); word.find(); ) {
            String mark = word.group(1).toLowerCase(Locale.ROOT);
            if (signOf(mark) != 0 && !word.group().equals(cell)) {
                return mark;
            }
        }
        return "";
    }

    private static String withoutMark(String cell) {
        String mark = markIn(cell);
        return mark.isEmpty() ? cell : cell.replaceFirst("(?iu)^" + mark + "\\.? | ?" + mark + "\\.?$", "");
    }
}
