/** What search and comparison share: Myers's scalar step, the traceback of an alignment, and CIGARs. */
@NullMarked
package org.uwram.align;

import org.jspecify.annotations.NullMarked;
