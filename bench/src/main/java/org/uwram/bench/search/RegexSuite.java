package org.uwram.bench.search;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.uwram.bench.baseline.Streams;
import org.uwram.bench.harness.Corpus;
import org.uwram.bench.harness.Missing;
import org.uwram.bench.harness.Native;
import org.uwram.bench.harness.Suite;
import org.uwram.regex.Regex;

public final class RegexSuite extends Suite {
    static final String JDK = "java.util.regex";
    private static final String SAFE_RE = "SafeRE";
    private static final String PCRE2 = "PCRE2";
    private static final String PROBE = "Streams";
    private static final long PCRE2_CASELESS = 8, PCRE2_UCP = 1 << 17, PCRE2_UTF = 1 << 19;
    private static final int HS_UTF8 = 32;

    /** What people look for in logs. */
    static final List<Map.Entry<String, String>> FOR_LOGS = List.of(
            Map.entry("IPv4 address", "\\b\\d{1,3}\\.\\d{1,3}\\.\\d{1,3}\\.\\d{1,3}\\b"),
            Map.entry("date", "\\d{4}-\\d{2}-\\d{2}"),
            Map.entry("time", "\\d\\d:\\d\\d:\\d\\d(?:\\.\\d+)?Z"),
            Map.entry("URL", "https?://[^\\s/]+/\\S*"),
            Map.entry("e-mail address", "[\\w.+-]+@[\\w-]+\\.[a-z]{2,}\\b"),
            Map.entry("number", "\\d+(?:\\.\\d+)?"),
            Map.entry("duration", "\\d+\\.\\d+ms"),
            Map.entry("UUID", "[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}"),
            Map.entry("server error", "status=5\\d\\d"),
            Map.entry("level and event", "(?:WARN|ERROR) .*timeout"));

    public RegexSuite() {
        super("regex", "Regular expressions", "GB/s", """
                Twenty of rebar's curated benchmarks, and ten expressions on 1 MB of log. Each runs on a `String`, and
                on its UTF-8 against native code. The answer is the number of matches, or on a `String` their total
                length where rebar asks for that. Hyperscan reports every end of a match, so it runs only where that is
                the same number. PCRE2 uses its JIT. "Streams" is a bare bit-stream loop; it counts ends too, in whole
                blocks.
                """);
        for (String[] row : rebar()) {
            Callable<String> text = () -> {
                String whole = Files.readString(Corpus.data("regex/" + row[4]));
                return row[5].equals("-")
                        ? whole
                        : whole.lines()
                                .limit(Long.parseLong(row[5].substring(2)))
                                .collect(Collectors.joining("\n", "", "\n"));
            };
            String flags = (row[3].contains("INSENSITIVE") ? "i" : "")
                    + (row[3].contains("UNICODE_CASE") ? "u" : "")
                    + (row[3].contains("CLASS") ? "U" : "");
            add(row[0].substring("curated/00-".length()), pattern(row[2]), flags, text, row[1].equals("count-spans"));
        }
        for (Map.Entry<String, String> entry : FOR_LOGS) {
            add(
                    "log/" + entry.getKey(),
                    entry.getValue(),
                    "",
                    () -> new String(Corpus.LOG.bytes(1_000_000), UTF_8),
                    false);
        }
        for (String pattern : List.of("[a-z]+ing ", "[A-Z][a-z]+ [A-Z]", "[0-9]+\\.[0-9]")) {
            addProbe(pattern);
        }
        summary("Regular expressions on a `String`", JDK, "String$", JDK);
        summary("The same on bytes", "Hyperscan; PCRE2", "(?<!single), bytes$", Searches.HYPERSCAN, PCRE2);
    }

