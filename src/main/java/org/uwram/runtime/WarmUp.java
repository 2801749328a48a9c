package org.uwram.runtime;

import org.jspecify.annotations.Nullable;
import org.uwram.Engine;

/**
 * Decides when one family of kernels moves from its scalar form to its vector form. Until C2 compiles it, vector code
 * is far slower than scalar code, so the move pays only once the work done, or about to be done, is large.
 * A family that has a {@link Rehearsal} then stays scalar until that has passed.
 *
 * <p>Threads share an instance without locks: a lost update only delays the move.
 */
public final class WarmUp {
    /**
     * A cold kernel costs about 0.4 s. The default wait is much shorter than that, because a JVM that has done this
     * much of one kind of work usually has more to come.
     */
    static final long SCALAR_NANOS =
            "vector".equals(System.getProperty("uwram.engine")) ? 0 : 1_000_000 * Long.getLong("uwram.warmup.ms", 40);

    /** Asked for at first use, so that even a short program is told if it lacks the module. */
    static final Engine ENGINE = Engine.current();

    private final @Nullable Rehearsal rehearsal;
    private long remainingNanos = SCALAR_NANOS;
    private boolean vector;
    private boolean scalarForGood;

    /** For kernels that callers run before they are compiled. */
    public WarmUp() {
        rehearsal = null;
    }

    public WarmUp(Rehearsal rehearsal) {
        this.rehearsal = rehearsal;
    }

    /** Returns whether to use the vector form for work that would take the scalar form about this long. */
    public boolean useVector(long scalarNanos) {
        return vector || (!scalarForGood && spend(scalarNanos));
    }

    /** Returns whether enough work has been done, so that only the rehearsal keeps this family scalar. */
    public boolean awaitsRehearsal() {
        return rehearsal != null && remainingNanos <= 0 && !vector && !scalarForGood;
    }

    /** Counts scalar work whose size was not known beforehand. */
    public void note(long scalarNanos) {
        if (!vector && !scalarForGood && remainingNanos > 0) {
            remainingNanos -= scalarNanos;
        }
    }

    private boolean spend(long nanos) {
        if (nanos < remainingNanos) {
            remainingNanos -= nanos;
            return false;
        }
        if (rehearsal != null && !rehearsal.hasPassed()) {
            // From now on even the least work asks again. Threads that all wrote here would slow each other.
            if (remainingNanos > 0) {
                remainingNanos = 0;
            }
            return false;
        }
        boolean available = ENGINE.isVector();
        vector = available;
        scalarForGood = !available;
        return available;
    }
}
