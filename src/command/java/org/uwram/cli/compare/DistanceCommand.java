package org.uwram.cli.compare;

import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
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
        // An alignment has its own cost, so the distance comes first only if it may rule the alignment out.
        if (!align || max < Integer.MAX_VALUE) {
            OptionalInt distance = comparison.distanceWithin(max);
            if (distance.isEmpty()) {
                print(terminal, options, ">" + max, "distance", null, "max", max);
                return Subcommand.status(false);
            }
            if (!align) {
                print(terminal, options, "" + distance.getAsInt(), "distance", distance.getAsInt());
                return FOUND;
            }
        }
        Alignment alignment = comparison.alignment();
        int cost = alignment.cost();
        String cigar = alignment.cigar();
        print(terminal, options, cost + "\n" + cigar, "distance", cost, "cigar", cigar);
        return FOUND;
    }

    private static void print(Terminal terminal, PairOptions options, String text, @Nullable Object... json) {
        if (options.json()) {
            terminal.json().line(json);
        } else {
            terminal.out.line(text);
        }
    }
}
