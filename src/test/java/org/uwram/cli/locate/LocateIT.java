package org.uwram.cli.locate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.uwram.search.Match;
import org.uwram.search.Searcher;
import org.uwram.testing.Data;
import org.uwram.testing.Run;

class LocateIT {
    private static final String HEADER = "file\trecord\tpattern\tstrand\tstart\tend\tcost\tmatched\tcigar\n";

    @TempDir
    Path folder;

    private Run sh(String line) {
        return Run.shell(folder, line);
    }

    /** Returns the rows without their file, with spaces for tabs. */
    private List<String> rows(String content, String options) throws IOException {
        Files.writeString(folder.resolve("f"), content);
        String out = sh("uw locate " + options + " f").succeeded();
        assertThat(out).startsWith(HEADER);
        return out.lines()
                .skip(1)
                .map(row -> row.substring(2).replace('\t', ' '))
                .toList();
    }

    @Test
    void findsBothStrandsAcrossLinesInAnyCase() throws IOException {
        assertThat(rows("\n>empty\n>r1 note\r\nccGA\r\n\r\nUUacaCUGUAAUC", "-p GATTACA"))
                .containsExactly("r1 GATTACA + 3 9 0 GAUUaca 7=", "r1 GATTACA - 11 17 0 GAUUACA 7=");
        assertThat(rows("@q\nTATAT\n+\n@IIII\n@p\nCTATA\n+p\n+@III\n", "--forward -p TATA"))
                .containsExactly("q TATA + 1 4 0 TATA 4=", "p TATA + 2 5 0 TATA 4=");
    }

    @Test
    void reportsSitesOrEveryEnd() throws IOException {
        String record = ">r\nCCGATTACACCGATCACACC\n";
        assertThat(rows(record, "--forward -k 1 -p GATTACA"))
                .containsExactly("r GATTACA + 3 9 0 GATTACA 7=", "r GATTACA + 12 18 1 GATCACA 3=1X3=");
        assertThat(rows(record, "--forward -k 1 --all-ends -p GATTACA")).hasSize(4);
        assertThat(rows(">r\nGGTGTAGTCGG\n", "-k 1 -p GATTACA")).containsExactly("r GATTACA - 3 9 1 GACTACA 4=1X2=");
    }

    @Test
    void textNMatchesOnlyIfAsked() throws IOException {
        assertThat(rows(">r\nCCAGNTCC\n", "--forward -p AGCT -p AGNT")).containsExactly("r AGNT + 3 6 0 AGNT 4=");
        assertThat(rows(">r\nCCAGNTCC\n", "--forward --n-matches-any -p AGCT,AGNT"))
                .hasSize(2);
    }

    @Test
    void circularRecordsAndProteins() throws IOException {
        assertThat(rows(">r\nACACCCCCCGATT\n>s\nGGG\n", "--circular -p GATTACA"))
                .containsExactly("r GATTACA + 10 16 0 GATTACA 7=");
        assertThat(rows(">r\nATTACACCCCCCG\n", "--circular --forward -k 1 -p GATTACA"))
                .containsExactly("r GATTACA + 13 19 0 GATTACA 7=");
        assertThat(rows(">p\nMKEELQ*\n", "--protein -p kXelZ")).containsExactly("p kXelZ + 2 6 0 KEELQ 5=");
    }

    @Test
    void otherFormats() {
        sh("printf '>a x\\nTTGAC\\n>b\\nCC\\nCC\\n' > f; printf '>site\\nGA\\nC\\n' > motifs")
                .succeeded();
        assertThat(sh("uw locate -f motifs --bed f").succeeded()).isEqualTo("a\t2\t5\tsite\t0\t+\n");
        assertThat(sh("uw locate -p GAC --json f").succeeded())
                .isEqualTo(
                        "{\"file\":\"f\",\"record\":\"a\",\"pattern\":\"GAC\",\"strand\":\"+\",\"start\":3,\"end\":5,"
                                + "\"cost\":0,\"matched\":\"GAC\",\"cigar\":\"3=\"}\n");
        assertThat(sh("uw locate -p GAC --filter f").succeeded()).isEqualTo(">a x\nTTGAC\n");
        assertThat(sh("uw locate -p GAC --filter -v f").succeeded()).isEqualTo(">b\nCC\nCC\n");
        assertThat(sh("uw locate -p AAAAAA f").endedWith(1)).isEqualTo(HEADER);
    }

    @Test
    void faultsComeAfterTheResultsBeforeThem() {
        assertThat(sh("printf '@a\\nGAC\\n+\\nIII\\n@b\\nGAC\\n+\\nI' > f; uw locate -p GAC f")
                        .failedWith("f:8:", "cut short"))
                .hasLineCount(2);
        sh("printf '@a\\nGAC\\n' > f; uw locate -p GAC f").failedWith("f:3:", "no + line");
        assertThat(sh("echo words > f; printf '>a\\nGAC' > g; uw locate -p GAC f g")
                        .failedWith("f:1:", "neither FASTA nor FASTQ"))
                .hasLineCount(2);
        assertThat(sh("(echo '>a'; echo GAC; seq 99999 | tr 0-9 TTTTTAAAAA) | gzip > g; "
                                + "head -c 900 g > f; uw locate -p GAC f")
                        .failedWith("f:", "gzip"))
                .hasLineCount(2);
        sh("uw locate -p GAXC f").failedWith("GAXC", "position 2");
    }

