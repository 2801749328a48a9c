/** The dynamic-programming table of two long sequences: its planner, its kernels and paths through it. */
@NullMarked
package org.uwram.sequence.table;

import org.jspecify.annotations.NullMarked;
