/** Regular expressions as grep reads them, and as it applies them to lines. */
@NullMarked
package org.uwram.cli.grep.regex;

import org.jspecify.annotations.NullMarked;
