/** The most value within a weight, and the items that give it. */
@NullMarked
package org.uwram.knapsack.values;

import org.jspecify.annotations.NullMarked;
