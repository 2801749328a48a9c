/** The commands that compare sequences. */
@NullMarked
package org.uwram.cli.compare;

import org.jspecify.annotations.NullMarked;
