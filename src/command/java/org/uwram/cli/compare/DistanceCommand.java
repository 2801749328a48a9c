package org.uwram.cli.compare;

import org.uwram.cli.shell.Flags;
import org.uwram.cli.shell.FormatOptions;
import org.uwram.cli.shell.Subcommand;
import org.uwram.cli.shell.Terminal;
import org.uwram.cli.shell.Usage;
import org.uwram.sequence.Alignment;
import org.uwram.sequence.Comparison;

public final class DistanceCommand implements Subcommand {
    @Override
    public void describe(Usage usage) {
        usage.about("Print the Levenshtein distance.", "uw distance [OPTION...] A B");
        usage.examples("uw distance --text --align kitten sitting", "uw distance --max 100 old.fa new.fa");
        PairOptions.describeOperands(usage);
        PairOptions.describeUnits(usage);
        usage.value("--max", "N", "Beyond N, stop early, print >N and exit with status 1.");
        usage.flag("--align", "Print a CIGAR too: I is only in A, and D only in B.");
        FormatOptions.describe(usage);
    }

    @Override
    public int run(Flags flags, Terminal terminal) {
        PairOptions options = PairOptions.of(flags);
        int max = flags.count("--max", Integer.MAX_VALUE);
        boolean align = flags.has("--align");
        Comparison comparison = options.compare(options.sequence(0), options.sequence(1), terminal);
        int distance = (align && max == Integer.MAX_VALUE)
                ? 0
                : comparison.distanceWithin(max).orElse(-1);
        Alignment alignment = (align && distance >= 0) ? comparison.alignment() : null;
        if (distance < 0 && options.json()) {
            terminal.json().line("distance", null, "max", max);
        } else if (alignment != null && options.json()) {
            terminal.json().line("distance", alignment.cost(), "cigar", alignment.cigar());
        } else if (options.json()) {
            terminal.json().line("distance", distance);
        } else {
            terminal.out.line(
                    distance < 0
                            ? ">" + max
                            : alignment == null ? "" + distance : alignment.cost() + "\n" + alignment.cigar());
        }
        return Subcommand.status(distance >= 0);
    }
}
