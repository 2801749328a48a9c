/** An expression as a tree, and the parser of Java's syntax that makes one. */
@NullMarked
package org.uwram.regex.syntax;

import org.jspecify.annotations.NullMarked;
