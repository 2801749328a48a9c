package org.uwram.regex;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.lang.foreign.MemorySegment;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.FutureTask;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.uwram.testing.Run;

/** Inputs on which some way of searching is far slower than usual. Work is counted as reads of the text. */
class CliffsTest {
    private static final int LENGTH = 200_000, READS_A_CHAR = 300;

    /** Each has an expression, a piece that the text repeats, and the number of matches for each piece. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ' ',
            value = {
                "(?=(a+)+b)a a 0",
                "(?=.*x)a a 0",
                "(?=a*$)a a 1",
                "(?!.*x)a a 1",
                "(?=(a*))a a 1",
                "(?=(?:a|b)*$)(.) ab 2",
                "(?:(?=(a*)(b)?)a)*\\d a 0",
                "(?>a*)\\d a 0",
                "a*+\\d a 0",
                "(?>(?:a|aa)+)\\d a 0",
                "(?:(?>a*)b|a)*\\d a 0",
                "(?=(?>a*?$))a a 1",
                "(?<=a*)a a 1",
                "(?<!b[^x]*)a a 1",
                "(?<=^a*)a a 1",
                "(?<=(?=.*x)a)a a 0",
                "(?<!(?:a|a)(?:a|a)(?:a|a)(?:a|a)(?:a|a)(?:a|a)b)a a 1",
                "(?:a|b)*(?=c) ab 0",
                "(?:a*)*(?!a)b a 0",
                ".*?(?<=x) a 0",
                "(?=a).*x|a a 1",
                "\\b(?=x) \u0301 0",
                "(?:é*?)+(?=x) é 0"
            })
    void lookAroundAndAtomicGroupsAreLinear(String pattern, String piece, int matchesAPiece) {
        int pieces = LENGTH / piece.length();
        Impatient text = new Impatient(piece.repeat(pieces), (long) READS_A_CHAR * LENGTH);
        // The groups are read too, since a memo has to replay them.
        assertThat(org.uwram.util.regex.Pattern.compile(pattern)
                        .matcher(text)
                        .results()
                        .count())
                .isEqualTo((long) matchesAPiece * pieces);
        assertThat(Regex.of(pattern).count(piece.repeat(pieces).getBytes(UTF_8)))
                .isEqualTo((long) matchesAPiece * pieces);
    }

    @Test
    void soAreLookAroundThatNeverFailsAndALongWalkBack() {
        String run = "a".repeat(LENGTH) + "x", sparse = ("c".repeat(199) + "x").repeat(LENGTH / 200);
        assertThat(Regex.of("(?:(?=[^x]*x).)+").count(new Impatient(run, (long) READS_A_CHAR * LENGTH)))
                .isOne();
        assertThat(Regex.of("(?<=ab.*)x").count(new Impatient(sparse, (long) READS_A_CHAR * LENGTH)))
                .isZero();
    }

    @Test
    void anAutomatonThatReadsFarAheadDoesNotHandOverToTheBacktracker() {
        int length = 60_000;
        String text = new Random(32)
                .ints(length, 'a', 'c')
                .mapToObj(Character::toString)
                .collect(Collectors.joining());
        assertThat(Regex.of("(?:a|b)*a[ab]{20}c|a").count(new Impatient(text, 4L * READS_A_CHAR * length)))
                .isEqualTo(text.replace("b", "").length());
    }

    @Test
    void manyGroupsAreFoundInOnePass() {
        String row = "café bar,".repeat(400);
        MatchResult match = Regex.of("^" + "([^,]*),".repeat(400))
                .find(new Impatient(row, 10L * row.length()))
                .orElseThrow();
        assertThat(match.start(400)).isEqualTo(row.length() - "café bar,".length());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ' ',
            value = {"[ACGT]{2000}", "A[ACGT]{24}GGCC", "[AC][ACGT]{24}[GC]\\B.{9}T", "(?s)\\A.{1,200000}\\z"})
    void longRepeatsNeedNoHugeAutomaton(String pattern) {
        String bases = new Random(30)
                .ints(LENGTH, 0, 4)
                .mapToObj(i -> "ACGT".substring(i, i + 1))
                .collect(Collectors.joining());
        assertThat(Regex.of(pattern).count(new Impatient(bases, 60L * LENGTH)))
                .isPositive()
                .isEqualTo(Pattern.compile(pattern).matcher(bases).results().count());
    }

    @Test
    void startingAnewForEachMatchReadsLittleAhead() {
        Regex tag = Regex.of("<(.+?)>");
        Impatient text = new Impatient("<i>ok</i> ".repeat(20_000), 10L * LENGTH);
        int tags = 0;
        for (int at = 0; at < LENGTH - 1; at = tag.find(text, at).orElseThrow().end()) {
            tags++;
        }
        assertThat(tags).isEqualTo(40_000);
    }

    @Test
    void aLongListOfWordsIsLeftToASearcher() {
        Random random = new Random(31);
        String text = random.ints(20_000, 0x4E00, 0x5E00)
                .mapToObj(Character::toString)
                .collect(Collectors.joining());
        String words = IntStream.range(0, 1000)
                .mapToObj(i -> text.substring(19 * i, 19 * i + 1 + i % 3))
                .collect(Collectors.joining("|"));
        Regex regex = Regex.of(words);
        String expected = text.replaceAll(words, "<$0>");
        assertThat(regex.replaceAll(new Impatient(text, 1_000_000), "<$0>")).isEqualTo(expected);
        byte[] bytes = text.getBytes(UTF_8);
        assertThat(regex.replaceAll(bytes, "<$0>"))
                .isEqualTo(regex.replaceAll(MemorySegment.ofArray(bytes), "<$0>"))
                .asString(UTF_8)
                .isEqualTo(expected);
    }

    /** Interpreted frames are the largest, and a first call also has to link what it uses. */
    @Test
    void theDeepestExpressionsFitASmallStackInAColdJvm() {
        List<String> command = List.of(
                Run.JAVA,
                "-Xint",
                "-Duwram.engine=scalar",
                "-cp",
                System.getProperty("java.class.path"),
                getClass().getName());
        assertThat(Run.of(Path.of("."), command).succeeded()).isEqualTo("[true, true, true, true, true]\n");
    }

    public static void main(String[] arguments) throws Exception {
        int depth = Regex.MAX_NESTING;
        FutureTask<List<Boolean>> task = new FutureTask<>(() -> List.of(
                        "(a|b".repeat(depth) + "a" + ")*c".repeat(depth),
                        "(?:x?".repeat(depth) + "c" + "|b)+".repeat(depth),
                        "(?=(?>c|".repeat(depth / 2) + "a" + "))".repeat(depth / 2),
                        "(?<=c|".repeat(depth) + "a" + ")".repeat(depth),
                        "[c[^é".repeat(depth / 2) + "]]".repeat(depth / 2))
                .stream()
                .map(Regex::of)
                // This makes it build its filters and automata.
                .peek(regex -> regex.compiled().expectWork(Integer.MAX_VALUE))
                .map(regex -> regex.find("é bbac").isPresent() && regex.count("é c ".repeat(100)) >= 100)
                .toList());
        new Thread(null, task, "small", 256 << 10).start();
        System.out.println(task.get());
    }
}
