package org.uwram.bench.regex;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.uwram.bench.harness.Corpus;
import org.uwram.bench.harness.Suite;
import org.uwram.bench.regex.Walks.Model;
import org.uwram.util.regex.Matcher;
import org.uwram.util.regex.Pattern;

public final class RuleSuite extends Suite {
    private static final String JDK = Walks.JDK;
    private static final List<String> FIELDS = List.of(
            "INT", "NUMBER", "WORD", "QUOTEDSTRING", "IPV4", "IP", "HOSTNAME", "URIPATH", "URI", "TIME", "HTTPDATE");

    public RuleSuite() {
        super("regex-rules", "Rule sets on Pattern and Matcher", "ms", """
                Expressions that programs really run, through the same calls on `org.uwram.util.regex` and on
                `java.util.regex`, with a new `Matcher` for each line. Grok's rules run on 500 lines of an Apache log,
                and ua-parser's on 100 of their user agents, in turn until one matches. The tokenizers split 100,000
                chars of English. The lexer tries its 30 rules at each offset of Java source with `region` and
                `lookingAt`. "Once" compiles each of a set's rules and uses it on one line. The cliffs are inputs that
                are hard for automata.
                """);
        for (String line : rules("grok", "COMBINEDAPACHELOG")) {
            onLines("Grok's Apache line", line, Model.GROUPS, () -> log(500));
        }
        for (String field : FIELDS) {
            rules("grok", field).forEach(rule -> onLines("Grok's " + field, rule, Model.LENGTHS, () -> log(500)));
        }
        for (String name : List.of("gpt2", "cl100k")) {
            rules("tokenizers", name)
                    .forEach(rule -> onLines(
                            "tokenizer " + name,
                            rule,
                            Model.LENGTHS,
                            () -> List.of(Files.readString(Corpus.data("rebar/haystacks/sherlock.txt"))
                                    .substring(0, 100_000))));
        }
        for (String list : List.of("user_agent_parsers", "os_parsers", "device_parsers")) {
            inTurn("ua-parser, " + list, rules("uap", list));
        }
        lexer(rules("java-lexer", "root"));
        once("ua-parser", rules("uap", ".*"));
        once("Grok's fields", rules("grok", String.join("|", FIELDS)));
        once("the lexer", rules("java-lexer", "root"));
        cliffs();

        summary("Grok, ua-parser, tokenizers and a lexer on `org.uwram.util.regex`", JDK, "^(?!once|cliff)", JDK);
        each("Grok's Apache line with all groups", 2.5, "Apache", JDK);
        each("Each of Grok's single fields", 2, "^Grok's [A-Z4]+$", JDK);
        each("ua-parser's rules in turn", 2, "^ua-parser", JDK);
        each("The tokenizers", 1.3, "^tokenizer", JDK);
        each("The Java lexer", 1, "^Java lexer", JDK);
        each("Compiling an expression and using it once", 0.4, "^once", JDK);
        each("Each cliff", 1, "^cliff", JDK);
    }

    private void onLines(String label, String rule, Model model, Callable<List<String>> source) {
        add(label, 1, () -> {
                    Pattern pattern = Pattern.compile(rule);
                    List<String> lines = source.call();
                    return () -> lines.stream()
                            .mapToLong(line -> Walks.walk(pattern.matcher(line), model))
                            .sum();
                })
                .against(JDK, () -> {
                    java.util.regex.Pattern pattern = java.util.regex.Pattern.compile(rule);
                    List<String> lines = source.call();
                    return () -> lines.stream()
                            .mapToLong(line -> Walks.walk(pattern.matcher(line), model))
                            .sum();
                });
    }

    private void inTurn(String label, List<String> rules) {
        add(label, 1, () -> {
                    Pattern[] patterns = rules.stream().map(Pattern::compile).toArray(Pattern[]::new);
                    List<String> agents = agents();
                    return () -> agents.stream()
                            .mapToLong(agent -> {
                                long groups = 0;
                                for (int i = 0; groups == 0 && i < patterns.length; i++) {
                                    groups = Walks.walk(patterns[i].matcher(agent), Model.GROUPS);
                                }
                                return groups;
                            })
                            .sum();
                })
                .against(JDK, () -> {
                    java.util.regex.Pattern[] patterns = rules.stream()
                            .map(java.util.regex.Pattern::compile)
                            .toArray(java.util.regex.Pattern[]::new);
                    List<String> agents = agents();
                    return () -> agents.stream()
                            .mapToLong(agent -> {
                                long groups = 0;
                                for (int i = 0; groups == 0 && i < patterns.length; i++) {
                                    groups = Walks.walk(patterns[i].matcher(agent), Model.GROUPS);
                                }
                                return groups;
                            })
                            .sum();
                });
    }

