/**
 * The UW-RAM itself: wide registers, memory, fields and instruction counts. Start at {@link org.uwram.word.Machine}.
 */
@NullMarked
package org.uwram.word;

import org.jspecify.annotations.NullMarked;
