package org.uwram.cli.sums;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.uwram.cli.shell.Flags;
import org.uwram.cli.shell.FormatOptions;
import org.uwram.cli.shell.LayoutOptions;
import org.uwram.cli.shell.Terminal;
import org.uwram.cli.shell.Usage;
import org.uwram.io.bytes.Contents;
import org.uwram.io.bytes.Input;
import org.uwram.io.table.AmountGuess;
import org.uwram.io.table.Amounts;
import org.uwram.io.table.DecimalMark;
import org.uwram.io.table.Table;
import org.uwram.io.table.TableFormat;

/** Which table a command reads, and how. */
record TableOptions(
        String file,
        @Nullable String column,
        List<String> sides,
        List<String> ignored,
        TableFormat format,
        boolean skipTotals,
        boolean skipEmpty,
        boolean json,
        @Nullable Charset encoding) {
    static void describe(Usage usage) {
        usage.operands("FILE", "A list, a table or an .xlsx workbook. Default: standard input.");
        usage.value("--column", "COLUMN", "The column of amounts or weights, by name or by number from 1.");
        usage.value("--ignore-column", "COLUMN", "Take no sign, currency or label from this column. May be repeated.");
        usage.value("--decimal", "MARK", "The decimal mark, point or comma, if the numbers do not show it.");
        LayoutOptions.describe(usage);
        usage.flag("--skip-totals", "Leave out totals, subtotals and balances.");
        usage.flag("--skip-empty", "Leave out rows that have no amount, as in a column of debits.");
        FormatOptions.describe(usage);
    }

    /** For a command that needs only amounts. */
    static void describeList(Usage usage) {
        usage.flag("--list", "Every cell is an amount.");
        usage.value("--debit", "COLUMN", "The column of amounts that count as negative. It needs --credit.");
        usage.value("--credit", "COLUMN", "The column of amounts that count as positive. It needs --debit.");
        describe(usage);
    }

    static TableOptions of(Flags flags) {
        return of(flags, false, List.of());
    }

    static TableOptions ofList(Flags flags) {
        boolean twoColumns = flags.has("--debit") || flags.has("--credit");
        if (twoColumns && (flags.has("--column") || flags.has("--list"))) {
            throw new IllegalArgumentException("--debit and --credit replace --column and --list");
        }
        return of(
                flags,
                flags.has("--list"),
                twoColumns ? List.of(flags.required("--debit"), flags.required("--credit")) : List.of());
    }

    Contents contents() {
        return Contents.read(file, encoding);
    }

    /** Reads the amounts of a table in which these other columns will be asked for too, if they are not null. */
    ItemTable amounts(Terminal terminal, @Nullable String... others) {
        Table table = table(
                contents(), Stream.concat(Stream.concat(Stream.ofNullable(column), sides.stream()), named(others)));
        List<String> names = column != null ? List.of(column) : sides;
        Amounts amounts = names.isEmpty()
                ? AmountGuess.of(table)
                : new Amounts(
                        Amounts.Kind.MONEY, names.stream().map(table::column).toList());
        return items(table, amounts, terminal);
    }

    /** Like {@link #amounts}, for a column that is called weight unless the user names another. */
    ItemTable weights(Contents contents, Terminal terminal, @Nullable String... others) {
        String name = Objects.requireNonNullElse(column, "weight");
        Table table = table(contents, Stream.concat(Stream.of(name), named(others)));
        return items(table, new Amounts(Amounts.Kind.WEIGHTS, List.of(table.column(name))), terminal);
    }

    private Table table(Contents contents, Stream<String> columns) {
        Table whole = Table.read(contents, format.withColumns(columns.toList())), table = whole;
        for (String name : ignored) {
            table = table.ignoring(whole.column(name));
        }
        return table;
    }

    private ItemTable items(Table table, Amounts amounts, Terminal terminal) {
        Table.Items items = table.items(amounts, skipEmpty, skipTotals);
        String name = table.hasColumns() ? amounts.name(table) : null;
        if (name != null && !json) {
            terminal.remark("column: " + name);
        }
        return new ItemTable(items.table(), items.amounts(), name, items.totals());
    }

    private static Stream<String> named(@Nullable String[] columns) {
        return Arrays.<@Nullable String>stream(columns).filter(Objects::nonNull);
    }

    private static TableOptions of(Flags flags, boolean list, List<String> sides) {
        List<String> files = flags.operands();
        if (files.size() > 1) {
            throw new IllegalArgumentException("give one file, not " + files.size());
        }
        FormatOptions common = FormatOptions.of(flags);
        TableFormat format = LayoutOptions.of(flags, decimal(flags.text("--decimal")), list);
        return new TableOptions(
                files.isEmpty() ? Input.STANDARD_INPUT : files.getFirst(),
                flags.text("--column"),
                sides,
                flags.texts("--ignore-column"),
                format,
                flags.has("--skip-totals"),
                flags.has("--skip-empty"),
                common.json(),
                common.encoding());
    }

    private static @Nullable DecimalMark decimal(@Nullable String name) {
        return switch (name) {
            case null -> null;
            case "point", "." -> DecimalMark.POINT;
            case "comma", "," -> DecimalMark.COMMA;
            default -> throw new IllegalArgumentException("--decimal: '" + name + "' is not point or comma");
        };
    }
}
