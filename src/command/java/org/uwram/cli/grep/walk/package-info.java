/** Which files a search reads. */
@NullMarked
package org.uwram.cli.grep.walk;

import org.jspecify.annotations.NullMarked;
