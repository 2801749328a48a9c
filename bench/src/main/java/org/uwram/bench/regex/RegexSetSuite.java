package org.uwram.bench.regex;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.function.LongSupplier;
import java.util.function.ToLongFunction;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.uwram.bench.harness.Suite;
import org.uwram.regex.Regex;
import org.uwram.regex.RegexSet;

public final class RegexSetSuite extends Suite {
    private static final String JDK = Walks.JDK, REGEX = "`Regex`";
    private static final int FORMATS = 3000;

    public RegexSetSuite() {
        super("regex-sets", "Sets of expressions", "ms", """
                `RegexSet` against `java.util.regex` trying each rule in turn. ua-parser's lists run on 100 user agents,
                and give the first rule that is found, with all its groups. The 3,000 phone formats are made up: classes
                of digits and separators, with no literal text. They run on 100 numbers, alone or in a sentence. A set
                of one runs on 500 lines of an Apache log. Building includes all that a set prepares.
                """);
        for (String list : List.of("user_agent_parsers", "os_parsers", "device_parsers")) {
            first("ua-parser, " + list, RuleSuite.rules("uap", list), RuleSuite::agents);
        }
        first("phone formats, first in a number", formats("^", "$"), () -> numbers("%s"));
        first("phone formats, first in a sentence", formats("\\b", "\\b"), () -> numbers("Call us on %s until noon"));
        matching("phone formats, all in a sentence", formats("", ""), () -> numbers("Call us on %s until noon"));
        alone("a set of one, found", "Chrome/(\\d+)");
        alone("a set of one, not found", "Konqueror/(\\d+)");
        List<String> all = RuleSuite.rules("uap", ".*");
        add(
                        "building ua-parser's set",
                        1,
                        () -> () -> RegexSet.of(all).patterns().size())
                .against(
                        JDK,
                        () -> () -> all.stream().map(Pattern::compile).toList().size());

        summary("`RegexSet` of ua-parser's lists; of phone formats", JDK, "^(ua-parser|phone)", JDK);
        each("Each list of ua-parser: the first rule and its groups", 20, "^ua-parser", JDK);
        each("Thousands of rules with no word", 3, "^phone", JDK);
        each("A set of one, against `Regex`", 0.8, "set of one", REGEX);
        each("Building ua-parser's set", 0.1, "^building", JDK);
    }

    private void first(String label, List<String> rules, Callable<List<String>> texts) {
        add(label, 1, () -> {
                    RegexSet set = RegexSet.of(rules);
                    return overAll(
                            texts.call(),
                            text -> set.first(text)
                                    .map(match -> digest(match.pattern(), match))
                                    .orElse(0L));
                })
                .against(JDK, () -> {
                    List<Matcher> matchers = matchers(rules);
                    return overAll(texts.call(), text -> {
                        for (int i = 0; i < matchers.size(); i++) {
                            if (matchers.get(i).reset(text).find()) {
                                return digest(i, matchers.get(i));
                            }
                        }
                        return 0;
                    });
                });
    }

    private void matching(String label, List<String> rules, Callable<List<String>> texts) {
        add(label, 1, () -> {
                    RegexSet set = RegexSet.of(rules);
                    return overAll(
                            texts.call(),
                            text -> IntStream.of(set.matching(text)).sum());
                })
                .against(JDK, () -> {
                    List<Matcher> matchers = matchers(rules);
                    return overAll(
                            texts.call(),
                            text -> IntStream.range(0, matchers.size())
                                    .filter(i -> matchers.get(i).reset(text).find())
                                    .sum());
                });
    }

    private void alone(String label, String rule) {
        add(label, 1, () -> {
                    RegexSet set = RegexSet.of(List.of(rule));
                    return overAll(RuleSuite.log(500), line -> set.matching(line).length);
                })
                .against(REGEX, () -> {
                    Regex regex = Regex.of(rule);
                    return overAll(RuleSuite.log(500), line -> regex.contains(line) ? 1 : 0);
                });
    }

    private static LongSupplier overAll(List<String> texts, ToLongFunction<String> answer) {
        return () -> texts.stream().mapToLong(answer).sum();
    }

    /** The JDK is quickest if each rule keeps its matcher. */
    private static List<Matcher> matchers(List<String> rules) {
        return rules.stream().map(rule -> Pattern.compile(rule).matcher("")).toList();
    }

    private static long digest(int rule, MatchResult match) {
        long digest = rule + 1L;
        for (int group = 0; group <= match.groupCount(); group++) {
            digest = 31 * digest + match.start(group) + match.end(group);
        }
        return digest;
    }

    /** Such as {@code ([2-5][07]\d)[ .-]?(\d{3,4})[ .-]?(\d{4})}, between two anchors. */
    private static List<String> formats(String before, String after) {
        Random random = new Random(FORMATS);
        return Stream.generate(() -> {
                    StringBuilder format = new StringBuilder(before + "(");
                    for (int digits = random.nextInt(2, 5); digits > 0; digits--) {
                        int low = random.nextInt(8);
                        format.append("[%d%s%d]".formatted(low, random.nextBoolean() ? "-" : "", low + 2));
                    }
                    format.append("\\d".repeat(random.nextInt(2))).append(')');
                    for (int groups = random.nextInt(1, 4); groups > 0; groups--) {
                        int length = random.nextInt(2, 5);
                        format.append(random.nextBoolean() ? "[ .-]" : "[ .-]?");
                        format.append("(\\d{%d,%d})".formatted(length, length + random.nextInt(2)));
                    }
                    return format + after;
                })
                .limit(FORMATS)
                .toList();
    }

    private static List<String> numbers(String frame) {
        Random random = new Random(100);
        List<String> numbers = new ArrayList<>();
        while (numbers.size() < 100) {
            List<String> groups = random.ints(random.nextInt(2, 5), 10, 10_000)
                    .mapToObj(Integer::toString)
                    .toList();
            numbers.add(frame.replace("%s", String.join(random.nextBoolean() ? " " : "-", groups)));
        }
        return numbers;
    }
}
