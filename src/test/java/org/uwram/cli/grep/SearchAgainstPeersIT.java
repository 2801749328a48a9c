package org.uwram.cli.grep;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.uwram.testing.Run;
import org.uwram.testing.Seeds;

/** The same bytes and status as GNU grep, and the same lines as tre-agrep. */
@Tag("peers")
class SearchAgainstPeersIT {
    static final List<String> FLAGS = List.of(
            "-F",
            "-i",
            "-v",
            "-w",
            "-x",
            "-c",
            "-l",
            "-L",
            "-o",
            "-n",
            "-b",
            "-q",
            "-s",
            "-m 0",
            "-m 2",
            "-m 3000",
            "-H",
            "-h",
            "-a",
            "-I",
            "-z",
            "-Z",
            "-R",
            "--line-buffered",
            "-A 1",
            "-A0",
            "-B 2",
            "-B 20000",
            "-C 1",
            "--color",
            "--color=always",
            "-e cart",
            "-e ab",
            "-f patterns",
            "--include *.txt",
            "--exclude big*");

    private static final String[] WORDS = {
        "cat", "Cat", "CAT", "cart", "scatter", "dog", "a", "ab", "cat_", "x-y", "harbour", "harbor", "arbour"
    };
    private static final String[] FILES = {
        "small.txt", "big.txt", "crlf.log", "unended.txt", "empty.txt", "binary.dat", "long.txt", "absent", "tree"
    };

    @TempDir
    static Path folder;

    @BeforeAll
    static void writeFiles() throws IOException {
        Random random = new Random(5);
        Files.createDirectories(folder.resolve("tree/deep"));
        Files.createSymbolicLink(folder.resolve("tree/deep/loop"), folder.resolve("tree"));
        write("small.txt", lines(random, 40));
        write("big.txt", lines(random, 20_000) + "nothing\n".repeat(70_000) + lines(random, 3000));
        write("crlf.log", lines(random, 30).replace("\n", "\r\n"));
        write("unended.txt", lines(random, 10) + "the cat");
        write("empty.txt", "");
        write("binary.dat", "dog\0cat\0\n" + lines(random, 5));
        write("long.txt", lines(random, 9) + "filler ".repeat(120_000) + "cat\n" + lines(random, 9));
        write("tree/one.txt", lines(random, 20));
        write("tree/deep/two.log", lines(random, 20));
        write("patterns", "dog\nx-y\n");
    }

    @ParameterizedTest
    @FieldSource("FLAGS")
    void eachFlagAgreesWithGrep(String flag) {
        compare(flag + " -e cat small.txt big.txt unended.txt");
    }

    @Test
    void seededCombinationsAgreeWithGrep() {
        Random random = new Random(Long.getLong("uwram.seed", 1));
        for (int round = 0; round < Seeds.upTo(150); round++) {
            StringBuilder line = new StringBuilder(random.nextInt(4) == 0 ? "-r " : "");
            for (int n = random.nextInt(5); n > 0; n--) {
                line.append(FLAGS.get(random.nextInt(FLAGS.size()))).append(' ');
            }
            line.append("-e ").append(random.nextInt(15) == 0 ? "" : WORDS[random.nextInt(WORDS.length)]);
            for (int n = 1 + random.nextInt(3); n > 0; n--) {
                line.append(' ').append(FILES[random.nextInt(FILES.length)]);
            }
            compare(line.toString());
        }
    }

    @Test
    void pipesAndBytesOutsideUtf8AgreeWithGrep() throws IOException {
        write("latin1.txt", "caf\u00E9 cat\ndog \u00FF\n");
        for (String line : List.of(
                "cat big.txt long.txt | %s -n -b -C1 cat",
                "%s cat latin1.txt", "%s -ob $'\\xe9' latin1.txt", "cd tree; %s -r cat")) {
            assertThat(Run.shell(folder, line.formatted("uw search")).bytes)
                    .as(line)
                    .isNotEmpty()
                    .isEqualTo(Run.shell(folder, line.formatted("LC_ALL=C grep -F")).bytes);
        }
    }

    @Test
    void editsAgreeWithTreAgrep() {
        for (String pattern : List.of("harbour", "scatter dog", "cart cat")) {
            for (int k = 1; k <= 3; k++) {
                String expected = Run.of(folder, List.of("tre-agrep", "-n", "-k", "-" + k, pattern, "big.txt"))
                        .succeeded();
                assertThat(Run.uw(folder, "search", "-n", "-k", "" + k, pattern, "big.txt")
                                .succeeded())
                        .isEqualTo(expected);
            }
        }
    }

    private static void compare(String line) {
        List<String> arguments = List.of(line.split(" ", -1));
        Run grep = Run.of(
                folder,
                Stream.concat(Stream.of("grep", "-F"), arguments.stream()).toList());
        Run uw = Run.of(
                folder,
                Stream.concat(Stream.of(Run.UW, "search"), arguments.stream()).toList());
        assertThat(uw.out.equals(grep.out))
                .as(() -> line + ": " + firstDifference(uw.out, grep.out))
                .isTrue();
        assertThat(uw.status).as(line).isEqualTo(grep.status);
        assertThat(uw.err).as(line).isEqualTo(grep.err.replace("grep: ", "uw: "));
    }

    private static String firstDifference(String ours, String theirs) {
        int at = Math.max(0, Arrays.mismatch(ours.toCharArray(), theirs.toCharArray()) - 40);
        return "[%.120s] is not [%.120s]".formatted(ours.substring(at), theirs.substring(at));
    }

    private static String lines(Random random, int count) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < count; i++) {
            List<String> words = new ArrayList<>();
            for (int n = random.nextInt(5); n > 0; n--) {
                words.add(WORDS[random.nextInt(WORDS.length)]);
            }
            text.append(String.join(" ", words)).append('\n');
        }
        return text.toString();
    }

    private static void write(String name, String content) throws IOException {
        Files.writeString(folder.resolve(name), content, ISO_8859_1);
    }
}
