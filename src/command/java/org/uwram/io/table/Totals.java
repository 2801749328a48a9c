package org.uwram.io.table;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds the rows that state a total or a balance. Taken as items, they would pay the same invoices twice. */
final class Totals {
    private static final Set<String> KEY_WORDS = Vocabulary.union(Vocabulary.TOTAL, Vocabulary.BALANCE);
    private static final Set<String> LABEL_WORDS =
            Vocabulary.union(Vocabulary.TOTAL, Vocabulary.BALANCE, Vocabulary.QUALIFIER);

    /** A word among the codes of an invoice, such as "Balance 4711", is not a label. One beside a date is. */
    private static final Pattern DATE =
            Pattern.compile("\\d{1,4}[-./]\\d{1,2}([-./]\\d{0,4})?|(?<!\\d)(19|20)\\d\\d(?!\\d)");

    private Totals() {}

    /** Returns the rows whose label settles it: "Closing balance", or "North Total" below a row of North. */
    static BitSet labelled(List<Row> rows) {
        BitSet totals = new BitSet();
        for (int i = 0; i < rows.size(); i++) {
            for (int c = 0; c < rows.get(i).cells().size(); c++) {
                String cell = rows.get(i).cell(c);
                if (hasKeyWord(cell) && (isLabel(cell) || (i > 0 && isLabelOf(cell, rows.get(i - 1))))) {
                    totals.set(i);
                }
            }
        }
        // A word that most rows have is a category.
        return (rows.size() > 4 && 4 * totals.cardinality() > 3 * rows.size()) ? new BitSet() : totals;
    }

    /** Returns the rows that might be items, such as "Total Energies" or a bare last row, but are the sum of others. */
    static BitSet byValue(List<Row> rows, List<BigDecimal> values) {
        List<Boolean> suspect = rows.stream()
                .map(row -> row.cells().stream().anyMatch(Totals::hasKeyWord))
                .toList();
        BigDecimal plain = IntStream.range(0, rows.size())
                .filter(i -> !suspect.get(i))
                .mapToObj(values::get)
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        BitSet totals = new BitSet();
        // The sums of the items above each place where a group may start.
        Set<BigDecimal> starts = new TreeSet<>(List.of(BigDecimal.ZERO));
        BigDecimal sum = BigDecimal.ZERO;
        for (int i = 0, items = 0; i < rows.size(); i++) {
            BigDecimal value = values.get(i);
            boolean closesGroup = i > 0 && starts.contains(sum.subtract(value));
            boolean isTotal;
            if (suspect.get(i)) {
                isTotal = closesGroup || value.compareTo(plain) == 0 || opensGroup(values, suspect, i);
            } else {
                boolean sumsSeveral = value.signum() != 0 && (items > 1 || (i > 1 && totals.get(i - 1)));
                isTotal = closesGroup && sumsSeveral && isBare(rows.get(i), rows.get(totals.previousClearBit(i - 1)));
            }
            totals.set(i, isTotal);
            if (isTotal) {
                starts.add(sum);
                items = 0;
            } else {
                sum = sum.add(value);
                items++;
            }
        }
        return totals;
    }

    private static boolean opensGroup(List<BigDecimal> values, List<Boolean> suspect, int row) {
        BigDecimal sum = BigDecimal.ZERO;
        int end = row + 1;
        for (; end < values.size() && !suspect.get(end); end++) {
            sum = sum.add(values.get(end));
        }
        return end > row + 2 && sum.compareTo(values.get(row)) == 0;
    }

    private static boolean hasKeyWord(String cell) {
        List<String> words = Vocabulary.wordsOf(cell);
        return !words.isEmpty()
                && (KEY_WORDS.contains(words.getFirst())
                        || KEY_WORDS.contains(words.getLast())
                        || (LABEL_WORDS.containsAll(words) && !Collections.disjoint(words, KEY_WORDS)));
    }

    private static boolean isLabel(String cell) {
        String bare = DATE.matcher(cell.replace(DecimalMark.currency(cell), "")).replaceAll("");
        return LABEL_WORDS.containsAll(Vocabulary.wordsOf(bare)) && bare.chars().noneMatch(Character::isDigit);
    }

    private static boolean isLabelOf(String cell, Row above) {
        return above.cells().stream()
                .anyMatch(group -> !group.isEmpty()
                        && !cell.equals(group)
                        && cell.contains(group)
                        && Vocabulary.TOTAL.isIn(cell.replace(group, " "))
                        && isLabel(cell.replace(group, " ")));
    }

    /** Returns whether a row has numbers and no label, as a spreadsheet's automatic sum does. */
    private static boolean isBare(Row row, Row above) {
        return row.filled() < above.filled()
                && row.cells().stream().allMatch(cell -> cell.isEmpty() || DecimalMark.isNumber(cell));
    }
}
