package org.uwram.io.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Currency;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The two ways to write a number. The other mark, a space or an apostrophe may then group the digits. */
public enum DecimalMark {
    POINT('.', ','),
    COMMA(',', '.');

    static final int MAX_LENGTH = 80;
    private static final int MAX_MEANT_PLACES = 6;
    private static final Pattern SPACES = Pattern.compile("[\\h\\u200E\\u200F]+");
    private static final Pattern CURRENCY =
            Pattern.compile("[A-Z]{0,2}\\p{Sc}|(?<![A-Za-z])(?:[A-Z]{3}|kr\\.?|zł|Kč|Fr\\.)(?![A-Za-z])");

    /** Digits, with a sign or brackets and a currency around them in any order. The currency has been made ¤. */
    private static final Pattern SIGNED = Pattern.compile("([-+]?) ?¤? ?(\\(?) ?¤? ?([-+]?) ?"
            + "([\\d.,' ]*\\d[.,]?(?:[eE][-+]?\\d{1,2})?) ?(-?) ?¤? ?(\\)?) ?¤? ?(-?)");

    /** As in "100,-", which is 100.00. */
    private static final Pattern NO_CENTS = Pattern.compile("(\\d[.,])(?:--?|\\u2014)(?!\\d)");

    private static final Pattern ACCOUNTING_ZERO = Pattern.compile("\\p{Sc} ?-|- ?\\p{Sc}");

    private final char mark;

    @SuppressWarnings("ImmutableEnumChecker") // A Pattern is immutable.
    private final Pattern digits;

    DecimalMark(char mark, char grouping) {
        this.mark = mark;
        // Groups are of three digits, or in India of two before the last.
        digits = Pattern.compile("(\\d*|[1-9]\\d{0,2}([" + grouping + "' ])(?:\\d{3}\\2)*\\d{3}|[1-9]\\d?(?:["
                + grouping + "]\\d{2})+[" + grouping + "]\\d{3})(?:[" + mark + "]\\d*)?(?:[eE].*)?");
    }

    /** Reads a number as people write it, such as {@code $1,234.50}, {@code (12.50)} or {@code 12.50-}. */
    public Optional<BigDecimal> read(String cell) {
        if (cell.length() > MAX_LENGTH) {
            return Optional.empty();
        }
        String text = tidy(cell), currency = currency(text);
        Matcher parts = SIGNED.matcher(currency.isEmpty() ? text : text.replaceFirst(Pattern.quote(currency), "¤"));
        if (text.contains("¤")
                || !parts.matches()
                || parts.group(2).length() != parts.group(6).length()
                || !digits.matcher(parts.group(4)).matches()) {
            return Optional.empty();
        }
        String signs = parts.group(1) + parts.group(2) + parts.group(3) + parts.group(5) + parts.group(7);
        String plain = parts.group(4)
                .replace(this == POINT ? "," : ".", "")
                .replace("'", "")
                .replace(" ", "")
                .replace(mark, '.');
        BigDecimal number = new BigDecimal(plain);
        return signs.length() > 1
                ? Optional.empty()
                : Optional.of((signs.equals("-") || signs.equals("(")) ? number.negate() : number);
    }

    /** A program that prints a binary fraction in full writes 330.3 as 330.29999999999995. */
    static BigDecimal withoutResidue(BigDecimal number) {
        if (number.scale() <= MAX_MEANT_PLACES || number.precision() < 15 || number.precision() > 17) {
            return number;
        }
        BigDecimal meant = number.round(new MathContext(13)).stripTrailingZeros();
        boolean padded = meant.compareTo(number) == 0;
        return (!padded && meant.scale() <= MAX_MEANT_PLACES && meant.precision() <= 11)
                ? meant.setScale(Math.max(0, meant.scale()))
                : number;
    }

    static boolean isNumber(String cell) {
        return POINT.read(cell).isPresent() || COMMA.read(cell).isPresent();
    }

    /** Returns the currency sign or code in a cell, or an empty string. */
    public static String currency(String cell) {
        Matcher found = CURRENCY.matcher(cell);
        return (found.find() && (!found.group().matches("[A-Z]{3}") || isCurrencyCode(found.group())))
                ? found.group()
                : "";
    }

    /** Says what a cell that reads both ways could mean, or nothing if it means one thing. */
    public static Optional<String> ambiguity(String cell) {
        List<BigDecimal> readings =
                Stream.of(values()).flatMap(mark -> mark.read(cell).stream()).toList();
        return (readings.size() < 2 || readings.get(0).compareTo(readings.get(1)) == 0)
                ? Optional.empty()
                : Optional.of("'" + cell + "' could be " + readings.get(0).toPlainString() + " or "
                        + readings.get(1).toPlainString() + "; say which with --decimal point or --decimal comma");
    }

    private static boolean isCurrencyCode(String code) {
        try {
            return Currency.getInstance(code) != null;
        } catch (IllegalArgumentException e) {
            return false;
        }
    }

    private static String tidy(String cell) {
        String text = SPACES.matcher(cell)
                .replaceAll(" ")
                .strip()
                .replace('\u2212', '-')
                .replace('\u2013', '-')
                .replace('\u2019', '\'');
        text = NO_CENTS.matcher(text).replaceFirst("$100");
        if (ACCOUNTING_ZERO.matcher(text).matches()) {
            return text.replace('-', '0');
        }
        // Spreadsheets keep a number as text with a leading apostrophe, or as a formula.
        if (text.startsWith("=\"") && text.endsWith("\"") && text.length() > 2) {
            return text.substring(2, text.length() - 1);
        }
        return text.startsWith("'") ? text.substring(1) : text;
    }
}
