/**
 * From the text of a formula to its result. {@code Parser} makes a graph of {@code Node}s, {@code Schedule} divides it
 * into passes over the rows, {@code Lowering} lists the instructions of each, and {@code Program} runs them.
 */
@NullMarked
package org.uwram.word.formula;

import org.jspecify.annotations.NullMarked;
