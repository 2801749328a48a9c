package org.uwram.cli.compare;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.uwram.testing.Data;
import org.uwram.testing.Run;

class CompareIT {
    private static final String[] LINES = {"a\n", "b\n", "c\r\n", "\n", "caf\u00E9\n", "-- x\n", "\\ y\n", "@@ z\n"};

    @TempDir
    Path folder;

    private Run sh(String line) {
        return Run.shell(folder, line);
    }

    @Test
    void unitsAndOptions() {
        assertThat(sh("uw lcs --text --print harbour arbor").succeeded()).isEqualTo("5\narbor\n");
        assertThat(sh("uw distance --text é e; uw distance --text --bytes é e; uw distance --text '' ''")
                        .succeeded())
                .isEqualTo("1\n2\n0\n");
        assertThat(sh("uw lcs --text --words --print 'a big  cat' 'a cat'").succeeded())
                .isEqualTo("2\na cat\n");
        assertThat(sh("printf 'a\\r\\nb\\r\\n' > f; printf 'a\\nc\\nb' | uw distance --lines --align f")
                        .succeeded())
                .isEqualTo("1\n1=1D1=\n");
        assertThat(sh("uw distance --text --align --max 2 kitten sitting").endedWith(1))
                .isEqualTo(">2\n");
        assertThat(sh("uw distance --text --align --max 3 --json kitten sitting")
                        .succeeded())
                .isEqualTo("{\"distance\":3,\"cigar\":\"1X3=1X1=1D\"}\n");
        assertThat(sh("uw diff --json --text $'a\\nb\\n' $'a\\n'").endedWith(1))
                .isEqualTo("{\"change\":\"removed\",\"a\":1,\"b\":1,\"lines\":[\"b\\n\"]}\n");
    }

    @Test
    void filesAsPeopleSaveThem() {
        assertThat(sh("printf '>x\\r\\nAC\\r\\nGT\\r\\n' > f;"
                                + " printf '\\xff\\xfeA\\0C\\0T\\0' | gzip > g; uw distance f g")
                        .succeeded())
                .isEqualTo("1\n");
        sh("printf '>x\\nAC\\n>y\\nGT\\n' > f; uw lcs f g").failedWith("f:3:", "second FASTA record", "--plain");
        sh("printf 'ok\\ncaf\\xe9' > f; uw lcs f g").failedWith("f:2:", "not valid UTF-8", "--bytes");
        assertThat(sh("uw lcs --encoding latin1 f f").succeeded()).isEqualTo("7\n");
        sh("uw diff f absent").failedWith("absent: No such file");
        sh("uw lcs - -").failedWith("only one");
    }

    @Test
    void fastqStandsForItsBases() {
        sh("printf '>r\\nACGT\\n' > a; printf '@r\\nACGT\\n+\\nIIII\\n' > q").succeeded();
        sh("printf '\\xef\\xbb\\xbf\\r\\n@r x\\r\\nAC\\r\\nGT\\r\\n+r\\r\\n@I\\r\\n>I' | gzip > wrapped")
                .succeeded();
        assertThat(sh("uw distance q a; uw lcs --bytes --print wrapped q; uw distance --plain q a")
                        .succeeded())
                .isEqualTo("0\n4\nACGT\n8\n");
        sh("cat q q | uw distance a").failedWith(":5:", "second FASTQ record", "--plain");
        sh("head -c 12 q | uw lcs a").failedWith("cut short", "--plain");
        assertThat(sh("printf '@echo off\\ncls\\n' > bat; printf '@@ -0,0 +1 @@\\n+a\\n' > hunk;"
                                + " uw lcs bat bat; uw lcs hunk hunk")
                        .succeeded())
                .isEqualTo("14\n17\n");
    }

