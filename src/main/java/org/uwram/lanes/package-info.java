/** Wide-word primitives on vectors of the preferred species. */
@NullMarked
package org.uwram.lanes;

import org.jspecify.annotations.NullMarked;
