/** The algorithms of the study, and its probes of single instructions, as loops on real lanes. */
@NullMarked
package org.uwram.study.problems;

import org.jspecify.annotations.NullMarked;
