/** What every command shares: arguments, the terminal, output, JSON and progress. */
@NullMarked
package org.uwram.cli.shell;

import org.jspecify.annotations.NullMarked;
