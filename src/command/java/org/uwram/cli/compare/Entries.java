package org.uwram.cli.compare;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.uwram.cli.shell.LayoutOptions;
import org.uwram.cli.shell.Terminal;
import org.uwram.io.bytes.Contents;
import org.uwram.io.table.Table;
import org.uwram.io.table.TableFormat;
import org.uwram.io.table.Workbook;

/** The texts of one side of {@code uw match}: the lines of a list, or some columns of a table. */
final class Entries {
    private Entries() {}

    /** With no column named or ignored, a text file is a list. */
    static List<String> read(
            Contents file, TableFormat format, List<String> columns, List<String> ignored, Terminal terminal) {
        if (columns.isEmpty() && ignored.isEmpty() && format.delimiter() == null && !Workbook.holds(file)) {
            List<String> lines = file.textOrWindows()
                    .replace("\u001A", "")
                    .lines()
                    .skip(Objects.requireNonNullElse(format.skip(), 0))
                    .map(Entries::trimmed)
                    .filter(line -> !line.isEmpty())
                    .toList();
            return lines.subList(0, Math.max(0, lines.size() - format.skipLast()));
        }
        Table table = Table.readTexts(
                file,
                format.withColumns(
                        Stream.concat(columns.stream(), ignored.stream()).toList()));
        Set<Integer> left = ignored.stream().map(table::column).collect(Collectors.toSet());
        int[] named = columns.stream().mapToInt(table::column).toArray();
        LayoutOptions.noticeHiddenRows(table, terminal);
        return table.rows().stream()
                .map(row -> (columns.isEmpty() ? IntStream.range(0, row.cells().size()) : IntStream.of(named))
                        .filter(column -> !left.contains(column))
                        .mapToObj(row::cell)
                        .filter(cell -> !cell.isEmpty())
                        .collect(Collectors.joining(" ")))
                .toList();
    }

    /** Text that is pasted from a page often ends in a no-break space. */
    private static String trimmed(String line) {
        String plain = line.replace('\u00A0', ' ');
        int start = plain.length() - plain.stripLeading().length();
        return line.substring(start, start + plain.strip().length());
    }
}
