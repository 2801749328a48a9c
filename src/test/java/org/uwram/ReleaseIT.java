package org.uwram;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.uwram.testing.Run;

/**
 * Runs the last release beside this build. Every command and flag must still be there, and every example must print the
 * same, except that JSON objects may have more keys. docs/compatibility.md lists the only other differences.
 */
@Tag("release")
class ReleaseIT {
    private static final Path RELEASE = Run.ROOT.resolve("target/release");
    private static final Pattern FLAG = Pattern.compile("(?m)(?:^ {2,6}|(?<=^ {2,6}-[\\w-]{1,20}), )(--?[\\w-]+)");
    private static final Pattern MEMBER = Pattern.compile("\"\\w+\":(?:\"(?:[^\"\\\\]|\\\\.)*\"|\\[[^]]*]|[^,}]*)");

    @TempDir
    Path before;

    @TempDir
    Path now;

    @Test
    void everyFlagIsStillThereAndHasAnExample() throws IOException {
        List<String> commands = matches(Pattern.compile("(?m)^ {2}([a-z-]+) {2,}[A-Z]"), released("uw --help").out);
        assertThat(commands).hasSizeGreaterThan(12);
        for (String command : commands) {
            List<String> flags =
                    matches(FLAG, released("uw " + command + " --help").succeeded());
            assertThat(matches(FLAG, current("uw " + command + " --help").succeeded()))
                    .contains("--help")
                    .containsAll(flags);
            List<String> used = examples().stream()
                    .filter(line -> line.contains("uw " + command))
                    .flatMap(line -> Stream.of(line.split("[ =;]", -1)))
                    .toList();
            assertThat(flags)
                    .as("flags of " + command + " with no example")
                    .allMatch(flag -> used.contains(flag) || flag.matches("--help|--debug"));
        }
    }

    @Test
    void examplesPrintWhatTheyDid() throws IOException {
        List<String> lines = new ArrayList<>(examples());
        for (Path page : DocumentationIT.pages(RELEASE)) {
            lines.addAll(matches(
                    Pattern.compile("(?m)^\\$ (.*)"), Files.readString(page).replace("bin/uw", "uw")));
        }
        List<String> corrected =
                matches(Pattern.compile("(?m)^\\$ (.*)"), Files.readString(Path.of("docs/compatibility.md")));
        assertThat(lines.stream().filter(line -> !corrected.contains(line)))
                .hasSizeGreaterThan(50)
                .allSatisfy(line -> {
                    CompletableFuture<Run> old =
                            CompletableFuture.supplyAsync(() -> released(line), task -> new Thread(task).start());
                    Run run = current(line);
                    assertThat(old.join().status)
                            .as(line + ": " + old.join().err)
                            .isLessThan(2);
                    assertThat(run.status).as(line + ": " + run.err).isEqualTo(old.join().status);
                    assertThat(withoutNewKeys(run.out, old.join().out)).as(line).isEqualTo(old.join().out);
                });
    }

    /** DocumentationIT checks what these print now. */
    @Test
    void eachListedCorrectionIsOne() throws IOException {
        for (String line :
                matches(Pattern.compile("(?m)^\\$ (.*)"), Files.readString(Path.of("docs/compatibility.md")))) {
            Run old = released(line), run = current(line);
            assertThat(run.out + run.err).as(line).isNotEqualTo(old.out + old.err);
        }
    }

    @Test
    void theReleasesJavaExamplesStillRun() throws IOException {
        for (Path page : DocumentationIT.pages(RELEASE)) {
            DocumentationIT.runJava(now, Files.readString(page));
        }
    }

    private static List<String> examples() throws IOException {
        return Files.readAllLines(Path.of("src/test/resources/release/examples.sh")).stream()
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .toList();
    }

    /** New keys must come last, so that what was printed before stays as it was. */
    private static String withoutNewKeys(String output, String old) {
        List<String> oldLines = List.of(old.split("\n", -1));
        String[] lines = output.split("\n", -1);
        for (int i = 0; i < Math.min(lines.length, oldLines.size()); i++) {
            String was = oldLines.get(i);
            boolean extended = was.matches("\\{.*}")
                    && lines[i].matches(Pattern.quote(was.substring(0, was.length() - 1)) + "(," + MEMBER + ")+}");
            lines[i] = extended ? was : lines[i];
        }
        return String.join("\n", lines);
    }

    private static List<String> matches(Pattern pattern, String text) {
        return pattern.matcher(text).results().map(match -> match.group(1)).toList();
    }

    private Run released(String line) {
        return Run.shell(before, "PATH='" + RELEASE + "/bin':$PATH; " + line);
    }

    private Run current(String line) {
        return Run.shell(now, line);
    }
}
