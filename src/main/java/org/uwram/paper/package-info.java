/**
 * The paper's algorithms in machine instructions, to be read beside it and counted. In the bounds, w is 64 and k is the
 * machine's number of blocks. For speed, use the other packages.
 */
@NullMarked
package org.uwram.paper;

import org.jspecify.annotations.NullMarked;
