/** {@code uw search}. */
@NullMarked
package org.uwram.cli.grep;

import org.jspecify.annotations.NullMarked;
