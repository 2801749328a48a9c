package org.uwram.util.regex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.regex.MatchResult;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.uwram.regex.NaiveRegex;
import org.uwram.regex.Regex;
import org.uwram.testing.Data;

class DropInTest {
    @Test
    void anExpressionTooLongForJavasStackStillSearchesSurrogatePairs() throws Exception {
        Pattern pattern = Pattern.compile("\\B|" + "\\d".repeat(200_000));
        assertThat(pattern.isLinear()).isTrue();
        FutureTask<List<Integer>> starts = new FutureTask<>(() ->
                pattern.matcher("a😀").results().map(match -> match.start()).toList());
        new Thread(null, starts, "small stack", 256 << 10).start();
        assertThat(starts.get()).containsExactly(3);
    }

    @Test
    void hasEveryPublicMemberOfJavas() throws ReflectiveOperationException {
        assertThat(members(Pattern.class)).containsAll(members(java.util.regex.Pattern.class));
        assertThat(members(Matcher.class)).containsExactlyInAnyOrderElementsOf(members(java.util.regex.Matcher.class));
        for (Field flag : java.util.regex.Pattern.class.getFields()) {
            assertThat(Pattern.class.getField(flag.getName()).get(null)).isEqualTo(flag.get(null));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(\\w)\\1",
                "(?<x>a)\\k<x>",
                "\\G\\w",
                "\\X",
                "\\b{g}",
                "(?c)[ée]",
                "[a&&&b]",
                "(?iu)ß",
                "a{999999}|b"
            })
    void whatIsNotLinearIsHandedOver(String pattern) {
        Pattern ours = Pattern.compile(pattern);
        assertThat(ours.isLinear()).isFalse();
        Twins twins = new Twins(pattern, 0, "aab e\u0301 ßẞ &", ours);
        twins.withGroups = true;
        assertThat(twins.both(
                        "results",
                        m -> m.results().map(twins::describe).toList(),
                        m -> m.results().map(twins::describe).toList()))
                .isNotEqualTo(List.of());
        // The place in the text passes from one engine to the other and back.
        twins.both("region", m -> m.region(1, 9), m -> m.region(1, 9));
        for (String next : List.of("\\w", pattern, "", pattern, ".")) {
            twins.both(
                    next,
                    m -> m.usePattern(Pattern.compile(next)).lookingAt() && m.find(),
                    m -> m.usePattern(java.util.regex.Pattern.compile(next)).lookingAt() && m.find());
            twins.compareMatch();
        }
    }

    @Test
    void bothKindsOfExpressionCanBeSerialised() throws Exception {
        Pattern pattern = copyOf(Pattern.compile("é(?-i)(?<n>b)", Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE));
        assertThat(pattern.matcher("Éb ÉB").replaceAll("${n}")).isEqualTo("b ÉB");
        assertThat(copyOf(Pattern.compile("(a)\\1")).matcher("aa").matches()).isTrue();
        Regex regex = copyOf(Regex.builder().pattern("(é)").ignoreCase().build());
        assertThat(regex.replaceFirst("É é", "<$1>")).isEqualTo("<É> é");
        assertThat(regex.replaceFirst("É é", match -> "" + match.end())).isEqualTo("1 é");
    }

    @Test
    void ignoresInterrupts() {
        Thread.currentThread().interrupt();
        try {
            assertThat(Pattern.compile("(?:(?=a*$)a+){9}\\d")
                            .matcher("a".repeat(5000))
                            .find())
                    .isFalse();
            assertThat(Pattern.compile("(a|aa)*").matcher("a".repeat(300_000)).replaceAll("$1"))
                    .isEqualTo("a");
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    @Test
    void aResultOutlivesItsTextAndACallbackMustNotMoveTheMatcher() {
        StringBuilder text = new StringBuilder("ab cd");
        Matcher matcher = Pattern.compile("(?<=(a))b(?= (c))").matcher(text);
        MatchResult result = matcher.results().findFirst().orElseThrow();
        assertThatThrownBy(() -> matcher.replaceAll(match -> "" + matcher.find()))
                .isInstanceOf(ConcurrentModificationException.class);
        assertThatThrownBy(() -> result.start(3)).isInstanceOf(IndexOutOfBoundsException.class);
        assertThatThrownBy(() -> matcher.reset().results().forEach(match -> matcher.group(-1)))
                .isInstanceOf(IndexOutOfBoundsException.class);
        assertThatThrownBy(() -> matcher.group("none")).isInstanceOf(IllegalArgumentException.class);
        text.setLength(0);
        assertThat(result.group(1) + result.group() + result.group(2)).isEqualTo("abc");
        assertThatThrownBy(() -> Pattern.compile("a", 1 << 20)).hasMessageContaining("Unknown flag");
    }

    @Tag("data")
    @ParameterizedTest
    @CsvSource({"grok, 317, 0", "uap, 1270, 0", "pygments, 7443, 150", "java-lexer, 30, 0", "tokenizers, 2, 0"})
    void realRulesHaveJavasMatchesAndGroups(String name, int count, int mostNotLinear) throws IOException {
        List<String> rules = Files.readAllLines(Data.path("rules/" + name + ".rules"));
        List<String> lines = Files.readAllLines(Data.path("rules/apache.lines"));
        String code =
                Files.readString(Data.path("regex/haystacks/parol-veryl.vl")).substring(0, 300);
        assertThat(rules).hasSize(count);
        int notLinear = 0, refused = 0;
        for (int i = 0; i < count; i++) {
            String pattern = unescaped(rules.get(i).split("\t", 2)[1]);
            Pattern ours;
            try {
                ours = Pattern.compile(pattern);
            } catch (PatternSyntaxException e) {
                assertThatThrownBy(() -> java.util.regex.Pattern.compile(pattern))
                        .hasMessage(e.getMessage());
                refused++;
                continue;
            }
            if (!ours.isLinear()) {
                notLinear++;
            }
            // An expression's own text has the words and signs that it looks for.
            String ownWords =
                    pattern.substring(0, Math.min(60, pattern.length())).replaceAll("[\\\\(|)?:]", "");
            for (String text : List.of(unescaped(lines.get(i % lines.size())), code, ownWords)) {
                Twins twins = new Twins(pattern, 0, text, ours);
                twins.withGroups =
                        !ours.isLinear() || name.equals("grok") || !NaiveRegex.javaMayKeepAbandonedGroups(pattern);
                twins.both(
                        "results",
                        m -> m.results().map(twins::describe).toList(),
                        m -> m.results().map(twins::describe).toList());
            }
        }
        assertThat(notLinear).isLessThanOrEqualTo(mostNotLinear);
        assertThat(refused).isLessThanOrEqualTo(count / 20);
    }

    private static String unescaped(String line) {
        return java.util.regex.Pattern.compile("\\\\.")
                .matcher(line)
                .replaceAll(escape -> Matcher.quoteReplacement(escape.group().translateEscapes()));
    }

    private static List<String> members(Class<?> type) {
        List<String> members = new ArrayList<>();
        Stream.of(type.getMethods())
                .map(method -> method.toGenericString().replaceAll("org\\.uwram\\.util|java\\.util(?=\\.regex)", ""))
                .forEach(members::add);
        return members;
    }

    @SuppressWarnings("unchecked")
    private static <T> T copyOf(T original) throws IOException, ClassNotFoundException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(original);
        }
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
            return (T) in.readObject();
        }
    }
}
