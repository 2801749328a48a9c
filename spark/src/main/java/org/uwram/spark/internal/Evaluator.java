package org.uwram.spark.internal;

import java.io.Serializable;
import java.util.List;

/**
 * Computes a function, in a public method {@code apply} that takes its arguments as Spark holds them. Each task gets
 * its own copy.
 */
interface Evaluator extends Serializable {
    /** Compiles constant arguments, so that a bad one throws an {@link IllegalArgumentException} at planning. */
    default void check(List<Object> constants) {}
}
