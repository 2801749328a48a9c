package org.uwram.study.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table for people to read. */
public record Table(List<String> header, List<List<String>> rows) {
    /** Stands where there is no figure. */
    public static final String NONE = "–";

    /** Makes a table from a heading for the rows' names, and the other columns. */
    static <C> Table of(
            String corner,
            List<String> names,
            List<C> columns,
            Function<C, String> heading,
            BiFunction<String, C, String> cell) {
        return new Table(
                row(corner, columns.stream().map(heading)),
                names.stream()
                        .map(name -> row(name, columns.stream().map(column -> cell.apply(name, column))))
                        .toList());
    }

    static String number(double value) {
        if (Double.isNaN(value)) {
            return NONE;
        }
        return BigDecimal.valueOf(value)
                .round(new MathContext(value < 10 ? 2 : 3))
                .stripTrailingZeros()
                .toPlainString();
    }

    static String times(double ratio) {
        return Double.isNaN(ratio) ? NONE : number(ratio) + "×";
    }

    static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    /** Returns lines whose columns are aligned. */
    public List<String> toText() {
        List<List<String>> all = Stream.concat(Stream.of(header), rows.stream()).toList();
        int[] widths = IntStream.range(0, header.size())
                .map(column -> all.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElseThrow())
                .toArray();
        return all.stream()
                .map(row -> IntStream.range(0, widths.length)
                        .mapToObj(column -> row.get(column)
                                + " ".repeat(widths[column] - row.get(column).length()))
                        .collect(Collectors.joining("  "))
                        .stripTrailing())
                .toList();
    }

    String toHtml() {
        return rows.stream()
                .map(row -> html("td", row))
                .collect(Collectors.joining(
                        "\n",
                        "<div class=\"table\"><table><thead>" + html("th", header) + "</thead><tbody>",
                        "</tbody></table></div>"));
    }

    private static String html(String tag, List<String> row) {
        return row.stream()
                .map(cell -> "<" + tag + ">" + escape(cell) + "</" + tag + ">")
                .collect(Collectors.joining("", "<tr>", "</tr>"));
    }

    private static List<String> row(String first, Stream<String> rest) {
        return Stream.concat(Stream.of(first), rest).toList();
    }
}
