package org.uwram.regex;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.CharBuffer;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.uwram.LimitExceededException;
import org.uwram.testing.Data;
import org.uwram.testing.Kernel;
import org.uwram.testing.Seeds;

/** A set gives the answers of its expressions, each by itself. */
@Kernel
class RegexSetTest {
    @Test
    void seededSetsHaveTheAnswersOfTheirExpressions() {
        int seeds = Math.max(10, Seeds.upTo(200)), found = 0;
        for (int seed = 0; seed < seeds; seed++) {
            RandomRegex source = new RandomRegex(new Random(seed), seed % 2 == 0);
            // Two expressions in a row are found less often than one, so the first is not always near the start.
            List<String> patterns = Stream.generate(() -> "(?:" + source.pattern() + ")(?:" + source.pattern() + ")")
                    .limit(seed % 10 == 0 ? seed / 10 % 9 : 40)
                    .toList();
            RegexSet set = RegexSet.of(patterns);
            List<Regex> each = patterns.stream().map(Regex::of).toList();
            for (int length : new int[] {0, 1, 3, 6, 12, 40, 300}) {
                found += compare(set, each, source.text(length, true));
            }
        }
        assertThat(found).isGreaterThan(seeds);
    }

    private static int compare(RegexSet set, List<Regex> each, String text) {
        int[] expected = IntStream.range(0, each.size())
                .filter(i -> each.get(i).contains(text))
                .toArray();
        byte[] bytes = text.getBytes(UTF_8);
        assertThat(set.matching(text)).as("%s in %s", set, text).isEqualTo(expected);
        assertThat(set.matching(CharBuffer.wrap(text))).isEqualTo(expected);
        assertThat(set.matching(bytes))
                .isEqualTo(IntStream.range(0, each.size())
                        .filter(i -> each.get(i).contains(bytes))
                        .toArray());
        Optional<Integer> first = IntStream.of(expected).boxed().findFirst();
        assertThat(set.first(text).map(RegexSet.Match::pattern)).isEqualTo(first);
        assertThat(set.first(text).map(RegexSetTest::groups))
                .isEqualTo(first.flatMap(i -> each.get(i).find(text)).map(RegexSetTest::groups));
        set.first(bytes).ifPresent(match -> {
            ByteMatch alone = each.get(match.pattern()).find(bytes).orElseThrow();
            assertThat(match.pattern()).isEqualTo(set.matching(bytes)[0]);
            assertThat(groups(match))
                    .isEqualTo(IntStream.rangeClosed(0, match.groupCount())
                            .mapToObj(g -> alone.start(g) + "-" + alone.end(g)
                                    + alone.group(g).orElse(null))
                            .toList());
        });
        return expected.length;
    }

    private static List<String> groups(MatchResult match) {
        return IntStream.rangeClosed(0, match.groupCount())
                .mapToObj(g -> match.start(g) + "-" + match.end(g) + match.group(g))
                .toList();
    }

    @Tag("data")
    @Test
    void uaParsersRulesHaveJavasAnswers() throws IOException {
        List<String> rules = Files.readAllLines(Data.path("rules/uap.rules")).stream()
                .map(line -> line.split("\t", 2)[1].translateEscapes())
                .toList();
        RegexSet set = RegexSet.of(rules);
        List<Pattern> java = rules.stream().map(Pattern::compile).toList();
        List<String> agents = Files.readAllLines(Data.path("rules/apache.lines")).stream()
                .map(line -> line.substring(line.lastIndexOf('"', line.length() - 2) + 1, line.length() - 1))
                .distinct()
                .toList();
        assertThat(agents).hasSizeGreaterThan(100);
        for (String agent : agents) {
            assertThat(set.matching(agent))
                    .as(agent)
                    .isEqualTo(IntStream.range(0, rules.size())
                            .filter(i -> java.get(i).matcher(agent).find())
                            .toArray());
        }
    }

    @Test
    void theFirstInTheListWinsWhereverItsMatchIs() {
        RegexSet set = RegexSet.of(List.of("x", "(?<year>\\d{4})(-\\d)?", "é"));
        RegexSet.Match inChars = set.first("é 2026").orElseThrow();
        assertThat(inChars).hasToString("expression 1 at 2-6: 2026");
        assertThat(inChars.group("year")).isEqualTo("2026");
        assertThat(inChars.group(2)).isNull();
        assertThat(set.first("é 2026".getBytes(UTF_8))).get().hasToString("expression 1 at 3-7: 2026");
        assertThat(set.first("nothing")).isEmpty();
    }

    @Test
    void mostExpressionsNeverReadTheText() {
        List<String> rules = new ArrayList<>();
        for (int i = 0; i < 500; i++) {
            rules.add("\\w+ (?i:agent)" + i + "/(\\d+)");
            rules.add("[%d-9]\\d{%d}[ .]\\d{%d}[a-f]".formatted(i % 9, 2 + i % 7, 2 + i % 11));
        }
        String text = "some AGENT77/1 wrote 12 34 ".repeat(20);
        assertThat(RegexSet.of(rules).matching(new Impatient(text, 100L * text.length())))
                .containsExactly(2 * 77);
    }

    @Test
    void aMatchAtTheStartOfALongTextSparesTheRest() {
        RegexSet set = RegexSet.of(
                IntStream.range(0, 100).mapToObj(i -> "word" + i + "!").toList());
        assertThat(set.first(new Impatient("word0!" + " ".repeat(1_000_000), 100_000)))
                .isPresent();
    }

    @Test
    void aRefusedExpressionIsNamedByItsIndex() {
        assertThatThrownBy(() -> RegexSet.of(List.of("a", "b", "(c)\\1")))
                .isInstanceOfSatisfying(PatternSyntaxException.class, e -> {
                    assertThat(e.getDescription()).startsWith("expression 2: ").contains("back-reference");
                    assertThat(e.getPattern()).isEqualTo("(c)\\1");
                });
        assertThatThrownBy(() -> RegexSet.of(List.of("a", "b{600000}")))
                .isInstanceOf(LimitExceededException.class)
                .hasMessage("expression 1: a repeat count is 600000, over the limit of 500000");
    }

    @Test
    void threadsShareASet() {
        RegexSet set = RegexSet.of(
                IntStream.range(0, 300).mapToObj(i -> "<" + i + "\\s+(\\w+)>").toList());
        assertThat(IntStream.range(0, 30_000).parallel())
                .allMatch(i -> set.first("a <" + i % 300 + " w" + i + ">")
                        .filter(match -> match.pattern() == i % 300)
                        .filter(match -> match.group(1).equals("w" + i))
                        .isPresent());
    }

    @Test
    void itCanBeSerialised() throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(RegexSet.of(Collections.nCopies(9, "ab+c")));
        }
        RegexSet copy = (RegexSet) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
        assertThat(copy.matching("abbc")).hasSize(9);
    }
}
