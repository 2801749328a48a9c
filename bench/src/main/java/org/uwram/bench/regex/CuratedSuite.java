package org.uwram.bench.regex;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.uwram.bench.harness.Corpus;
import org.uwram.bench.harness.Missing;
import org.uwram.bench.harness.Native;
import org.uwram.bench.harness.Suite;
import org.uwram.regex.ByteMatch;
import org.uwram.regex.Regex;
import org.uwram.util.regex.Matcher;
import org.uwram.util.regex.Pattern;

public final class CuratedSuite extends Suite {
    private static final String JDK = Walks.JDK, RUST = "Rust's regex";

    /** One row of curated.tsv. A grep model searches each line by itself, and the others all of the text. */
    private record Row(String name, String model, String flags, String haystack, String lines, String pattern) {
        String flagged() {
            return (flags.contains("i") ? "(?i)" : "") + (flags.contains("u") ? "(?U)" : "") + pattern;
        }

        String[] texts() throws IOException {
            String whole = haystack.equals("CODE") ? pythonCode() : Files.readString(Corpus.data("regex/" + haystack));
            if (model.startsWith("grep")) {
                return whole.lines().toArray(String[]::new);
            }
            return new String[] {
                lines.equals("-")
                        ? whole
                        : whole.lines().limit(Long.parseLong(lines)).collect(Collectors.joining("\n", "", "\n"))
            };
        }
    }

    public CuratedSuite() {
        super("regex-curated", "Rebar's curated searches", "ms", """
                All 35 searches for one expression in rebar's curated set, each with rebar's model of the work: counting
                matches, their lengths or their groups, in a whole text or line by line. On a `String` the drop-in races
                `java.util.regex` through the same calls. On bytes `Regex` races Rust's `regex` 1.11. The first 4 MiB of
                Python's standard library stand in for rebar's two large files of code.
                """);
        for (Row row : rows()) {
            add(row.name + ", String", 1, () -> ours(row, row.texts())).against(JDK, () -> jdk(row, row.texts()));
            add(row.name + ", bytes", 1, () -> ours(row, utf8(row.texts())))
                    .against(RUST, () -> rust(row, utf8(row.texts())));
        }
        summary("Rebar's curated searches on a `String`", JDK, "String$", JDK);
        summary("The same on bytes", RUST, "bytes$", RUST);
        each("Every case, against java.util.regex", 1, "String$", JDK);
        mean("Geometric mean, against java.util.regex", 40, "String$", JDK);
        each("Every case, against Rust's regex", 0.5, "bytes$", RUST);
        mean("Geometric mean, against Rust's regex", 2.3, "bytes$", RUST);
    }

    private static LongSupplier ours(Row row, String[] texts) {
        Matcher matcher = Pattern.compile(row.flagged()).matcher("");
        Walks.Model model = Walks.Model.named(row.model);
        return () -> {
            long total = 0;
            for (String text : texts) {
                total += Walks.walk(matcher.reset(text), model);
            }
            return total;
        };
    }

    private static LongSupplier jdk(Row row, String[] texts) {
        java.util.regex.Matcher matcher =
                java.util.regex.Pattern.compile(row.flagged()).matcher("");
        Walks.Model model = Walks.Model.named(row.model);
        return () -> {
            long total = 0;
            for (String text : texts) {
                total += Walks.walk(matcher.reset(text), model);
            }
            return total;
        };
    }

    private static LongSupplier ours(Row row, byte[][] texts) {
        Regex regex = Regex.of(row.flagged());
        Walks.Model model = Walks.Model.named(row.model);
        return () -> {
            long total = 0;
            for (byte[] text : texts) {
                total += switch (model) {
                    case ANY -> regex.contains(text) ? 1 : 0;
                    case MATCHES -> regex.count(text);
                    case LENGTHS ->
                        regex.stream(text)
                                .mapToLong(match -> match.end() - match.start())
                                .sum();
                    case GROUPS -> groups(regex, text);
                };
            }
            return total;
        };
    }

    /** No expression here matches the empty text. */
    private static long groups(Regex regex, byte[] text) {
        long total = 0;
        for (Optional<ByteMatch> found = regex.find(text);
                found.isPresent();
                found = regex.find(text, (int) found.get().end())) {
            for (int group = 0; group <= regex.groupCount(); group++) {
                if (found.get().start(group) >= 0) {
                    total++;
                }
            }
        }
        return total;
    }

    private static LongSupplier rust(Row row, byte[][] texts) {
        byte[] pattern = row.pattern.getBytes(UTF_8);
        long compiled = Native.call(
                        "rust_regex",
                        "compile",
                        Native.copy(pattern),
                        pattern.length,
                        row.flags.contains("i") ? 1 : 0,
                        row.flags.contains("u") ? 1 : 0)
                .getAsLong();
        if (compiled == 0) {
            throw new Missing("it refuses the pattern");
        }
        String function = row.model.replace('-', '_');
        if (!row.model.startsWith("grep")) {
            return Native.call("rust_regex", function, compiled, Native.copy(texts[0]), texts[0].length);
        }
        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        int[] bounds = new int[2 * texts.length];
        for (int line = 0; line < texts.length; line++) {
            bounds[2 * line] = joined.size();
            joined.writeBytes(texts[line]);
            bounds[2 * line + 1] = joined.size();
        }
        return Native.call(
                "rust_regex", function, compiled, Native.copy(joined.toByteArray()), Native.copy(bounds), texts.length);
    }

    private static byte[][] utf8(String[] texts) {
        return Arrays.stream(texts).map(text -> text.getBytes(UTF_8)).toArray(byte[][]::new);
    }

    private static String pythonCode() throws IOException {
        ByteArrayOutputStream code = new ByteArrayOutputStream();
        try (Stream<Path> files = Files.walk(Path.of("/usr/lib"), 3)) {
            for (Path file : files.filter(path -> path.toString().matches("/usr/lib/python3\\.\\d+/.*\\.py"))
                    .sorted()
                    .toList()) {
                code.writeBytes(code.size() < Corpus.SIZE ? Files.readAllBytes(file) : new byte[0]);
            }
        }
        if (code.size() < Corpus.SIZE) {
            throw new Missing("Python's standard library is not in /usr/lib");
        }
        return new String(code.toByteArray(), 0, Corpus.SIZE, UTF_8);
    }

    private static List<Row> rows() {
        return Walks.linesOrNone("regex/curated.tsv").stream()
                .skip(1)
                .map(line -> line.split("\t", -1))
                .map(cells -> new Row(cells[0], cells[1], cells[2], cells[3], cells[4], cells[5]))
                .toList();
    }
}
