package org.uwram.io.table;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;

/** What a workbook's format makes of a number: a date, a time, or an amount with a currency or unit, if any. */
record CellFormat(boolean isDate, boolean isTime, String unit) {
    static final CellFormat GENERAL = new CellFormat(false, false, "");

    /** Excel's own limit. */
    private static final int MAX_CODE_LENGTH = 255;

    /** Returns a format that workbooks know by its number alone. Those of dates and times vary with the language. */
    static CellFormat builtIn(String id) {
        return new CellFormat(
                id.matches("1[4-7]|2[27-9]|3[0146]|5[0-8]|7[1-47]|81"),
                id.matches("1[89]|2[01]|3[235]|4[5-7]|7[5689]|80"),
                "");
    }

    /** Reads a code such as {@code yyyy-mm-dd} or {@code [$£-809]#,##0.00}. What follows _ or * is only padding. */
    static CellFormat of(String code) {
        String bounded = code.substring(0, Math.min(code.length(), MAX_CODE_LENGTH));
        String positive = bounded.replaceAll("(\"[^\"]*\"|\\\\.)|[_*].|;.*|(?i:general|standard|e[-+])", "$1");
        String symbols = positive.replaceAll("(?i)\"[^\"]*\"|\\\\.|\\[(?![hms]+])[^]]*]|(?<=s)[.,]0+", "");
        if (symbols.matches("(?i)[^#0]*[ymdhs][^#0]*")) {
            boolean isTime = symbols.matches("(?i)[^yd]*[hs\\[][^yd]*");
            return new CellFormat(!isTime, isTime, "");
        }
        // Brackets hold a colour, a condition, or after $ a currency and a language.
        String shown = positive.replaceAll("\\[(?:\\$([^]-]*))?[^]]*]", "$1");
        return new CellFormat(false, false, shown.replaceAll("[^\\p{L}\\p{Sc}]", ""));
    }

    /** Dates and times are stored as days, and are written so that they cannot be taken for amounts. */
    String show(String stored, boolean from1904, char decimalMark) {
        BigDecimal number = stored.length() > DecimalMark.MAX_LENGTH ? null : new BigDecimal(stored);
        if (number == null || Math.abs(number.scale()) > DecimalMark.MAX_LENGTH) {
            return stored;
        }
        double days = number.doubleValue();
        if (isTime) {
            long seconds = Math.round(Math.abs(days) * 86_400);
            return "%s%d:%02d:%02d".formatted(days < 0 ? "-" : "", seconds / 3600, seconds / 60 % 60, seconds % 60);
        } else if (isDate) {
            // Excel counts a 29 February 1900, which never was.
            LocalDateTime dayZero = LocalDateTime.of(1899, 12, days < 60 ? 31 : 30, 0, 0);
            LocalDateTime start = from1904 ? LocalDateTime.of(1904, 1, 1, 0, 0) : dayZero;
            return start.plus(Math.round(days * 86_400_000), ChronoUnit.MILLIS)
                    .toString()
                    .replaceFirst("T00:00$", "");
        }
        return DecimalMark.withoutResidue(number).toPlainString().replace('.', decimalMark);
    }
}
