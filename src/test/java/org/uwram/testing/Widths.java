package org.uwram.testing;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;

/** The width of this JVM's vectors, as the JVM and not the library sees it. */
public final class Widths {
    private Widths() {}

    /** The JVM lowers this flag to what the CPU has. */
    public static int maxBits() {
        return Byte.SIZE
                * Integer.parseInt(ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class)
                        .getVMOption("MaxVectorSize")
                        .getValue());
    }

    /** Without its width, a run would only repeat a narrower one. */
    public static boolean cpuHasWidthNeeded() {
        return maxBits() >= Integer.getInteger("needed.bits", 0);
    }
}
