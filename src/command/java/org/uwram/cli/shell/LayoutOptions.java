package org.uwram.cli.shell;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uwram.io.table.DecimalMark;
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
    }

    public static TableFormat of(Flags flags, @Nullable DecimalMark decimal, boolean list) {
        return new TableFormat(
                delimiter(flags.text("--delimiter")),
                decimal,
                flags.text("--sheet"),
                flags.has("--skip") ? flags.count("--skip", 0) : null,
                flags.count("--skip-last", 0),
                list,
                List.of());
    }

    private static @Nullable Character delimiter(@Nullable String name) {
        if (name == null) {
            return null;
        }
        String character = (name.equals("tab") || name.equals("\\t")) ? "\t" : name.equals("space") ? " " : name;
        if (character.length() != 1 || "\"\r\n".contains(character)) {
            throw new IllegalArgumentException("--delimiter: '" + name + "' is not one character, tab or space");
        }
        return character.charAt(0);
    }
}
