/** The planner, scanners and verifiers for matches with errors. */
@NullMarked
package org.uwram.search.approximate;

import org.jspecify.annotations.NullMarked;
