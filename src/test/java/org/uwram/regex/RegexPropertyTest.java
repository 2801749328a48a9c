package org.uwram.regex;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.lang.foreign.MemorySegment;
import java.nio.CharBuffer;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.function.ToLongBiFunction;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.uwram.regex.syntax.Expression;
import org.uwram.regex.syntax.JavaParser;
import org.uwram.testing.Kernel;
import org.uwram.testing.Seeds;

/** Seeded expressions against {@code java.util.regex}, on every kind of text. */
@Kernel
class RegexPropertyTest {
    private static final int SEEDS = Math.max(100, Seeds.upTo(4000));

    private int compared;

    /** Of the comparisons with an expression that has groups: in how many those were checked, and in how many not. */
    private int groupsChecked;

    private int groupsSkipped;

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void shortTextsHaveJavasMatchesAndGroups(boolean withLookAround) {
        for (int seed = 0; seed < SEEDS; seed++) {
            RandomRegex source = new RandomRegex(new Random(seed), withLookAround);
            Regex regex = Regex.of(source.pattern());
            for (int round = 0; round < 6; round++) {
                compare(regex, source.text(source.random().nextInt(12), mayHavePairs(regex)));
                if (round == 2) {
                    regex.compiled().expectWork(Integer.MAX_VALUE);
                }
            }
        }
        assertThat(compared).isGreaterThan(5 * SEEDS);
        assertThat(groupsSkipped).isLessThan(groupsChecked / 20);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void longTextsHaveJavasMatchesAcrossBlocks(boolean withLookAround) {
        int seeds = Math.max(20, SEEDS / 12);
        for (int seed = 0; seed < seeds; seed++) {
            RandomRegex source = new RandomRegex(new Random(seed), withLookAround);
            Regex regex = Regex.of(source.pattern());
            for (int length : new int[] {17_000, 256 + source.random().nextInt(3000)}) {
                compare(regex, source.text(length, mayHavePairs(regex)));
            }
        }
        assertThat(compared).isGreaterThan(seeds);
        assertThat(groupsSkipped).isLessThan(4 * groupsChecked);
    }

    @Test
    void aMatchIsFoundAtEveryOffsetOfABlock() {
        for (String pattern :
                List.of("[a-z]+\\d{2,}[x-z]", "(?m)^[a-z]+\\d+.$", "\\b\\w+needle\\d+z\\b", "[^-\\s]{11}")) {
            Regex regex = Regex.of(pattern);
            for (int offset = 0; offset < 7000; offset++) {
                String text = "-".repeat(offset) + "\nabneedle42z\n" + "-".repeat(offset % 2 * 5000);
                assertThat(regex.find(text).orElseThrow().start()).isEqualTo(offset + 1);
                assertThat(regex.count(text.getBytes(UTF_8))).isOne();
            }
        }
    }

    @Test
    void longMatchesHaveJavasGroups() {
        for (String pattern : List.of("(a+)(b*)(x)?(.*?)(c+)$", "(?s)(\\w*)()(b|bc)(.*)")) {
            compare(Regex.of(pattern), "a".repeat(40_000) + "bbяb" + "c".repeat(300));
        }
        assertThat(groupsChecked).isEqualTo(2);
    }

    /** Java finds {@code \B} and look-around inside a surrogate pair, and only the drop-in follows it there. */
    private static boolean mayHavePairs(Regex regex) {
        return !JavaParser.parse(regex.pattern(), 0).has(Expression.MAY_START_INSIDE_PAIR);
    }

    private void compare(Regex regex, String text) {
        Pattern java = Pattern.compile(regex.pattern());
        int groups = NaiveRegex.javaMayKeepAbandonedGroups(regex.pattern()) ? 0 : regex.groupCount();
        List<MatchResult> expected;
        boolean whole;
        try {
            expected = java.matcher(new Impatient(text)).results().toList();
            whole = java.matcher(new Impatient(text)).matches();
        } catch (StackOverflowError | CancellationException e) {
            return;
        }
        Supplier<String> name = () -> (regex + " in " + (text.length() < 99 ? text : text.length()))
                .replace("\n", "\\n")
                .replace("\r", "\\r");
        List<Long> spans = charSpans(expected.stream(), groups);
        for (CharSequence chars : List.of(text, CharBuffer.wrap(text))) {
            assertThat(charSpans(regex.stream(chars), groups)).as(name).isEqualTo(spans);
            assertThat(regex.count(chars)).as(name).isEqualTo(expected.size());
            assertThat(regex.contains(chars)).as(name).isEqualTo(!expected.isEmpty());
            assertThat(regex.matches(chars)).as(name).isEqualTo(whole);
        }
        if (text.length() < 99) {
            int from = text.offsetByCodePoints(0, text.codePointCount(0, text.length()) / 3);
            Matcher matcher = java.matcher(text);
            assertThat(charSpans(regex.find(text, from).stream(), groups))
                    .as(name)
                    .isEqualTo(charSpans(matcher.find(from) ? Stream.of(matcher) : Stream.empty(), groups));
            assertThat(regex.replaceAll(text, "<$0>"))
                    .as(name)
                    .isEqualTo(java.matcher(text).replaceAll("<$0>"));
            for (int limit = -1; limit < 3; limit++) {
                assertThat(regex.split(text, limit)).as(name).isEqualTo(java.split(text, limit));
            }
        }
        // After an empty match Java steps over a char, and a search in bytes over a character.
        if (text.codePointCount(0, text.length()) == text.length()
                || expected.stream().allMatch(match -> match.end() > match.start())) {
            compareBytes(regex, text, groups, spans, name);
            assertThat(regex.matches(text.getBytes(UTF_8))).as(name).isEqualTo(whole);
        }
        compared++;
        if (regex.groupCount() == 0) {
            return;
        }
        if (groups > 0 || comparedWithRecursion(regex, text, name)) {
            groupsChecked++;
        } else {
            groupsSkipped++;
        }
    }

    /** Checks the groups of the first match where Java's cannot be trusted. Returns false if the text is beyond it. */
    private static boolean comparedWithRecursion(Regex regex, String text, Supplier<String> name) {
        if (text.length() >= 99 || text.codePointCount(0, text.length()) < text.length()) {
            return false;
        }
        long[] expected;
        try {
            expected = NaiveRegex.find(JavaParser.parse(regex.pattern(), 0), text, 0);
        } catch (CancellationException e) {
            return false;
        }
        assertThat(charSpans(regex.find(text).stream(), regex.groupCount()))
                .as(name)
                .isEqualTo(
                        expected == null
                                ? List.of()
                                : LongStream.of(expected).boxed().toList());
        return true;
    }

    private static void compareBytes(Regex regex, String text, int groups, List<Long> spans, Supplier<String> name) {
        long[] offsets = new long[text.length() + 1];
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            offsets[i + 1] = offsets[i] + (c < 0x80 ? 1 : (c < 0x800 || Character.isSurrogate(c)) ? 2 : 3);
        }
        List<Long> expected =
                spans.stream().map(at -> at < 0 ? at : offsets[at.intValue()]).toList();
        byte[] bytes = text.getBytes(UTF_8);
        for (Stream<ByteMatch> matches : List.of(regex.stream(bytes), regex.stream(MemorySegment.ofArray(bytes)))) {
            assertThat(spans(matches, groups, (match, i) -> i % 2 == 0 ? match.start(i / 2) : match.end(i / 2)))
                    .as(name)
                    .isEqualTo(expected);
        }
        assertThat(regex.count(bytes)).as(name).isEqualTo(spans.size() / (2 * groups + 2));
        assertThat(regex.contains(bytes)).as(name).isEqualTo(!spans.isEmpty());
        byte[] framed = ("aя" + text + "\u0301a").getBytes(UTF_8);
        assertThat(regex.contains(framed, 3, 3 + bytes.length)).as(name).isEqualTo(!spans.isEmpty());
    }

    private static List<Long> charSpans(Stream<MatchResult> matches, int groups) {
        return spans(matches, groups, (match, i) -> i % 2 == 0 ? match.start(i / 2) : match.end(i / 2));
    }

    private static <T> List<Long> spans(Stream<T> matches, int groups, ToLongBiFunction<T, Integer> bound) {
        return matches.flatMap(match -> IntStream.range(0, 2 * groups + 2).mapToObj(i -> bound.applyAsLong(match, i)))
                .toList();
    }
}
