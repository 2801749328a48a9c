/** Runs the wide-word loops of {@code word.formula} on real lanes of any width, or only counts them. */
@NullMarked
package org.uwram.study.loops;

import org.jspecify.annotations.NullMarked;
