/** Bytes as text: eight at a time, as UTF-8, and as nucleotide codes. */
@NullMarked
package org.uwram.text;

import org.jspecify.annotations.NullMarked;
