package org.uwram.cli;

import org.uwram.cli.shell.Flags;
import org.uwram.cli.shell.Help;
import org.uwram.cli.shell.Subcommand;
import org.uwram.cli.shell.Terminal;
import org.uwram.cli.shell.Usage;

final class CompletionCommand implements Subcommand {
    @Override
    public void describe(Usage usage) {
        usage.about("Print a completion script for bash and zsh.", "uw completion");
        usage.examples("source <(uw completion)");
    }

    @Override
    public int run(Flags flags, Terminal terminal) {
        terminal.out.text(Help.completion(Main.usageOfUw(), Main.usagesOfCommands()));
        return FOUND;
    }
}
