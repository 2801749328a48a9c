package org.uwram.cli.shell;

import java.util.ArrayList;
import java.util.Iterator;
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
    private @Nullable String digits;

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

    /** Lets digits among short options stand for an option's value, and takes no unknown option for an operand. */
    public void likeGrep(String optionOfDigits) {
        digits = optionOfDigits;
    }

    /** Rewrites the arguments after the command's name, as {@link #likeGrep} asks. */
    public List<String> spellOut(List<String> arguments) {
        List<String> plain = new ArrayList<>();
        Iterator<String> rest = arguments.iterator();
        for (boolean options = digits != null; rest.hasNext(); ) {
            String argument = rest.next();
            options &= !argument.equals("--");
            if (!options || !argument.startsWith("-") || argument.equals("-")) {
                plain.add(argument);
            } else if (argument.startsWith("--") ? addLong(argument, plain) : addShort(argument, plain)) {
                plain.addAll(rest.hasNext() ? List.of(rest.next()) : List.of());
            }
        }
        return plain;
    }

    /** Returns whether the next argument is a value. */
    private boolean addLong(String argument, List<String> plain) {
        plain.add(argument);
        return declared(argument.split("=", 2)[0], argument).arity().min() > 0 && !argument.contains("=");
    }

    /** Returns whether the next argument is a value. */
    private boolean addShort(String cluster, List<String> plain) {
        for (int at = 1, end; at < cluster.length(); at = end) {
            for (end = at; end < cluster.length() && Character.isDigit(cluster.charAt(end)); ) {
                end++;
            }
            if (end > at) {
                plain.add(digits + "=" + cluster.substring(at, end));
            } else if (declared("-" + cluster.charAt(end++), cluster).arity().min() > 0) {
                plain.add("-" + cluster.substring(at));
                return end == cluster.length();
            } else {
                plain.add("-" + cluster.charAt(at));
            }
        }
        return false;
    }

    private OptionSpec declared(String name, String argument) {
        OptionSpec option = spec.optionsMap().get(name);
        if (option == null) {
            throw new IllegalArgumentException(
                    "unknown option " + argument + "; put -e before a pattern that starts with a dash");
        }
        return option;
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
