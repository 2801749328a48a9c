/** Inner loops as lists of wide-word instructions, and their interpreter. Formulas and the study are made of these. */
@NullMarked
package org.uwram.word.formula.loop;

import org.jspecify.annotations.NullMarked;
