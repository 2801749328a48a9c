package org.uwram.cli.compare;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.uwram.cli.shell.Arguments;
import org.uwram.cli.shell.Flags;
import org.uwram.cli.shell.FormatOptions;
import org.uwram.cli.shell.Subcommand;
import org.uwram.cli.shell.Terminal;
import org.uwram.cli.shell.Usage;
import org.uwram.sequence.Comparison;
import org.uwram.sequence.Subsequence;

public final class LcsCommand implements Subcommand {
    @Override
    public void describe(Usage usage) {
        usage.about("Print the length of a longest common subsequence.", "uw lcs [OPTION...] A B");
        usage.examples("uw lcs human.fa mouse.fa", "uw lcs --text --print harbour arbor");
        PairOptions.describeOperands(usage);
        PairOptions.describeUnits(usage);
        usage.flag("--print", "Print one such subsequence too.");
        FormatOptions.describe(usage);
    }

    @Override
    public int run(Flags flags, Terminal terminal) {
        PairOptions options = PairOptions.of(flags);
        String a = options.sequence(0);
        Comparison comparison = options.compare(a, options.sequence(1), terminal);
        Subsequence lcs = flags.has("--print") ? comparison.lcs() : null;
        int length = lcs != null ? lcs.length() : comparison.lcsLength();
        if (options.json() && lcs != null) {
            terminal.json().line("length", length, "subsequence", spell(options, a, lcs));
        } else if (options.json()) {
            terminal.json().line("length", length);
        } else {
            terminal.out.line(Integer.toString(length));
            if (lcs != null && (options.unit() != PairOptions.Unit.LINES || length > 0)) {
                String text = spell(options, a, lcs) + "\n";
                terminal.out.write(
                        options.unit() == PairOptions.Unit.BYTES ? text.getBytes(ISO_8859_1) : Arguments.bytes(text));
            }
        }
        return FOUND;
    }

    private static String spell(PairOptions options, String a, Subsequence lcs) {
        IntStream indexes = IntStream.range(0, lcs.length()).map(lcs::indexInA);
        if (options.unit() == PairOptions.Unit.WORDS || options.unit() == PairOptions.Unit.LINES) {
            List<String> tokens = options.tokens(a);
            return indexes.mapToObj(tokens::get)
                    .collect(Collectors.joining(options.unit() == PairOptions.Unit.WORDS ? " " : "\n"));
        }
        int[] codePoints = a.codePoints().toArray();
        return new String(indexes.map(i -> codePoints[i]).toArray(), 0, lcs.length());
    }
}
