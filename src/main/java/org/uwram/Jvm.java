package org.uwram;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Asks the running JVM whether it can run vector code, and whether it can compile it. A caller that says {@code
 * isForced} is told only of the obstacles that would make the kernels fail.
 */
final class Jvm {
    private static final String VECTOR_MODULE = "jdk.incubator.vector";
    private static final String MODULE_LOADER = "jdk.internal.module";
    private static final String ARCHITECTURE = System.getProperty("os.arch", "");
    private static final boolean X86 = ARCHITECTURE.equals("amd64") || ARCHITECTURE.equals("x86_64");

    private Jvm() {}

    /** Returns an obstacle that shows without loading any class. */
    static @Nullable Obstacle evidentObstacle(int jdk, boolean isForced) {
        if (jdk > 21 && jdk < 25) {
            return Obstacle.UNTESTED_JDK;
        }
        if (ModuleLayer.boot().findModule(VECTOR_MODULE).isEmpty() && !mayLoadModules()) {
            return Obstacle.NO_MODULE;
        }
        if (isForced) {
            return null;
        }
        if (!X86 && !ARCHITECTURE.equals("aarch64")) {
            return Obstacle.UNKNOWN_ARCHITECTURE;
        }
        String mode = System.getProperty("java.vm.info", "");
        return mode.contains("interpreted") || mode.contains("emulated-client") ? Obstacle.NO_C2 : null;
    }

    /** Returns an obstacle that only the JVM's flags or an attempt to use the module reveal. */
    static @Nullable Obstacle hiddenObstacle(boolean isForced) {
        try {
            Jvm.class.getModule().addReads(vectorModule());
        } catch (ReflectiveOperationException e) {
            return Obstacle.NO_MODULE;
        }
        if (!VectorApi.links()) {
            return Obstacle.CHANGED_API;
        }
        if (VectorApi.preferredBits() < 128) {
            return Obstacle.NARROW_VECTORS;
        }
        if (isForced) {
            return null;
        }
        return VectorApi.preferredBits() > 512 ? Obstacle.WIDE_VECTORS : obstacleToSpeed();
    }

    /** Call this once the module is loaded, since loading it is what turns EnableVectorSupport on. */
    private static @Nullable Obstacle obstacleToSpeed() {
        if (!runsC2()) {
            return Obstacle.NO_C2;
        }
        if (flagIs("EnableVectorSupport", "false")) {
            return Obstacle.NO_VECTOR_SUPPORT;
        }
        // Where the flag cannot be read, only vectors of over 128 bits show that AVX is there.
        boolean hasAvx = flag("UseAVX").map(level -> !level.equals("0")).orElse(VectorApi.preferredBits() > 128);
        return X86 && !hasAvx ? Obstacle.NO_AVX : null;
    }

    private static boolean mayLoadModules() {
        return Object.class.getModule().isExported(MODULE_LOADER, Jvm.class.getModule());
    }

    /** Loading the module late is how the uw command avoids the incubator warning: see jvm.config. */
    private static Module vectorModule() throws ReflectiveOperationException {
        Module resolved = ModuleLayer.boot().findModule(VECTOR_MODULE).orElse(null);
        return resolved != null
                ? resolved
                : (Module) Class.forName(MODULE_LOADER + ".Modules")
                        .getMethod("loadModule", String.class)
                        .invoke(null, VECTOR_MODULE);
    }

    private static boolean runsC2() {
        if (flag("UseCompiler").isEmpty()) {
            return System.getProperty("java.vm.name", "").contains("Server VM");
        }
        return flagIs("UseCompiler", "true")
                && !flagIs("UseJVMCICompiler", "true")
                && (flagIs("TieredCompilation", "false") || flagIs("TieredStopAtLevel", "4"));
    }

    private static boolean flagIs(String name, String value) {
        return flag(name).equals(Optional.of(value));
    }

    /** Returns nothing if the JVM hides or lacks the flag, is not HotSpot, or has no management classes. */
    private static Optional<String> flag(String name) {
        try {
            HotSpotDiagnosticMXBean hotSpot = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
            return hotSpot == null
                    ? Optional.empty()
                    : Optional.of(hotSpot.getVMOption(name).getValue());
        } catch (IllegalArgumentException | NoClassDefFoundError e) {
            return Optional.empty();
        }
    }
}
