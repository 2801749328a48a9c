/** The {@code uw} command. */
@NullMarked
package org.uwram.cli;

import org.jspecify.annotations.NullMarked;
