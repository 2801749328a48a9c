/** One class for each way to search, and what they share: the input, the cursor and the cache. */
@NullMarked
package org.uwram.regex.strategy;

import org.jspecify.annotations.NullMarked;
