/**
 * The paper's algorithms and two later results in machine instructions, to be read beside them and counted. In the
 * bounds, w is 64 and k is the machine's number of blocks. For speed, use the other packages.
 */
@NullMarked
package org.uwram.paper;

import org.jspecify.annotations.NullMarked;
