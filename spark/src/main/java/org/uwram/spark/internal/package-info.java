/**
 * The functions as expressions of Spark. Nothing here is supported: what is public is so for Spark's generated code and
 * for the extension.
 */
@NullMarked
package org.uwram.spark.internal;

import org.jspecify.annotations.NullMarked;
