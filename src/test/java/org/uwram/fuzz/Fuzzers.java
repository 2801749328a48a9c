package org.uwram.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.regex.PatternSyntaxException;
import org.uwram.LimitExceededException;
import org.uwram.cli.grep.regex.LineRegex;
import org.uwram.cli.grep.regex.PerlParser;
import org.uwram.cli.grep.regex.PosixParser;
import org.uwram.io.bytes.InputException;
import org.uwram.io.fasta.SequenceReader;
import org.uwram.io.table.AmountGuess;
import org.uwram.io.table.Amounts;
import org.uwram.io.table.Instance;
import org.uwram.io.table.Table;
import org.uwram.io.table.TableFormat;
import org.uwram.regex.Regex;
import org.uwram.regex.syntax.Node;
import org.uwram.search.Algorithm;
import org.uwram.search.Searcher;
import org.uwram.text.Bytes;
import org.uwram.word.Formula;
import org.uwram.word.Machine;
import org.uwram.word.formula.Definition;
import org.uwram.word.formula.Plan;
import org.uwram.word.formula.Program;
import org.uwram.word.formula.loop.Interpreter;

/** What must hold for any bytes at all given to a parser. tools/fuzz hands these to Jazzer. */
public final class Fuzzers {
    private Fuzzers() {}

    /** The first byte chooses options, and the whole input is also the text. Two algorithms must agree on it. */
    public static final class Patterns {
        private Patterns() {}

        public static void fuzzerTestOneInput(byte[] input) {
            if (input.length < 2) {
                return;
            }
            int options = input[0];
            byte[] pattern = Arrays.copyOfRange(input, 1, 1 + Math.min(24, input.length / 2));
            Searcher.Builder builder = (options & 1) == 0
                    ? Searcher.builder().pattern(pattern)
                    : Searcher.builder().pattern(new String(pattern, UTF_8));
            builder = (options & 6) == 0 ? builder.iupac() : builder.classes();
            builder = (options & 8) == 0 ? builder : builder.ignoreCase();
            builder = (options & 16) == 0
                    ? builder.maxMismatches((options >> 5) & 3)
                    : builder.maxEdits((options >> 5) & 3);
            builder = options < 0 ? builder.withinLines() : builder;
            Searcher automatic;
            try {
                automatic = builder.alignments().build();
            } catch (IllegalArgumentException e) {
                assertThat(e.getMessage()).contains("pattern 0 \"");
                return;
            }
            // Repeats can make patterns that take seconds to run, which would only slow the search for faults.
            if (!new String(pattern, ISO_8859_1).matches("(?s).*\\d{4}.*")) {
                assertThat(automatic.stream(input).toList())
                        .isEqualTo(builder.algorithm(Algorithm.WIDE_SHIFT_AND).build().stream(input)
                                .toList());
            }
        }
    }

    /** The first byte chooses the syntax. An expression is refused in words, or finds the same in chars as in bytes. */
    public static final class Expressions {
        private Expressions() {}

        public static void fuzzerTestOneInput(byte[] input) {
            String text = new String(input, UTF_8);
            // Large counts make expressions that take seconds to run.
            if (text.length() < 2 || text.matches("(?s).*\\d\\d.*}.*")) {
                return;
            }
            String pattern = text.substring(1, Math.min(48, text.length()));
            int syntax = Math.floorMod(input[0], 4);
            try {
                if (syntax == 0) {
                    Regex regex = Regex.of(pattern);
                    assertThat(regex.contains(text.getBytes(UTF_8)))
                            .isEqualTo(regex.contains(text))
                            .isEqualTo(regex.stream(text)
                                    .map(match -> match.start(match.groupCount()))
                                    .findFirst()
                                    .isPresent());
                } else {
                    checkLines(
                            syntax == 3
                                    ? PerlParser.parse(pattern, false, false)
                                    : PosixParser.parse(pattern, syntax == 1, false),
                            syntax != 3,
                            input);
                }
            } catch (PatternSyntaxException e) {
                assertThat(e.getIndex()).isBetween(0, pattern.length());
            } catch (LimitExceededException e) {
                assertThat(e.needed()).isGreaterThan(e.limit());
            }
        }

        /** A search selects just the lines that match by themselves. Those show a match, unless it is empty. */
        private static void checkLines(Node expression, boolean longest, byte[] text) {
            LineRegex regex = new LineRegex(List.of(expression), new LineRegex.Options(longest, 0, false, false));
            List<Integer> selected = new ArrayList<>(), matching = new ArrayList<>();
            regex.search(text, 0, text.length, end -> {
                selected.add(Bytes.indexOf(text, end, text.length, (byte) '\n'));
                return selected.getLast() + 1;
            });
            for (int start = 0, end; start < text.length; start = end + 1) {
                end = Bytes.indexOf(text, start, text.length, (byte) '\n');
                boolean[] shown = {false};
                regex.forEachMatch(text, start, end, match -> shown[0] = true);
                boolean contains = regex.contains(text, start, end), shows = shown[0];
                assertThat(shows).isIn(contains, contains && !expression.isNullable());
                if (contains) {
                    matching.add(end);
                }
            }
            assertThat(selected).isEqualTo(matching);
        }
    }

