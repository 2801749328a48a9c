package org.uwram.io.table;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.uwram.io.bytes.Contents;
import org.uwram.io.bytes.InputException;
import org.uwram.io.table.WorkbookParts.Element;

/** Reads the rows of one sheet of an .xlsx file, with the values that its formulas last had. */
public final class Workbook {
    private record Sheet(String name, String link, boolean hidden) {}

    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final String file;
    private final TableFormat format;
    private final WorkbookParts parts;
    private final List<Sheet> sheets = new ArrayList<>();
    private final List<String> sharedStrings = new ArrayList<>();
    private final Map<String, CellFormat> formatsById = new HashMap<>();
    private final List<CellFormat> styles = new ArrayList<>();
    private boolean from1904;

    // What has been read of the current sheet, row and cell. A cell's content is kept by tag: v, f or t.
    private final List<Row> rows = new ArrayList<>();
    private final List<String> cells = new ArrayList<>();
    private final Map<Integer, String> units = new HashMap<>();
    private final Map<String, StringBuilder> content = new HashMap<>();
    private long line, cellCount, charCount;

    private Workbook(Contents contents, TableFormat format) throws IOException {
        this.file = contents.name();
        this.format = format;
        this.parts = new WorkbookParts(contents);
    }

    public static boolean holds(Contents contents) {
        return contents.bytes().length > 4
                && new String(contents.bytes(), 0, 4, StandardCharsets.UTF_8).equals("PK\3\4");
    }

    public static List<Row> rows(Contents contents, TableFormat format) {
        try {
            return new Workbook(contents, format).read();
        } catch (IOException | IllegalArgumentException e) {
            String cause = Row.excerpt(String.valueOf(e.getMessage()));
            String problem = "this is a zip file, but not a readable .xlsx workbook (" + cause + ")";
            throw new InputException(contents.name(), problem + "; save it as .xlsx or CSV");
        }
    }

    private List<Row> read() throws IOException {
        String book = links("/").getOrDefault("officeDocument", "/xl/workbook.xml");
        parts.read(book, this::take);
        if (sheets.isEmpty()) {
            throw new IOException("it has no sheets");
        }
        Map<String, String> links = links(book);
        for (String kind : List.of("styles", "sharedStrings")) {
            String path = links.getOrDefault(kind, "/xl/" + kind + ".xml");
            if (parts.has(path)) {
                parts.read(path, this::take);
            }
        }
        String wanted = format.sheet();
        List<String> names = sheets.stream().map(Sheet::name).toList();
        boolean byName = names.stream().anyMatch(name -> name.equalsIgnoreCase(wanted));
        List<List<Row>> found = new ArrayList<>();
        for (int i = 0; i < sheets.size() && found.size() < 2; i++) {
            String key = byName ? names.get(i) : Integer.toString(i + 1);
            if (wanted == null ? !sheets.get(i).hidden() : key.equalsIgnoreCase(wanted)) {
                rows.clear();
                line = 0;
                parts.read(links.getOrDefault(sheets.get(i).link(), "sheet " + key), this::take);
                if (wanted != null || !rows.isEmpty()) {
                    found.add(List.copyOf(rows));
                }
            }
        }
        if (found.size() > 1 || (found.isEmpty() && wanted != null)) {
            throw new InputException(
                    file, "choose a sheet with --sheet; there are " + Row.listing(names.stream(), ", "));
        }
        return found.stream()
                .flatMap(List::stream)
                .filter(row -> row.line() > format.skippedLines() && !(row.hidden() && format.skipHidden()))
                .toList();
    }

    /** Returns the paths of the parts that one part refers to, both by the link's id and by its kind. */
    private Map<String, String> links(String from) throws IOException {
        String folder = from.replaceFirst("[^/]*$", ""), path = from.replaceFirst("[^/]*$", "_rels/$0.rels");
        Map<String, String> links = new HashMap<>();
        if (parts.has(path)) {
            parts.read(path, link -> {
                String given = link.get("Target"), whole = given.startsWith("/") ? given : folder + given;
                String target = whole.replaceFirst("/[^/]+/\\.\\./|/\\./", "/");
                links.put(link.get("Id"), target);
                links.put(link.get("Type").replaceFirst(".*/", ""), target);
            });
        }
        return links;
    }

