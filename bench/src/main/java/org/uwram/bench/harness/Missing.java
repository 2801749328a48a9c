package org.uwram.bench.harness;

/** A peer or a corpus is not on this machine, or cannot do this work. */
public final class Missing extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Missing(String what) {
        super(what);
    }
}
