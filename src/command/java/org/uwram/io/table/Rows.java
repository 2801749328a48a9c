package org.uwram.io.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.uwram.io.bytes.InputException;

/** Cuts a file into rows and cells, finding out what separates them. */
public final class Rows {
    /** Stands for the delimiter of a file with one cell a row. */
    private static final char NONE = '\u001F';

    private static final char SPACES = ' ';
    /** Enough lines to outvote a preamble, without reading a large file twice. */
    private static final int SAMPLE_LINES = 2000;

    private static final int SAMPLE_CHARS = 1 << 19;

    private static final int BYTES_A_CELL = 400;
    private static final Pattern EXCEL_HINT = Pattern.compile("\"?sep=([^\"\r\n])\"?\\R");
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
    private static final Pattern PADDING = Pattern.compile("(?<!\t)\t*+([,;|])\t*+");
    private static final Pattern LINE_BREAK = Pattern.compile("\r\n|\r|\n");

    private final String file;
    private final TableFormat format;
    private final String text;
    private final long firstLine;

    private Rows(String file, String text, long firstLine, TableFormat format) {
        this.file = file;
        this.text = text;
        this.firstLine = firstLine;
        this.format = format;
    }

    public static List<Row> read(String file, String whole, TableFormat format) {
        return read(file, whole, format, Rows::detect);
    }

    /** Reads a table whose cells need not hold numbers. */
    static List<Row> readTexts(String file, String whole, TableFormat format) {
        return read(file, whole, format, Rows::detectAmongTexts);
    }

    private static List<Row> read(String file, String whole, TableFormat format, Function<Rows, Character> detection) {
        if (whole.indexOf('\0') >= 0) {
            throw new InputException(
                    file, "this is not a text table; save it as CSV, or if it is UTF-16 say so with --encoding");
        }
        requireFewCells(
                file, whole.chars().filter(c -> ",;\t\n\r".indexOf(c) >= 0).count());
        Matcher hint = EXCEL_HINT.matcher(whole), breaks = LINE_BREAK.matcher(whole);
        int skipped = Math.max(format.skippedLines(), hint.lookingAt() ? 1 : 0), start = 0;
        for (int i = 0; i < skipped; i++) {
            start = breaks.find() ? breaks.end() : whole.length();
        }
        // DOS ends a file with Ctrl-Z.
        Rows rows = new Rows(file, whole.substring(start).replace("\u001A", ""), skipped + 1L, format);
        char delimiter = format.delimiter() != null
                ? format.delimiter()
                : hint.lookingAt() ? hint.group(1).charAt(0) : detection.apply(rows);
        requireFewCells(file, rows.count(delimiter));
        return delimiter == SPACES ? rows.splitAtSpaces() : rows.split(delimiter);
    }

    static void requireFewCells(String file, long cells) {
        long most = Runtime.getRuntime().maxMemory() / BYTES_A_CELL;
        if (cells > most) {
            throw new InputException(
                    file, "the table has " + cells + " cells, over the limit of " + most + " for this heap (see -Xmx)");
        }
    }

    /** A run of spaces is one delimiter. */
    private long count(char delimiter) {
        return IntStream.range(1, text.length())
                .filter(i -> text.charAt(i) == delimiter && (delimiter != SPACES || text.charAt(i - 1) != SPACES))
                .count();
    }

    /** A quoted cell hides its delimiters, but not that it has digits. */
    private List<String> sample() {
        return QUOTED.matcher(text.substring(0, Math.min(text.length(), SAMPLE_CHARS)))
                .replaceAll(cell -> cell.group().chars().anyMatch(Character::isDigit) ? "Q0Q" : "Q")
                .lines()
                .map(line -> PADDING.matcher(line.strip()).replaceAll("$1"))
                .filter(line -> !line.isEmpty())
                .limit(SAMPLE_LINES)
                .toList();
    }

    private char detectAmongTexts() {
        List<String> lines = sample();
        boolean oneColumn = lines.isEmpty() || format.columns().stream().anyMatch(lines.getFirst()::equalsIgnoreCase);
        return oneColumn
                ? NONE
                : Stream.of('\t', ';', '|', ',')
                        .filter(delimiter -> isInMost(delimiter, lines))
                        .findFirst()
                        .orElse(NONE);
    }

    private char detect() {
        List<String> lines = sample();
        List<String> withDigits = lines.stream()
                .filter(line -> line.chars().anyMatch(Character::isDigit))
                .toList();
        for (char delimiter : new char[] {'\t', ';', '|'}) {
            if (isInMost(delimiter, withDigits)) {
                return delimiter;
            }
        }
        // What follows the title and header decides, so that a comma in a title counts for nothing.
        int first = IntStream.range(0, lines.size())
                .filter(i -> DecimalMark.isNumber(lines.get(i)))
                .findFirst()
                .orElse(lines.size());
        List<String> data = lines.subList(first, lines.size());
        boolean oneColumn = !format.needsColumns()
                && !format.list()
                && lines.size() > 1
                && 2 * data.stream().filter(DecimalMark::isNumber).count() >= Math.max(1, withDigits.size());
        if (oneColumn && !(first > 0 && isHeaderOf(lines.get(first - 1), data))) {
            if (first == 0 && format.decimal() == null) {
                requireOneReading(data);
            }
            return NONE;
        }
        if (lines.size() == 1
                && format.decimal() == null
                && !format.list()
                && lines.getFirst().matches("\\d+,\\d+")) {
            throw new InputException(
                    file,
                    firstLine,
                    "'" + lines.getFirst() + "' could be one amount or two; say which with --decimal or with --list");
        }
        if (isInMost(',', withDigits)
                && !(lines.size() == 1 && isSpacedList(lines.getFirst()))
                && !(lines.size() == 1 && !format.list() && isOneAmount(lines.getFirst()))) {
            return ',';
        }
        return (isInMost(' ', withDigits) && !(lines.size() == 1 && isOneAmount(lines.getFirst()))) ? SPACES : NONE;
    }

