/** Lists and tables of amounts, as people and programs save them. */
@NullMarked
package org.uwram.io.table;

import org.jspecify.annotations.NullMarked;
