package org.uwram;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Which kernels this JVM runs on large input, and why. The choice is made once: vector kernels when the module
 * {@code jdk.incubator.vector} and the C2 compiler are there, on JDK 21 or on 25 and later, and on 64-bit Arm or x86
 * with AVX. Otherwise it runs scalar ones, with one logged warning that names the cure. Both give the same answers.
 *
 * <p>Vector code is slow until C2 has compiled it, so each kind of work, for up to a few seconds, first runs
 * scalar on either engine. The system property {@code uwram.engine} overrides all this: {@code vector} uses vector
 * kernels from the first call wherever they work, however slowly; {@code scalar} never does; and {@code auto} is the
 * default.
 */
public final class Engine {
    private static final String PROPERTY = "uwram.engine";
    private static final Engine CURRENT = new Engine(System.getProperty(PROPERTY, "auto"));

    private final boolean forced;
    private final @Nullable Obstacle evident;

    private Engine(String choice) {
        forced = choice.equals("vector") || choice.equals("scalar");
        if (!forced && !choice.equals("auto")) {
            warn("ignoring -D" + PROPERTY + "=" + choice + ": the choices are auto, vector and scalar");
        }
        int jdk = Runtime.version().feature();
        evident = choice.equals("scalar") ? Obstacle.FORCED : report(Jvm.evidentObstacle(jdk, forced));
    }

    /** {@return the engine of this JVM} */
    public static Engine current() {
        return CURRENT;
    }

    /** {@return whether large input runs on vector kernels} */
    public boolean isVector() {
        return obstacle().isEmpty();
    }

    /** {@return the width of the vectors in use, or 0 on the scalar engine} */
    public int vectorBits() {
        return isVector() ? VectorApi.preferredBits() : 0;
    }

    /** {@return why the engine is scalar, or nothing if it is not} */
    public Optional<String> reason() {
        return obstacle().map(Obstacle::reason);
    }

    /** {@return what to change to get the vector engine, or nothing if it is in use} */
    public Optional<String> cure() {
        return obstacle().map(Obstacle::cure);
    }

    @Override
    public String toString() {
        return obstacle().map(o -> "scalar (" + o.reason() + ")").orElseGet(() -> "vector (" + vectorBits() + " bits)");
    }

    private Optional<Obstacle> obstacle() {
        return Optional.ofNullable(evident != null ? evident : Inspection.OBSTACLE);
    }

    private static @Nullable Obstacle report(@Nullable Obstacle obstacle) {
        if (obstacle != null) {
            warn("using slower scalar kernels because " + obstacle.reason() + "; " + obstacle.cure());
        }
        return obstacle;
    }

    private static void warn(String message) {
        System.getLogger("org.uwram").log(System.Logger.Level.WARNING, message);
    }

    /** Holds the checks that load many classes, so that a short run never pays for them. */
    private static final class Inspection {
        static final @Nullable Obstacle OBSTACLE = report(Jvm.hiddenObstacle(CURRENT.forced));
    }
}
