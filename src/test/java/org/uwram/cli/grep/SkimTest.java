package org.uwram.cli.grep;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.uwram.cli.shell.Terminal;
import org.uwram.search.pattern.ByteSet;
import org.uwram.search.sieve.Probes;
import org.uwram.testing.AfterC2;
import org.uwram.testing.InProcess;

class SkimTest {
    private static final int PART = 100_000, SPARE = 1024;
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
    void copiesOnlyTheLinesThatMatch() {
        assertThat(skim("Kiosk 1\n" + FILLER + "a Kiosk\r\n" + FILLER + "Kiosk", true))
                .isEqualTo("Kiosk 1\na Kiosk\r\nKiosk");
        assertThat(skim("Kiosk of the part before\n" + FILLER + "\0", false)).isEmpty();
    }

    @Test
    void givesUpOnAnythingUnusual() {
        assertThat(skim("\0" + FILLER, true)).isNull();
        assertThat(skim(FILLER + "Kiosk\n\0", false)).isNull();
        assertThat(skim(FILLER + "Kiosk" + "x".repeat(PART + SPARE), false)).isNull();
        assertThat(skim("Kiosk\n".repeat(500), false)).isNull();
        // The line starts in the part, and its NUL lies in the spare bytes.
        assertThat(skim("\n".repeat(PART) + "Kiosk" + "x".repeat(900) + "\0\n", false))
                .isNull();
        // Whichever search runs out of stops, the NUL must not be lost.
        for (int matches = 1; matches < 120; matches++) {
            assertThat(skim("\n" + "Kiosk\n".repeat(matches) + "\0", false)).isNull();
        }
    }

    /** C2 vectorises these loops, but they never allocate, so only many calls can show that they were compiled. */
    @AfterC2
    @Test
    void theLoopsStayRightOnceCompiled() {
        ByteSet[] xy = {ByteSet.of((byte) 'x'), ByteSet.of((byte) 'y')};
        Probes[] probes = {new Probes(xy, new int[] {0, 1})};
        ByteBuffer text = ByteBuffer.allocateDirect(6000).order(ByteOrder.LITTLE_ENDIAN);
        byte[] copy = new byte[text.capacity()];
        Random random = new Random(25);
        for (int round = 0; round < 30_000; round++) {
            int at = random.nextInt(text.capacity() - 20), from = random.nextInt(100), to = 100 + random.nextInt(5880);
            boolean whole = random.nextBoolean(), inside = at >= from && at < to;
            text.put(at, (byte) 'x').put(at + 1, (byte) (whole ? 'y' : 'z')).get(0, copy);
            assertThat(SkimLoop.next(probes, 2, text, from, to)).isEqualTo((whole && inside) ? at : to);
            assertThat(ByteCount.count(copy, from, to, (byte) 'x')).isEqualTo(inside ? 1 : 0);
            text.putShort(at, (short) 0);
        }
    }

    @Test
    void aFileThatIsEmptiedWhileItIsSkimmedIsAnError() throws IOException {
        Path file = Files.writeString(folder.resolve("f"), "Kiosk\n".repeat(200_000));
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        OutputStream emptier = new OutputStream() {
            @Override
            public void write(int b) {}

            @Override
            public void write(byte[] bytes, int from, int count) throws IOException {
                Files.writeString(file, "");
            }
        };
        try (Terminal terminal = new Terminal(emptier, errors, false, false)) {
            InProcess.run(new SearchCommand(32), "Kiosk " + file, terminal);
        }
        assertThat(errors.toString(UTF_8)).contains("shrank");
    }

    private static String skim(String text, boolean startsFile) {
        FewLiterals words = FewLiterals.of(new byte[][] {"Kiosk".getBytes(UTF_8)}, false, false);
        byte[] all = text.getBytes(UTF_8), room = new byte[PART + SPARE];
        ByteBuffer part = ByteBuffer.allocateDirect(Math.min(all.length, room.length));
        Lines lines = new Skim(part.put(0, all, 0, part.capacity()), PART, startsFile).select(words, 0, room);
        return lines == null ? null : new String(lines.text, 0, lines.to, UTF_8);
    }
}
