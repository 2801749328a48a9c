/**
 * Writes a loop as the Java method that one would write by hand for one width: on longs, or with the Vector API. It
 * needs {@code java.lang.classfile}, so nothing here may be loaded before JDK 24.
 */
@NullMarked
package org.uwram.word.formula.compiler;

import org.jspecify.annotations.NullMarked;
