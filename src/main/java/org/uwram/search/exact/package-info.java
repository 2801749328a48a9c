/** The planner and scanners for literals, classes and sets of them. */
@NullMarked
package org.uwram.search.exact;

import org.jspecify.annotations.NullMarked;