    private void add(String label, String pattern, String flags, Callable<String> source, boolean spans) {
        String flagged = flags.isEmpty() ? pattern : "(?" + flags + ")" + pattern;
        String text = orEmpty(source);
        byte[] bytes = text.getBytes(UTF_8);
        add(label + ", String", bytes.length, () -> {
                    Regex regex = Regex.of(flagged);
                    source.call();
                    return spans
                            ? () -> regex.stream(text)
                                    .mapToLong(match -> match.end() - match.start())
                                    .sum()
                            : () -> regex.count(text);
                })
                .against(JDK, () -> {
                    Matcher matcher = Pattern.compile(flagged).matcher(text);
                    return () -> total(matcher.reset(), matcher::find, spans);
                })
                .against(SAFE_RE, () -> {
                    org.safere.Pattern compiled = org.safere.Pattern.compile(flagged);
                    return () -> {
                        org.safere.Matcher matcher = compiled.matcher(text);
                        return total(matcher, matcher::find, spans);
                    };
                });
        // The peers keep their faster ASCII modes wherever those give the same answer.
        boolean caseless = flags.contains("i"), classes = flags.contains("U");
        boolean utf8 = classes || flags.contains("u") || pattern.contains("\\p");
        add(label + ", bytes", bytes.length, () -> ours(flagged, source.call().getBytes(UTF_8)))
                .against(Searches.HYPERSCAN, () -> {
                    int mode = caseless ? Searches.HS_CASELESS : 0;
                    if (classes || (utf8 && caseless)) {
                        mode |= Searches.HS_UNICODE;
                    } else if (utf8) {
                        mode |= HS_UTF8;
                    }
                    LongSupplier call = Searches.hyperscan(List.of(pattern), mode, 0, bytes);
                    if (call.getAsLong() != Regex.of(flagged).count(bytes)) {
                        throw new Missing("it counts other things");
                    }
                    return call;
                })
                .against(
                        PCRE2,
                        () -> pcre2(
                                pattern,
                                (caseless ? PCRE2_CASELESS : 0) | (utf8 ? PCRE2_UTF : 0) | (classes ? PCRE2_UCP : 0),
                                bytes));
    }

    private void addProbe(String pattern) {
        add("English, `" + pattern + "`", Corpus.SIZE, () -> ours(pattern, probeText(pattern)))
                .against(PROBE, () -> {
                    byte[] text = probeText(pattern);
                    Streams streams = new Streams(pattern);
                    return () -> streams.ends(text);
                });
    }

    /** Blanks the last character of each match that overlaps another, so that there are as many ends as matches. */
    private static byte[] probeText(String pattern) throws IOException {
        byte[] text = Corpus.ENGLISH.bytes();
        Matcher matcher = Pattern.compile(pattern).matcher(new String(text, ISO_8859_1));
        for (int at = 0, end = 0; matcher.find(at); at = matcher.start() + 1) {
            if (matcher.start() < end && matcher.end() > end) {
                text[matcher.end() - 1] = '_';
            } else {
                end = matcher.end();
            }
        }
        return text;
    }

    private static LongSupplier ours(String pattern, byte[] text) {
        Regex regex = Regex.of(pattern);
        return () -> regex.count(text);
    }

    private static LongSupplier pcre2(String pattern, long options, byte[] text) {
        long compiled = Native.call("pcre2", "compile", Native.copy(pattern.getBytes(UTF_8)), options)
                .getAsLong();
        if (compiled == 0) {
            throw new Missing("it refuses the pattern");
        }
        return Native.call("pcre2", "count", compiled, Native.copy(text), text.length);
    }

    private static long total(MatchResult match, BooleanSupplier find, boolean spans) {
        long total = 0;
        while (find.getAsBoolean()) {
            total += spans ? match.end() - match.start() : 1;
        }
        return total;
    }

    private static List<String[]> rebar() {
        return orEmpty(() -> Files.readString(Corpus.data("regex/rebar.tsv")))
                .lines()
                .skip(1)
                .map(line -> line.split("\t", -1))
                .toList();
    }

    private static String pattern(String cell) {
        return cell.startsWith("@")
                ? orEmpty(() -> String.join("|", Files.readAllLines(Corpus.data("regex/" + cell.substring(1)))))
                : cell;
    }

    /** Every suite is described in every run, so missing data is reported only when a case is prepared. */
    private static String orEmpty(Callable<String> source) {
        try {
            return source.call();
        } catch (Missing e) {
            return "";
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
    }
}
