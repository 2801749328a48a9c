/**
 * Stands in for {@code java.util.regex.Pattern} and {@code Matcher}: change those two imports, and searches take time
 * linear in the text. Start at {@link org.uwram.util.regex.Pattern}.
 */
@NullMarked
package org.uwram.util.regex;

import org.jspecify.annotations.NullMarked;
