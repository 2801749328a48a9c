package org.uwram.cli.sums;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.uwram.cli.Main;
import org.uwram.cli.shell.Terminal;
import org.uwram.testing.Data;
import org.uwram.testing.Run;

class TablesIT {
    @TempDir
    Path folder;

    private Run sh(String line) {
        return Run.shell(folder, line);
    }

    @Test
    void printsTheRowsOfABankExportWhole() throws IOException {
        String export =
                "Umsätze\r\n\r\nNr;Kunde;Betrag\r\n1;Müller;1.210,00 €\r\n2;\"A; B\";(30,20 €)\r\n3;C;7,70 €\r\n";
        Files.writeString(folder.resolve("ansi"), export, Charset.forName("windows-1252"));
        Files.writeString(folder.resolve("wide"), "\uFEFF" + export, UTF_16LE);
        for (String file : List.of("ansi", "wide")) {
            assertThat(sh("uw subset-sum --target 1.179,80 " + file).succeeded())
                    .isEqualTo("4: 1;Müller;1.210,00 €\n5: 2;\"A; B\";(30,20 €)\ntotal: 1179.80\n");
        }
        assertThat(sh("uw subset-sum --target -22.5 --column 3 --json ansi").succeeded())
                .isEqualTo("{\"found\":true,\"total\":-22.50,\"items\":[{\"index\":1,\"amount\":-30.20,\"count\":1},"
                        + "{\"index\":2,\"amount\":7.70,\"count\":1}],\"column\":\"Betrag\","
                        + "\"unique\":true,\"optimal\":true,\"bound\":-22.50}\n");
        assertThat(sh("uw subset-sum --target 1  --json ansi").endedWith(1))
                .isEqualTo("{\"found\":false,\"total\":null,\"items\":[],\"column\":\"Betrag\","
                        + "\"unique\":null,\"optimal\":true,\"bound\":null}\n");
    }

    @Test
    void optionsReachTheSolvers() {
        sh("printf 'weight,value,stock,kind\\n3,4,2,a\\n5,7.5,1,a\\n2,1,9,b\\n' > f")
                .succeeded();
        assertThat(sh("uw subset-sum --column weight --target 5 --all f").succeeded())
                .hasLineCount(2)
                .contains("5 = 3 (line 2) + 2 (line 4)\n");
        assertThat(sh("echo 3 3 4 | uw subset-sum --target 3 --all").succeeded().lines())
                .containsExactlyInAnyOrder("3 = 3 (line 1, item 1)", "3 = 3 (line 1, item 2)");
        assertThat(sh("uw subset-sum --column weight --target 99 --at-most --max-items 2 --count-column stock f")
                        .succeeded())
                .endsWith("total: 8\n");
        assertThat(sh("uw subset-sum --column weight --target 6.9 --tolerance .1 --class-column kind f")
                        .succeeded())
                .endsWith("total: 7.0\n");
        assertThat(sh("uw subset-sum --column weight --target 90 --unbounded --all --limit 3 f")
                        .succeeded())
                .hasLineCount(3);
        assertThat(sh("uw knapsack --capacity 10 --unbounded --json f").succeeded())
                .isEqualTo("{\"value\":15.0,\"weight\":10,\"items\":[{\"index\":1,\"count\":2}],"
                        + "\"column\":\"weight\",\"optimal\":true,\"bound\":15.0}\n");
        assertThat(sh("uw knapsack --capacity 4 --class-column kind f").endedWith(1))
                .isEqualTo("no solution\n");
        assertThat(sh("echo 1 3 4 | uw change --target 6").succeeded()).isEqualTo("1: 3  (x 2)\ncoins: 2\n");
        assertThat(sh("echo 1 9 4 | uw partition --json").succeeded())
                .isEqualTo("{\"difference\":4,\"first\":[0,2],\"second\":[1],\"column\":null}\n");
        assertThat(sh("printf 'from,to,weight\\ns,a,1\\na,t,2.5\\ns,t,9\\n'"
                                + " | uw path --from s --to t --weight 3.5 --json")
                        .succeeded())
                .isEqualTo("{\"found\":true,\"vertices\":[\"s\",\"a\",\"t\"],\"column\":\"weight\"}\n");
    }

    @Test
    void badInputIsNamed() {
        sh("echo 1 2 | uw subset-sum --target ten").failedWith("--target", "'ten'");
        sh("echo 1 2 | uw subset-sum").failedWith("--target is required");
        sh("uw subset-sum --target 1 .").failedWith(".: Is a directory");
        sh("printf '3 10\\n1 2\\n3 4\\n' | uw knapsack").failedWith(":3:", "promises 3 items");
        sh("printf 'from,to,weight\\na,b,1\\nb,a,1\\n' | uw path --from a --to b --weight 1")
                .failedWith("cycle");
        sh("seq 1000000000001 99999999977 99000000000000 | uw subset-sum --target 9000000000000000")
                .failedWith("memory in bytes", "limit");
    }

