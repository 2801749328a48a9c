package org.uwram.cli.grep;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.uwram.testing.Run;

class SearchIT {
    @TempDir
    Path folder;

    private Run sh(String line) {
        return Run.shell(folder, line);
    }

    @Test
    void anErrorIsOneCharacterAndMayComeFirst() {
        assertThat(sh("printf 'the warden left\\nhammer\\n' | uw search -k 1 garden")
                        .succeeded())
                .isEqualTo("the warden left\n");
        assertThat(sh("echo 'Шерлак' | LC_ALL=C uw search -oi --mismatches 1 шерлок")
                        .succeeded())
                .isEqualTo("Шерлак\n");
        assertThat(sh("printf 'har\\nbour\\n' | uw search -k 1 harbour").endedWith(1))
                .isEmpty();
        sh("printf 'harbor\\nharbor view\\nharborside\\n' > f").succeeded();
        assertThat(sh("uw search -xk1 harbour < f; uw search -cwk1 harbour f").succeeded())
                .isEqualTo("harbor\n2\n");
    }

    @Test
    void readsEveryEncodingAndReportsOffsetsInTheFile() throws IOException {
        String text = "one\r\ncafé \"x\"\r\n";
        Files.writeString(folder.resolve("8"), "\uFEFF" + text, UTF_8);
        Files.writeString(folder.resolve("16"), "\uFEFF" + text, UTF_16LE);
        Files.writeString(folder.resolve("latin"), text, ISO_8859_1);
        String row = "{\"file\":\"%s\",\"line\":2,\"start\":%d,\"end\":%d,"
                + "\"pattern\":\"é \\\"\",\"cost\":0,\"text\":\"é \\\"\"}\n";
        assertThat(sh("uw search --json --encoding latin1 'é \"' 8 16 latin").succeeded())
                .isEqualTo(row.formatted("8", 11, 15) + row.formatted("16", 18, 24) + row.formatted("latin", 8, 11));
        assertThat(sh("uw search -cw one 8 16").succeeded()).isEqualTo("8:1\n16:1\n");
    }

    @Test
    void readsGzipOfManyMembersAndReportsDamageAfterTheResults() {
        sh("seq 200000 | gzip > a; echo last | gzip > b; cat a b > both; "
                        + "head -c 200000 a > cut; cat a <(head -c 6 b) > header")
                .succeeded();
        assertThat(sh("cat both | uw search -n last").succeeded()).isEqualTo("200001:last\n");
        assertThat(sh("uw search -x 777 cut").failedWith("cut:", "cut short")).isEqualTo("777\n");
        assertThat(sh("uw search -x 777 header").failedWith("header:200001:", "cut short"))
                .isEqualTo("777\n");
        assertThat(sh("cat both <(head -c 512 /dev/zero) | uw search -c last").succeeded())
                .isEqualTo("1\n");
    }

    @Test
    @Timeout(60)
    void showsEachLineOfAPipeAsItArrives() throws IOException, InterruptedException {
        Process process = new ProcessBuilder(Run.UW, "search", "-m2", "x").start();
        try (OutputStream in = process.getOutputStream();
                BufferedReader out = process.inputReader()) {
            for (String line : new String[] {"x", "another x"}) {
                in.write((line + "\n").getBytes(UTF_8));
                in.flush();
                assertThat(out.readLine()).isEqualTo(line);
            }
            assertThat(process.waitFor()).isZero();
        }
    }

    @Test
    @Tag("release")
    void searchesFiveGigabytesInASmallHeap() {
        sh("truncate -s 5G big; printf '\\nneedle\\n' >> big").succeeded();
        assertThat(sh("UW_JAVA_OPTS=-Xmx256m uw search -anb needle big").succeeded())
                .isEqualTo("2:5368709121:needle\n");
    }

    @Test
    void printsALineAtTheLimitAndOnlyCountsOnePastIt() {
        String line = "(echo first; head -c %d /dev/zero | tr '\\0' a; echo needle; echo last needle) > f; "
                + "export UW_JAVA_OPTS=-Xmx256m; ";
        int limit = LineStream.MAX_LINE_BYTES;
        assertThat(sh(line.formatted(limit - 6) + "uw search needle f | wc -c")
                        .succeeded()
                        .strip())
                .isEqualTo("" + (limit + 13));
        sh(line.formatted(limit - 5) + "uw search -n needle f").failedWith("f:2:", "limit of " + limit);
        assertThat(sh(line.formatted(3 * limit)
                                + "uw search -c needle f; uw search -cw needle < f; uw search -n last f")
                        .succeeded())
                .isEqualTo("2\n1\n3:last needle\n");
    }

