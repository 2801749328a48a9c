package org.uwram.cli.grep;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.uwram.cli.shell.Terminal;
import org.uwram.testing.InProcess;

class SkimTest {
    private static final String FILLER = "it\u2019s a line\n".repeat(3000);

    @TempDir
    Path folder;

    /** --classes sends a search to the library, which is given every part. */
    @Test
    void selectsWhatReadingEveryPartDoes() throws IOException {
        Random random = new Random(24);
        List<String> common = List.of("\n", "\n", "\r\n", " ", "text", "\u2019"),
                rare = List.of("Zq", "Kiosk", "Kiosks", "Kiosq", " Kiosk "),
                odd = List.of("\0", "kio\u017Fk", "x".repeat(700), "Kiosk\n".repeat(900), "Zq");
        List<String> options = List.of(
                "Kiosk", "-c -e Zq -e Kiosk", "-w Kiosk", "-i -o kiosk", "-m 3 Zq", "-I -c Zq", "-a -w Zq", "-l Zq");
        for (int round = 0; round < 120; round++) {
            // A window holds 4096 parts, so the smallest parts need several.
            int part = round % 5 == 0 ? 32 : 64 + random.nextInt(2000), size = Math.max(70 * part, 150_000);
            StringBuilder text = new StringBuilder(round % 3 == 0 ? "\uFEFFZq " : "");
            while (text.length() < size) {
                List<String> pieces = random.nextInt(size / 2) == 0 ? odd : random.nextInt(500) == 0 ? rare : common;
                text.append(pieces.get(random.nextInt(pieces.size())))
                        .append(part == 32 && text.length() % 4 == 0 ? "\n" : "");
            }
            Path file = Files.writeString(
                    folder.resolve("f" + round % 2), text.append(random.nextBoolean() ? "Zq" : " Kiosk\n"));
            String line = options.get(random.nextInt(options.size())) + " " + file;
            assertThat(InProcess.run(new SearchCommand(part), line))
                    .as("round " + round)
                    .isEqualTo(InProcess.run(new SearchCommand(part), "--classes " + line));
        }
    }

    @Test
    void copiesOnlyTheLinesThatMatch() throws IOException {
        assertThat(skim("Kiosk 1\n" + FILLER + "a Kiosk\r\n" + FILLER + "Kiosk", false))
                .isEqualTo("Kiosk 1\na Kiosk\r\nKiosk");
        assertThat(skim(FILLER + "\0" + FILLER + "Kiosk\n", false)).isEqualTo("Kiosk\n");
    }

    @Test
    void givesUpOnAnythingUnusual() throws IOException {
        assertThat(skim("\0" + FILLER, false)).isNull();
        assertThat(skim(FILLER + "Kiosk\n\0", false)).isNull();
        assertThat(skim(FILLER + "Kiosk" + "x".repeat(2000), false)).isNull();
        assertThat(skim("Kiosk\n".repeat(500), false)).isNull();
        assertThat(skim(FILLER, true)).isNull();
        // The line starts in one part, and its NUL lies past that part's spare bytes.
        assertThat(skim("\n".repeat(3 * 4096 - 1) + "x".repeat(900) + "Kiosk" + "x".repeat(900) + "\0\n", false))
                .isNull();
        // Whichever search runs out of stops, the NUL must not be lost.
        for (int matches = 0; matches < 120; matches++) {
            assertThat(skim("\n".repeat(5000) + "Kiosk\n".repeat(matches + 1) + "\0", false))
                    .isNull();
        }
    }

    @Test
    void aFileThatShrinksInALaterWindowIsAnError() throws IOException {
        Path file = Files.writeString(folder.resolve("f"), "Kiosk\n".repeat(200_000));
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        try (FileChannel channel = FileChannel.open(file, WRITE);
                Terminal terminal = new Terminal(
                        new OutputStream() {
                            @Override
                            public void write(int b) {}

                            @Override
                            public void write(byte[] bytes, int from, int count) throws IOException {
                                channel.truncate(1_000_000);
                            }
                        },
                        errors,
                        false,
                        false)) {
            InProcess.run(new SearchCommand(32), "Kiosk " + file, terminal);
        }
        assertThat(errors.toString(UTF_8)).contains("shrank");
    }

    private String skim(String text, boolean shrinks) throws IOException {
        FewLiterals words = FewLiterals.of(new byte[][] {"Kiosk".getBytes(UTF_8)}, false, false);
        try (FileChannel file =
                FileChannel.open(Files.writeString(Files.createTempFile(folder, "", ""), text), READ, WRITE)) {
            Mapping mapping = Mapping.of(file, 0, file.size());
            file.truncate(shrinks ? 10 : file.size());
            Lines lines = new Skim(mapping, 4096, 1024).select(words, 0, mapping.end(), 0, new byte[5120]);
            return lines == null ? null : new String(lines.text, 0, lines.to, UTF_8);
        }
    }
}
