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
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.uwram.testing.Run;
import org.uwram.testing.Session;

/**
 * Runs every release beside this build. Every command and flag must still be there, and every example must print the
 * same, except that JSON objects may have more keys. {@link #CORRECTIONS} lists the only other differences.
 */
@Tag("release")
class ReleaseIT {
    /** Oldest first. */
    private static final List<String> RELEASES = List.of("741cc4c", "b061d46");

    private static final String THIS_BUILD = "now";
    private static final Path EXAMPLES = Path.of("src/test/resources/release");
    private static final Path CORRECTIONS = EXAMPLES.resolve("corrected.session");
    private static final Pattern COMMAND = Pattern.compile("(?m)^ {2}([a-z-]+) {2,}[A-Z]");
    private static final Pattern PROMPT = Pattern.compile("(?m)^\\$ (.*)");
    private static final Pattern FLAG = Pattern.compile("(?m)(?:^ {2,6}|(?<=^ {2,6}-[\\w-]{1,20}), )(--?[\\w-]+)");
    private static final Pattern MEMBER = Pattern.compile("\"\\w+\":(?:\"(?:[^\"\\\\]|\\\\.)*\"|\\[[^]]*]|[^,}]*)");

    @TempDir
    Path folders;

    @BeforeEach
    void giveEachVersionAFolder() throws IOException {
        for (String version :
                Stream.concat(RELEASES.stream(), Stream.of(THIS_BUILD)).toList()) {
            Path folder = Files.createDirectory(folders.resolve(version));
            Files.copy(EXAMPLES.resolve("edges.xlsx"), folder.resolve("edges.xlsx"));
            Files.copy(Path.of("NOTICE"), folder.resolve("NOTICE"));
        }
    }

    @Test
    void japicmpComparesWithEveryRelease() throws IOException {
        assertThat(Files.readString(Path.of("pom.xml")))
                .contains(RELEASES.stream()
                        .map(release -> "/releases/" + release + "/uwram.jar")
                        .toList());
    }

    @ParameterizedTest
    @FieldSource("RELEASES")
    void everyFlagIsStillThereAndHasAnExample(String release) throws IOException {
        List<String> examples = new ArrayList<>();
        for (String earlier : RELEASES.subList(0, RELEASES.indexOf(release) + 1)) {
            examples.addAll(examplesOf(earlier));
        }
        List<String> commands = matches(COMMAND, run(release, "uw --help").succeeded());
        assertThat(commands).hasSizeGreaterThan(12);
        for (String command : commands) {
            String help = "uw " + command + " --help";
            List<String> flags = matches(FLAG, run(release, help).succeeded());
            assertThat(matches(FLAG, run(THIS_BUILD, help).succeeded()))
                    .contains("--help")
                    .containsAll(flags);
            List<String> used = examples.stream()
                    .filter(line -> line.contains("uw " + command))
                    .flatMap(line -> Stream.of(line.split("[ =;]", -1)))
                    .toList();
            assertThat(flags)
                    .as("flags of " + command + " with no example")
                    .allMatch(flag -> used.contains(flag) || flag.matches("--help|--debug"));
        }
    }

    /** A release's examples run on the later releases too, which may have added keys to what they print. */
    @Test
    void examplesPrintWhatTheyDid() throws IOException {
        List<String> corrected = corrections();
        List<Example> all = new ArrayList<>();
        for (String release : RELEASES) {
            List<String> releases = RELEASES.subList(RELEASES.indexOf(release), RELEASES.size());
            examplesOf(release).forEach(line -> all.add(new Example(line, releases, false)));
            for (Path page : DocumentationIT.pages(home(release))) {
                matches(PROMPT, Files.readString(page).replace("bin/uw", "uw"))
                        .forEach(line -> all.add(new Example(line, List.of(release), true)));
            }
        }
        assertThat(all.stream().filter(example -> !corrected.contains(example.line)))
                .hasSizeGreaterThan(100)
                .allSatisfy(this::compare);
    }

    @Test
    void eachListedCorrectionIsOne() throws IOException {
        Session.check(Files.createDirectory(folders.resolve("corrected")), Files.readString(CORRECTIONS));
        for (String line : corrections()) {
            Run now = run(THIS_BUILD, line);
            assertThat(RELEASES.stream().map(release -> run(release, line)))
                    .as(line)
                    .anyMatch(old -> old.status != now.status || !(old.out + old.err).equals(now.out + now.err));
        }
    }

    @ParameterizedTest
    @FieldSource("RELEASES")
    void theReleasesJavaExamplesStillRun(String release) throws IOException {
        for (Path page : DocumentationIT.pages(home(release))) {
            DocumentationIT.runJava(folders, Files.readString(page));
        }
    }

    private record Example(String line, List<String> releases, boolean mayShowAnError) {}

    private void compare(Example example) {
        List<CompletableFuture<Run>> releases = example.releases.stream()
                .map(release -> CompletableFuture.supplyAsync(
                        () -> run(release, example.line), task -> new Thread(task).start()))
                .toList();
        Run now = run(THIS_BUILD, example.line);
        for (Run old : releases.stream().map(CompletableFuture::join).toList()) {
            if (!example.mayShowAnError) {
                assertThat(old.status).as(example.line + ": " + old.err).isLessThan(2);
            }
            assertThat(now.status).as(example.line + ": " + now.err).isEqualTo(old.status);
            assertThat(withoutNewKeys(now.out, old.out)).as(example.line).isEqualTo(old.out);
        }
    }

    private static List<String> corrections() throws IOException {
        return matches(PROMPT, Files.readString(CORRECTIONS));
    }

    private static List<String> examplesOf(String release) throws IOException {
        return Files.readAllLines(EXAMPLES.resolve(release + ".sh")).stream()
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
            if (extended) {
                lines[i] = was;
            }
        }
        return String.join("\n", lines);
    }

    private static List<String> matches(Pattern pattern, String text) {
        return pattern.matcher(text).results().map(match -> match.group(1)).toList();
    }

    private static Path home(String version) {
        return version.equals(THIS_BUILD) ? Run.ROOT : Run.ROOT.resolve("target/releases/" + version);
    }

    private Run run(String version, String line) {
        return Run.shell(folders.resolve(version), "PATH='" + home(version) + "/bin':$PATH; " + line);
    }
}
