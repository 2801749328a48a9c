package org.uwram.cli.grep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.uwram.testing.InProcess;
import org.uwram.testing.Run;
import org.uwram.testing.Seeds;

/** Seeded expressions give the bytes that GNU grep prints, and with errors the lines that tre-agrep does. */
@Tag("peers")
class RegexAgainstPeersIT {
    private static final int SEEDS = Seeds.upTo(600);
    private static final String[] ATOMS = {
        "a",
        "a",
        "b",
        "c",
        "ab",
        "é",
        "Я",
        "1",
        "-",
        ".",
        "[ab]",
        "[^a]",
        "[[:alpha:]]",
        "[[:digit:][:space:]]",
        "[]a-c]",
        "\\w",
        "\\W",
        "\\.",
        "[[:upper:]]"
    };
    private static final String[] ANCHORS = {"\\b", "\\<", "\\>"};
    private static final String[] REPEATS = {"", "", "", "", "*", "+", "?", "{2}", "{1,2}", "{,2}"};
    private static final String[] FLAGS = {
        "-n", "-c", "-ob", "-ob", "-v", "-x", "-wn", "-io", "-zc", "-A1", "--color=always"
    };

    @TempDir
    static Path folder;

    private final Random random = new Random(16);

    @BeforeAll
    static void writeFiles() throws IOException {
        Random random = new Random(1);
        String text = random.ints(1500, 0, 16)
                .mapToObj(i -> "aaabbcAéя1 -.\n\n ".substring(i, i + 1))
                .collect(Collectors.joining());
        Files.writeString(folder.resolve("text"), text);
        // tre-agrep prints a stray byte after a last line that has no end.
        Files.writeString(folder.resolve("ended"), text + "\n");
        Files.writeString(folder.resolve("ascii"), text.replaceAll("[éя]", "x") + "\n");
    }

    @Test
    void posixExpressionsAgreeWithGrep() throws IOException {
        for (int round = 0; round < SEEDS; round++) {
            String extended =
                    (random.nextInt(6) == 0 ? "^" : "") + choice(2, true) + (random.nextInt(6) == 0 ? "$" : "");
            String flags = pick(FLAGS);
            // grep overlooks some empty matches that are whole words.
            extended = flags.equals("-wn") ? "(" + extended + ")[ab]" : extended;
            String line = flags
                    + (random.nextBoolean()
                            ? " -E -e " + extended
                            : " -G -e " + extended.replaceAll("[(){}|+?]", "\\\\$0"))
                    + " -h " + folder.resolve("text");
            assertThat(ours(line)).as(line).isEqualTo(peer("LC_ALL=C.UTF-8 grep " + line));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-P -o \\w+?\\d|b$",
                "-Pzo (?m)^a.*\\n.",
                "-Pzc \\A[^x]",
                "-Pw a+",
                "-Px [ab]*",
                "-Pio (?:AB)+",
                "-Eo a{1",
                "-Eo a)|b",
                "-Go *a\\|^*",
                "-Go a^\\|b$c\\|\\(^a\\)",
                "-Eo a+?b**",
                "-Ec ()",
                "-Ez a.b",
                "-Eo -e ab -e abb*"
            })
    void cornersAgreeWithGrep(String arguments) throws IOException {
        String line = arguments + " " + folder.resolve("ascii");
        assertThat(ours(line)).isEqualTo(peer("LC_ALL=C grep " + line));
    }

