package org.uwram.testing;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;

/** The width of this JVM's vectors, as the JVM and not the library sees it. */
public final class Widths {
    /**
     * Whether this run lets in the kernels that x86 does without at 128 bits, as NEON does. They then run as slow Java,
     * which shows their answers, but allocates.
     */
    public static final boolean AS_NEON = Boolean.getBoolean("lanes.as.neon");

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

    public static boolean isX86() {
        return System.getProperty("os.arch").matches("amd64|x86_64") && !AS_NEON;
    }

    /** The library reads the architecture once, as its table of fast operations is initialised. */
    static void letInTwoLaneKernelsIfAsked() throws ClassNotFoundException {
        if (AS_NEON) {
            String real = System.setProperty("os.arch", "aarch64");
            Class.forName("org.uwram.lanes.Lanes");
            System.setProperty("os.arch", real);
        }
    }
}
