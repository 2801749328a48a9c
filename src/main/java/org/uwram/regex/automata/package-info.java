/** An expression as a nondeterministic automaton, and two ways to run it, each linear in the text. */
@NullMarked
package org.uwram.regex.automata;

import org.jspecify.annotations.NullMarked;
