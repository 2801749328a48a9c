/** What long computations share: warm-up, memory checks and progress. */
@NullMarked
package org.uwram.runtime;

import org.jspecify.annotations.NullMarked;