    /** Each is read differently by Java, or by Unicode's own tables, than by grep. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "-Po [[:digit:]]+",
                "-Po [[:upper:][:^alpha:]]+",
                "-Pio [[:upper:]]+",
                "-Po [[:word:][:punct:]]+",
                "-Po (?i)é",
                "-Po [a&&b]+",
                "-Po [a[b]]",
                "-Po [^a[b]",
                "-Po [%-[]+",
                "-Pio i",
                "-Pio İ",
                "-Pio [h-l]",
                "-Pio [é-ı]",
                "-Po (?U)a+",
                "-Po (?U)a+?",
                "-Po (?x)[a#]b",
                "-Po \\p{Alpha}+",
                "-Po \\P{Lower}+",
                "-Pio \\p{Lu}+",
                "-Po \\0101",
                "-Po \\ci",
                "-Po e\\b",
                "-Po \\B.",
                "-Po a{1",
                "-Po a{x}",
                "-Po (^|a){2}b",
                "-Po (a|){0,2}b",
                "-Pc \\R+",
                "-Pzc \\R{2}",
                "-Pzc (?m)^$",
                "-Po (?P<my_name>a)b",
                "-Po [\\Qa]\\E]+",
                "-Eo a\\sb",
                "-Eo \\S+",
                "-Eo \\w+",
                "-Eo \\W",
                "-Eio [[:upper:]]",
                "-Eio [^[:lower:]]",
                "-Eo [[:blank:]]",
                "-Eo [[:alpha:]]",
                "-Eo [[:punct:]]",
                "-Eo [[:graph:]]",
                "-Eo [[:print:]]",
                "-Eo [[:cntrl:]]",
                "-Eo [[:upper:]]",
                "-Eo [[:lower:]]",
                "-Eo [[:alnum:]]",
                "-Eo \\<.",
                "-Eo .\\>",
                "-Eo .\\b",
                "-Gc \\<*",
                "-Go a\\>*",
                "-Go a\\b\\+",
                "-Go \\`*",
                "-Eo a\\>*",
                "-Eo \\<?b"
            })
    void whatOtherSyntaxesReadDifferentlyAgreesWithGrep(String arguments) throws IOException {
        Path file = Files.write(
                folder.resolve("odd"),
                List.of(
                        "port 22",
                        "É é e\u0301 İ ı I i \u212A ſ ǅ 文 ٣ x\u203Fy",
                        "a\u00A0b a\u2003b a\u0085b a\u2028b a\tb \b1",
                        "aaab a]b a&b [ #b a{1 a{x} a* a+ A\r",
                        "*a",
                        "ab"));
        String line = arguments + " -a " + file;
        // We also find an accented letter where it is spelt as a letter and an accent.
        assertThat(ours(line).replace("e\u0301\n", ""))
                .isEqualTo(peer("LC_ALL=C.UTF-8 grep " + line).replace("e\u0301\n", ""));
    }

    @ParameterizedTest
    @ValueSource(strings = {"[:digit:]", "[[.a.]]", "a{,3}", "a{2}{3}", "(?xx)a", "[a-[:digit:]]", "a\\Kb"})
    void perlSyntaxThatCouldMeanSomethingElseIsRefused(String pattern) {
        assertThatThrownBy(() -> ours("-P " + pattern + " " + folder.resolve("text")))
                .hasMessageContaining("at character");
    }

    @Test
    void perlExpressionsAgreeWithGrep() throws IOException {
        for (int round = 0; round < SEEDS / 2; round++) {
            String pattern = choice(1, true).replaceAll("\\\\[<>]", "\\\\B").replace("{,2}", "*?");
            String line = pick(FLAGS).replace("-wn", "-o") + " -P -e " + pattern + " -h " + folder.resolve("ascii");
            assertThat(ours(line)).as(line).isEqualTo(peer("LC_ALL=C.UTF-8 grep " + line));
        }
    }

    @Test
    void editsAgreeWithTreAgrep() throws IOException {
        for (int round = 0; round < SEEDS / 4; round++) {
            // tre-agrep allows no substitution for \W, and loses a named class that is counted.
            String rest = " -n -e ab"
                    + choice(1, false)
                            .replaceAll("\\\\[wW]|\\[\\[.*?]]", "[-1A]")
                            .replace("{,", "{0,")
                            .replace("|", "|cab")
                    + pick(new String[] {"c ", "[^c]a.[ab]+ ", "[ab]..a[^a]b "})
                    + folder.resolve("ended");
            int k = 1 + random.nextInt(2);
            assertThat(ours("-E -k" + k + rest)).as(k + rest).isEqualTo(peer("LC_ALL=C.UTF-8 tre-agrep -" + k + rest));
        }
    }

    @Test
    void labelsLinksAndRefusals() {
        assertThat(Run.shell(folder, """
                mkdir -p d/e real; echo hit > real/f; ln -s ../real d/link; ln -s .. d/e/up; ln -s nowhere d/broken
                for tool in 'uw search' grep; do
                  echo hit | $tool -RZ --label=in hit - d 2>&1 | sed 's/^grep:/uw:/' > "$tool.out"
                done
                cmp 'uw search.out' grep.out && grep -ac . grep.out""").succeeded()).isEqualTo("4\n");
        Run.uw(folder, "search", "-E", "(a)\\1", "text").failedWith("back-reference at character 4");
        Run.uw(folder, "search", "-P", "a(?=b)", "text").failedWith("look-ahead at character 2");
        Run.uw(folder, "search", "-E", "-F", "a", "text").failedWith("only one of");
        Run.uw(folder, "search", "-E", "-k", "2000", "a{2000}", "text").failedWith("over the limit");
        Run.shell(folder, "head -c 40000000 /dev/zero | tr '\\0' a > long; uw search -cE 'a+b' long")
                .failedWith("a line is over the limit");
    }

    @Test
    void theCheapestMatchIsShownWithItsExpression() {
        assertThat(Run.shell(folder, "echo 'colr colour 12x' | uw search --json -k1 -E -e '[0-9]{3}' -e 'colou?r'")
                        .succeeded()
                        .lines())
                .map(line -> line.substring(line.indexOf("pattern")))
                .containsExactly(
                        "pattern\":\"colou?r\",\"cost\":1,\"text\":\"colr\"}",
                        "pattern\":\"colou?r\",\"cost\":0,\"text\":\"colour\"}",
                        "pattern\":\"[0-9]{3}\",\"cost\":1,\"text\":\" 12\"}");
        assertThat(Run.shell(folder, "printf 'cre\\xcc\\x80me\\ncreme\\n' | uw search -cE 'cr[éè]+me'")
                        .succeeded())
                .isEqualTo("1\n");
    }

    private static String ours(String line) throws IOException {
        return InProcess.run(new SearchCommand(300), line);
    }

    private static String peer(String line) {
        Run run = Run.of(folder, List.of(("env " + line).split(" ", -1)));
        assertThat(run.status).as(line + run.err).isLessThan(2);
        return run.out;
    }

    private String choice(int depth, boolean anchors) {
        StringJoiner options = new StringJoiner("|");
        for (int count = random.nextInt(3) == 0 ? 2 : 1; count > 0; count--) {
            StringBuilder items = new StringBuilder();
            for (int n = 1 + random.nextInt(3); n > 0; n--) {
                // grep's own matcher goes wrong on anchors inside repeated groups.
                items.append((anchors && random.nextInt(12) == 0) ? pick(ANCHORS) : "");
                items.append((depth > 0 && random.nextInt(4) == 0) ? "(" + choice(depth - 1, false) + ")" : pick(ATOMS))
                        .append(pick(REPEATS));
            }
            options.add(items);
        }
        return options.toString();
    }

    private String pick(String[] choices) {
        return choices[random.nextInt(choices.length)];
    }
}
