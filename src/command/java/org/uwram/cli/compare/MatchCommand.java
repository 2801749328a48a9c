package org.uwram.cli.compare;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.uwram.cli.shell.Flags;
import org.uwram.cli.shell.FormatOptions;
import org.uwram.cli.shell.LayoutOptions;
import org.uwram.cli.shell.Output;
import org.uwram.cli.shell.Subcommand;
import org.uwram.cli.shell.Terminal;
import org.uwram.cli.shell.Usage;
import org.uwram.io.bytes.Contents;
import org.uwram.io.bytes.Input;
import org.uwram.io.table.TableFormat;
import org.uwram.sequence.Lexicon;
import org.uwram.sequence.Scorer;

public final class MatchCommand implements Subcommand {
    /** Results are printed after about this many pairs, or this many matches at most. */
    private static final int PAIRS_A_BATCH = 1 << 26, MATCHES_A_BATCH = 1 << 20;

    private static final List<String> HEADER = List.of("left", "right", "score", "left_text", "right_text");

    @Override
    public void describe(Usage usage) {
        usage.about(
                "For each entry of one list, print the most similar entries of another.",
                "uw match [OPTION...] LEFT RIGHT");
        usage.examples(
                "uw match --clean --scorer token-sort-ratio --min-score 0.8 customers.txt suppliers.txt",
                "uw match --scorer jaro-winkler --column Name --limit 3 new.csv known.xlsx");
        usage.operands("FILE", "Two lists with an entry on each line, or with a column option two tables.");
        usage.value(
                "--scorer",
                "NAME",
                "One of " + names()
                        + ". Default: weighted-ratio, which finds a short name in a full one, but is misled by"
                        + " shared words such as Ltd.");
        usage.value("--min-score", "SCORE", "Print no match below this score, from 0 to 1.");
        usage.value("--limit", "N", "Print up to N matches for each entry. Default: 1.");
        usage.flag("--clean", "Disregard case, accents and punctuation.");
        usage.value("--column", "COLUMN", "Compare this column, by name or by number from 1. May be repeated.");
        usage.value("--right-column", "COLUMN", "The same for RIGHT, if its columns differ.");
        usage.value("--ignore-column", "COLUMN", "Compare all columns but this. May be repeated.");
        LayoutOptions.describe(usage);
        FormatOptions.describe(usage);
    }

    @Override
    public int run(Flags flags, Terminal terminal) {
        List<String> files = flags.operands();
        if (files.size() != 2 || files.stream().allMatch(Input.STANDARD_INPUT::equals)) {
            throw new IllegalArgumentException("give two files, LEFT and RIGHT, of which one may be -");
        }
        Scorer scorer = scorer(flags.text("--scorer", "weighted-ratio"));
        double minScore = minScore(flags.text("--min-score", "0"));
        int limit = flags.count("--limit", 1);
        if (limit == 0) {
            throw new IllegalArgumentException("--limit must be at least 1");
        }
        FormatOptions format = FormatOptions.of(flags);
        TableFormat layout = LayoutOptions.of(flags, null, false);
        List<String> left = Entries.read(
                Contents.read(files.getFirst(), format.encoding()),
                layout,
                flags.texts("--column"),
                flags.texts("--ignore-column"),
                terminal);
        List<String> right = Entries.read(
                Contents.read(files.getLast(), format.encoding()),
                layout,
                flags.texts(flags.has("--right-column") ? "--right-column" : "--column"),
                flags.texts("--ignore-column"),
                terminal);

        // Some systems save an accent apart from its letter.
        UnaryOperator<String> compared =
                flags.has("--clean") ? Scorer::clean : text -> Normalizer.normalize(text, Normalizer.Form.NFC);
        // Two empty cells are equal, but they are no match.
        List<String> choices = right.stream().map(compared).toList();
        int[] rows = IntStream.range(0, choices.size())
                .filter(row -> !choices.get(row).isEmpty())
                .toArray();
        Lexicon lexicon = Lexicon.of(IntStream.of(rows).mapToObj(choices::get).toList());
        Map<String, List<Integer>> indexesOfText =
                IntStream.range(0, rows.length).boxed().collect(Collectors.groupingBy(index -> right.get(rows[index])));
        if (!format.json()) {
            terminal.out.line(String.join("\t", HEADER));
        }
        boolean any = false;
        int batch = Math.max(
                64, Math.min(PAIRS_A_BATCH / (rows.length + 1), MATCHES_A_BATCH / Math.min(limit, rows.length + 1)));
        for (int from = 0; from < left.size(); from += batch) {
            int first = from;
            List<String> queries = left.subList(from, Math.min(left.size(), from + batch)).stream()
                    .map(compared)
                    .toList();
            List<List<Lexicon.Scored>> joined = lexicon.join(
                    queries,
                    scorer,
                    limit,
                    minScore,
                    done -> terminal.progress.update((first + done * queries.size()) / left.size()));
            for (int i = 0; i < queries.size(); i++) {
                String text = left.get(from + i);
                List<Lexicon.Scored> matches = queries.get(i).isEmpty()
                        ? List.of()
                        : withIdenticalFirst(joined.get(i), indexesOfText.getOrDefault(text, List.of()));
                for (Lexicon.Scored match : matches) {
                    int row = rows[match.index()];
                    print(terminal, format.json(), from + i, row, match.score(), text, right.get(row));
                }
                if (matches.isEmpty()) {
                    print(terminal, format.json(), from + i, null, null, text, null);
                }
                any |= !matches.isEmpty();
            }
        }
        return Subcommand.status(any);
    }

