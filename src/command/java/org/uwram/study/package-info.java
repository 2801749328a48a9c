/** The feasibility study behind {@code uw study}: counts, measurements, a cost model and a report. */
@NullMarked
package org.uwram.study;

import org.jspecify.annotations.NullMarked;
