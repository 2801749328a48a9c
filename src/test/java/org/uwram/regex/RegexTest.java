package org.uwram.regex;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.CharBuffer;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.uwram.LimitExceededException;
import org.uwram.testing.Segments;

class RegexTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = ' ',
            value = {
                "(a)\\1 back-reference 3",
                "(?<n>a)\\k<n> back-reference 7",
                "x(?<=a*b*) longest 1",
                "(?<!(a+))b longest 0",
                "\\X grapheme 0",
                "a\\b{g} grapheme 1",
                "\\Ga previous 0",
                "(?c)a canonical 2",
                "ab(c Unclosed 2",
                "ab) Unmatched 2",
                "a[b Unclosed 1",
                "a** Dangling 2",
                "[z-a] range 1",
                "a\\ backslash 1",
                "\\p{Nope} property 0"
            })
    void aRefusalNamesTheConstructAndItsPlace(String pattern, String construct, int index) {
        assertThatThrownBy(() -> Regex.of(pattern)).isInstanceOfSatisfying(PatternSyntaxException.class, e -> {
            assertThat(e.getDescription()).contains(construct);
            assertThat(e.getIndex()).isEqualTo(index);
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\\R",
                "\\R{2}",
                "\\R\\n",
                "\\R+\\n",
                "(\\R){2}",
                "(?:\\R)?\\n",
                "\\Qa.\\E+",
                "\\Q\\\\E",
                "[\\Q]-\\E]+",
                "\\Qa",
                "a\\Q\\E+",
                "(?x) a b # c\n | \\  [ c]",
                "(?i)a(?-i)B|C",
                "a(?i:b)c",
                "(a(?i)b|c)d",
                "\\0101\\x42\\u0043",
                "\\x{1F600}",
                "\\uD83D\\uDE00",
                "\\N{LATIN SMALL LETTER A}",
                "\\cJ|\\e|\\a|\\f",
                "a{2}{3}",
                "{2}a",
                "}]",
                "[a-c&&b-d&&[^c]]",
                "[^a[b]&&[a-c]]",
                "[&&a]",
                "[a&&]",
                "[a&b]",
                "[^^]",
                "[a-]",
                "[\\d-z]",
                "[\\v-\\r]",
                "[a-[c]]",
                "()*",
                "()+",
                "(\\b)*a",
                "(|a)*",
                "(|a){2}b",
                "(^|a){2}b",
                "(a*)*",
                "(a*?)+?b",
                "(a|ab)(c|bcd)(d*)",
                "(?iu)[İ-ı]",
                "(?iu)[H-K]+",
                "\\_"
            })
    void oddSyntaxMeansWhatItDoesInJava(String pattern) {
        String text = "aab aB C abcd ABC a.. \\ ]- \r\n\r\n\n\u000B\u0007 😀 aa }] &^z aCd cd İıiIkK\u212A _\r\n";
        assertThat(Regex.of(pattern).stream(text).map(RegexTest::describe))
                .containsExactlyElementsOf(Pattern.compile(pattern)
                        .matcher(text)
                        .results()
                        .map(RegexTest::describe)
                        .toList());
    }

    @Test
    void everyPropertyHasJavasMembers() {
        String text = sample();
        String names = """
                L M N Z C P S LC LD L1 all Cn Lu Ll Lt Lm Lo Mn Me Mc Nd Nl No Zs Zl Zp Cc Cf Co Pd Ps Pe Pc Po
                Sm Sc Sk So Pi Pf ASCII Alnum Alpha Blank Cntrl Digit Graph Lower Print Punct Space Upper XDigit
                IsL IsLu gc=Nd IsAlpha IsGraph IsAlphabetic IsAssigned IsControl IsEmoji IsEmoji_Presentation
                IsEmoji_Modifier IsEmoji_Modifier_Base IsEmoji_Component IsExtended_Pictographic IsHex_Digit
                IsIdeographic IsJoin_Control IsLetter IsLowercase IsNoncharacter_Code_Point IsTitlecase
                IsPunctuation IsUppercase IsWhite_Space IsWord IsGreek sc=Han InCyrillic block=Arabic
                javaLowerCase javaUpperCase javaTitleCase javaAlphabetic javaIdeographic javaDigit javaDefined
                javaLetter javaLetterOrDigit javaJavaIdentifierStart javaJavaIdentifierPart
                javaUnicodeIdentifierStart javaUnicodeIdentifierPart javaIdentifierIgnorable javaSpaceChar
                javaWhitespace javaISOControl javaMirrored""";
        Stream<String> sets = Stream.concat(
                Pattern.compile("\\s").splitAsStream(names).map(name -> "\\p{" + name + "}"),
                Stream.of("\\w", "\\d", "\\s", "\\h", "\\V", "."));
        assertThat(sets.flatMap(set -> Stream.of(set, "(?i)" + set, "(?U)" + set)))
                .allSatisfy(pattern -> assertThat(
                                Regex.of(pattern).replaceAll(text, "").equals(text.replaceAll(pattern, "")))
                        .as(pattern)
                        .isTrue());
    }

    @Test
    void everyLetterHasJavasCases() {
        int[] cased = IntStream.range(0, 0x20000)
                .filter(c -> Character.toUpperCase(c) != c || Character.toLowerCase(c) != c)
                .toArray();
        String text =
                IntStream.of(cased).mapToObj(c -> Character.toString(c) + "#").collect(Collectors.joining());
        for (int c : cased) {
            // Java's rule for a letter among others. Alone, a sharp s does not find its capital there.
            String letter = Character.toString(c);
            assertThat(Regex.builder()
                            .pattern(letter + "#")
                            .ignoreCase()
                            .build()
                            .count(text))
                    .as(letter)
                    .isEqualTo(Pattern.compile("(?iu)" + letter + "#")
                            .matcher(text)
                            .results()
                            .count());
        }
    }

    @Test
    @Timeout(60)
    void noExpressionMakesASearchQuadratic() {
        String text = "a".repeat(2_000_000);
        assertThat(Regex.of("(a+)+b").contains(text)).isFalse();
        assertThat(Regex.of("(a|aa)*\\d").count(text)).isZero();
        assertThat(Regex.of("(a|b)*").find(text).orElseThrow().start(1)).isEqualTo(text.length() - 1);
        for (String pattern : List.of(".*[^a]|a", "(aaa)*b|a", "a(?:.*b)?", "(?:aa)*b|")) {
            long expected = text.length() + (pattern.endsWith("|") ? 1L : 0);
            assertThat(Regex.of(pattern).count(text)).as(pattern).isEqualTo(expected);
            assertThat(Regex.of(pattern).count(text.getBytes(UTF_8)))
                    .as(pattern)
                    .isEqualTo(expected);
        }
        assertThat(Regex.of(".*b|").count("😀".repeat(500_000))).isEqualTo(1_000_001);
    }

    @Test
    void anAutomatonThatOutgrowsItsMemoryStillAnswersAndCanBeInterrupted() {
        String text = new Random(1)
                .ints(300_000, 'a', 'c')
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString();
        Regex regex = Regex.of("[ab]*a[ab]{20}");
        assertThat(regex.find(text).orElseThrow().end()).isEqualTo(text.lastIndexOf('a', text.length() - 21) + 21);
        Thread.currentThread().interrupt();
        try {
            for (String slow : List.of("(?:[ab]*a[ab]{20}){40}\\d?$.", "(?:(?=[ab]*a)[ab]+){9}\\b.")) {
                assertThatThrownBy(() -> Regex.of(slow).count(text)).as(slow).isInstanceOf(CancellationException.class);
            }
        } finally {
            Thread.interrupted();
        }
        assertThat(regex.count(text)).isOne();
    }

    @Test
    @Timeout(20)
    void limitsAreExactAndRefusalIsQuick() {
        int deepest = Regex.MAX_NESTING;
        assertThat(Regex.of("(".repeat(deepest) + "a" + ")*".repeat(deepest))
                        .find("aa")
                        .orElseThrow()
                        .end(deepest))
                .isEqualTo(2);
        assertThat(Regex.of("^a{" + Regex.MAX_REPEAT + "}").matches("a".repeat(Regex.MAX_REPEAT)))
                .isTrue();
        assertThat(List.of(
                        "(".repeat(100_000),
                        "[".repeat(100_000),
                        "[a" + "&&a".repeat(100_000) + "]",
                        "a{" + (Regex.MAX_REPEAT + 1) + "}",
                        "a{99999999999}",
                        "((a{1000}){1000}){1000}",
                        "a".repeat(Regex.MAX_SIZE + 1)))
                .allSatisfy(pattern ->
                        assertThatThrownBy(() -> Regex.of(pattern)).isInstanceOf(LimitExceededException.class));
        assertThatThrownBy(() -> Regex.builder().build()).hasMessage("there is no pattern");
    }

    @Test
    void groupsHaveNamesInEveryKindOfText() {
        Regex regex = Regex.of("(?<key>\\p{L}+)=(?<value>\\d+)?");
        StringBuilder chars = new StringBuilder("é=1, b=");
        byte[] bytes = chars.toString().getBytes(UTF_8);
        MatchResult match = regex.find(chars).orElseThrow();
        assertThat(regex.replaceAll(chars, "${value}\\$$1")).isEqualTo("1$é, $b");
        assertThat(regex.replaceAll(chars, found -> found.group("key") + "$2")).isEqualTo("é1, b");
        chars.setLength(0);
        assertThat(match.group("value")).isEqualTo("1");
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment segment = Segments.copyOf(arena, bytes);
            assertThat(regex.stream(segment).parallel().map(found -> found.group("value")))
                    .containsExactly(Optional.of("1"), Optional.empty());
            assertThat(regex.replaceAll(segment, "$2ü$1"))
                    .isEqualTo(regex.replaceAll(bytes, "$2ü$1"))
                    .isEqualTo("1üé, üb".getBytes(UTF_8));
            assertThat(regex.split(segment, -1)).map(MemorySegment::byteSize).containsExactly(0L, 2L, 0L);
        }
        assertThat(regex.split(bytes)).map(part -> new String(part, UTF_8)).containsExactly("", ", ");
        ByteMatch second = regex.find(bytes, 3).orElseThrow();
        assertThat(List.of(second.start(), second.end("key"), second.start("value")))
                .containsExactly(6L, 7L, -1L);
        assertThatThrownBy(() -> second.group("none")).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> second.end(3)).isInstanceOf(IndexOutOfBoundsException.class);
        assertThatThrownBy(() -> regex.find("a", 2)).isInstanceOf(IndexOutOfBoundsException.class);
        assertThat(List.of("$", "\\", "$x", "${none}", "${key"))
                .allSatisfy(bad -> assertThatThrownBy(() -> regex.replaceAll("", bad))
                        .isInstanceOf(IllegalArgumentException.class));
    }

    @Test
    void aByteThatIsNotUtf8IsOneCharacter() {
        byte[] text = {
            'a',
            (byte) 0xE9,
            (byte) 0x80,
            'b',
            (byte) 0xC3,
            (byte) 0xA9,
            (byte) 0xA9,
            (byte) 0xED,
            (byte) 0xA0,
            (byte) 0x80
        };
        assertThat(Regex.of(".").stream(text).map(ByteMatch::end)).containsExactly(1L, 2L, 3L, 4L, 6L, 7L, 8L, 9L, 10L);
        assertThat(Regex.of("\\p{L}").count(text)).isEqualTo(3);
    }

    @Test
    void aWordEdgeNeverCutsASurrogatePair() {
        assertThat(Regex.of("(?U)\\b").replaceAll("𠮷野家", "|")).isEqualTo("|𠮷野家|");
        for (String pattern : List.of("(?U)\\b", "(?U)\\b.?", "(?U)\\b|x", "(?U)\\b\\W*", "\\b", "(?U)(\\b)+?")) {
            for (String text : List.of(
                    "𠮷𠮷 𠮷", "a𠮷\u0301 😀𝟘", "😀𠮷😀", "a\uDB40\uDD00\u0301 é" + "\u0301".repeat(99) + " ")) {
                assertThat(Regex.of(pattern).replaceAll(text, "<$0>"))
                        .as(pattern)
                        .isEqualTo(text.replaceAll(pattern, "<$0>"));
            }
        }
    }

    @Test
    void threadsShareARegex() {
        Regex regex = Regex.of("(\\w+)@(\\w+)");
        assertThat(IntStream.range(0, 20_000)
                        .parallel()
                        .filter(i -> regex.find("-".repeat(i % 700) + "a@" + i)
                                .orElseThrow()
                                .group(2)
                                .equals("" + i)))
                .hasSize(20_000);
    }

    private static String sample() {
        int[] points = IntStream.rangeClosed(0, Character.MAX_CODE_POINT)
                .filter(c -> Character.getType(c) != Character.SURROGATE
                        && (c < 0x3100 || (c >> 10) == 0x3F || c % 97 == 0 || (c >> 8) == 0x1F3))
                .toArray();
        return new String(points, 0, points.length);
    }

    private static String describe(MatchResult match) {
        return IntStream.rangeClosed(0, match.groupCount())
                .mapToObj(g -> match.start(g) + "-" + match.end(g))
                .toList()
                .toString();
    }

    @Test
    void aLexersMatchHasOneGroupOfMany() {
        String pattern = IntStream.range(0, 90)
                        .mapToObj(i -> "(t" + i + ";)")
                        .reduce((left, right) -> left + "|" + right)
                        .orElseThrow()
                + "|(x)(y)?(z)|w";
        String text = "t0;t89;xz w t45;xyz".repeat(500);
        List<String> expected = Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(RegexTest::describe)
                .toList();
        Regex regex = Regex.of(pattern);
        assertThat(regex.stream(text).map(RegexTest::describe)).isEqualTo(expected);
        assertThat(regex.stream(text.getBytes(UTF_8))
                        .map(match -> IntStream.rangeClosed(0, regex.groupCount())
                                .mapToObj(g -> match.start(g) + "-" + match.end(g))
                                .toList()
                                .toString()))
                .isEqualTo(expected);
    }

    @Test
    void oneRunMatchesAWholeTextAsJavaDoes() {
        List<String> texts = List.of("", "a", "abc", "ab ", " ab", "aé", "éa", "aé ", "a😀", "a\u0161", "a\t");
        for (String pattern : List.of("[a-z]+", "[a-z]*", "\\p{L}+", "[^\\t]*", "[^é]+")) {
            Regex regex = Regex.of(pattern);
            for (String text : texts) {
                assertThat(List.of(
                                regex.matches(text),
                                regex.matches(CharBuffer.wrap(text)),
                                regex.matches(text.getBytes(UTF_8))))
                        .as(pattern + " on " + text)
                        .containsOnly(text.matches(pattern));
            }
        }
    }

    @Test
    void aStarCountsItsRunsAndTheEmptyMatchesBetweenThem() {
        Random random = new Random(26);
        List<String> pieces = List.of("a", "bc", " ", "  ", "é", "😀");
        for (int round = 0; round < 9000; round++) {
            // A long text starts in ASCII, and may leave it only at its end.
            String text = Stream.concat(
                            random.ints(random.nextInt(3) * 120L, 0, 4).boxed(),
                            random.ints(random.nextInt(8), 0, pieces.size()).boxed())
                    .map(pieces::get)
                    .reduce("", String::concat);
            String pattern =
                    List.of("[^ ]*", "\\w*", " *", "[ab]{0,2}", "\\w+", "[^é]+").get(round % 6);
            assertThat(Regex.of(pattern).count(text))
                    .as(pattern + " in " + text)
                    .isEqualTo(Pattern.compile(pattern).matcher(text).results().count());
        }
    }
}