    private void lexer(List<String> rules) {
        add("Java lexer", 1, () -> {
                    String code = javaSource();
                    Matcher[] matchers = rules.stream()
                            .map(rule -> Pattern.compile(rule).matcher(code))
                            .toArray(Matcher[]::new);
                    return () -> {
                        long ends = 0;
                        for (int at = 0, i = 0; at < code.length(); ends += at, i = 0) {
                            while (i < matchers.length
                                    && !matchers[i].region(at, code.length()).lookingAt()) {
                                i++;
                            }
                            at = i < matchers.length ? matchers[i].end() : at + 1;
                        }
                        return ends;
                    };
                })
                .against(JDK, () -> {
                    String code = javaSource();
                    java.util.regex.Matcher[] matchers = rules.stream()
                            .map(rule -> java.util.regex.Pattern.compile(rule).matcher(code))
                            .toArray(java.util.regex.Matcher[]::new);
                    return () -> {
                        long ends = 0;
                        for (int at = 0, i = 0; at < code.length(); ends += at, i = 0) {
                            while (i < matchers.length
                                    && !matchers[i].region(at, code.length()).lookingAt()) {
                                i++;
                            }
                            at = i < matchers.length ? matchers[i].end() : at + 1;
                        }
                        return ends;
                    };
                });
    }

    private void once(String label, List<String> rules) {
        add("once, " + label, 1, () -> {
                    String line = agents().getFirst();
                    return () -> rules.stream()
                            .filter(rule -> Pattern.compile(rule).matcher(line).find())
                            .count();
                })
                .against(JDK, () -> {
                    String line = agents().getFirst();
                    return () -> rules.stream()
                            .filter(rule -> java.util.regex.Pattern.compile(rule)
                                    .matcher(line)
                                    .find())
                            .count();
                });
    }

    private void cliffs() {
        Callable<List<String>> bases = () -> List.of(new String(Corpus.DNA.bytes(200_000), UTF_8));
        onLines(
                "cliff, 400 groups",
                "^" + "([^,]*),".repeat(400),
                Model.GROUPS,
                () -> List.of("café bar,".repeat(400)));
        onLines("cliff, `[ACGT]{2000}`", "[ACGT]{2000}", Model.LENGTHS, bases);
        onLines("cliff, `A[ACGT]{24}GGCC`", "A[ACGT]{24}GGCC", Model.LENGTHS, bases);
        onLines("cliff, `.{1,65535}`", "(?s)\\A.{1,65535}\\z", Model.LENGTHS, () -> List.of("a".repeat(20_000)));
        String han = new Random(1)
                .ints(20_000, 0x4E00, 0x5E00)
                .mapToObj(Character::toString)
                .collect(Collectors.joining());
        String words = IntStream.range(0, 3000)
                .mapToObj(i -> han.substring(6 * i, 6 * i + 2 + i % 3))
                .collect(Collectors.joining("|"));
        onLines("cliff, 3,000 Chinese words", words, Model.LENGTHS, () -> List.of(han));
        String tags = "<i>ok</i> ".repeat(20_000);
        add("cliff, `find(from)` in a loop", 1, () -> {
                    Matcher matcher = Pattern.compile("<(.+?)>").matcher(tags);
                    return () -> {
                        long ends = 0;
                        for (int at = 0; matcher.find(at); ends += at) {
                            at = matcher.end();
                        }
                        return ends;
                    };
                })
                .against(JDK, () -> {
                    java.util.regex.Matcher matcher =
                            java.util.regex.Pattern.compile("<(.+?)>").matcher(tags);
                    return () -> {
                        long ends = 0;
                        for (int at = 0; matcher.find(at); ends += at) {
                            at = matcher.end();
                        }
                        return ends;
                    };
                });
    }

    private static String javaSource() throws IOException {
        return new String(Corpus.SOURCE.bytes(50_000), UTF_8);
    }

    static List<String> log(int lines) throws IOException {
        return Files.readAllLines(Corpus.data("rules/apache.lines")).stream()
                .limit(lines)
                .map(String::translateEscapes)
                .toList();
    }

    static List<String> agents() throws IOException {
        return log(2000).stream()
                .map(line -> line.substring(line.lastIndexOf('"', line.length() - 2) + 1, line.length() - 1))
                .distinct()
                .limit(100)
                .toList();
    }

    static List<String> rules(String file, String names) {
        return Walks.linesOrNone("rules/" + file + ".rules").stream()
                .map(line -> line.split("\t", 2))
                .filter(cells -> cells[0].matches(names))
                .map(cells -> cells[1].translateEscapes())
                .toList();
    }
}