    @Test
    void outputOrderDoesNotDependOnThreads() {
        sh("seq 2000000 > f; cmp <(uw search -n -C1 --threads 1 777 f f) <(uw search -n -C1 --threads 9 777 f f)")
                .succeeded();
    }

    /** The command waits for the pipe until the file has shrunk. */
    @ParameterizedTest
    @CsvSource({"9000000, search 1 f", "0, search 1 < f", "0, search --encoding latin1 1 f", "0, locate -p AC f"})
    void aFileThatShrinksIsAnError(int left, String command) {
        String write = "(echo '>r'; seq 3000000 | tr 23 AC) > f; ";
        sh(write + "uw " + command + " --threads 2 | (head -c 1; truncate -s " + left + " f; cat) > /dev/null")
                .failedWith("the file shrank");
    }

    @ParameterizedTest
    @CsvSource({"-o ab, 16252928", "--color=always ab, 1", "-o -k 1 abab, 8126464", "-oE ab, 16252928"})
    void printsTheMillionsOfMatchesInALongLineInASmallHeap(String options, String lines) throws IOException {
        Files.writeString(folder.resolve("f"), "ab".repeat(31 << 19));
        assertThat(sh("UW_JAVA_OPTS=-Xmx256m uw search " + options + " f | wc -l")
                        .succeeded()
                        .strip())
                .isEqualTo(lines);
    }

    @Test
    void aLinkIsSkippedWhateverItsName() {
        assertThat(sh("mkdir odd; echo needle > odd/f; ln -s f odd/$'l\\xff'; uw search -r needle odd")
                        .succeeded())
                .isEqualTo("odd/f:needle\n");
    }

    @Test
    void aClosedPipeIsQuietButAFullDiskIsNot() {
        assertThat(sh("seq 3000000 > f; uw search 1 f | head -1").succeeded()).isEqualTo("1\n");
        sh("uw search 1 f > /dev/full").failedWith("No space left");
        sh("uw search -c 1 f > /dev/full").failedWith("No space left");
    }

    @Test
    void badArgumentsAreNamed() {
        sh("uw search x absent").failedWith("absent: No such file or directory");
        sh("uw search x .").failedWith(".: Is a directory");
        sh("uw search --frobnicate x").failedWith("--frobnicate");
        sh("uw search -k two word").failedWith("-k", "'two'");
        sh("uw search -k 4 word").failedWith("\"word\"", "everywhere");
        sh("uw search --classes 'a[b'").failedWith("position 1");
        sh("uw search --encoding nonsense x").failedWith("nonsense");
        sh("uw search").failedWith("PATTERN");
        assertThat(sh("echo wrong > name; echo a@name | uw search @name").succeeded())
                .isEqualTo("a@name\n");
        assertThat(sh("echo a-v | uw search -e -v").succeeded()).isEqualTo("a-v\n");
    }

    @Test
    void neverReadsItsOwnOutput() {
        sh("mkdir logs; echo foo > logs/a; uw search -r foo logs > logs/hits")
                .failedWith("logs/hits: input file is also the output");
        assertThat(sh("cat logs/hits").succeeded()).isEqualTo("logs/a:foo\n");
        sh("uw search foo < logs/a >> logs/a").failedWith("also the output");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void readsFilesThatHaveNoSize() {
        assertThat(sh("uw search -c MemTotal /proc/meminfo - < /proc/meminfo").succeeded())
                .isEqualTo("/proc/meminfo:1\n(standard input):1\n");
    }

    @Test
    void ofTwoMatchesInOnePlaceTheCheaperIsShown() {
        assertThat(sh("echo cart | uw search --json -k 1 -e card -e cart").succeeded())
                .contains("\"pattern\":\"cart\",\"cost\":0");
    }

    @Test
    @Tag("peers")
    void coloursOnATerminalUnlessToldNot() {
        String command = "echo 'the warden' > f; TERM=xterm %s script -qec 'uw search -k1 garden f' /dev/null";
        assertThat(sh(command.formatted("NO_COLOR=")).succeeded())
                .contains("\033[01;04;33m\033[Kw\033[m", "\033[01;31m\033[Karden");
        assertThat(sh(command.formatted("NO_COLOR=1")).succeeded()).isEqualTo("the warden\r\n");
    }
}
