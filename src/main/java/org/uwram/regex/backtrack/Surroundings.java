package org.uwram.regex.backtrack;

import org.uwram.regex.automata.Text;

/**
 * The text around a region, for a search that can see some of it. See {@link java.util.regex.Matcher#region}.
 *
 * @param transparent whether look-around and word edges see past the region
 * @param anchoring whether the region's ends are the ends of the text for {@code ^} and {@code $}
 */
public record Surroundings(Text whole, boolean transparent, boolean anchoring) {}
