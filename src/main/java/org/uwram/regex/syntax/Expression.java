package org.uwram.regex.syntax;

import java.util.Map;

/**
 * A parsed expression.
 *
 * @param groupCount the number of groups that capture, not counting the whole match
 * @param flags the flags of {@link java.util.regex.Pattern} that are in force at its end
 * @param nesting the most groups and classes that lie inside one another
 * @param traits some of the constants below
 */
public record Expression(
        Node root, int groupCount, Map<String, Integer> namedGroups, int flags, int nesting, int traits) {
    /** It has look-around, an atomic group or a possessive repeat, which an automaton cannot run. */
    public static final int NEEDS_BACKTRACKING = 1;

    /** It has something that can hold between the two chars of a surrogate pair: {@code \B} or look-around. */
    public static final int MAY_START_INSIDE_PAIR = 1 << 1;

    /** It has rare syntax that Java might refuse. */
    public static final int JAVA_MAY_REFUSE = 1 << 2;

    /** It has rare syntax that Java reads in a way of its own. */
    public static final int JAVA_MAY_DIFFER = 1 << 3;

    /** For a tree that another parser made, which has no groups and none of the traits. */
    public static Expression of(Node root) {
        return new Expression(root, 0, Map.of(), 0, 0, 0);
    }

    public boolean has(int trait) {
        return (traits & trait) != 0;
    }
}
