/** FASTA and FASTQ. */
@NullMarked
package org.uwram.io.fasta;

import org.jspecify.annotations.NullMarked;
