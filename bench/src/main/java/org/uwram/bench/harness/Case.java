package org.uwram.bench.harness;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.LongSupplier;

/** One piece of work, and the sides that race to do it. Each side returns its answer as a number. */
public final class Case {
    public static final String OURS = "UW-RAM";

    /** Runs the same code as {@link #OURS}, in a JVM forced onto the scalar engine. */
    public static final String SCALAR = "scalar kernel";

    /** Prepares a side, outside the timed region. It throws {@link Missing} if a peer or its data is not there. */
    public interface Side {
        LongSupplier prepare() throws Exception;
    }

    /** A call that the JVM cannot make faster by compiling it: native code or a whole process. */
    public interface Foreign extends LongSupplier {}

    public final String name;
    public final Map<String, Side> sides = new LinkedHashMap<>();

    /** The sides that may never end, and so get a trial call first. */
    public final Set<String> capped = new HashSet<>();

    /** How many of the suite's units one call does. */
    public final double work;

    public Case(String name, double work, Side ours) {
        this.name = name;
        this.work = work;
        sides.put(OURS, ours);
    }

    public Case against(String peer, Side side) {
        sides.put(peer, side);
        return this;
    }

    public Case capped(String side) {
        capped.add(side);
        return this;
    }

    public Case againstScalar() {
        return against(SCALAR, sides.get(OURS));
    }
}
