package org.uwram.cli.locate;

import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uwram.cli.shell.ErrorOptions;
import org.uwram.cli.shell.Flags;
import org.uwram.cli.shell.FormatOptions;
import org.uwram.io.bytes.Input;

/** What the flags of {@code uw locate} ask for. */
record LocateOptions(
        List<String> files,
        List<String> patterns,
        List<String> patternFiles,
        ErrorOptions errors,
        boolean allEnds,
        boolean nMatchesAny,
        boolean forward,
        boolean circular,
        boolean protein,
        boolean bed,
        boolean filter,
        boolean invert,
        boolean json,
        @Nullable Charset encoding) {
    static LocateOptions of(Flags flags) {
        FormatOptions format = FormatOptions.of(flags);
        String output = flags.oneOf("--json", "--bed", "--filter");
        if (flags.has("-v") && !flags.has("--filter")) {
            throw new IllegalArgumentException("-v works only with --filter");
        }
        return new LocateOptions(
                flags.operands().isEmpty() ? List.of(Input.STANDARD_INPUT) : flags.operands(),
                flags.has("-p") ? List.of(String.join(",", flags.texts("-p")).split(",", -1)) : List.of(),
                flags.texts("-f"),
                ErrorOptions.of(flags),
                flags.has("--all-ends"),
                flags.has("--n-matches-any"),
                flags.has("--forward") || flags.has("--protein"),
                flags.has("--circular"),
                flags.has("--protein"),
                output.equals("--bed"),
                output.equals("--filter"),
                flags.has("-v"),
                format.json(),
                format.encoding());
    }
}
