package org.uwram.cli.shell;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.uwram.io.table.DecimalMark;
import org.uwram.io.table.Row;
import org.uwram.io.table.Table;
import org.uwram.io.table.TableFormat;

/** The options that say how a table is laid out in its file. */
public final class LayoutOptions {
    private LayoutOptions() {}

    public static void describe(Usage usage) {
        usage.value("--sheet", "SHEET", "The sheet of a workbook, by name or by number from 1.");
        usage.value(
                "--delimiter",
                "CHAR",
                "What separates cells, if the file does not show it: one character, tab or space.");
        usage.value("--skip", "N", "Leave out the first N lines.");
        usage.value("--skip-last", "N", "Leave out the last N rows, such as a footer.");
        usage.flag("--skip-hidden", "Leave out the rows that a workbook hides, as a filter does.");
    }

    public static TableFormat of(Flags flags, @Nullable DecimalMark decimal, boolean list) {
        return new TableFormat(
                delimiter(flags.text("--delimiter")),
                decimal,
                flags.text("--sheet"),
                flags.has("--skip") ? flags.count("--skip", 0) : null,
                flags.count("--skip-last", 0),
                flags.has("--skip-hidden"),
                list,
                List.of());
    }

    /** Says which of a table's rows someone who looks at the workbook does not see. */
    public static void noticeHiddenRows(Table table, Terminal terminal) {
        Stream<Row> hidden = table.rows().stream().filter(Row::hidden);
        String lines = Row.listing(hidden.map(row -> "line " + row.line()), ", ");
        if (!lines.isEmpty()) {
            terminal.complain(
                    table.file() + ": hidden rows are included (" + lines + "); --skip-hidden leaves them out");
        }
    }

    private static @Nullable Character delimiter(@Nullable String name) {
        if (name == null) {
            return null;
        }
        String character = switch (name) {
            case "tab", "\\t" -> "\t";
            case "space" -> " ";
            default -> name;
        };
        if (character.length() != 1 || "\"\r\n".contains(character)) {
            throw new IllegalArgumentException("--delimiter: '" + name + "' is not one character, tab or space");
        }
        return character.charAt(0);
    }
}
