package org.uwram.io.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.stream.Collectors;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ExcelReaderException;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.uwram.io.bytes.Contents;
import org.uwram.io.bytes.InputException;

/** Reads the rows of one sheet of an .xlsx file, with the values that its formulas last had. */
public final class Workbook {
    private final String file;
    private final TableFormat format;
    private long cells;

    private Workbook(String file, TableFormat format) {
        this.file = file;
        this.format = format;
    }

    public static boolean holds(Contents contents) {
        byte[] bytes = contents.bytes();
        return bytes.length > 4 && bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] == 3 && bytes[3] == 4;
    }

    public static List<Row> rows(Contents contents, TableFormat format) {
        return Library.rows(new Workbook(contents.name(), format), contents.bytes());
    }

    /** Loads only when a file is a workbook. */
    private static final class Library {
        static List<Row> rows(Workbook reader, byte[] bytes) {
            try {
                requireSmallEnough(reader.file, bytes);
                try (ReadableWorkbook book =
                        new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true))) {
                    return rows(reader, book);
                }
            } catch (IOException
                    | UncheckedIOException
                    | ExcelReaderException
                    | IllegalArgumentException
                    | IllegalStateException
                    | IndexOutOfBoundsException
                    | NoSuchElementException e) {
                throw new InputException(
                        reader.file,
                        "this is a zip file, but not a readable .xlsx workbook (" + e.getMessage()
                                + "); save it as .xlsx or CSV");
            }
        }

        /** The sizes that an archive declares need not be true, so this counts. */
        private static void requireSmallEnough(String file, byte[] bytes) throws IOException {
            long left = Contents.maxBytes();
            byte[] buffer = new byte[1 << 16];
            try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
                for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                    try (InputStream in = zip.getInputStream(entry)) {
                        for (int count; left >= 0 && (count = in.read(buffer)) >= 0; ) {
                            left -= count;
                        }
                    }
                }
            }
            if (left < 0) {
                throw Contents.tooLarge(file, "unpacked workbook");
            }
        }

        private static List<Row> rows(Workbook reader, ReadableWorkbook book) throws IOException {
            String wanted = reader.format.sheet();
            List<Sheet> all = book.getSheets().toList(), sheets = new ArrayList<>();
            boolean byName = all.stream().anyMatch(sheet -> sheet.getName().equalsIgnoreCase(wanted));
            for (Sheet sheet : all) {
                String key = byName ? sheet.getName() : Integer.toString(sheet.getIndex() + 1);
                if (wanted != null
                        ? key.equalsIgnoreCase(wanted)
                        : sheet.getVisibility() == SheetVisibility.VISIBLE && !isEmpty(sheet)) {
                    sheets.add(sheet);
                }
            }
            if (sheets.size() > 1 || (sheets.isEmpty() && wanted != null)) {
                throw new InputException(
                        reader.file,
                        "choose a sheet with --sheet; there are "
                                + all.stream().map(Sheet::getName).collect(Collectors.joining(", ")));
            }
            if (sheets.isEmpty()) {
                return List.of();
            }
            try (var rows = sheets.getFirst().openStream()) {
                return rows.filter(row -> row.getRowNum() > reader.format.skippedLines())
                        .map(row -> {
                            reader.cells += row.getCellCount();
                            Rows.requireFewCells(reader.file, reader.cells);
                            List<String> texts = row.stream()
                                    .map(cell -> text(cell, reader.format.decimal()))
                                    .toList();
                            return new Row(
                                    row.getRowNum(), String.join("\t", texts).stripTrailing(), texts);
                        })
                        .filter(row -> row.filled() > 0)
                        .toList();
            }
        }

        private static boolean isEmpty(Sheet sheet) throws IOException {
            try (var rows = sheet.openStream()) {
                return rows.allMatch(
                        row -> row.stream().allMatch(cell -> text(cell, null).isEmpty()));
            }
        }

        private static String text(@Nullable Cell cell, @Nullable DecimalMark decimal) {
            if (cell == null) {
                return "";
            }
            if (!(cell.getValue() instanceof BigDecimal number)) {
                boolean neverComputed = cell.getType() == CellType.FORMULA && cell.getValue() == null;
                return neverComputed
                        ? "=" + cell.getFormula()
                        : cell.getText().replace('\u00A0', ' ').strip();
            }
            if (Math.abs(number.scale()) > DecimalMark.MAX_LENGTH) {
                return number.toString();
            }
            String style = Objects.requireNonNullElse(cell.getDataFormatString(), "")
                    .replaceAll("\"[^\"]*\"|\\[[^]]*]|\\\\.", "");
            if (style.matches("(?i).*(yy|d.?m|m.?d).*") && number.signum() >= 0 && number.longValue() < 1_000_000) {
                LocalDateTime date = cell.getType() == CellType.NUMBER
                        ? cell.asDate()
                        : LocalDate.of(1899, 12, 30)
                                .plusDays(number.longValue())
                                .atStartOfDay();
                return date.toLocalTime().equals(LocalTime.MIDNIGHT)
                        ? date.toLocalDate().toString()
                        : date.toString();
            }
            String plain = DecimalMark.withoutResidue(number).toPlainString();
            return decimal == DecimalMark.COMMA ? plain.replace('.', ',') : plain;
        }
    }
}
