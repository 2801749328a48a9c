/** Ordered parallel work and its buffers. */
@NullMarked
package org.uwram.cli.jobs;

import org.jspecify.annotations.NullMarked;
