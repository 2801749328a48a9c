/** The commands that choose rows of a table. */
@NullMarked
package org.uwram.cli.sums;

import org.jspecify.annotations.NullMarked;
