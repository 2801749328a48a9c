/** The formula that predicts a time from counts and the costs of single instructions, and what it projects. */
@NullMarked
package org.uwram.study.model;

import org.jspecify.annotations.NullMarked;
