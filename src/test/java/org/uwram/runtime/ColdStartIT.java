package org.uwram.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.uwram.regex.Regex;
import org.uwram.search.Searcher;
import org.uwram.testing.KernelSpy;
import org.uwram.testing.Run;

/** In a fresh JVM, as an application starts it, callers get vectors in the end, and only once they are compiled. */
@Tag("release")
class ColdStartIT {
    /**
     * Without their rehearsals, most of the calls take from 8 to 66 MB. With them, a call takes the tables that are
     * built at the switch, and on a busy machine up to 1.5 MB while C2 compiles some caller again.
     */
    private static final long MAX_BYTES = 4 << 20;

    @Test
    void noCallerRunsUncompiledVectorCode() {
        assertThat(run(ColdStart.class).lines())
                .hasSameSizeAs(ColdStart.calls())
                .allSatisfy(line -> assertThat(Long.parseLong(line.substring(line.indexOf(' ') + 1)))
                        .as(line)
                        .isLessThan(MAX_BYTES));
    }

    @Test
    void vectorsComeEvenWhereAllocationCannotBeMeasured() {
        assertThat(run(Impatient.class, "--limit-modules", "java.base,jdk.zipfs,jdk.incubator.vector"))
                .isEqualTo("a daemon without a class loader, which ended; then ProbeKernel ran");
    }

    @Test
    void theVectorEngineCanBeHadAtOnce() {
        assertThat(run(Impatient.class, "-Duwram.engine=vector")).isEqualTo("ProbeKernel ran");
    }

    @Test
    void oneLongSearchMovesToBitStreamsOnTheWay() {
        assertThat(run(LongSearch.class)).isEqualTo("all found; StreamKernel ran");
    }

    private static String run(Class<?> program, String... flags) {
        List<String> command = new ArrayList<>(List.of(Run.JAVA, "--add-modules", "jdk.incubator.vector"));
        command.addAll(List.of(flags));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), program.getName()));
        Run run = Run.of(Run.ROOT, command);
        assertThat(run.status).as(run.err).isZero();
        assertThat(run.err.lines()).allMatch(line -> line.contains("incubator"));
        return run.out;
    }

    /** Takes the matches of one search until a rehearsal has begun, and the rest when that is over. */
    static final class LongSearch {
        private static final int MATCHES = 1 << 20;

        private LongSearch() {}

        public static void main(String[] arguments) throws InterruptedException {
            KernelSpy.install();
            byte[] text = "ah rest of it, ".repeat(MATCHES).getBytes(UTF_8);
            Iterator<?> matches = Regex.of("[a-e][h-l]+ [r-u]").stream(text).iterator();
            int found = 0;
            for (; ColdStart.rehearser().isEmpty(); found++) {
                matches.next();
            }
            for (Thread thread : ColdStart.rehearser().stream().toList()) {
                thread.join();
            }
            KernelSpy.forget();
            for (; matches.hasNext(); found++) {
                matches.next();
            }
            if (found == MATCHES && KernelSpy.ran().contains("StreamKernel")) {
                System.out.print("all found; StreamKernel ran");
            }
        }
    }

    /** Searches until a kernel has run or a rehearsal has begun, and once more when that is over. */
    static final class Impatient {
        private Impatient() {}

        public static void main(String[] arguments) throws InterruptedException {
            KernelSpy.install();
            Searcher word = Searcher.of("needle");
            byte[] text = new byte[1 << 16];
            long found = 0;
            while (ColdStart.rehearser().isEmpty() && KernelSpy.ran().isEmpty()) {
                found += word.count(text);
            }
            for (Thread thread : ColdStart.rehearser().stream().toList()) {
                if (thread.isDaemon() && thread.getContextClassLoader() == null) {
                    thread.join();
                    System.out.print("a daemon without a class loader, which ended; then ");
                }
            }
            KernelSpy.forget();
            found += word.count(text);
            if (found == 0 && KernelSpy.ran().contains("ProbeKernel")) {
                System.out.print("ProbeKernel ran");
            }
        }
    }
}