    /** A text is refused with its position, or runs on any rows as it does on the interpreter alone. */
    public static final class Formulas {
        private static final int LENGTH = 11;

        private Formulas() {}

        public static void fuzzerTestOneInput(byte[] input) {
            String text = new String(input, UTF_8);
            Formula formula;
            try {
                formula = Formula.of(text);
            } catch (LimitExceededException e) {
                assertThat(e.needed()).isGreaterThan(e.limit());
                return;
            } catch (IllegalArgumentException e) {
                assertThat(e.getMessage()).contains("column ").endsWith("^");
                return;
            }
            assertThat(formula.counts(Machine.of(1), LENGTH).total()).isGreaterThanOrEqualTo(LENGTH);
            Definition definition = Definition.parse(text);
            long[][] rows = rows(definition), twins = rows(definition), first = Arrays.copyOf(twins, 4);
            long result;
            try {
                result = definition.signature().takesNumber() ? formula.apply(70, rows) : formula.apply(rows);
            } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
                assertThat(e.getMessage()).containsAnyOf("the distance -", "outside a table");
                assertThat(rows).isDeepEqualTo(twins);
                return;
            }
            assertThat(new Program.Passes(Plan.of(definition), Interpreter::new)
                            .run(70, LENGTH, first[0], first[1], first[2], first[3], twins))
                    .isEqualTo(result);
            assertThat(rows).isDeepEqualTo(twins);
        }

        private static long[][] rows(Definition definition) {
            long[][] rows = new long[definition.signature().arrayCount()][];
            Arrays.setAll(rows, i -> new SplittableRandom(i).longs(LENGTH).toArray());
            return rows;
        }
    }

    /** Each row that is read has an amount, and stands on the line it names. */
    public static final class Tables {
        private Tables() {}

        public static void fuzzerTestOneInput(byte[] input) {
            String text = new String(input, UTF_8);
            TableFormat format = new TableFormat(
                    null,
                    null,
                    null,
                    null,
                    0,
                    false,
                    input.length % 7 == 0,
                    input.length % 5 == 0 ? List.of("2") : List.of());
            try {
                Table table = Table.parse("f", text, format);
                Amounts amounts = format.columns().isEmpty()
                        ? AmountGuess.of(table)
                        : new Amounts(Amounts.Kind.MONEY, List.of(table.column("2")));
                Table.Items items = table.items(amounts, input.length % 2 == 0, input.length % 3 == 0);
                assertThat(items.amounts().values()).hasSameSizeAs(items.table().rows());
                List<String> lines = text.replace("\u001A", " ").lines().toList();
                table.rows()
                        .forEach(row ->
                                assertThat(lines.get((int) row.line() - 1)).isNotBlank());
            } catch (InputException e) {
                assertThat(e.getMessage()).startsWith("f:");
            }
        }
    }

    public static final class Instances {
        private Instances() {}

        public static void fuzzerTestOneInput(byte[] input) {
            try {
                Optional<Table> items =
                        Instance.parse("f", new String(input, UTF_8)).map(Instance::items);
                items.ifPresent(table -> assertThat(
                                table.numbers(table.column("weight")).values())
                        .hasSameSizeAs(table.numbers(table.column("value")).values()));
            } catch (InputException e) {
                assertThat(e.getMessage()).startsWith("f:");
            }
        }
    }

    /** How reads are cut changes nothing, and the echo of a file reads as the file does. */
    public static final class Sequences {
        private Sequences() {}

        public static void fuzzerTestOneInput(byte[] input) {
            ByteArrayOutputStream echo = new ByteArrayOutputStream();
            String whole = read(input, 4096, echo);
            assertThat(read(input, 1 + input.length % 3, new ByteArrayOutputStream()))
                    .isEqualTo(whole);
            if (!whole.startsWith("f:")) {
                assertThat(read(echo.toByteArray(), 4096, new ByteArrayOutputStream()))
                        .isEqualTo(whole);
            }
        }

        private static String read(byte[] input, int step, ByteArrayOutputStream echo) {
            SequenceReader reader = new SequenceReader("f", new ByteArrayInputStream(input) {
                @Override
                public synchronized int read(byte[] buffer, int offset, int length) {
                    return super.read(buffer, offset, Math.min(step, length));
                }
            });
            reader.echoTo(echo);
            StringBuilder records = new StringBuilder();
            try {
                while (reader.next()) {
                    records.append('>')
                            .append(reader.name())
                            .append(' ')
                            .append(new String(reader.readAll(), ISO_8859_1));
                }
                return records.toString();
            } catch (InputException e) {
                return e.getMessage();
            }
        }
    }
}