    @Test
    void twoThousandInvoicesInASmallHeap() throws IOException {
        Files.write(
                folder.resolve("f"),
                new Random(14)
                        .longs(2000, 1000, 500_000)
                        .mapToObj(cents -> BigDecimal.valueOf(cents, 2).toString())
                        .toList());
        List<String> lines = sh("UW_JAVA_OPTS=-Xmx256m uw subset-sum --target 1,000,000.00 f 2>notices")
                .succeeded()
                .lines()
                .toList();
        assertThat(lines.stream()
                        .filter(line -> !line.startsWith("total"))
                        .distinct()
                        .map(line -> new BigDecimal(line.split(" ", -1)[1]))
                        .reduce(BigDecimal::add))
                .contains(new BigDecimal("1000000.00"));
    }

    @Test
    @Tag("data")
    void publishedKnapsacks() throws IOException {
        for (String set : List.of("pisinger", "jooken")) {
            for (String[] row : Data.rows(set + "/optima.tsv", set.equals("jooken") ? 8 : 31)) {
                List<String> lines = inProcess(
                                "knapsack", Data.path(set + "/" + row[0]).toString())
                        .lines()
                        .toList();
                List<String[]> items = lines.subList(0, lines.size() - 2).stream()
                        .distinct()
                        .map(line -> line.split("\\s+", -1))
                        .toList();
                BigDecimal optimum = new BigDecimal(row[3]), value = sumFromEnd(items, 2);
                assertThat(value.setScale(optimum.scale(), RoundingMode.HALF_UP))
                        .isEqualTo(optimum);
                assertThat(sumFromEnd(items, 1)).isLessThanOrEqualTo(new BigDecimal(row[2]));
                assertThat(lines.getLast()).isEqualTo("value: " + value);
            }
        }
    }

    @Test
    void leavesOutTotalsAndRowsWithNoAmountOnRequest() {
        sh("printf 'What,Debit,Credit\\na,10,\\nb,,7\\nc,20,\\nSubtotal,30,7\\n"
                        + "d,5,\\nSubtotal,5,\\nTotal,35,7\\n' > bank")
                .succeeded();
        sh("uw partition --column Debit --skip-totals bank").failedWith("bank:3", "--skip-empty");
        sh("uw partition --column Debit --skip-empty bank").failedWith("bank:5", "--skip-totals");
        assertThat(sh("uw subset-sum --target 99 --at-most --column Debit --skip-empty --skip-totals bank 2>&1")
                        .succeeded())
                .startsWith("uw: bank: left out as totals or balances: line 5 (Subtotal,30,7), line 7 (")
                .endsWith(")\n2: a,10,\n4: c,20,\n6: d,5,\ntotal: 35\n");
        assertThat(sh("echo 5,10 | uw change --list --target 15").succeeded()).endsWith("coins: 2\n");
        sh("printf '1200.1\\n0.31415926535897932\\n' | uw partition").failedWith("17 decimal places, which line 2 has");
    }

    @Test
    @Tag("data")
    void burkardtsProblems() throws IOException {
        for (String[] row : Data.rows("burkardt/subset_sum.tsv", 7)) {
            List<String> solutions = sh("printf '%s\\n' " + row[2] + " | uw subset-sum --all --target " + row[1])
                    .succeeded()
                    .lines()
                    .toList();
            assertThat(solutions).doesNotHaveDuplicates().hasSize(Integer.parseInt(row[3]));
            assertThat(solutions)
                    .map(line -> Pattern.compile("(\\d+) \\(")
                            .matcher(line)
                            .results()
                            .mapToLong(m -> Long.parseLong(m.group(1)))
                            .sum())
                    .containsOnly(Long.parseLong(row[1]));
        }
        for (String[] row : Data.rows("burkardt/partition.tsv", 5)) {
            assertThat(sh("echo " + row[1] + " | uw partition").succeeded()).endsWith("difference: " + row[2] + "\n");
        }
        for (String[] row : Data.rows("burkardt/change_making.tsv", 7)) {
            Files.writeString(folder.resolve("coins"), row[1]);
            String[] fewest = row[4].split(" ", -1);
            for (int amount = 0; amount < fewest.length; amount++) {
                assertThat(inProcess(
                                "change",
                                "--target",
                                "" + amount,
                                folder.resolve("coins").toString()))
                        .endsWith(fewest[amount].equals("-1") ? "no solution\n" : "coins: " + fewest[amount] + "\n");
            }
        }
    }

    private static BigDecimal sumFromEnd(List<String[]> rows, int place) {
        return rows.stream()
                .map(cells -> new BigDecimal(cells[cells.length - place]))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private static String inProcess(String... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Main.run(arguments, new Terminal(out, out, false, false));
        return out.toString(StandardCharsets.UTF_8);
    }
}
