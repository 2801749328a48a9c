package org.uwram;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.uwram.testing.Run;

/** Every way to get the product, from the last commit. It installs that commit into the local Maven repository. */
@Tag("install")
class InstallIT {
    private static final String MAVEN = "mvn -B -q -Dmaven.test.skip=true ";

    private static final String APP = """
            package app;
            import org.uwram.util.regex.*;
            public class App {
                public static void main(String[] arguments) {
                    long count = org.uwram.search.Searcher.of("aa").count(new byte[200_000_000]);
                    int length = org.uwram.sequence.Lcs.length("ab".repeat(9), "ba");
                    Matcher price = Pattern.compile("(?<=#)[0-9]+").matcher("3 or #4");
                    long[] row = {-1, 0};
                    org.uwram.word.Formula.of("a -> a += 1").apply(row);
                    var queue = org.uwram.collect.LongPriorityQueue.empty();
                    queue.add(7);
                    queue.add(-3);
                    System.out.println(org.uwram.Engine.current().isVector() + " " + count + " " + length + " "
                            + (price.find() ? price.group() : "none") + " " + java.util.Arrays.toString(row) + " "
                            + queue.pollMin());
                }
            }""";

    @TempDir
    Path folder;

    /** Tools find the JDK themselves, as on a machine whose default is older. */
    private Run sh(String line) {
        return Run.shell(folder, "unset JAVA_HOME MAVEN_OPTS; " + line);
    }

    private void build(String line) {
        Run run = sh(line);
        assertThat(run.status).as(run.out + run.err).isZero();
    }

    @Test
    void aCloneBuildsItselfOnceAndAgainWhenChanged() {
        // The build must not run the tools on the PATH, which may be too old.
        build("git clone -q file://" + Run.ROOT
                + " clone; mkdir old; for t in java javac jar; do ln -s /bin/false old/$t; done");
        assertThat(sh("PATH=$PWD/old:$PATH; clone/bin/uw info > first"
                                + " & clone/bin/uw info > second && wait $! && cmp first second && cat first")
                        .succeeded())
                .contains("engine: vector");
        assertThat(sh("echo harbor | clone/bin/uw search -k 1 harbour").succeeded())
                .isEqualTo("harbor\n");
        assertThat(sh("sed -i 's/Show which engine/Tell which engine/'"
                                + " clone/src/command/java/org/uwram/cli/InfoCommand.java; clone/bin/uw info --help")
                        .succeeded())
                .contains("Tell which engine");
        Run broken = sh("echo broken >> clone/src/main/java/org/uwram/Engine.java; clone/bin/uw info");
        assertThat(broken.err).contains("Engine.java").endsWith("uw: the build failed\n");
        assertThat(broken.status).isEqualTo(2);
    }

    @Test
    void theArchiveRunsAnywhere() {
        build("mkdir 'some where'; tar -C 'some where' -xzf " + Run.ROOT + "/target/uw-*.tar.gz");
        assertThat(sh("export XDG_CACHE_HOME=$PWD/cache; some*/uw-*/bin/uw info;"
                                + " echo harbor | some*/uw-*/bin/uw search -k 1 harbour;"
                                + " bash -n some*/uw-*/completion/uw.bash; ls some*/uw-*")
                        .succeeded())
                .contains("engine: vector", "harbor", "NOTICE")
                .doesNotContain("pom.xml");
        assertThat(sh("cat some*/uw-*/lib/build-id; ls cache/uwram").succeeded())
                .matches("(\\p{XDigit}{16})\\p{XDigit}+\nuw-other-\\1-.*\\.aot\nuw-search-\\1-.*\\.aot\n");
    }

    @Test
    void theLibraryIsReproducibleAndNeedsNoOtherJar() throws IOException {
        build("git clone -q file://" + Run.ROOT + " a && git clone -q a b && " + MAVEN + "-f a package && " + MAVEN
                + "-f b install");
        build("for kind in '' -sources -javadoc; do"
                + " cmp a/target/uwram-*[0-9]$kind.jar b/target/uwram-*[0-9]$kind.jar || exit; done");

        String dependency =
                Files.readString(Run.ROOT.resolve("README.md")).replaceFirst("(?s).*```xml\n(.*?)```.*", "$1");
        Files.writeString(folder.resolve("pom.xml"), """
                <project><modelVersion>4.0.0</modelVersion><groupId>user</groupId>
                <artifactId>app</artifactId><version>1</version>
                <properties><maven.compiler.release>21</maven.compiler.release></properties>
                <build><plugins><plugin><artifactId>maven-compiler-plugin</artifactId><version>3.16.0</version>
                </plugin></plugins></build><dependencies>%s</dependencies></project>""".formatted(dependency));
        build(MAVEN + "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy-dependencies -DoutputDirectory=lib");
        assertThat(sh("ls lib").succeeded()).matches("uwram-[\\d.]+jar\n");
        assertThat(sh(Run.JAVA.replaceFirst("java$", "jar") + " -tf lib/*").succeeded())
                .contains("org/uwram/Engine.class")
                .doesNotContain("org/uwram/cli", "org/uwram/io", "org/uwram/study");

        Files.writeString(
                Files.createDirectory(folder.resolve("small")).resolve("Small.java"),
                "void main() { org.uwram.search.Searcher.of(\"a\").count(new byte[1000]); }");
        assertThat(sh(Run.JAVA + " -cp 'lib/*' small/Small.java").err)
                .containsOnlyOnce("--add-modules jdk.incubator.vector");

        Path sources = Files.createDirectories(folder.resolve("src/main/java/app"));
        Files.writeString(sources.resolveSibling("module-info.java"), "module app { requires org.uwram; }");
        Files.writeString(sources.resolve("App.java"), APP);
        aUsersProjectBuildsAndRunsOn(System.getProperty("java.home"));
        assumeTrue(System.getProperty("uwram.jdk21") != null, "the rest needs -Duwram.jdk21=HOME");
        aUsersProjectBuildsAndRunsOn(System.getProperty("uwram.jdk21"));
    }

    private void aUsersProjectBuildsAndRunsOn(String jdk) {
        build("rm -rf target; JAVA_HOME='" + jdk + "' " + MAVEN + "compile");
        String java = "'" + jdk + "/bin/java'", answers = " 0 2 4 [0, 1] -3\n";
        for (String path : List.of(" -cp 'lib/*:target/classes' app.App", " -p lib:target/classes -m app/app.App")) {
            assertThat(sh(java + " --add-modules jdk.incubator.vector" + path).out)
                    .isEqualTo(true + answers);
            Run without = sh(java + path);
            assertThat(without.out).isEqualTo(false + answers);
            assertThat(without.err).containsOnlyOnce("--add-modules jdk.incubator.vector");
        }
    }
}