    private static boolean isInMost(char delimiter, List<String> lines) {
        return 2 * lines.stream().filter(line -> line.indexOf(delimiter) >= 0).count() >= Math.max(1, lines.size());
    }

    /** As "id,amount" is of "1,50", or "id amount" of "1 500". */
    private static boolean isHeaderOf(String line, List<String> data) {
        return Stream.of(",", " ").anyMatch(delimiter -> {
            int width = line.split(delimiter, -1).length;
            return width > 1
                    && data.stream()
                            .allMatch(row -> row.split(delimiter, -1).length == width
                                    && (delimiter.equals(",") || row.matches("[\\d ]+")));
        });
    }

    private static boolean isSpacedList(String line) {
        return line.contains(" ")
                && !line.contains(", ")
                && Stream.of(line.split(" +", -1)).allMatch(DecimalMark::isNumber);
    }

    /** A lone "1.200,50" is an amount, but "100,200,300" and "100 200" are lists. */
    private static boolean isOneAmount(String line) {
        return DecimalMark.isNumber(line) && !line.matches("\\d+(,\\d+){2,}|[\\d ]+ [\\d ]+");
    }

    /** Amounts with a decimal comma have as many places each, and are not numbered 1, 2, 3. */
    private void requireOneReading(List<String> lines) {
        if (lines.stream().allMatch(line -> line.matches("\\d{1,9}[, ]\\d+"))) {
            List<String[]> pairs =
                    lines.stream().map(line -> line.split("[, ]", -1)).toList();
            boolean numbered = pairs.size() > 2
                    && IntStream.range(1, pairs.size())
                            .allMatch(i -> Long.parseLong(pairs.get(i)[0]) == Long.parseLong(pairs.get(i - 1)[0]) + 1);
            // Decimals vary in length, but seldom past three digits.
            IntSummaryStatistics digits =
                    pairs.stream().mapToInt(pair -> pair[1].length()).summaryStatistics();
            if (numbered
                    || lines.getFirst().contains(" ")
                    || (digits.getMin() < digits.getMax() && digits.getMax() > 3)) {
                throw new InputException(
                        file,
                        firstLine,
                        "'" + lines.getFirst()
                                + "' could be one amount or two columns; say which with --decimal comma or with --column 2");
            }
        }
    }

    private List<Row> splitAtSpaces() {
        List<Row> rows = new ArrayList<>();
        long line = firstLine;
        for (String row : text.lines().toList()) {
            add(rows, line++, row, List.of(row.strip().split("[ \t]+", -1)));
        }
        return rows;
    }

    private List<Row> split(char delimiter) {
        CSVFormat csv = CSVFormat.RFC4180
                .builder()
                .setDelimiter(delimiter)
                .setTrailingData(true)
                .setIgnoreSurroundingSpaces(delimiter != '\t')
                .get();
        List<Row> rows = new ArrayList<>();
        long line = firstLine;
        try (CSVParser parser = CSVParser.parse(text, csv)) {
            Matcher breaks = LINE_BREAK.matcher(text);
            for (CSVRecord record : parser) {
                int start = (int) record.getCharacterPosition(), end = start;
                long lines = 1
                        + record.stream()
                                .mapToLong(cell ->
                                        LINE_BREAK.matcher(cell).results().count())
                                .sum();
                breaks.region(start, text.length());
                for (int i = 0; i < lines; i++) {
                    end = breaks.find() ? breaks.start() : text.length();
                }
                if (lines > 1) {
                    requireClosedQuotes(text.substring(start, end), csv, line);
                }
                add(rows, line, text.substring(start, end), record.toList());
                line += lines;
            }
        } catch (IOException | UncheckedIOException e) {
            throw new InputException(file, line, "a quotation mark opens a cell and never closes it");
        }
        return rows;
    }

    /**
     * Text after a closing quotation mark is harmless on one line, but across lines a stray mark has swallowed rows.
     */
    private void requireClosedQuotes(String row, CSVFormat csv, long line) {
        try (CSVParser parser =
                CSVParser.parse(row, csv.builder().setTrailingData(false).get())) {
            parser.forEach(_ -> {});
        } catch (IOException | UncheckedIOException e) {
            throw new InputException(file, line, "a quotation mark opens a cell that runs on into the rows below");
        }
    }

    private static void add(List<Row> rows, long line, String text, List<String> cells) {
        Row row = new Row(
                line,
                text,
                cells.stream().map(cell -> cell.replace('\u00A0', ' ').strip()).toList());
        if (row.filled() > 0) {
            rows.add(row);
        }
    }
}
