package org.uwram.io.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.uwram.io.bytes.Contents;
import org.uwram.io.bytes.InputException;

class WorkbookTest {
    private static final String HEADER = "<row r='1'><c r='A1' t='inlineStr'><is><t>Due</t></is></c>"
            + "<c r='C1' t='inlineStr'><is><t>Paid</t></is></c></row>";

    @TempDir
    Path folder;

    private String styles = "<cellXfs><xf numFmtId='0'/><xf numFmtId='14'/></cellXfs>";
    private String sharedStrings = "<sst/>";

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            General                       ~ 1.5     ~ 1.5              ~ ``
            0.00E+00                      ~ 1.5     ~ 1.5              ~ ``
            0.00;[Red]-0.00               ~ -2      ~ -2               ~ ``
            0.00_D_M                      ~ 2       ~ 2                ~ ``
            0.00\\ _€                     ~ 2       ~ 2                ~ ``
            [$-409]0.00                   ~ 2       ~ 2                ~ ``
            0 "days"                      ~ 2       ~ 2                ~ days
            0.00 DM                       ~ 2       ~ 2                ~ DM
            _("$"* 0.00_);_("$"* (0.00)   ~ 2       ~ 2                ~ $
            0\\ [$Ft-40E]                 ~ 2       ~ 2                ~ Ft
            [$-F800]dddd, mmmm dd, yyyy   ~ 46023   ~ 2026-01-01       ~ ``
            mmm                           ~ 1       ~ 1900-01-01       ~ ``
            m"月"d"日";@                  ~ 46023.5 ~ 2026-01-01T12:00 ~ ``
            h:mm AM/PM                    ~ 0.75    ~ 18:00:00         ~ ``
            [h]:mm                        ~ 1.5     ~ 36:00:00         ~ ``
            mm:ss.00                      ~ 0.001   ~ 0:01:26          ~ ``
            """)
    void aFormatShowsDatesTimesAndUnits(String code, String value, String cell, String unit) throws IOException {
        styles = "<numFmts><numFmt numFmtId='164' formatCode='" + code + "'/></numFmts>"
                + "<cellXfs><xf numFmtId='164'/></cellXfs>";
        Row row = read(null, "<row><c><v>" + value + "</v></c></row>").rows().getFirst();
        assertThat(row.cells()).containsExactly(cell);
        assertThat(row.units().get(0)).isEqualTo(unit);
    }

    @Test
    void joinsRunsOfTextAndKeepsAFormulaThatWasNeverComputed() throws IOException {
        sharedStrings = "<sst><si><r><t>A </t></r><r><t>&amp; B</t></r><rPh><t>x</t></rPh></si></sst>";
        Table table = read(null, HEADER + "<row><c t='s'><v>0</v></c><c r='C2'><f>1+1</f><v/></c></row>");
        assertThat(table.rows()).containsExactly(new Row(2, "A & B\t\t=1+1", List.of("A & B", "", "=1+1")));
    }

    @Test
    void readsMoreAmpersandsThanTheJdkAllowsByDefault() throws IOException {
        sharedStrings = "<sst>" + "<si><t>&amp;</t></si>".repeat(150_000) + "</sst>";
        assertThat(read(null, "<row><c t='s'><v>149999</v></c></row>").header()).containsExactly("&");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<sst><si><t>a</t></si>",
                "<sst/>",
                "<!DOCTYPE sst [<!ENTITY e 'a'>]><sst><si><t>&e;</t></si></sst>"
            })
    void aPartThatIsCutOffOrShortOrHasADtdIsRefused(String part) {
        sharedStrings = part;
        assertThatThrownBy(() -> read(null, "<row><c t='s'><v>0</v></c></row>"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("is damaged");
    }

    @Test
    void aNumberOfAMillionDigitsIsRefused() throws IOException {
        Table table = read(null, "<row><c><v>" + "7".repeat(1_000_000) + "</v></c></row>");
        assertThatThrownBy(() -> table.numbers(0)).hasMessageContaining("777...' is not a number");
    }

    @Test
    @Tag("limits")
    void theGapsBeforeAFarCellCountAsCells() {
        assertThatThrownBy(() -> read(null, "<row><c r='XFD1'/></row>".repeat(1000)))
                .hasMessageContaining("cells, over the limit");
    }

    @Test
    @Tag("limits")
    void cellsThatShareALongStringCountInFull() {
        sharedStrings = "<sst><si><t>" + "a".repeat(Contents.maxBytes() / 10) + "</t></si></sst>";
        assertThatThrownBy(() -> read(null, "<row><c t='s'><v>0</v></c></row>".repeat(1000)))
                .hasMessageContaining("unpacked workbook is over the limit");
    }

    @Test
    void readsDatesFormulasAndThreeDecimals() throws IOException {
        Table table = read(
                null,
                HEADER + "<row r='3'><c r='A3' s='1'><v>46023</v></c><c r='C3'><v>1.234</v></c></row>"
                        + "<row r='4'><c r='A4' s='1'><v>46024</v></c>"
                        + "<c r='C4'><f>0.1+0.2</f><v>0.30000000000000004</v></c></row>",
                "");
        assertThat(table.items(AmountGuess.of(table), false, false).amounts().values())
                .hasToString("[1.234, 0.3]");
        assertThat(table.rows().getFirst())
                .isEqualTo(new Row(3, "2026-01-01\t\t1.234", List.of("2026-01-01", "", "1.234")));
    }

    @Test
    void severalSheetsNeedAChoice() throws IOException {
        String five = "<row r='1'><c r='A1'><v>5</v></c></row>";
        assertThatThrownBy(() -> read(null, HEADER, five)).hasMessageContaining("--sheet; there are s0, s1");
        assertThat(read("S1", HEADER, five).rows()).map(Row::text).containsExactly("5");
        assertThat(read("2", HEADER, five).rows()).map(Row::text).containsExactly("5");
    }

    @Test
    @Tag("limits")
    void aSmallFileThatUnpacksPastTheLimitIsRefused() {
        assertThatThrownBy(() -> read(null, " ".repeat(Contents.maxBytes())))
                .hasMessageContaining("unpacked workbook is over the limit");
    }

    private Table read(String sheet, String... sheets) throws IOException {
        Path file = folder.resolve("book.xlsx");
        String office = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        Map<String, String> parts = new HashMap<>();
        StringBuilder names = new StringBuilder(), links = new StringBuilder();
        for (int i = 0; i < sheets.length; i++) {
            names.append("<sheet name='s%d' sheetId='%d' r:id='r%d'/>".formatted(i, i + 1, i));
            links.append("<Relationship Id='r%d' Type='%s/worksheet' Target='s%d.xml'/>".formatted(i, office, i));
            parts.put("xl/s" + i + ".xml", "<worksheet><sheetData>" + sheets[i] + "</sheetData></worksheet>");
        }
        parts.put("xl/workbook.xml", "<workbook xmlns:r='" + office + "'><sheets>" + names + "</sheets></workbook>");
        parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
        parts.put("xl/styles.xml", "<styleSheet>" + styles + "</styleSheet>");
        parts.put("xl/sharedStrings.xml", sharedStrings);
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
        }
        return Table.read(
                Contents.read(file.toString(), null),
                new TableFormat(null, null, sheet, null, 0, false, false, List.of()));
    }
}
