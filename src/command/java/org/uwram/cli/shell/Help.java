package org.uwram.cli.shell;

import java.util.List;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Has picocli lay out the help and write the completion script. */
public final class Help {
    private static final int COLUMNS = 100;

    private Help() {}

    public static String text(Usage command, List<Usage> subcommands) {
        return commandLine(command, subcommands).setUsageHelpWidth(COLUMNS).getUsageMessage(CommandLine.Help.Ansi.OFF);
    }

    public static String completion(Usage command, List<Usage> subcommands) {
        return AutoComplete.bash(command.name, commandLine(command, subcommands));
    }

    private static CommandLine commandLine(Usage command, List<Usage> subcommands) {
        CommandSpec top = spec(command);
        subcommands.forEach(usage -> top.addSubcommand(usage.name, spec(usage)));
        return new CommandLine(top);
    }

    private static CommandSpec spec(Usage usage) {
        CommandSpec spec = CommandSpec.create().name(usage.name);
        spec.usageMessage()
                .sortOptions(false)
                .description(usage.description)
                .customSynopsis(usage.synopsis)
                .footerHeading("%nExamples:%n")
                .footer("  " + String.join("%n  ", usage.examples));
        for (Usage.Option option : usage.options) {
            OptionSpec.Builder builder =
                    OptionSpec.builder(option.names().toArray(String[]::new)).description(option.description());
            if (option.label() == null) {
                builder.type(boolean.class);
            } else {
                builder.type(String.class).paramLabel(option.label()).arity(option.fallback() == null ? "1" : "0..1");
            }
            spec.addOption(builder.build());
        }
        Usage.Option operands = usage.operands;
        if (operands != null) {
            spec.addPositional(PositionalParamSpec.builder()
                    .paramLabel(operands.label())
                    .description(operands.description())
                    .index("0..*")
                    .arity("0..*")
                    .type(List.class)
                    .auxiliaryTypes(String.class)
                    .build());
        }
        return spec;
    }
}
