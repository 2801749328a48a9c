package org.uwram.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.uwram.Engine;
import org.uwram.testing.Kernel;
import org.uwram.testing.KernelSpy;
import org.uwram.testing.Kernels;
import org.uwram.testing.Kernels.Gap;
import org.uwram.testing.LibraryClasses;
import org.uwram.testing.Widths;

@Kernel
class RehearsalTest {
    private static final String REHEARSED = "org\\.uwram\\.(search|text|regex|sequence\\.score)\\..*";

    /** A method that no script runs would meet its first caller uncompiled. */
    @Test
    void theScriptsRunEveryKernelOfSearchesAndLexicons() throws Exception {
        KernelSpy.forget();
        List<Class<?>> rehearsals = new ArrayList<>();
        for (String name :
                LibraryClasses.mentioning("org/uwram/runtime/Rehearsal").keySet()) {
            Class<?> type = Class.forName(name, false, getClass().getClassLoader());
            if (type.getSuperclass() == Rehearsal.class) {
                rehearsals.add(type);
            }
        }
        assertThat(rehearsals).isNotEmpty();
        if (Engine.current().isVector()) {
            for (Class<?> type : rehearsals) {
                Constructor<?> constructor = type.getDeclaredConstructor();
                constructor.setAccessible(true);
                IntStream.range(0, Rehearsal.TAKES).forEach(((Rehearsal) constructor.newInstance()).script());
            }
        }
        List<String> classes = LibraryClasses.mentioning("jdk/incubator/vector/").keySet().stream()
                .filter(name -> name.matches(REHEARSED) && !name.endsWith(".SegmentKernel"))
                .map(name -> name.substring(name.lastIndexOf('.') + 1))
                .toList();
        assertThat(classes).contains("ProbeKernel", "ShelfKernel");
        for (String method : KernelSpy.known()) {
            if (method.contains(".") && classes.contains(method.substring(0, method.indexOf('.'))) && pays(method)) {
                Kernels.of(method).assertRan("the scripts");
            }
        }
    }

    /** Some kernels are used only at some widths. */
    private static boolean pays(String method) {
        int bits = Engine.current().vectorBits();
        return switch (method) {
            case "MyersKernel.lookUpByBytes" -> bits == 256 && Runtime.version().feature() == 21;
            case "SlotKernel.mark" -> bits == 256;
            case "ProbeKernel.withoutThePair" -> bits < 512;
            case "StreamKernel.star" -> bits > 128 && Widths.isX86();
            case "StreamKernel.inRange", "StreamKernel.equalTo", "StreamKernel.reverseBits" -> Widths.isX86();
            case "TransposingKernel.classify" -> !Widths.isX86();
            case "ShiftAndKernel.step" -> !Gap.TWO_LANES.isHere();
            case "ShelfKernel.nextWithin", "ByteLanes.nonZero" -> !Gap.TWO_LANES_ON_X86.isHere();
            default -> true;
        };
    }
}
