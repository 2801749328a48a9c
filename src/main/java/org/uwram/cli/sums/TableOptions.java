package org.uwram.cli.sums;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.uwram.cli.shell.Flags;
import org.uwram.cli.shell.FormatOptions;
import org.uwram.cli.shell.Usage;
import org.uwram.io.bytes.Contents;
import org.uwram.io.bytes.Input;
import org.uwram.io.table.DecimalMark;
import org.uwram.io.table.Table;
import org.uwram.io.table.TableFormat;

/** Which table a command reads, and how. */
record TableOptions(
        String file,
        @Nullable String column,
        TableFormat format,
        boolean skipTotals,
        boolean skipEmpty,
        boolean json,
        @Nullable Charset encoding) {
    static void describe(Usage usage) {
        usage.operands("FILE", "A list or a table. Default: standard input.");
        usage.value("--column", "COLUMN", "The column of amounts or weights, by name or by number from 1.");
        usage.value("--decimal", "MARK", "The decimal mark, point or comma, if the numbers do not show it.");
        usage.value(
                "--delimiter",
                "CHAR",
                "What separates cells, if the file does not show it: one character, tab or space.");
        usage.value("--skip", "N", "Leave out the first N lines.");
        usage.value("--skip-last", "N", "Leave out the last N rows, such as a footer.");
        usage.flag("--skip-totals", "Leave out totals and subtotals.");
        usage.flag("--skip-empty", "Leave out rows that have no amount, as in a column of debits.");
        FormatOptions.describe(usage);
    }

    /** For a command that needs only one column. */
    static void describeList(Usage usage) {
        usage.flag("--list", "Every cell is an amount.");
        describe(usage);
    }

    static TableOptions of(Flags flags) {
        return of(flags, false);
    }

    static TableOptions ofList(Flags flags) {
        return of(flags, flags.has("--list"));
    }

    Contents contents() {
        return Contents.read(file, encoding);
    }

    /**
     * Reads a table in which these columns will be asked for. The first holds the amounts; if null, it is looked for.
     */
    Table table(Contents contents, @Nullable String... columns) {
        List<String> named = Arrays.<@Nullable String>stream(columns)
                .filter(Objects::nonNull)
                .toList();
        Table table = Table.parse(contents.name(), Table.decode(contents), format.withColumns(named));
        if (skipEmpty || skipTotals) {
            int amounts = columns[0] != null ? table.column(columns[0]) : table.amountColumn();
            table = skipEmpty ? table.withoutEmpty(amounts) : table;
            table = skipTotals ? table.withoutTotals(amounts) : table;
        }
        return table;
    }

    Table.Numbers amounts(Table table) {
        return table.numbers(column != null ? table.column(column) : table.amountColumn());
    }

    private static TableOptions of(Flags flags, boolean list) {
        List<String> files = flags.operands();
        if (files.size() > 1) {
            throw new IllegalArgumentException("give one file, not " + files.size());
        }
        FormatOptions common = FormatOptions.of(flags);
        TableFormat format = new TableFormat(
                delimiter(flags.text("--delimiter")),
                decimal(flags.text("--decimal")),
                flags.count("--skip", 0),
                flags.count("--skip-last", 0),
                list,
                List.of());
        return new TableOptions(
                files.isEmpty() ? Input.STANDARD_INPUT : files.getFirst(),
                flags.text("--column"),
                format,
                flags.has("--skip-totals"),
                flags.has("--skip-empty"),
                common.json(),
                common.encoding());
    }

    private static @Nullable DecimalMark decimal(@Nullable String name) {
        return name == null
                ? null
                : switch (name) {
                    case "point", "." -> DecimalMark.POINT;
                    case "comma", "," -> DecimalMark.COMMA;
                    default -> throw new IllegalArgumentException("--decimal: '" + name + "' is not point or comma");
                };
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
