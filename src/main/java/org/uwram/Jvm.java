package org.uwram;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import org.jspecify.annotations.Nullable;

/** Asks the running JVM whether it can compile vector code. */
final class Jvm {
    private static final String VECTOR_MODULE = "jdk.incubator.vector";
    private static final String MODULE_LOADER = "jdk.internal.module";

    private Jvm() {}

    /** Returns an obstacle that shows without loading any class. */
    static @Nullable Obstacle evidentObstacle(boolean evenWithoutC2) {
        if (ModuleLayer.boot().findModule(VECTOR_MODULE).isEmpty() && !mayLoadModules()) {
            return Obstacle.NO_MODULE;
        }
        String mode = System.getProperty("java.vm.info", "");
        boolean withoutC2 = mode.contains("interpreted") || mode.contains("emulated-client");
        return (withoutC2 && !evenWithoutC2) ? Obstacle.NO_C2 : null;
    }

    /** Returns an obstacle that only the JVM's flags or an attempt to load the module reveal. */
    static @Nullable Obstacle hiddenObstacle(boolean evenWithoutC2) {
        if (!evenWithoutC2 && !runsC2()) {
            return Obstacle.NO_C2;
        }
        try {
            Jvm.class.getModule().addReads(vectorModule());
            return null;
        } catch (ReflectiveOperationException e) {
            return Obstacle.NO_MODULE;
        }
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
        HotSpotDiagnosticMXBean hotSpot;
        try {
            hotSpot = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
        } catch (IllegalArgumentException | NoClassDefFoundError e) {
            // Not HotSpot, or a runtime linked without its management classes.
            return System.getProperty("java.vm.name", "").contains("Server VM");
        }
        return hotSpot != null
                && flag(hotSpot, "UseCompiler").equals("true")
                && !flag(hotSpot, "UseJVMCICompiler").equals("true")
                && (flag(hotSpot, "TieredCompilation").equals("false")
                        || flag(hotSpot, "TieredStopAtLevel").equals("4"));
    }

    private static String flag(HotSpotDiagnosticMXBean hotSpot, String name) {
        try {
            return hotSpot.getVMOption(name).getValue();
        } catch (IllegalArgumentException e) {
            return "absent";
        }
    }
}
