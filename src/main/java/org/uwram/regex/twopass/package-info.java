/**
 * Finds all the matches of a short text, with their groups, in two passes and without going back. The first reads the
 * text from its end, and notes at each position which way every choice would have to go from there. The second then
 * walks straight through each match (Frisch and Cardelli, "Greedy Regular Expression Matching", ICALP 2004).
 */
@NullMarked
package org.uwram.regex.twopass;

import org.jspecify.annotations.NullMarked;
