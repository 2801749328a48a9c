/**
 * String functions and a fuzzy join for Spark. {@link org.uwram.spark.UwramExtensions}, {@link
 * org.uwram.spark.UwramFunctions} and {@link org.uwram.spark.FuzzyJoin} are the supported classes.
 */
@NullMarked
package org.uwram.spark;

import org.jspecify.annotations.NullMarked;
