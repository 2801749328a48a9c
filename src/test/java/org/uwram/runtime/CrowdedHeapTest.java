package org.uwram.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.ref.Reference;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.uwram.LimitExceededException;
import org.uwram.knapsack.Answer;
import org.uwram.knapsack.Knapsack;
import org.uwram.testing.Run;

/** What is admitted can be allocated, under each collector. The JVM ends at any OutOfMemoryError, even a caught one. */
@Tag("release")
class CrowdedHeapTest {
    private static final int THREADS = 4;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-XX:+UseSerialGC",
                "-XX:+UseParallelGC",
                "-XX:+UseG1GC",
                "-XX:+UseZGC",
                "-XX:+UseShenandoahGC",
                "--limit-modules=java.base"
            })
    void theLargestArrayThatIsAdmittedFits(String flag) {
        assertThat(Integer.parseInt(run(flag, LargestArray.class).strip())).isBetween(55, 97);
    }

    @Test
    void roomIsGrantedToOneThreadOnly() {
        assertThat(run("-XX:+UseG1GC", Crowd.class).lines())
                .containsExactly("admitted: 1", "knapsacks with a selection: 4");
    }

    private static String run(String flag, Class<?> program) {
        List<String> command = List.of(
                Run.JAVA,
                flag,
                "-Xmx256m",
                "-XX:+ExitOnOutOfMemoryError",
                "-Duwram.engine=scalar",
                "-cp",
                System.getProperty("java.class.path"),
                program.getName());
        return Run.of(Run.ROOT, command).succeeded();
    }

    /** Prints its size, as a percentage of the heap. */
    static final class LargestArray {
        private LargestArray() {}

        public static void main(String[] arguments) {
            long onePercent = Runtime.getRuntime().maxMemory() / 100 / Long.BYTES;
            int percent = 100;
            while (!isAllocated(percent * onePercent)) {
                percent--;
            }
            System.out.println(percent);
        }

        private static boolean isAllocated(long length) {
            try {
                return Memory.longs("an array", length).length == length;
            } catch (LimitExceededException e) {
                return false;
            }
        }
    }

    static final class Crowd {
        private Crowd() {}

        public static void main(String[] arguments) throws InterruptedException, ExecutionException {

            CyclicBarrier allChecked = new CyclicBarrier(THREADS);
            System.out.println("admitted: " + countInThreads(() -> checkThenAllocate(allChecked)));
            System.out.println("knapsacks with a selection: " + countInThreads(Crowd::solveHardKnapsack));
        }

        /** Each array fits alone, but no two fit together. */
        private static boolean checkThenAllocate(CyclicBarrier allChecked) throws Exception {
            int bytes = 135 << 20;
            byte[] held = {};
            if (Memory.fits(bytes)) {
                Thread.sleep(20);
                held = new byte[bytes];
            }
            try {
                allChecked.await();
            } finally {
                Reference.reachabilityFence(held);
            }
            return held.length > 0;
        }

        private static boolean solveHardKnapsack() {
            long[] weights = new Random(27).longs(100, 1L << 40, 1L << 41).toArray();
            long capacity = Arrays.stream(weights).sum() / 2;
            Answer answer = Knapsack.of(weights, weights).solve(capacity, Duration.ofSeconds(3));
            long total = answer.selection().orElseThrow().total(weights);
            return total <= capacity && total > capacity - (1L << 41);
        }

        private static int countInThreads(Callable<Boolean> job) throws InterruptedException, ExecutionException {
            int count = 0;
            try (ExecutorService threads = Executors.newFixedThreadPool(THREADS)) {
                for (Future<Boolean> result : threads.invokeAll(Collections.nCopies(THREADS, job))) {
                    if (result.get()) {
                        count++;
                    }
                }
            }
            return count;
        }
    }
}
