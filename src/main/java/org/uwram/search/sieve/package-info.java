/** Filters that propose the positions where a pattern could lie, with their kernels. */
@NullMarked
package org.uwram.search.sieve;

import org.jspecify.annotations.NullMarked;
