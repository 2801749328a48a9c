/** Inner loops that are written once, and then either counted or compiled for real lanes of any width. */
@NullMarked
package org.uwram.study.loops;

import org.jspecify.annotations.NullMarked;
