package org.uwram.cli.shell;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** The options of every command that reads files. */
public record FormatOptions(boolean json, @Nullable Charset encoding) {
    public static void describe(Usage usage) {
        usage.flag("--json", "Write JSON Lines.");
        usage.value("--encoding", "NAME", "The encoding of input that does not mark its own. Default: UTF-8.");
    }

    public static FormatOptions of(Flags flags) {
        String name = flags.text("--encoding");
        try {
            return new FormatOptions(flags.has("--json"), name == null ? null : Charset.forName(name));
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("--encoding: '" + name + "' is not a known encoding", e);
        }
    }
}