    @Test
    void aLabelIsPrintedAsGiven() {
        String hunk = "@@ -1 +1 @@\n-x\n+y\n";
        sh("echo x > a; echo y > 'b c'").succeeded();
        assertThat(sh("uw diff --label $'é f\\t2026-01-02 10:00' a 'b c'").endedWith(1))
                .isEqualTo("--- é f\t2026-01-02 10:00\n+++ \"b c\"\n" + hunk);
        assertThat(sh("uw diff --label $'two\\nlines' --label '\"q\\r\"' a 'b c'")
                        .endedWith(1))
                .isEqualTo("--- \"two\\nlines\"\n+++ \"q\\r\"\n" + hunk);
        sh("uw diff --label 1 --label 2 --label 3 a a").failedWith("--label", "3 times");
    }

    @Test
    @Tag("peers")
    void patchAndGitRebuildBFromAShortestDiff() throws IOException {
        Random random = new Random(10);
        sh("mkdir a b work; git init -q work").succeeded();
        for (int round = 0; round < 30; round++) {
            Files.writeString(folder.resolve("a/f"), text(random), ISO_8859_1);
            Files.writeString(
                    folder.resolve("b/f"), text(random) + (round % 2 == 0 ? "differs" : "differs\n"), ISO_8859_1);
            sh("uw diff -U " + round % 4 + " a/f b/f > d").endedWith(1);
            sh("cp a/f work/f; patch -s --binary work/f d && cmp work/f b/f").succeeded();
            sh("cp a/f work/f; git -C work apply --unidiff-zero --whitespace=nowarn ../d && cmp work/f b/f")
                    .succeeded();
            assertThat(sh("grep -ac '^[-+]' d").out).isEqualTo(sh("diff -au --minimal a/f b/f | grep -ac '^[-+]'").out);
        }
        assertThat(sh("uw diff a/f a/f").succeeded()).isEmpty();
    }

    @Test
    @Tag("data")
    void givesThePhageTable() throws IOException {
        for (String[] row : Data.rows("edlib/distances.tsv", 7)) {
            String files = Data.path("edlib/" + row[0]) + " " + Data.path("edlib/" + row[1]);
            assertThat(sh("uw distance " + files + "; uw lcs " + files).succeeded())
                    .isEqualTo(row[4] + "\n" + row[5] + "\n");
        }
    }

    @Test
    void aByteOrderMarkDoesNotHideFasta() {
        assertThat(sh("printf '>a\\nACGT\\n' > a; printf '\\xef\\xbb\\xbf>b\\nACGT\\n' > b; uw distance --bytes a b")
                        .succeeded())
                .isEqualTo("0\n");
    }

    @Test
    @Tag("release")
    void recoversAMillionBasesInASmallHeapAndShowsProgressOnlyOnATerminal() throws IOException {
        // The low bits of java.util.Random repeat within a million draws.
        SplittableRandom random = new SplittableRandom(11);
        for (String name : new String[] {"a", "b"}) {
            Files.writeString(
                    folder.resolve(name),
                    random.ints(1_000_000, 0, 4)
                            .mapToObj(i -> "ACGT".substring(i, i + 1))
                            .collect(Collectors.joining()));
        }
        String[] lcs =
                sh("UW_JAVA_OPTS=-Xmx256m uw lcs --print a b").succeeded().split("\n", -1);
        assertThat(lcs[1].length()).isEqualTo(Integer.parseInt(lcs[0])).isBetween(650_000, 660_000);
        assertThat(sh("UW_JAVA_OPTS='-Xmx256m -Duw.stderr.terminal=true' uw distance --align a b 2> bar")
                        .succeeded())
                .matches("(?s)51\\d{4}\n\\d+[=XID].*");
        assertThat(Files.readString(folder.resolve("bar"))).contains("% [==").endsWith("\r\033[K");
    }

    private static String text(Random random) {
        return random.ints((long) random.nextInt(4) * random.nextInt(20), 0, LINES.length)
                        .mapToObj(i -> LINES[i])
                        .collect(Collectors.joining())
                + (random.nextBoolean() ? "" : "end");
    }
}
