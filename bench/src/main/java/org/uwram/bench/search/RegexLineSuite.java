package org.uwram.bench.search;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;
import java.util.function.ToLongBiFunction;
import java.util.function.ToLongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.uwram.bench.harness.Corpus;
import org.uwram.bench.harness.Suite;
import org.uwram.regex.Regex;

public final class RegexLineSuite extends Suite {
    private static final String JDK = RegexSuite.JDK;
    private static final int LINES = 1000, WIDTH = 80;

    public RegexLineSuite() {
        super("regex-lines", "Regular expressions on short lines", "M calls/s", """
                One call for each of 1,000 lines of 80 chars, cut from the log or from prose. `java.util.regex` makes a
                `Matcher` for each, as code that shares a `Pattern` among threads must. "Compile and search" adds one
                search of a short text, since UW-RAM builds its automata on first use.
                """);
        for (Map.Entry<String, String> entry : RegexSuite.FOR_LOGS) {
            contains(entry.getKey(), entry.getValue(), Corpus.LOG);
        }
        for (String pattern : List.of(
                "Sherlock Holmes",
                "the",
                "(?i)holmes",
                "[a-z]+ing",
                "\\w+",
                "^\\s+\\[",
                "\\.$",
                "\\b(?:cat|dog|horse)s?\\b")) {
            contains("`" + pattern + "`", pattern, Corpus.ENGLISH);
        }
        contains("`Холмс`", "Холмс", Corpus.RUSSIAN);
        add("count, `[^ ]*`", "[^ ]*", Corpus.LOG, Regex::count, RegexLineSuite::count);
        add("count, `\\w+`", "\\w+", Corpus.ENGLISH, Regex::count, RegexLineSuite::count);
        for (String pattern : List.of(".*ERROR.*", "[^\\t]*", "[a-z]+")) {
            add(
                    "matches, `" + pattern + "`",
                    pattern,
                    Corpus.LOG,
                    (regex, line) -> regex.matches(line) ? 1 : 0,
                    matcher -> matcher.matches() ? 1 : 0);
        }
        for (String pattern : List.of("^(\\S+) (\\w+) +\\[([^]]+)]", "(\\w+)-(\\d+)]", "(\\d{4})-(\\d\\d)-(\\d\\d)")) {
            add(
                    "groups, `" + pattern + "`",
                    pattern,
                    Corpus.LOG,
                    (regex, line) -> regex.find(line)
                            .map(match -> match.group(2).length())
                            .orElse(0),
                    matcher -> matcher.find() ? matcher.group(2).length() : 0);
        }
        add(
                "replaceAll, `\\s+`",
                "\\s+",
                Corpus.LOG,
                (regex, line) -> regex.replaceAll(line, "_").length(),
                matcher -> matcher.replaceAll("_").length());
        for (Map.Entry<String, String> entry : RegexSuite.FOR_LOGS.subList(0, 5)) {
            String pattern = entry.getValue();
            add(
                            "compile, " + entry.getKey(),
                            1000,
                            () -> () -> Regex.of(pattern).groupCount())
                    .against(
                            JDK,
                            () -> () -> Pattern.compile(pattern).matcher("").groupCount());
            add(
                            "compile and search, " + entry.getKey(),
                            1000,
                            () -> () -> Regex.of(pattern).contains("at 192.0.2.1") ? 1 : 0)
                    .against(
                            JDK,
                            () -> () -> Pattern.compile(pattern)
                                            .matcher("at 192.0.2.1")
                                            .find()
                                    ? 1
                                    : 0);
        }
        summary("Regular expressions on lines of 80 chars", JDK, "^(?!compile)", JDK);
        summary("Compiling one, and a first search", JDK, "^compile and", JDK);
    }

    private void contains(String label, String pattern, Corpus corpus) {
        add(
                "contains, " + label,
                pattern,
                corpus,
                (regex, line) -> regex.contains(line) ? 1 : 0,
                matcher -> matcher.find() ? 1 : 0);
    }

    private void add(
            String label,
            String pattern,
            Corpus corpus,
            ToLongBiFunction<Regex, String> ours,
            ToLongFunction<Matcher> theirs) {
        add(label, 1000 * LINES, () -> {
                    Regex regex = Regex.of(pattern);
                    return overLines(corpus, line -> ours.applyAsLong(regex, line));
                })
                .against(JDK, () -> {
                    Pattern compiled = Pattern.compile(pattern);
                    return overLines(corpus, line -> theirs.applyAsLong(compiled.matcher(line)));
                });
    }

    private static LongSupplier overLines(Corpus corpus, ToLongFunction<String> call) throws IOException {
        String text = new String(corpus.bytes(1_000_000), UTF_8);
        Stream<String> cut = corpus == Corpus.LOG
                ? text.lines().filter(line -> line.length() >= WIDTH)
                : IntStream.range(0, LINES)
                        .mapToObj(
                                i -> text.substring(i * WIDTH, (i + 1) * WIDTH).replace('\n', ' '));
        String[] lines = cut.limit(LINES).map(line -> line.substring(0, WIDTH)).toArray(String[]::new);
        return () -> {
            long total = 0;
            for (String line : lines) {
                total += call.applyAsLong(line);
            }
            return total;
        };
    }

    private static long count(Matcher matcher) {
        long count = 0;
        while (matcher.find()) {
            count++;
        }
        return count;
    }
}
