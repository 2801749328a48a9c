/** The tables and the page that present a study. They are made from its files alone. */
@NullMarked
package org.uwram.study.report;

import org.jspecify.annotations.NullMarked;
