/** {@code uw locate}. */
@NullMarked
package org.uwram.cli.locate;

import org.jspecify.annotations.NullMarked;
