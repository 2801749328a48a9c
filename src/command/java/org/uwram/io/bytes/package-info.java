/** From a file or a pipe to text: compression and encodings. */
@NullMarked
package org.uwram.io.bytes;

import org.jspecify.annotations.NullMarked;
