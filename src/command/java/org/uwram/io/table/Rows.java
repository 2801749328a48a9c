package org.uwram.io.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.uwram.io.bytes.InputException;

/** Cuts a text into rows and cells. */
public final class Rows {
    private static final int BYTES_A_CELL = 400;
    private static final Pattern EXCEL_HINT = Pattern.compile("\"?sep=([^\"\r\n])\"?\\R");
    private static final Pattern LINE_BREAK = Pattern.compile("\r\n|\r|\n");

    private Rows() {}

    public static List<Row> read(String file, String whole, TableFormat format) {
        return read(file, whole, format, Delimiters::amongNumbers);
    }

    static List<Row> read(String file, String whole, TableFormat format, Function<Delimiters, Character> detection) {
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
        String text = whole.substring(start).replace("\u001A", "");
        long line = skipped + 1L;
        Character delimiter = format.delimiter();
        if (delimiter == null) {
            delimiter = hint.lookingAt()
                    ? hint.group(1).charAt(0)
                    : detection.apply(Delimiters.of(file, line, text, format));
        }
        requireFewCells(
                file, Delimiters.pattern(delimiter).matcher(text).results().count());
        List<Row> rows = delimiter == ' ' ? splitAtSpaces(text, line) : split(file, text, line, delimiter);
        return rows.stream().filter(row -> row.filled() > 0).toList();
    }

    static void requireFewCells(String file, long cells) {
        long most = Runtime.getRuntime().maxMemory() / BYTES_A_CELL;
        if (cells > most) {
            throw new InputException(
                    file, "the table has " + cells + " cells, over the limit of " + most + " for this heap (see -Xmx)");
        }
    }

    private static List<Row> splitAtSpaces(String text, long line) {
        List<Row> rows = new ArrayList<>();
        for (String row : text.lines().toList()) {
            rows.add(new Row(
                    line++,
                    row,
                    Stream.of(row.strip().split("[ \t]+", -1)).map(Row::trimmed).toList()));
        }
        return rows;
    }

    private static List<Row> split(String file, String text, long line, char delimiter) {
        CSVFormat.Builder csv = CSVFormat.RFC4180.builder().setDelimiter(delimiter);
        CSVFormat strict = csv.setIgnoreSurroundingSpaces(delimiter != '\t').get();
        List<Row> rows = new ArrayList<>();
        try (CSVParser parser = CSVParser.parse(text, csv.setTrailingData(true).get())) {
            for (CSVRecord record : parser) {
                int start = (int) record.getCharacterPosition(), end = start;
                long lines = 1
                        + LINE_BREAK.matcher(String.join(" ", record)).results().count();
                Matcher breaks = LINE_BREAK.matcher(text).region(start, text.length());
                for (int i = 0; i < lines; i++) {
                    end = breaks.find() ? breaks.start() : text.length();
                }
                String row = text.substring(start, end);
                // Text after a closing quotation mark is harmless on one line. Across lines, a stray mark has eaten
                // rows.
                if (lines > 1 && !follows(strict, row)) {
                    throw new InputException(
                            file, line, "a quotation mark opens a cell that runs on into the rows below");
                }
                rows.add(new Row(line, row, record.stream().map(Row::trimmed).toList()));
                line += lines;
            }
        } catch (IOException | UncheckedIOException e) {
            throw new InputException(file, line, "a quotation mark opens a cell and never closes it");
        }
        return rows;
    }

    private static boolean follows(CSVFormat format, String row) {
        try (CSVParser parser = CSVParser.parse(row, format)) {
            return !parser.getRecords().isEmpty();
        } catch (IOException | UncheckedIOException e) {
            return false;
        }
    }
}
