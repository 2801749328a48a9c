package org.uwram.search.scan;

/** Ends a scan whose {@link Hits} have reached their limit. Whoever set the limit tries again another way. */
public final class TooManyHitsException extends RuntimeException {
    private static final long serialVersionUID = 1;

    TooManyHitsException() {
        super(null, null, false, false);
    }
}
