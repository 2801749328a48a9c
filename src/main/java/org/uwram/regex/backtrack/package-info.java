/** Tries an expression's choices in order, and remembers the outcomes so that the time stays linear. */
@NullMarked
package org.uwram.regex.backtrack;

import org.jspecify.annotations.NullMarked;