    @Test
    void cuttingALongRecordIntoBatchesChangesNothing() throws IOException {
        String bases = bases(new Random(3), 1_500_000);
        List<String> expected = Searcher.builder().pattern("GATTACARC").iupac().maxEdits(2).build().stream(bases)
                .collect(Collectors.toMap(
                        Match::start, site -> site, (a, b) -> a.cost() < b.cost() ? a : b, TreeMap::new))
                .values()
                .stream()
                .map(match -> (match.start() + 1) + " " + match.end() + " " + match.cost())
                .toList();
        assertThat(rows(">r\n" + bases.replaceAll(".{70}", "$0\n"), "--forward -k 2 -p GATTACARC").stream()
                        .map(row -> row.split(" ", -1))
                        .map(cells -> cells[3] + " " + cells[4] + " " + cells[5])
                        .toList())
                .hasSizeGreaterThan(5000)
                .isEqualTo(expected);
    }

    @Test
    void searchesAndFiltersAChromosomeInASmallHeap() {
        sh("(echo '>chr'; head -c 250000000 /dev/zero | tr '\\0' C; echo; echo GATTACA) > f")
                .succeeded();
        assertThat(sh("UW_JAVA_OPTS=-Xmx256m uw locate -p GATTACA f").succeeded())
                .endsWith("\t250000001\t250000007\t0\tGATTACA\t7=\n");
        sh("UW_JAVA_OPTS=-Xmx256m uw locate -p GATTACA --filter f | cmp - f").succeeded();
    }

    @Test
    @Tag("peers")
    void agreesWithSeqkit() throws IOException {
        Random random = new Random(4);
        StringBuilder fasta = new StringBuilder();
        for (int i = 0; i < 300; i++) {
            fasta.append(">r")
                    .append(i)
                    .append('\n')
                    .append(bases(random, i == 7 ? 600_000 : 20 + random.nextInt(3000)))
                    .append('\n');
        }
        Files.writeString(folder.resolve("f"), fasta);
        String[][] cases = {
            {"-p GAATTC", "-p GAATTC"},
            {"-p GRYTCNAA", "-d -p GRYTCNAA"},
            {"--mismatches 2 -p GATTACAGGA", "-m 2 -p GATTACAGGA"},
            {"--circular --forward -p GATT", "-c -P -p GATT"}
        };
        for (String[] options : cases) {
            assertThat(sh("uw locate " + options[0] + " f | tail -n +2 | cut -f 2,4,5,6,8 | sort")
                            .succeeded())
                    .isNotEmpty()
                    .isEqualTo(sh("seqkit locate " + options[1] + " f | tail -n +2 | cut -f 1,4,5,6,7 | sort")
                            .succeeded());
        }
    }

    @Test
    void anEmptyMotifIsNamed() {
        sh("printf '>one\\nACGT\\n>two\\n' > motifs; uw locate -f motifs motifs")
                .failedWith("motifs:3: ", "'two' is empty");
        sh("echo Name,Sequence > list; uw locate -f list motifs").failedWith("list: ", "no motif");
    }

    @Test
    @Tag("data")
    void givesThePublishedAnswers() throws IOException {
        for (String[] row : Data.rows("seqkit/grep.tsv", 3)) {
            String options =
                    "-p " + row[1] + " --mismatches " + row[4] + (row[3].equals("forward") ? " --forward " : " ");
            List<String> lines = sh("uw locate --filter " + options + Data.path("seqkit/" + row[0]))
                    .succeeded()
                    .lines()
                    .toList();
            assertThat(lines.stream().filter(line -> line.startsWith(">")).count())
                    .isEqualTo(Long.parseLong(row[5]));
            assertThat(lines.stream()
                            .filter(line -> !line.startsWith(">"))
                            .mapToLong(String::length)
                            .sum())
                    .isEqualTo(Long.parseLong(row[6]));
        }
        String hits =
                sh("uw locate -p AUGGACUN " + Data.path("seqkit/hairpin.fa.gz")).succeeded();
        for (String[] row : Data.rows("seqkit/locate_sample.tsv", 3)) {
            assertThat(hits).contains(String.join("\t", row[2], row[1], row[3], row[4], row[5], "0", row[6]));
        }
        for (String[] row : Data.rows("seqkit/stats.tsv", 9)) {
            assertThat(sh("uw locate --protein --bed -p X " + Data.path("seqkit/" + row[0]) + " | wc -l")
                            .succeeded()
                            .strip())
                    .isEqualTo(row[2]);
        }
    }

    private static String bases(Random random, int length) {
        StringBuilder bases = new StringBuilder();
        random.ints(length, 0, 4).forEach(base -> bases.append("ACGT".charAt(base)));
        return bases.toString();
    }
}
