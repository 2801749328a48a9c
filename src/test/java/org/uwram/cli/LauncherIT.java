package org.uwram.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.uwram.testing.Run;

class LauncherIT {
    @TempDir
    Path folder;

    private Run sh(String line) {
        return Run.shell(folder, line);
    }

    @Test
    void runsOnTheVectorEngineThroughSymbolicLinks() {
        assertThat(sh("mkdir 'a b'; ln -s \"$(command -v uw)\" first; ln -s ../first 'a b/second'; './a b/second' info")
                        .succeeded())
                .contains("engine: vector\n", "vector bits: ", "java home: ");
    }

    @Test
    void saysWhyTheEngineIsScalar() {
        assertThat(sh("UW_JAVA_OPTS=-Duwram.engine=scalar uw info").succeeded())
                .contains("engine: scalar\n", "cure: remove -Duwram.engine");
        for (String flag : List.of("-Xint", "-XX:TieredStopAtLevel=1", "-XX:TieredStopAtLevel=3")) {
            Run run = sh("UW_JAVA_OPTS=" + flag + " uw info");
            assertThat(run.out).contains("engine: scalar\n", "reason: the C2 compiler");
            assertThat(run.err).containsOnlyOnce("without -Xint");
        }
        Run withoutModule = Run.of(Run.ROOT, List.of(Run.JAVA, "-jar", "target/uw.jar", "info"));
        assertThat(withoutModule.out).contains("engine: scalar\n");
        assertThat(withoutModule.err).containsOnlyOnce("--add-modules jdk.incubator.vector");
    }

    @Test
    void theUsersOptionsBeatOurs() {
        String search = " uw search hit <<< hit";
        for (String options : List.of(
                "JAVA_TOOL_OPTIONS=-XX:+UseG1GC",
                "echo -XX:+UseParallelGC > flags; JDK_JAVA_OPTIONS=@flags",
                "_JAVA_OPTIONS=-Xshare:off")) {
            Run run = sh(options + search);
            assertThat(run.out).as(run.err).isEqualTo("hit\n");
            assertThat(run.status).isZero();
        }
        String logged = "UW_JAVA_OPTS='-XX:+UseZGC -Xlog:gc:file=log'" + search;
        assertThat(sh(logged + "; rm log*;" + logged + "; cat log").succeeded())
                .startsWith("hit\nhit\n")
                .contains("Using The Z Garbage Collector");
    }

    @Test
    void aJvmThatCannotStartIsAnError() {
        for (String cause : List.of("UW_JAVA_OPTS=-Xmx1k", "JAVA_TOOL_OPTIONS=-XX:+Misspelt", "ulimit -v 100000;")) {
            assertThat(sh(cause + " uw search hit <<< hit").failedWith("the JVM cannot start"))
                    .isEmpty();
        }
    }

    @Test
    @Tag("peers")
    void aClosedPipeIsQuietInAnyLanguage() {
        String german = "export LC_ALL=C.UTF-8 LANGUAGE=de; seq 999999 > f; ";
        assertThat(sh(german + "cat absent").err).as("libc's translations").contains("nicht gefunden");
        String withoutLauncher = "'%s' '@%s/jvm.config' -jar '%2$s/target/uw.jar'".formatted(Run.JAVA, Run.ROOT);
        for (String uw : List.of("uw", withoutLauncher)) {
            assertThat(sh(german + uw + " search 1 f | head -1").succeeded()).isEqualTo("1\n");
            sh(german + uw + " search 1 f > /dev/full").failedWith("write error");
        }
    }

    @Test
    void anOptionTakesOneValueUnlessGrepLetsTheLastCount() {
        sh("seq 9 > f; uw subset-sum --target 300 --target 100 f").failedWith("--target", "'300' and '100'");
        sh("uw search -k1 --edits=2 123 f").failedWith("--edits", "one value");
        sh("uw diff -U 1 -U 2 f f").failedWith("-U", "one value");
        assertThat(sh("uw search --threads 1 --threads 1 -m 5 -m 1 -C 3 -1 --color=always --color=never"
                                + " --label a --label b -H 5 < f")
                        .succeeded())
                .isEqualTo("b-4\nb:5\nb-6\n");
    }

    @Test
    void smallWorkStaysScalarAndLongWorkDoesNot() {
        String search = "UW_JAVA_OPTS='-Xlog:class+load:file=classes' uw search -c --classes -k 3 'a[bc]c.efg' f;"
                + " grep -c MyersKernel classes";
        assertThat(sh("seq 1000 > f; " + search).endedWith(1)).isEqualTo("0\n0\n");
        assertThat(sh("head -c 400000000 <(yes 'the quick brown fox jumps over it') > f; " + search)
                        .succeeded())
                .isEqualTo("0\n1\n");
    }

    @Test
    void everyCommandHasHelpAndCompletion() {
        String completion = sh("uw completion | tee script; bash -n script").succeeded();
        for (String command : Main.COMMANDS) {
            assertThat(Run.uw(folder, command, "--help").succeeded()).contains("Usage: uw " + command, "Examples:");
            assertThat(completion).contains(command);
        }
        assertThat(completion).contains("--mismatches");
        assertThat(sh("uw --version").succeeded()).matches("uw \\d+\\.\\d+\\.\\d+\n");
        sh("uw").failedWith("name a command");
        sh("uw frobnicate").failedWith("frobnicate");
        assertThat(sh("uw search --debug -k 9 a").err).contains("\tat org.uwram");
    }
}