    private void take(Element element) {
        switch (element.parent() + "/" + element.name()) {
            case "workbook/workbookPr" -> from1904 = element.get("date1904").matches("1|true");
            case "sheets/sheet" ->
                sheets.add(new Sheet(
                        element.get("name"),
                        element.get("id"),
                        element.get("state").matches("hidden|veryHidden")));
            case "numFmts/numFmt" -> formatsById.put(element.get("numFmtId"), CellFormat.of(element.get("formatCode")));
            case "cellXfs/xf" -> styles.add(formatsById.computeIfAbsent(element.get("numFmtId"), CellFormat::builtIn));
            // Text comes whole or in runs. This leaves out rPh/t, which is only its pronunciation.
            case "c/v", "c/f", "is/t", "si/t", "r/t" ->
                content.merge(element.name(), element.text(), StringBuilder::append);
            case "sst/si" -> sharedStrings.add(consume("t"));
            case "row/c" -> endCell(element);
            case "sheetData/row" -> endRow(element);
            default -> {}
        }
    }

    private void endCell(Element cell) {
        boolean hasFormula = content.containsKey("f"), hasValue = content.containsKey("v");
        String formula = consume("f"), stored = consume("v"), inline = consume("t");
        String value = inline.isEmpty() ? stored : inline, type = cell.get("t");
        // The reference, such as AB12, may be left out. Its letters count the columns from 1, in base 26.
        IntStream letters = cell.get("r").chars().filter(Character::isLetter).limit(3);
        int place = letters.reduce(0, (high, letter) -> 26 * high + letter % 32);
        int column = place > 0 ? place - 1 : cells.size();
        cells.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), ""));
        int style = Integer.parseInt("0" + cell.get("s"));
        CellFormat shown = style < styles.size() ? styles.get(style) : CellFormat.GENERAL;
        if (value.isEmpty()) {
            // A formula that was never computed must not pass for an empty cell.
            cells.set(column, hasFormula && !(hasValue && type.equals("str")) ? "=" + formula : "");
        } else if (type.isEmpty() || type.equals("n")) {
            if (!shown.unit().isEmpty()) {
                units.put(column, shown.unit());
            }
            cells.set(column, shown.show(value, from1904, format.decimal() == DecimalMark.COMMA ? ',' : '.'));
        } else {
            String text = switch (type) {
                case "s" -> sharedStrings.get(Integer.parseInt(value));
                case "b" -> Boolean.toString(value.matches("1|true"));
                case "d" -> value.replaceFirst("T00:00:00(\\.0*)?Z?$", "");
                default -> value;
            };
            cells.set(column, text);
        }
        Rows.requireFewCells(file, cellCount + cells.size());
        // Many cells can share one long string.
        charCount += cells.get(column).length();
        if (charCount > Contents.maxBytes()) {
            throw Contents.tooLarge(file, "unpacked workbook");
        }
    }

    private void endRow(Element row) {
        line = row.get("r").isEmpty() ? line + 1 : Long.parseLong(row.get("r"));
        String text = String.join("\t", cells).stripTrailing();
        if (!text.isEmpty()) {
            rows.add(new Row(
                    line,
                    text,
                    List.copyOf(cells),
                    Map.copyOf(units),
                    row.get("hidden").matches("1|true")));
        }
        cellCount += cells.size();
        cells.clear();
        units.clear();
    }

    /** Returns and forgets the text under a tag. A character that XML cannot hold is written there as _x000D_. */
    private String consume(String tag) {
        StringBuilder text = content.remove(tag);
        return text == null ? "" : Row.trimmed(ESCAPE.matcher(text).replaceAll(Workbook::unescape));
    }

    private static String unescape(MatchResult escape) {
        return Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16)));
    }
}
