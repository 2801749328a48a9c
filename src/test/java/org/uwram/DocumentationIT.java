package org.uwram;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.uwram.testing.Run;
import org.uwram.testing.Session;

/**
 * Runs the examples of the README and the docs. In Java, a declaration followed by {@code // => text} must print as
 * that text. In a console, what follows a command must be its output. The one sh block is what .ci/run itself runs, and
 * the one xml block is {@link InstallIT}'s.
 */
class DocumentationIT {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w*)\n(.*?)^```");
    private static final Pattern LINK = Pattern.compile("]\\(([^)#:]+)[)#]");

    @TempDir
    Path folder;

    static List<Path> pages() throws IOException {
        return pages(Path.of("."));
    }

    static List<Path> pages(Path root) throws IOException {
        try (Stream<Path> docs = Files.list(root.resolve("docs"))) {
            return Stream.concat(
                            Stream.of(root.resolve("README.md")),
                            docs.filter(page -> page.toString().endsWith(".md")))
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void examplesRunAndLinksLead(Path page) throws IOException {
        String text = Files.readString(page);
        LINK.matcher(text)
                .results()
                .forEach(link -> assertThat(page.resolveSibling(link.group(1))).exists());
        Path launcher = Files.createDirectory(folder.resolve("bin")).resolve("uw");
        Files.writeString(launcher, "exec '" + Run.UW + "' \"$@\"").toFile().setExecutable(true);
        Files.copy(Run.ROOT.resolve("NOTICE"), folder.resolve("NOTICE"));

        for (MatchResult block : BLOCK.matcher(text).results().toList()) {
            switch (block.group(1)) {
                case "java", "text" -> {}
                case "console" -> Session.check(folder, block.group(2));
                case "sh" ->
                    assertThat(Files.readString(Path.of(".ci/run")))
                            .contains(block.group(2).strip());
                default -> assertThat(page + " " + block.group(1)).isEqualTo("./README.md xml");
            }
        }
        runJava(folder, text);
    }

    static void runJava(Path folder, String page) throws IOException {
        String statements = BLOCK.matcher(page)
                .results()
                .filter(block -> block.group(1).equals("java"))
                .map(block -> "{"
                        + block.group(2).replaceAll("(?m)^(\\S+ (\\w+) = .*;) +// => (.*)$", "$1 check($2, \"$3\");")
                        + "}")
                .collect(Collectors.joining());
        assertThat(statements).doesNotContain("// =>");
        if (statements.isEmpty()) {
            return;
        }
        String imports = Stream.of(
                        "", ".search", ".regex", ".sequence", ".knapsack", ".collect", ".word", ".fsram", ".paper")
                .map(name -> "import org.uwram" + name + ".*;")
                .collect(Collectors.joining());
        imports += "import org.uwram.util.regex.Pattern; import org.uwram.util.regex.Matcher;";
        Files.writeString(folder.resolve("Examples.java"), imports + """
                void check(Object actual, String expected) {
                    String text = actual instanceof int[] ints ? Arrays.toString(ints) : String.valueOf(actual);
                    if (!text.equals(expected)) throw new AssertionError(text + " is not " + expected);
                }
                void main() throws Exception {""" + statements + "}");
        Run.of(
                        folder,
                        List.of(
                                Run.JAVA,
                                "@" + Run.ROOT.resolve("jvm.config"),
                                "-cp",
                                Run.ROOT.resolve("target/classes").toString(),
                                "Examples.java"))
                .succeeded();
    }
}
