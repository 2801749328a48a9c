/** One pass over a text that tells which of many expressions are worth running on it. */
@NullMarked
package org.uwram.regex.set;

import org.jspecify.annotations.NullMarked;
