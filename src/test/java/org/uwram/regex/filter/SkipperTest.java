package org.uwram.regex.filter;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.CharBuffer;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.uwram.Engine;
import org.uwram.regex.Regex;
import org.uwram.regex.automata.Budget;
import org.uwram.regex.automata.Text;
import org.uwram.regex.syntax.JavaParser;
import org.uwram.testing.AfterC2;
import org.uwram.testing.Compiled;
import org.uwram.testing.Kernel;
import org.uwram.testing.Kernels;
import org.uwram.testing.Seeds;

/** Each filter is reached, and the kernels of the bit streams stay right and allocate nothing once compiled. */
@Kernel
class SkipperTest {
    private static final String TEXT = new Random(4)
            .ints(60_000, 0, 12)
            .mapToObj(i -> "ab1 2.\n-xyz\"".substring(i, i + 1))
            .collect(Collectors.joining());

    @Test
    void eachMethodIsChosen() {
        assertThat(methodFor("\\d*", TEXT)).isEqualTo(Skipper.Method.FIRST_BYTES);
        assertThat(methodFor("\\w+needle", TEXT)).isEqualTo(Skipper.Method.FACTOR);
        assertThat(methodFor("[a-z]+", TEXT))
                .isEqualTo(Engine.current().isVector() ? Skipper.Method.STREAMS : Skipper.Method.FIRST_BYTES);
    }

    @ParameterizedTest
    @ValueSource(strings = {"(?i)XY|1 2|ba\\.", "\\d+\\.\\d\\d", "[ab]+-x", "z.*a\\d ", "\\bé\\w\""})
    void shortLinesAreScreened(String pattern) {
        Regex regex = Regex.of(pattern);
        Pattern reference = Pattern.compile(pattern);
        Random random = new Random(6);
        for (int i = 0; i < 3000; i++) {
            String line = TEXT.substring(i * 7, i * 7 + random.nextInt(260)).replace('y', i % 2 == 0 ? 'é' : 'y');
            long expected = reference.matcher(line).results().count();
            assertThat(new long[] {
                        regex.count(line), regex.count(CharBuffer.wrap(line)), regex.count(line.getBytes(UTF_8))
                    })
                    .as(line)
                    .containsOnly(expected);
        }
        Text text = new Text();
        text.set("~".repeat(100), 0, 100);
        assertThat(skipperFor(pattern).screensOut(text, 0)).isTrue();
    }

    @AfterC2
    @ParameterizedTest
    @ValueSource(strings = {"\\b[a-z]+\\d{1,3}\\b", "(?m)^[^\\s]*?[ .]|\\d(?:\\.\\d+)?"})
    void streamsSettle(String pattern) {
        Regex regex = Regex.of(pattern);
        byte[] bytes = TEXT.getBytes(UTF_8);
        assertThat(methodFor(pattern, TEXT) == Skipper.Method.STREAMS)
                .isEqualTo(Engine.current().isVector());
        Compiled.assertSettles(
                pattern,
                Kernels.of("StreamKernel"),
                4000,
                Pattern.compile(pattern).matcher(TEXT).results().count(),
                () -> regex.count(bytes));
    }

    /** In ASCII, most matches come from walks over the streams. */
    @Test
    void walksHaveJavasMatches() {
        String[] atoms = {"[a-z]", "\\d", "[^ ]", ".", "\\w", "[ .-]", "(?:a|\\d[a-z]|\\d)", "(?:\\.\\d)", "(?:[ab]*)"};
        String[] repeats = {
            "", "", "*", "+", "?", "*?", "+?", "??", "{2}", "{1,3}", "{0,6}", "{1,5}?", "\\b", "\\B", "(?m:$)",
            "+(?m:^)"
        };
        Random random = new Random(5);
        String text = TEXT.substring(0, 17_000);
        int rounds = Math.max(20, Seeds.upTo(4000) / 8), walked = 0;
        for (int round = 0; round < rounds; round++) {
            StringBuilder pattern = new StringBuilder();
            for (int n = 1 + random.nextInt(4); n > 0; n--) {
                pattern.append(atoms[random.nextInt(atoms.length)])
                        .append(repeats[random.nextInt(repeats.length)])
                        .append((n > 1 && random.nextInt(8) == 0) ? "|" : "");
            }
            Regex regex = Regex.of(pattern.toString());
            // Counting twice makes it build its filters.
            assertThat(regex.count(text)).isEqualTo(regex.count(text));
            if (walks(pattern.toString(), text)) {
                walked++;
            }
            assertThat(spans(regex.stream(text)))
                    .as(pattern.toString())
                    .isEqualTo(spans(
                            Pattern.compile(pattern.toString()).matcher(text).results()));
        }
        assertThat(walked)
                .isBetween(
                        Engine.current().isVector() ? rounds / 4 : 0,
                        Engine.current().isVector() ? rounds : 0);
    }

    private static int[] spans(Stream<MatchResult> matches) {
        return matches.flatMapToInt(match -> IntStream.of(match.start(), match.end()))
                .toArray();
    }

    private static Skipper.Method methodFor(String pattern, String string) {
        Skipper skipper = skipperFor(pattern);
        skipper.begin(textOf(string), 0);
        return skipper.method();
    }

    /** Returns whether the streams are sure of any match, which only a walk can make them. */
    private static boolean walks(String pattern, String string) {
        Text text = textOf(string);
        Skipper skipper = skipperFor(pattern);
        skipper.begin(text, 0);
        Batch sure = new Batch();
        for (long at = 0; at < text.end && sure.isEmpty(); at = Math.min(text.end, skipper.next(text, at, sure)) + 1) {}
        return !sure.isEmpty();
    }

    private static Text textOf(String string) {
        Text text = new Text();
        text.set(string, 0, string.length());
        return text;
    }

    private static Skipper skipperFor(String pattern) {
        return new Skipper(new Filters(JavaParser.parse(pattern, 0), true), new Budget(1 << 20).open(() -> false));
    }
}
