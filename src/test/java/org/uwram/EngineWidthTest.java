package org.uwram;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.uwram.lanes.WideOps;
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
        long[] word = new long[64];
        KernelSpy.forget();
        WideOps.forBlocks(word.length).add(word, word, 0, word);
        Kernels.of("VectorOps.add").unless(Gap.TWO_LANES_ON_X86).assertRan("an addition");
    }
}
