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
import org.uwram.io.bytes.Contents;

class WorkbookTest {
    private static final String HEADER =
            "<row r='1'><c r='A1' t='inlineStr'><is><t>Due</t></is></c><c r='C1' t='inlineStr'><is><t>Paid</t></is></c></row>";

    @TempDir
    Path folder;

    @Test
    void readsDatesFormulasAndThreeDecimals() throws IOException {
        Table table = read(
                null,
                HEADER + "<row r='3'><c r='A3' s='1'><v>46023</v></c><c r='C3'><v>1.234</v></c></row>"
                        + "<row r='4'><c r='A4' s='1'><v>46024</v></c><c r='C4'><f>0.1+0.2</f><v>0.30000000000000004</v></c></row>",
                "");
        assertThat(table.items(Amounts.guess(table), false, false).amounts().values())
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
        String office = "http://schemas.openxmlformats.org/officeDocument/2006/relationships",
                type = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
        Map<String, String> parts = new HashMap<>();
        StringBuilder names = new StringBuilder(), links = new StringBuilder();
        for (int i = 0; i < sheets.length; i++) {
            names.append("<sheet name='s%d' sheetId='%d' r:id='r%d'/>".formatted(i, i + 1, i));
            links.append("<Relationship Id='r%d' Type='%s/worksheet' Target='s%d.xml'/>".formatted(i, office, i));
            parts.put("xl/s" + i + ".xml", "<worksheet><sheetData>" + sheets[i] + "</sheetData></worksheet>");
        }
        parts.put(
                "[Content_Types].xml",
                "<Types><Override PartName='/xl/workbook.xml' ContentType='%ssheet.main+xml'/><Override PartName='/xl/styles.xml' ContentType='%sstyles+xml'/></Types>"
                        .formatted(type, type));
        parts.put("xl/workbook.xml", "<workbook xmlns:r='" + office + "'><sheets>" + names + "</sheets></workbook>");
        parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
        parts.put("xl/styles.xml", "<styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='14'/></cellXfs></styleSheet>");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
        }
        return Table.read(
                Contents.read(file.toString(), null), new TableFormat(null, null, sheet, null, 0, false, List.of()));
    }
}
