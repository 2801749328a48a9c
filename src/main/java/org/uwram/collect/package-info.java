/**
 * Collections of integers: a priority queue of any longs, with or without payloads, and the paper's priority queue and
 * prefix sums, each in its fastest form and in its FS-RAM form.
 */
@NullMarked
package org.uwram.collect;

import org.jspecify.annotations.NullMarked;
