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

/** The small loop for plain words selects the lines that the library does. --classes sends a search to the library. */
class FewLiteralsTest {
    @Test
    void agreesWithTheLibrary(@TempDir Path folder) throws IOException {
        Random random = new Random(23);
        List<String> pieces = List.of(
                "whale",
                "WHALE",
                "wha",
                "Zq",
                "\n",
                "\n",
                " ",
                "élan",
                "x".repeat(900),
                "harbour",
                "_",
                "Kiosk",
                "kio\u017Fk",
                "\u212Aiosk");
        List<String> options = List.of(
                "-n whale",
                "-c -i whale",
                "-v -n -e Zq -e harbour",
                "-o -b -e élan -e whale",
                "-l harbour",
                "-c -v Zq",
                "-w -n -e wha -e whale -e élan",
                "-i -n kiosk",
                "-w -i -c -v -e Kiosk -e zq",
                "-C1 -i wha");
        for (int round = 0; round < 300; round++) {
            String text = random.ints(random.nextInt(500), 0, pieces.size())
                    .mapToObj(pieces::get)
                    .collect(Collectors.joining());
            Path file = Files.writeString(folder.resolve("f"), round % 7 == 0 ? text.replace(" Zq ", "\0") : text);
            String line = options.get(round % options.size()) + " " + file;
            int part = 1100 + random.nextInt(5000);
            assertThat(InProcess.run(new SearchCommand(part), line))
                    .as(line)
                    .isEqualTo(InProcess.run(new SearchCommand(part), "--classes " + line));
        }
    }
}
