package org.uwram.cli.shell;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.ISetter;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Describes a command to picocli by calls, because reading annotations would double the time of a short run. */
public final class Usage {
    public final CommandSpec spec = CommandSpec.create();
    private final List<Flags.Given> given = new ArrayList<>();

    public Usage(String name) {
        spec.name(name).usageMessage().sortOptions(false);
    }

    public void about(String description, String synopsis) {
        spec.usageMessage().description(description).customSynopsis(synopsis);
    }

    public void examples(String... commands) {
        spec.usageMessage().footerHeading("%nExamples:%n").footer("  " + String.join("%n  ", commands));
    }

    /** Names are separated by spaces, as in "-c --count". */
    public void flag(String names, String description) {
        spec.addOption(option(names, description).type(boolean.class).build());
    }

    public void value(String names, String label, String description) {
        spec.addOption(valued(names, label, description).build());
    }

    /** An option whose value, as in grep's --color, is optional and must follow an equals sign. */
    public void attached(String names, String label, String fallback, String description) {
        spec.addOption(valued(names, label, description)
                .arity("0..1")
                .preprocessor((rest, _, _, info) -> {
                    if (" ".equals(info.get("separator"))) {
                        rest.push(fallback);
                    }
                    return false;
                })
                .build());
    }

    /** Takes any number of operands. */
    public void operands(String label, String description) {
        spec.addPositional(PositionalParamSpec.builder()
                .paramLabel(label)
                .description(description)
                .index("0..*")
                .arity("0..*")
                .type(List.class)
                .auxiliaryTypes(String.class)
                .build());
    }

    /** Returns what the parser has found. */
    public Flags flags() {
        List<PositionalParamSpec> operands = spec.positionalParameters();
        return new Flags(
                spec.optionsMap().keySet(),
                given,
                operands.isEmpty() ? List.of() : operands.getFirst().originalStringValues());
    }

    private OptionSpec.Builder valued(String names, String label, String description) {
        return option(names, description).type(String.class).paramLabel(label);
    }

    private OptionSpec.Builder option(String names, String description) {
        String[] aliases = names.split(" ", -1);
        ISetter setter = new ISetter() {
            @Override
            @SuppressWarnings("NullAway") // picocli ignores the result.
            public <T> @Nullable T set(T value) {
                given.add(new Flags.Given(List.of(aliases), String.valueOf(value)));
                return null;
            }
        };
        return OptionSpec.builder(aliases)
                .description(description)
                .hasInitialValue(false)
                .setter(setter);
    }
}