    /**
     * The lexicon sees only cleaned texts, so it cannot tell Acme from ACME. Entries that are identical to the query
     * as written have the best score too, and go before the others.
     */
    private static List<Lexicon.Scored> withIdenticalFirst(List<Lexicon.Scored> matches, List<Integer> identical) {
        if (matches.isEmpty() || identical.isEmpty()) {
            return matches;
        }
        Lexicon.Scored best = matches.getFirst();
        return Stream.concat(
                        identical.stream().map(index -> new Lexicon.Scored(index, best.string(), best.score())),
                        matches.stream())
                .distinct()
                .limit(matches.size())
                .toList();
    }

    private static void print(
            Terminal terminal,
            boolean json,
            int left,
            @Nullable Integer right,
            @Nullable Double score,
            String leftText,
            @Nullable String rightText) {
        if (json) {
            terminal.json()
                    .line("left", left, "right", right, "score", score, "left_text", leftText, "right_text", rightText);
        } else {
            // Rounded down, so that only equal texts show as 1.
            String shown = score == null
                    ? ""
                    : BigDecimal.valueOf(score + 1e-12)
                            .setScale(4, RoundingMode.DOWN)
                            .toPlainString();
            terminal.out.line((left + 1) + "\t" + (right == null ? "" : right + 1) + "\t" + shown + "\t"
                    + cell(leftText) + "\t" + cell(Objects.requireNonNullElse(rightText, "")));
        }
    }

    /**
     * A spreadsheet would run a cell that starts like a formula, and read on to a closing quote from one that opens it.
     */
    private static String cell(String text) {
        String line = Output.asCell(text), start = line.stripLeading();
        return (!start.isEmpty() && "=+-@\"\uFF1D\uFF0B\uFF0D\uFF20".indexOf(start.charAt(0)) >= 0) ? "'" + line : line;
    }

    private static Scorer scorer(String name) {
        String wanted = name.replace('_', '-').toLowerCase(Locale.ROOT);
        return Stream.of(Scorer.values())
                .filter(scorer -> nameOf(scorer).equals(wanted.equals("wratio") ? "weighted-ratio" : wanted))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("--scorer: '" + name + "' is not one of " + names()));
    }

    private static double minScore(String text) {
        if (!text.matches("0?[.,]\\d+|0|1([.,]0*)?")) {
            throw new IllegalArgumentException("--min-score: '" + text + "' is not a number from 0 to 1, such as 0.85");
        }
        return Double.parseDouble(text.replace(',', '.'));
    }

    private static String names() {
        return Stream.of(Scorer.values()).map(MatchCommand::nameOf).collect(Collectors.joining(", "));
    }

    private static String nameOf(Scorer scorer) {
        return scorer.name().replace('_', '-').toLowerCase(Locale.ROOT);
    }
}
