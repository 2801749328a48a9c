package org.uwram.runtime;

/** Unwinds a search whose {@link Ticker} has passed its deadline. It never leaves the library. */
public final class OutOfTimeException extends RuntimeException {
    private static final long serialVersionUID = 1;

    OutOfTimeException() {
        super("the time limit has passed", null, false, false);
    }
}
