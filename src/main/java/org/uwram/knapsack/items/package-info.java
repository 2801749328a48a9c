/** What subset sum and knapsack share. */
@NullMarked
package org.uwram.knapsack.items;

import org.jspecify.annotations.NullMarked;
