/** Fuzzy scores of strings: one pair at a time, and one string against a vector of others. */
@NullMarked
package org.uwram.sequence.score;

import org.jspecify.annotations.NullMarked;
