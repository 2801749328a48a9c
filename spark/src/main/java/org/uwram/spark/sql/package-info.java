/** The functions as expressions of Spark. Classes are public only because generated code calls them. */
@NullMarked
package org.uwram.spark.sql;

import org.jspecify.annotations.NullMarked;
