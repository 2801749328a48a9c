package org.uwram.cli.grep;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.uwram.testing.InProcess;

/** How a file is cut into parts, and how many threads take them, never shows in the output. */
class PartsTest {
    @Test
    void tinyPartsGiveTheSameOutput(@TempDir Path folder) throws IOException {
        Random random = new Random(22);
        List<String> words = List.of("harbour", "harbor ", "arbour", "\n", "\n", " ", "é", "x".repeat(70));
        List<String> options = List.of(
                "-n", "-b -o -k 1", "--json -k 2", "-c", "-v -n", "-w -k 1 -2", "-c -v -i", "-m 5 -A 1", "-x -k 1");
        for (int round = 0; round < 200; round++) {
            Path file = Files.writeString(
                    folder.resolve("f"),
                    random.ints(400, 0, words.size())
                            .mapToObj(words::get)
                            .collect(Collectors.joining("", "", "\nharbour")));
            String line = options.get(round % options.size()) + " harbour " + file;
            assertThat(InProcess.run(new SearchCommand(8 + random.nextInt(100)), "--threads 3 " + line))
                    .as(line)
                    .isNotEmpty()
                    .isEqualTo(InProcess.run(new SearchCommand(), "--threads 1 " + line));
        }
    }
}
