/**
 * Longest common subsequences, edit distance, alignment and diff. {@link org.uwram.sequence.Comparison} has every
 * measure of two sequences.
 */
@NullMarked
package org.uwram.sequence;

import org.jspecify.annotations.NullMarked;
