package org.uwram;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.platform.engine.discovery.ClassNameFilter;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.TagFilter;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.uwram.testing.Run;

/**
 * Runs the kernel tests that reach C2 on an arm64 JDK under emulation. That proves answers and allocation, not speed.
 */
@Tag("arm")
class ArmIT {
    @Test
    void kernelsPassOnNeonAndOnTheWidestSve() {
        Run unpacking = Run.of(Run.ROOT, List.of("tools/arm-java", "neon", "--version"));
        assertThat(unpacking.status).as(unpacking.err).isZero();
        CompletableFuture<Run> sve =
                CompletableFuture.supplyAsync(() -> run("sve2048", 2048), task -> new Thread(task).start());
        for (Run run : List.of(run("neon", 128), sve.join())) {
            System.out.println(run.out
                    .lines()
                    .filter(line -> line.matches("Kernel tests.*|.*tests (successful|failed).*"))
                    .toList());
            assertThat(run.status).as(run.out + run.err).isZero();
            assertThat(run.out).contains("Kernel tests on aarch64: vector").containsPattern("\\d\\d tests successful");
        }
    }

    @Test
    void widerVectorsThanAnyCpuHasAreUsedOnlyOnRequest() {
        Run info =
                Run.of(Run.ROOT, List.of("tools/arm-java", "sve2048", "@jvm.config", "-jar", "target/uw.jar", "info"));
        assertThat(info.out).as(info.err).contains("engine: scalar", "wider than 512 bits");
    }

    private static Run run(String cpu, int bits) {
        return Run.of(
                Run.ROOT,
                List.of(
                        "tools/arm-java",
                        cpu,
                        "@jvm.config",
                        "-Duwram.engine=vector",
                        // See Obstacle.WIDE_VECTORS. That run only shows that no kernel assumes a lane count.
                        "-XX:LoopMaxUnroll=" + (bits > 512 ? 4 : 16),
                        "-Duwram.seeds=10",
                        "-Duwram.patience=120",
                        "-Dexpected.arch=aarch64",
                        "-Dexpected.exactly=true",
                        "-Dexpected.bits=" + bits,
                        "-cp",
                        System.getProperty("java.class.path"),
                        ArmIT.class.getName()));
    }

    public static void main(String[] arguments) {
        SummaryGeneratingListener listener = new SummaryGeneratingListener();
        LauncherFactory.create()
                .execute(
                        LauncherDiscoveryRequestBuilder.request()
                                .selectors(DiscoverySelectors.selectPackage("org.uwram"))
                                .filters(
                                        ClassNameFilter.includeClassNamePatterns(
                                                arguments.length > 0 ? arguments[0] : ".*Test"),
                                        TagFilter.includeTags("c2"))
                                .build(),
                        listener);
        PrintWriter out = new PrintWriter(System.out, true, StandardCharsets.UTF_8);
        listener.getSummary().printFailuresTo(out, 4);
        listener.getSummary().printTo(out);
        System.exit(listener.getSummary().getTotalFailureCount() == 0 ? 0 : 1);
    }
}
