/** The state of one search, and the interface of the algorithms that work on it. */
@NullMarked
package org.uwram.search.scan;

import org.jspecify.annotations.NullMarked;
