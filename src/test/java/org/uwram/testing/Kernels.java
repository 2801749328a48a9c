package org.uwram.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.uwram.Engine;

/**
 * The kernels that a call is meant to run, by the names of {@link KernelSpy}. Where they rightly stay out, the test
 * gives the reason, and it is checked that they did.
 */
public final class Kernels {
    /** What an instruction set lacks. These repeat the library's table on purpose, so that a wrong entry shows. */
    public enum Gap {
        /** On x86, C2 compiles nothing that moves bits between two 64-bit lanes. */
        TWO_LANES_ON_X86,
        /** Some recurrences take more instructions on two lanes than on scalars. */
        TWO_LANES,
        /** NEON has no gather, and C2 compiles none past 512 bits. On JDK 21 a gather of longs allocates. */
        NO_GATHER;

        public boolean isHere() {
            int bits = Engine.current().vectorBits();
            return switch (this) {
                case TWO_LANES_ON_X86 -> bits == 128 && Widths.isX86();
                case TWO_LANES -> bits == 128;
                case NO_GATHER -> bits == 128 || bits > 512 || Runtime.version().feature() == 21;
            };
        }
    }

    private final List<String> names;
    private final boolean oneIsEnough;

    /** Why the kernels do not run in this JVM, or nothing if they do. */
    private final String whyNot;

    private Kernels(List<String> names, boolean oneIsEnough, String whyNot) {
        this.names = names;
        this.oneIsEnough = oneIsEnough;
        this.whyNot = whyNot;
    }

    /** Each of these runs. */
    public static Kernels of(String... names) {
        return new Kernels(List.of(names), false, "");
    }

    /** At least one of these runs. Which one is a planner's choice, and depends on the width. */
    public static Kernels anyOf(String... names) {
        return new Kernels(List.of(names), true, "");
    }

    /** The call is scalar on every CPU. */
    public static Kernels none(String reason) {
        return new Kernels(List.copyOf(KernelSpy.known()), false, reason);
    }

    /** The same, except that none of them runs on a CPU with this gap. */
    public Kernels unless(Gap gap) {
        return gap.isHere() ? new Kernels(names, oneIsEnough, gap.name()) : this;
    }

    /** Checks what has run since {@link KernelSpy#forget}. */
    public void assertRan(String call) {
        Set<String> ran = KernelSpy.ran();
        if (!Engine.current().isVector()) {
            // EngineWidthTest fails if this JVM was meant to have vectors.
            assertThat(ran).as("kernels on the scalar engine").isEmpty();
            return;
        }
        assertThat(KernelSpy.known()).as("the names of the kernels").containsAll(names);
        if (!whyNot.isEmpty()) {
            assertThat(ran).as("kernels run by %s, despite: %s", call, whyNot).doesNotContainAnyElementsOf(names);
        } else if (oneIsEnough) {
            assertThat(ran).as("kernels run by %s", call).containsAnyElementsOf(names);
        } else {
            assertThat(ran).as("kernels run by %s", call).containsAll(names);
        }
    }
}
