/** Chooses how to solve a subset sum, and the methods that need no table. */
@NullMarked
package org.uwram.knapsack.plan;

import org.jspecify.annotations.NullMarked;
