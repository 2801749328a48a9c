/** The programs of the measuring JVMs, and the samples that they print. */
@NullMarked
package org.uwram.study.measure;

import org.jspecify.annotations.NullMarked;
