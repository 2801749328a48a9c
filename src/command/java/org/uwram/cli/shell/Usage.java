package org.uwram.cli.shell;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A command's options and help. {@link FlagParser} reads a command line by it, and {@link Help} lays it out. */
public final class Usage {
    /**
     * One option.
     *
     * @param label what its value is called, or null if it takes none
     * @param fallback its value if that is optional and left out, or null
     */
    record Option(
            List<String> names,
            @Nullable String label,
            @Nullable String fallback,
            String description) {}

    final String name;
    final List<Option> options = new ArrayList<>();
    final Map<String, Option> byName = new HashMap<>();
    String description = "";
    String synopsis = "";
    List<String> examples = List.of();
    List<String> overridable = List.of();

    @Nullable
    Option operands;

    /** The option that digits among short options stand for. */
    @Nullable
    String optionOfDigits;

    public Usage(String name) {
        this.name = name;
    }

    public void about(String purpose, String form) {
        description = purpose;
        synopsis = form;
    }

    public void examples(String... commands) {
        examples = List.of(commands);
    }

    /** Names are separated by spaces, as in "-c --count". */
    public void flag(String names, String help) {
        add(names, null, null, help);
    }

    public void value(String names, String label, String help) {
        add(names, label, null, help);
    }

    /** An option whose value, as in grep's --color, is optional and must follow an equals sign. */
    public void attached(String names, String label, String fallback, String help) {
        add(names, label, fallback, help);
    }

    /** Lets digits stand for an option's value, as -3 does in grep. Otherwise a negative number is an operand. */
    public void digitsMean(String option) {
        optionOfDigits = option;
    }

    /** Lets a later value of these options replace an earlier one, as in grep. */
    public void lastValueCounts(String... names) {
        overridable = List.of(names);
    }

    /** Takes any number of operands. */
    public void operands(String label, String help) {
        operands = new Option(List.of(), label, null, help);
    }

    public Flags parse(List<String> arguments) {
        return new FlagParser(this, arguments).parse();
    }

    private void add(String names, @Nullable String label, @Nullable String fallback, String help) {
        Option option = new Option(List.of(names.split(" ", -1)), label, fallback, help);
        options.add(option);
        for (String alias : option.names) {
            byName.put(alias, option);
        }
    }
}
