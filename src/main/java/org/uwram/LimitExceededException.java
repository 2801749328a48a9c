package org.uwram;

/**
 * Refuses input that is past a stated limit or would not fit in memory. It is thrown before the memory is taken.
 *
 * <p>What fits depends on what the heap holds, so the same input may succeed later. If only what is in use stands in
 * the way, the library asks for a garbage collection before it refuses. Room that it has granted to one thread is not
 * granted to another.
 */
public final class LimitExceededException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final long needed;
    private final long limit;

    /**
     * Describes a refusal.
     *
     * @param quantity what was measured, with its unit, such as "pattern length in characters"
     * @param needed how much of it the input needs
     * @param limit how much of it is allowed
     */
    public LimitExceededException(String quantity, long needed, long limit) {
        super(quantity + " is " + needed + ", over the limit of " + limit);
        this.needed = needed;
        this.limit = limit;
    }

    /** {@return how much the input needs, in the unit that the message names} */
    public long needed() {
        return needed;
    }

    /** {@return how much is allowed, in the same unit} */
    public long limit() {
        return limit;
    }
}
