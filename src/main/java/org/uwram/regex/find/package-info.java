/** Joins the filters and the automata into a search. */
@NullMarked
package org.uwram.regex.find;

import org.jspecify.annotations.NullMarked;
