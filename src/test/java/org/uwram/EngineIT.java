package org.uwram;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.classfile.ClassFile;
import java.lang.classfile.ClassTransform;
import java.lang.classfile.MethodModel;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.uwram.knapsack.SubsetSum;
import org.uwram.regex.Regex;
import org.uwram.runtime.Memory;
import org.uwram.search.Searcher;
import org.uwram.sequence.EditDistance;
import org.uwram.sequence.Lcs;
import org.uwram.testing.Run;

/** On a JVM where the kernels would fail or crawl, the library says why, and works without them. */
class EngineIT {
    private static final String MODULE = "--add-modules=jdk.incubator.vector ";
    private static final String ANSWERS = "1000 1000 9999 2 true refused\n";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -XX:+UnlockExperimentalVMOptions -XX:-EnableVectorSupport | support for the Vector API is turned off
            -XX:MaxVectorSize=8                                       | narrower than 128 bits
            -XX:MaxVectorSize=4 -Duwram.engine=vector                 | narrower than 128 bits
            -Dos.arch=riscv64                                         | this architecture
            """)
    void aFlagInTheWayIsNamed(String flags, String reason) {
        assertScalar(MODULE + flags, reason);
    }

    @ParameterizedTest
    @EnabledOnOs(architectures = {"amd64", "x86_64"})
    @CsvSource({"-XX:UseAVX=0", "-XX:UseAVX=0 --limit-modules=jdk.incubator.vector"})
    void x86NeedsAvx(String flags) {
        assertScalar(MODULE + flags, "AVX");
    }

    @Test
    void javaBaseIsEnough() {
        assertScalar("--limit-modules=java.base", "module is not loaded");
        assertThat(run(MODULE + "--limit-modules=jdk.incubator.vector").out).endsWith(ANSWERS);
    }

    @Test
    void aVectorApiThatLacksAMethodIsLeftAlone(@TempDir Path patch) throws IOException {
        String name = "jdk/incubator/vector/ByteVector.class";
        ClassFile format = ClassFile.of();
        Files.createDirectories(patch.resolve(name).getParent());
        Files.write(
                patch.resolve(name),
                format.transformClass(
                        format.parse(Path.of(URI.create("jrt:/jdk.incubator.vector/" + name))),
                        ClassTransform.dropping(part -> part instanceof MethodModel method
                                && method.methodName().equalsString("fromArray"))));
        assertScalar(MODULE + "--patch-module=jdk.incubator.vector=" + patch, "lacks something");
    }

    @ParameterizedTest
    @CsvSource({"21, false", "22, true", "24, true", "25, false", "29, false"})
    void onlyTheJdksBetweenTheTwoTestedOnesAreKeptScalar(int jdk, boolean scalar) {
        assertThat(Jvm.evidentObstacle(jdk, true)).isEqualTo(scalar ? Obstacle.UNTESTED_JDK : null);
    }

    private static void assertScalar(String flags, String reason) {
        Run run = run(flags);
        assertThat(run.out).as(run.err).startsWith("scalar (").contains(reason).endsWith(ANSWERS);
        assertThat(run.err).containsOnlyOnce("using slower scalar kernels");
    }

    private static Run run(String flags) {
        List<String> command = new ArrayList<>(List.of(Run.JAVA, "-Xmx64m", "-Duwram.warmup.ms=0"));
        command.addAll(List.of(flags.split(" ", -1)));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Work.class.getName()));
        return Run.of(Run.ROOT, command);
    }

    static final class Work {
        private Work() {}

        public static void main(String[] arguments) {
            String text = ("-".repeat(500) + "needle7").repeat(1000), a = "ab".repeat(5000), b = "ba".repeat(5000);
            System.out.print(Engine.current() + "\n" + Searcher.of("needle").count(text) + " "
                    + Regex.of("[a-z]+\\d").count(text) + " " + Lcs.length(a, b) + " " + EditDistance.between(a, b)
                    + " " + SubsetSum.isReachable(new long[] {100_003, 200_001, 7, 50_000}, 150_010));
            try {
                System.out.println(" " + Memory.longs("a table", 1 << 24).length);
            } catch (LimitExceededException e) {
                System.out.println(" refused");
            }
        }
    }
}
