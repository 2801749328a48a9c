/** Patterns as sets of symbols: parsing, case, and how common they should be. */
@NullMarked
package org.uwram.search.pattern;

import org.jspecify.annotations.NullMarked;
