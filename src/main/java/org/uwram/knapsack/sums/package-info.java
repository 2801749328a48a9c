/** Which sums some amounts reach, and with which items. */
@NullMarked
package org.uwram.knapsack.sums;

import org.jspecify.annotations.NullMarked;
