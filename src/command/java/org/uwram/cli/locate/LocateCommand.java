package org.uwram.cli.locate;

import org.uwram.cli.jobs.Pipeline;
import org.uwram.cli.shell.ErrorOptions;
import org.uwram.cli.shell.Flags;
import org.uwram.cli.shell.FormatOptions;
import org.uwram.cli.shell.Subcommand;
import org.uwram.cli.shell.Terminal;
import org.uwram.cli.shell.Usage;

public final class LocateCommand implements Subcommand {
    /** Larger batches overlap less, but should fit in the second-level cache. */
    private static final int BATCH_BASES = 256 << 10;

    private final int batchBases;

    public LocateCommand() {
        this(BATCH_BASES);
    }

    LocateCommand(int batchBases) {
        this.batchBases = batchBases;
    }

    @Override
    public void describe(Usage usage) {
        usage.about(
                "Find motifs in FASTA and FASTQ, on both strands, with IUPAC codes and errors.",
                "uw locate -p PATTERN... [OPTION...] [FILE...]");
        usage.examples(
                "uw locate -p GAATTC genome.fa.gz",
                "uw locate -p GTGYCAGCMGCCGCGGTAA --mismatches 2 --bed genome.fa",
                "uw locate -f adapters.fa -k 2 --filter -v reads.fq > clean.fq");
        usage.operands("FILE", "FASTA or FASTQ. Default: standard input.");
        usage.value("-p --pattern", "PATTERN", "A motif. May be repeated.");
        usage.value("-f --pattern-file", "FILE", "Motifs: one a line, as FASTA or FASTQ, or in a table with names.");
        ErrorOptions.describe(usage);
        usage.flag("--all-ends", "With -k, print a row for every end, not one for each site.");
        usage.flag("--n-matches-any", "Let N in the text match any code.");
        usage.flag("--forward", "Search the forward strand only.");
        usage.flag("--circular", "Let matches cross a record's end. Such a match ends past its length.");
        usage.flag("--protein", "Sequences are amino acids. X, B, Z and J in a motif are ambiguous.");
        usage.flag("--bed", "Write BED6, with the cost as the score.");
        usage.flag("--filter", "Print the records that have a match, unchanged.");
        usage.flag("-v --invert-match", "With --filter, print the records that have none.");
        FormatOptions.describe(usage);
    }

    @Override
    public int run(Flags flags, Terminal terminal) {
        LocateOptions options = LocateOptions.of(flags);
        Motifs motifs = new Motifs(options);
        try (LocateReport report = new LocateReport(options, motifs, terminal)) {
            new Pipeline(options.errors().threads()).run(new LocateJobs(options, batchBases, motifs, report));
            return report.status();
        }
    }
}
