package org.uwram.cli.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.uwram.testing.Data;
import org.uwram.testing.Run;

class MatchIT {
    @TempDir
    Path folder;

    @Test
    void matchesListsAndKeepsFormulasAsText() throws IOException {
        Files.writeString(folder.resolve("left"), "\uFEFFAcme\r\n\r\n=cmd|x\r\nMÜLLER, H.\u00A0\r\nzzz");
        Files.writeString(folder.resolve("right"), "ABB\nAcme Holdings\tInc\n=cmd|y\nH. Muller\n");
        assertThat(Run.uw(folder, "match", "--clean", "--min-score", "0.8", "left", "right")
                        .succeeded())
                .isEqualTo("""
                left\tright\tscore\tleft_text\tright_text
                1\t2\t0.9000\tAcme\tAcme Holdings\\tInc
                2\t3\t0.8000\t'=cmd|x\t'=cmd|y
                3\t4\t0.9500\tMÜLLER, H.\tH. Muller
                4\t\t\tzzz\t
                """);
        Run.uw(folder, "match", "--min-score", "1", "left", "right").endedWith(1);
        Run.uw(folder, "match", "--min-score", "85", "left", "right").failedWith("from 0 to 1");
        Run.uw(folder, "match", "--scorer", "best", "left", "right").failedWith("jaro-winkler");
        Run.uw(folder, "match", "left").failedWith("two files");
    }

    @Test
    void theExamplesInTheHelpAreNotMisledByLtd() throws IOException {
        Files.writeString(folder.resolve("a"), "Name\nShell Ltd\n");
        Files.writeString(folder.resolve("b"), "Name\nBarclays Bank Ltd\nShell Limited\n");
        List<String> examples = Run.uw(folder, "match", "--help")
                .succeeded()
                .lines()
                .map(String::strip)
                .filter(line -> line.startsWith("uw match --"))
                .toList();
        assertThat(examples)
                .hasSizeGreaterThan(1)
                .allSatisfy(example -> assertThat(Run.shell(folder, example.replaceFirst("\\S+ \\S+$", "a b"))
                                .succeeded()
                                .lines()
                                .filter(line -> line.contains("Shell Ltd"))
                                .findFirst()
                                .orElseThrow())
                        .endsWith("Shell Limited"));
    }

    @Test
    void ofEqualScoresAnIdenticalEntryWins() throws IOException {
        Files.writeString(folder.resolve("a"), "Delta Freight 2\n");
        Files.writeString(folder.resolve("b"), "Delta Freight\nDelta Freight 1\nDELTA FREIGHT 2\nDelta Freight 2\n");
        for (String options : List.of("", "--clean")) {
            assertThat(Run.shell(folder, "uw match --scorer token-set-ratio " + options + " a b | cut -f2")
                            .succeeded())
                    .isEqualTo("right\n4\n");
        }
        assertThat(Run.shell(folder, "uw match --scorer token-set-ratio --clean --limit 9 a b | cut -f2")
                        .succeeded())
                .isEqualTo("right\n4\n3\n1\n2\n");
    }

    @Test
    void anAccentMatchesInEitherSpelling() throws IOException {
        Files.writeString(folder.resolve("a"), "Mu\u0308ller\n");
        Files.writeString(folder.resolve("b"), "Müller\n");
        assertThat(Run.uw(folder, "match", "a", "b").succeeded()).contains("1\t1\t1.0000");
    }

    @Test
    void matchesColumnsAndNoEmptyCells() throws IOException {
        Files.writeString(folder.resolve("a.csv"), "Id;Name\n7;\"Smith; Jon\"\n8;\n");
        Files.writeString(folder.resolve("b.csv"), "Town,Person\nYork,\nLeeds,Smith; John\nHull,Smyth\n");
        assertThat(Run.uw(
                                folder,
                                "match",
                                "--json",
                                "--scorer",
                                "levenshtein",
                                "--limit",
                                "5",
                                "--min-score",
                                "0.4",
                                "--column",
                                "name",
                                "--right-column",
                                "Person",
                                "a.csv",
                                "b.csv")
                        .succeeded()
                        .lines())
                .containsExactly(
                        "{\"left\":0,\"right\":1,\"score\":0.9090909090909091,"
                                + "\"left_text\":\"Smith; Jon\",\"right_text\":\"Smith; John\"}",
                        "{\"left\":0,\"right\":2,\"score\":0.4,\"left_text\":\"Smith; Jon\",\"right_text\":\"Smyth\"}",
                        "{\"left\":1,\"right\":null,\"score\":null,\"left_text\":\"\",\"right_text\":null}");
        Run.uw(folder, "match", "--column", "Name", "a.csv", "b.csv").failedWith("b.csv", "no column 'Name'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
        Name\\nAcme\\n\\nBell\\n                       # 1
        Acme\\n\\nBell\\n                             # 1
        Name,City\\nAcme,Boston\\nBell,Leeds\\n       # Name
        City;Name\\nYork;Acme\\n;\\nHull, UK;Bell\\n   # 2
        Acme,Boston\\nBell,Leeds\\n                   # 1
        Firms\\nKey,Who\\n7,Acme\\n8,Bell\\n           # 2
        """)
    void noEntryIsLostAndNoHeadingIsOne(String table, String column) throws IOException {
        Files.writeString(folder.resolve("a"), table.replace("\\n", "\n"));
        assertThat(Run.uw(folder, "match", "--column", column, "a", "a")
                        .succeeded()
                        .lines()
                        .skip(1))
                .containsExactly("1\t1\t1.0000\tAcme\tAcme", "2\t2\t1.0000\tBell\tBell");
    }

    @Test
    @Tag("data")
    void linksFebrlsRecords() throws IOException {
        Path a = Data.path("scorers/febrl/dataset4a.csv"), b = Data.path("scorers/febrl/dataset4b.csv");
        List<String> left = Files.readAllLines(a), right = Files.readAllLines(b);
        Stream<String[]> rows = Run.uw(
                        folder, "match", "--scorer", "ratio", "--ignore-column", "rec_id", a.toString(), b.toString())
                .succeeded()
                .lines()
                .skip(1)
                .map(line -> line.split("\t", -1));
        assertThat(rows.filter(row -> left.get(Integer.parseInt(row[0]))
                        .split("-", -1)[1]
                        .equals(right.get(Integer.parseInt(row[1])).split("-", -1)[1])))
                .hasSizeBetween(4950, 5000);
    }
}
