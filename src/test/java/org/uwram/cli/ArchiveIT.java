package org.uwram.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.uwram.testing.Run;

/** The launcher as the archive holds it, with its start-up cache in the user's home. */
class ArchiveIT {
    private static final String SEARCH = " uw/bin/uw search hit <<< hit";
    private static final String HOME = System.getProperty("java.home");

    @TempDir
    Path folder;

    @BeforeEach
    void layOutTheArchive() {
        sh("mkdir -p uw/lib; cp -r \"$ROOT\"/{bin,jvm*.config} uw; cp \"$ROOT/target/uw.jar\" uw/lib;"
                        + "echo 1111 > uw/lib/build-id; touch -d 2026-01-01 uw/lib/* uw/*.config")
                .succeeded();
    }

    @Test
    @Tag("install")
    void anUpgradeInPlaceRunsTheNewCode() throws IOException {
        Files.writeString(folder.resolve("Main.java"), """
                package org.uwram.cli;
                public class Main {
                    public static void main(String[] arguments) { System.out.println("newer"); }
                }""");
        assertThat(sh(SEARCH).succeeded()).isEqualTo("hit\n");
        sh("PATH=$JAVA_HOME/bin:$PATH; javac -d new Main.java; jar -uf uw/lib/uw.jar -C new .;"
                        + "echo 2222 > uw/lib/build-id; touch -d 2026-01-01 uw/lib/*")
                .succeeded();
        assertThat(sh(SEARCH).succeeded()).isEqualTo("newer\n");
    }

    @Test
    @Tag("install")
    void aCacheMadeHereWorksOnAnOlderCpu() throws IOException {
        fakeJdk("jdk", "exec $EMULATOR '" + Run.JAVA + "' \"$@\"");
        sh("JAVA_HOME=$PWD/jdk" + SEARCH + "; test -s cache/uwram/*.aot").succeeded();
        Run old = sh("EMULATOR='qemu-x86_64-static -cpu Nehalem' JAVA_HOME=$PWD/jdk" + SEARCH);
        assertThat(old.succeeded()).isEqualTo("hit\n");
    }

    @Test
    void eachJdkThatMakesNoCacheIsAskedOnce() throws IOException {
        jdkWithoutCache("one/Home");
        jdkWithoutCache("two/Home");
        assertThat(sh("for jdk in one two one two; do JAVA_HOME=$PWD/$jdk/Home" + SEARCH + "; done; cat trainings")
                        .succeeded())
                .isEqualTo("hit\n".repeat(4) + "asked\n".repeat(2));
    }

    @Test
    void neitherALockNorALackOfLinksStopsIt() throws IOException {
        jdkWithoutCache("jdk");
        sh("mkdir -p tools cache/uwram; ln -s /bin/false tools/ln").succeeded();
        String search = "; PATH=$PWD/tools:$PATH JAVA_HOME=$PWD/jdk exec" + SEARCH;
        String lock = " cache/uwram/uw.pid";
        // First a lock that a living process holds, which is respected but not waited for.
        assertThat(sh("echo $PPID >" + lock + search).succeeded()).isEqualTo("hit\n");
        assertThat(folder.resolve("trainings")).doesNotExist();
        for (String stale : new String[] {"touch -d yesterday", "echo $$ >", "echo 999999999 >", ": >"}) {
            assertThat(sh(stale + lock + search).succeeded()).isEqualTo("hit\n");
            assertThat(folder.resolve(lock.strip())).doesNotExist();
        }
        assertThat(folder.resolve("trainings")).hasContent("asked");
    }

    @Test
    void aFlagThatTheJdkHasDroppedIsOverlooked() throws IOException {
        jdkWithoutCache("jdk");
        assertThat(sh("echo -XX:+LongGone >> uw/jvm.config; JAVA_HOME=$PWD/jdk" + SEARCH)
                        .succeeded())
                .isEqualTo("hit\n");
    }

    @Test
    void theJarHoldsTheLicencesThatItsLibrariesLeaveOut() throws IOException {
        try (ZipFile jar = new ZipFile("target/uw.jar")) {
            for (String name : new String[] {"Zstandard", "zstd-jni", "JLine", "progressbar"}) {
                assertThat(jar.getEntry("META-INF/licenses/" + name + "-LICENSE.txt"))
                        .as(name)
                        .isNotNull();
            }
        }
    }

    private void jdkWithoutCache(String name) throws IOException {
        fakeJdk(name, "[[ $* == *AOTCacheOutput* ]] && echo asked >> trainings || exec '" + Run.JAVA + "' \"$@\"");
    }

    private void fakeJdk(String name, String script) throws IOException {
        Path java = Files.createDirectories(folder.resolve(name).resolve("bin")).resolve("java");
        Files.writeString(java, "#!/usr/bin/env bash\n" + script).toFile().setExecutable(true);
        Files.copy(Path.of(HOME, "release"), folder.resolve(name).resolve("release"));
    }

    private Run sh(String line) {
        return Run.shell(folder, "ROOT='" + Run.ROOT + "'; export XDG_CACHE_HOME=$PWD/cache; " + line);
    }
}
