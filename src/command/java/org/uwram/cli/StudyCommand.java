package org.uwram.cli;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.uwram.cli.shell.Flags;
import org.uwram.cli.shell.Subcommand;
import org.uwram.cli.shell.Terminal;
import org.uwram.cli.shell.Usage;
import org.uwram.io.bytes.InputException;
import org.uwram.study.Study;
import org.uwram.study.problems.Level;
import org.uwram.study.report.Outlook;
import org.uwram.study.report.Table;
import org.uwram.study.report.Tables;
import org.uwram.word.Formula;

final class StudyCommand implements Subcommand {
    @Override
    public void describe(Usage usage) {
        usage.about(
                "Measure how much of the paper's speed-up this CPU delivers, and project what wider ones would.",
                "uw study (--out DIR | --from DIR) [OPTION...]");
        usage.examples(
                "uw study --out report --quick",
                "uw study --from report --out what-if --cost gather=2 --cost bandwidth=512");
        usage.value("--out", "DIR", "Write report.html and the CSV files behind it here.");
        usage.value(
                "--from",
                "DIR",
                "Measure nothing, and use the samples of an earlier study. Without --out, write there too.");
        usage.flag("--quick", "Take a third of the samples, in about two minutes.");
        usage.value(
                "--cost",
                "NAME=N",
                "Project with N cycles for an instruction, or N bytes a cycle: " + String.join(", ", Study.costNames())
                        + ".");
        usage.value("--formula", "TEXT", "Study this formula alone, in under a minute: '(a, b) -> a += b << 1'.");
        usage.flag("--json", "Print the verdicts as JSON Lines.");
    }

    @Override
    public int run(Flags flags, Terminal terminal) throws IOException {
        Map<String, Double> costs = new HashMap<>();
        flags.texts("--cost").forEach(setting -> setCost(costs, setting));
        String saved = flags.text("--from"), formula = flags.text("--formula");
        if (saved != null && (formula != null || flags.has("--quick"))) {
            throw new IllegalArgumentException(
                    "--from measures nothing, so it goes with neither --formula nor --quick");
        }
        String folder = (saved == null || flags.text("--out") != null) ? flags.required("--out") : saved;
        if (formula != null) {
            requireValid(formula);
        }
        Study.Summary summary;
        try {
            Study study = new Study(flags.has("--quick"), costs, terminal.progress::update);
            summary = saved == null
                    ? study.run(Path.of(folder), formula)
                    : study.runFrom(Path.of(saved), Path.of(folder));
        } catch (FileSystemException e) {
            throw new InputException(folder, 0, e);
        }
        if (flags.has("--json")) {
            printJson(summary.tables(), terminal);
        } else {
            print(summary, terminal);
            terminal.out.line("The report is " + Path.of(folder, "report.html"));
        }
        return FOUND;
    }

    /** The outlook comes last, where it stays on the screen, and where scripts do not take it for the verdicts. */
    private static void print(Study.Summary summary, Terminal terminal) {
        Tables tables = summary.tables();
        print(tables.verdicts(), terminal);
        if (tables.measured()) {
            Outlook outlook = summary.outlook();
            print(tables.changes(), terminal);
            terminal.out.line(tables.accuracy());
            tables.missingProjections().forEach(terminal.out::line);
            outlook.undecidedClaims().forEach(terminal.out::line);
            terminal.out.line("");
            terminal.out.line(outlook.caption());
            print(outlook.gains(), terminal);
            print(outlook.stops(), terminal);
        }
        if (!summary.notice().isEmpty()) {
            terminal.out.line(summary.notice());
        }
    }

    private static void printJson(Tables tables, Terminal terminal) throws IOException {
        List<String> keys = tables.verdicts().header();
        for (List<String> row : tables.verdicts().rows()) {
            List<@Nullable Object> members = new ArrayList<>();
            for (int i = 0; i < keys.size(); i++) {
                members.add(key(keys.get(i)));
                members.add(value(row.get(i)));
            }
            if (tables.measured()) {
                members.add("why_not_projected");
                members.add(tables.whyNotProjected(row.getFirst(), Level.LAST).orElse(null));
            }
            terminal.json().line(members.toArray());
        }
    }

    /** The width is left out, so that the keys are the same on every machine. */
    private static String key(String heading) {
        return heading.toLowerCase(Locale.ROOT).replaceAll(" at .*", "").replace(' ', '_');
    }

    private static @Nullable Object value(String cell) {
        if (cell.equals(Table.NONE)) {
            return null;
        }
        return cell.endsWith("×") ? new BigDecimal(cell.substring(0, cell.length() - 1)) : cell;
    }

    private static void print(Table table, Terminal terminal) {
        table.toText().forEach(terminal.out::line);
        terminal.out.line("");
    }

    /** A message of the command is one line, so it gives a mistake's column and leaves out the mark under it. */
    private static void requireValid(String formula) {
        try {
            Formula.of(formula);
        } catch (IllegalArgumentException e) {
            String firstLine = String.valueOf(e.getMessage()).split("\n", 2)[0];
            throw new IllegalArgumentException("--formula: " + firstLine, e);
        }
    }

    private static void setCost(Map<String, Double> costs, String setting) {
        String[] parts = setting.split("=", -1);
        if (parts.length != 2
                || !Study.costNames().contains(parts[0])
                || !parts[1].matches("\\d{1,9}(\\.\\d{1,9})?")
                || Double.parseDouble(parts[1]) == 0) {
            throw new IllegalArgumentException("--cost: '" + setting + "' is not one of "
                    + String.join(", ", Study.costNames()) + ", then = and a positive number");
        }
        costs.put(parts[0], Double.parseDouble(parts[1]));
    }
}
