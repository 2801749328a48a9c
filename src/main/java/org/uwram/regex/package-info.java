/**
 * Regular expressions with the syntax of {@code java.util.regex}, in time linear in the text. Start at {@link
 * org.uwram.regex.Regex}.
 */
@NullMarked
package org.uwram.regex;

import org.jspecify.annotations.NullMarked;
