/**
 * Collections of integers: a priority queue and prefix sums, each in its fastest form and in the paper's FS-RAM form.
 */
@NullMarked
package org.uwram.collect;

import org.jspecify.annotations.NullMarked;
