package org.uwram.io.table;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.uwram.io.bytes.InputException;

/** Finds what separates a table's cells, from its first lines. */
record Delimiters(String file, long firstLine, List<String> lines, TableFormat format) {
    /** Stands for the delimiter of a file with one cell a row. */
    private static final char NONE = '\u001F';

    private static final int SAMPLE_LINES = 2000, SAMPLE_CHARS = 1 << 19;
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\""), DIGIT = Pattern.compile("\\p{Nd}");
    private static final Pattern PADDING = Pattern.compile("(?<!\t)\t*+([,;|])\t*+");

    /** Of a quoted cell, the sample keeps only that it has digits, or else its letters. */
    static Delimiters of(String file, long firstLine, String text, TableFormat format) {
        Stream<String> lines = QUOTED.matcher(text.substring(0, Math.min(text.length(), SAMPLE_CHARS)))
                .replaceAll(cell -> DIGIT.matcher(cell.group()).find()
                        ? "Q0Q"
                        : cell.group().replaceAll("\\P{L}", ""))
                .lines()
                .map(line -> PADDING.matcher(line.strip()).replaceAll("$1"))
                .filter(line -> !line.isEmpty());
        return new Delimiters(file, firstLine, lines.limit(SAMPLE_LINES).toList(), format);
    }

    static Pattern pattern(char delimiter) {
        return Pattern.compile(delimiter == ' ' ? " +" : Pattern.quote(String.valueOf(delimiter)));
    }

    char amongTexts() {
        boolean oneColumn = lines.isEmpty() || format.columns().stream().anyMatch(lines.getFirst()::equalsIgnoreCase);
        return oneColumn ? NONE : choose(inMost("\t;|,", lines), lines);
    }

    char amongNumbers() {
        List<String> data = lines.stream().filter(DIGIT.asPredicate()).toList();
        List<Character> found = inMost("\t;|, ", data);
        // Unlike these three, a comma or a space may be part of a number.
        if (found.isEmpty() || "\t;|".indexOf(found.getFirst()) >= 0) {
            return choose(found, data);
        } else if (lines.size() == 1) {
            return inOneLine(lines.getFirst());
        }
        return isOneColumn(data.size()) ? NONE : choose(found, data);
    }

    private static List<Character> inMost(String delimiters, List<String> lines) {
        return delimiters
                .chars()
                .filter(c ->
                        2 * lines.stream().filter(line -> line.indexOf(c) >= 0).count() >= Math.max(1, lines.size()))
                .mapToObj(c -> (char) c)
                .toList();
    }

    /**
     * Takes the first of the delimiters that most rows have, unless another cuts the table as well. Then a known header
     * that has only the other settles it, as "Ref,Amount" does above "INV;17,50". Else the user must.
     */
    private char choose(List<Character> found, List<String> data) {
        for (int i = 1; i < found.size(); i++) {
            char first = found.getFirst(), other = found.get(i);
            String top = lines.stream()
                    .filter(hasUsualWidth(first, data))
                    .findFirst()
                    .orElseThrow();
            String header = lines.subList(0, lines.indexOf(top)).reversed().stream()
                    .filter(line -> !cut(line, other).hasNumber())
                    .findFirst()
                    .orElse("");
            boolean headed = top.indexOf(other) >= 0 && header.indexOf(other) >= 0 && header.indexOf(first) < 0;
            boolean named = headed && Header.isKnown(cut(header, other), format.columnNames());
            if (named && other != ' ') {
                return other;
            }
            // In "Lee, A;1,50" the comma yields a number only by cutting one in two.
            Stream<String> words = cut(top, first).cells().stream().map(cell -> Signs.isNumber(cell) ? "" : cell);
            Row rest = cut(words.collect(Collectors.joining("#")), other);
            boolean fitsToo =
                    headed || (rest.hasNumber() && hasUsualWidth(other, data).test(top));
            // Titles and names have spaces too, so a space needs more evidence.
            if (other == ' ') {
                fitsToo = named
                        && cut(top, other).hasNumber()
                        && (first == ',' || hasUsualWidth(other, data).test(header));
            }
            if (fitsToo) {
                String both = ("'" + first + "' or by '" + other + "'")
                        .replace("'\t'", "tab")
                        .replace("' '", "space");
                throw new InputException(
                        file, "the cells could be separated by " + both + "; say which with --delimiter");
            }
        }
        return found.isEmpty() ? NONE : found.getFirst();
    }

    /** Tests whether a delimiter cuts a line into as many cells as it does a usual row of data. */
    private static Predicate<String> hasUsualWidth(char delimiter, List<String> data) {
        ToIntFunction<String> width = line -> pattern(delimiter).split(line, -1).length;
        int usual = data.stream().mapToInt(width).sorted().toArray()[data.size() / 2];
        return line -> width.applyAsInt(line) == usual;
    }

    private static Row cut(String line, char delimiter) {
        return new Row(
                0,
                line,
                pattern(delimiter).splitAsStream(line).map(Row::trimmed).toList());
    }

    /** A lone "1.200,50" is an amount, but "100,200,300", "100 200" and "1,5 2,5" are lists. */
    private char inOneLine(String line) {
        if (format.decimal() == null && !format.list() && line.matches("\\d+,\\d+")) {
            throw twoReadings(line, "two; say which with --decimal or with --list");
        }
        boolean oneAmount = DecimalMark.isNumber(line) && !line.matches("\\d+(,\\d+){2,}|[\\d ]+ [\\d ]+");
        boolean spacedList = line.contains(" ")
                && !line.contains(", ")
                && cut(line, ' ').cells().stream().allMatch(DecimalMark::isNumber);
        if (line.contains(",") && !spacedList && (format.list() || !oneAmount)) {
            return ',';
        }
        return line.contains(" ") && !oneAmount ? ' ' : NONE;
    }

    /** Returns whether most lines are one number each, such as "1,50", with no header such as "id,amount" above. */
    private boolean isOneColumn(int linesWithDigits) {
        List<String> data =
                lines.stream().dropWhile(line -> !DecimalMark.isNumber(line)).toList();
        int start = lines.size() - data.size();
        boolean asksForMore =
                format.columns().size() > 1 || format.columns().stream().anyMatch(c -> c.matches("(?!1$)\\d+"));
        if (asksForMore
                || format.list()
                || 2 * data.stream().filter(DecimalMark::isNumber).count() < linesWithDigits) {
            return false;
        }
        if (start == 0
                && format.decimal() == null
                && data.stream().allMatch(line -> line.matches("\\d{1,9}[, ]\\d+"))) {
            requireDecimals(data.stream().map(line -> line.split("[, ]", -1)).toList());
        }
        return start == 0
                || Stream.of(",", " ").noneMatch(delimiter -> {
                    int width = lines.get(start - 1).split(delimiter, -1).length;
                    return width > 1
                            && data.stream().allMatch(row -> row.split(delimiter, -1).length == width)
                            && (delimiter.equals(",") || data.stream().allMatch(row -> row.matches("[\\d ]+")));
                });
    }

    /** Amounts with a decimal comma are not numbered 1, 2, 3. Their decimals vary in length only up to three digits. */
    private void requireDecimals(List<String[]> pairs) {
        long start = Long.parseLong(pairs.getFirst()[0]);
        boolean numbered = IntStream.range(0, pairs.size()).allMatch(i -> Long.parseLong(pairs.get(i)[0]) == start + i);
        IntSummaryStatistics digits =
                pairs.stream().mapToInt(pair -> pair[1].length()).summaryStatistics();
        boolean uneven = digits.getMin() < digits.getMax() && digits.getMax() > 3;
        if ((numbered && pairs.size() > 2) || uneven || lines.getFirst().contains(" ")) {
            throw twoReadings(lines.getFirst(), "two columns; say which with --decimal comma or with --column 2");
        }
    }

    private InputException twoReadings(String line, String other) {
        return new InputException(file, firstLine, "'" + Row.excerpt(line) + "' could be one amount or " + other);
    }
}
