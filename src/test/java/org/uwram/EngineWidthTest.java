package org.uwram;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.uwram.knapsack.SubsetSum;
import org.uwram.testing.AfterC2;
import org.uwram.testing.Kernel;
import org.uwram.testing.KernelSpy;
import org.uwram.testing.Kernels;
import org.uwram.testing.Kernels.Gap;
import org.uwram.testing.Widths;

/** Makes sure that each run of the kernel tests tests what it is meant to. */
@Kernel
class EngineWidthTest {
    @AfterC2
    @Test
    void runsAtTheWidthAskedFor() {
        int asked = Integer.parseInt(System.getProperty("expected.bits"));

        int expected = Boolean.getBoolean("expected.exactly") ? asked : Math.min(asked, Widths.maxBits());
        System.out.println("Kernel tests on " + System.getProperty("os.arch") + ": " + Engine.current());

        assertThat(Engine.current().isVector()).isEqualTo(asked > 0);
        assertThat(Engine.current().vectorBits()).isEqualTo(expected);
        int jdk = Runtime.version().feature();
        assertThat(jdk).isEqualTo(Integer.getInteger("expected.jdk", jdk));
        assertThat(System.getProperty("os.arch"))
                .isEqualTo(System.getProperty("expected.arch", System.getProperty("os.arch")));
    }

    @Test
    void theTwoLaneKernelsAreLetInJustIfAsked() {
        long[] weights =
                LongStream.rangeClosed(1, 40).map(i -> 3 * i * i + 1 / i).toArray();
        KernelSpy.forget();
        assertThat(SubsetSum.isReachable(weights, 30_002)).isFalse();
        Kernels.of("VectorSumRow").unless(Gap.TWO_LANES_ON_X86).assertRan("a table of sums");
    }
}
