package org.uwram.cli.locate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.uwram.search.Match;
import org.uwram.search.Searcher;
import org.uwram.testing.InProcess;
import org.uwram.text.Nucleotides;

/** Batches, threads and strands never show in the rows. */
class BatchesTest {
    private final Random random = new Random(21);

    @TempDir
    Path folder;

    @Test
    void tinyBatchesGiveTheSameRowsAndEachStrandAsMany() throws IOException {
        int rows = 0;
        for (int round = 0; round < 150; round++) {
            String motif = bases(5 + random.nextInt(6), 1 + random.nextInt(3)), record = record(motif);
            String options = pick("-k 1", "-k 1", "-k 2", "--mismatches 1", "-k 1 --all-ends") + pick("", " --circular")
                    + " -p " + motif + "," + bases(7, 1);
            String whole = locate(1 << 20, options + " --threads 1", record);
            assertThat(locate(1 + random.nextInt(50), options + " --threads 3", record))
                    .as(options)
                    .isEqualTo(whole);
            assertThat(locate(1 << 20, options, Nucleotides.reverseComplement(record, false)))
                    .as(options + " " + record)
                    .hasLineCount((int) whole.lines().count());
            rows += (int) whole.lines().count();
        }
        assertThat(rows).isGreaterThan(1000);
    }

    @Test
    void forwardRowsAreTheLibrarysSitesWithOneForEachStart() throws IOException {
        for (int round = 0; round < 100; round++) {
            String motif = bases(6 + random.nextInt(5), 1 + random.nextInt(3)), record = record(motif);
            int k = 1 + random.nextInt(2);
            Map<Long, Match> best = new TreeMap<>();
            Searcher.builder().pattern(motif).maxEdits(k).build().stream(record)
                    .forEach(site -> best.merge(site.start(), site, (a, b) -> a.cost() < b.cost() ? a : b));
            assertThat(locate(10, "--bed --forward -k " + k + " -p " + motif, record)
                            .lines())
                    .as(motif + " " + record)
                    .containsExactlyElementsOf(best.values().stream()
                            .map(site -> "r\t%d\t%d\t%s\t%d\t+".formatted(site.start(), site.end(), motif, site.cost()))
                            .toList());
        }
    }

    @Test
    void gapsMoveThePositionsAndChangeNothingElse() throws IOException {
        int rows = 0;
        for (int round = 0; round < 60; round++) {
            String motif = bases(6 + random.nextInt(5), 1), whole = record(motif);
            String record = round % 10 == 0 ? motif.substring(3) : motif.substring(3) + whole + motif.substring(0, 3);
            StringBuilder aligned = new StringBuilder();
            int[] columns = new int[record.length()];
            for (int i = 0; i < columns.length; i++) {
                columns[i] = aligned.append(pick("", "", "", "-", "..~")).length();
                aligned.append(record.charAt(i));
            }
            int width = aligned.append(pick("", "--")).length();
            IntUnaryOperator column = i -> i / columns.length * width + columns[i % columns.length];
            String options = "--bed " + pick("", "-k 1 ", "--mismatches 1 ") + pick("", "--circular ") + "-p " + motif;
            List<String> expected = new ArrayList<>();
            for (String row : locate(1 << 20, options, record).lines().toList()) {
                String[] cells = row.split("\t", -1);
                cells[1] = "" + column.applyAsInt(Integer.parseInt(cells[1]));
                cells[2] = "" + (column.applyAsInt(Integer.parseInt(cells[2]) - 1) + 1);
                expected.add(String.join("\t", cells));
            }
            assertThat(locate(1 + random.nextInt(50), options, aligned.toString())
                            .lines())
                    .as(options)
                    .containsExactlyElementsOf(expected);
            rows += expected.size();
        }
        assertThat(rows).isGreaterThan(200);
    }

    private String locate(int batchBases, String options, String record) throws IOException {
        Path file = Files.writeString(folder.resolve("f"), ">r\n" + record + "\n");
        return InProcess.run(new LocateCommand(batchBases), options + " " + file);
    }

    private String record(String motif) {
        StringBuilder bases = new StringBuilder();
        for (int part = 3 + random.nextInt(12); part > 0; part--) {
            String copy = random.nextBoolean() ? motif : Nucleotides.reverseComplement(motif, false);
            bases.append(
                    pick(copy, copy.substring(1), bases(random.nextInt(1500), 1), bases(random.nextInt(3000), 2500)));
        }
        return bases + "CG";
    }

    private String bases(int length, int longestRun) {
        StringBuilder bases = new StringBuilder();
        while (bases.length() < length) {
            bases.repeat("ACGT".charAt(random.nextInt(4)), 1 + random.nextInt(longestRun));
        }
        return bases.substring(0, length);
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
