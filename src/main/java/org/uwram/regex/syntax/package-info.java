/** From the text of an expression, in Java's syntax or grep's, to a tree. */
@NullMarked
package org.uwram.regex.syntax;

import org.jspecify.annotations.NullMarked;
