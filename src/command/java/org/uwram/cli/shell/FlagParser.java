package org.uwram.cli.shell;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a command line as GNU's getopt does. A short option's value may also follow an equals sign. */
final class FlagParser {
    private final Usage usage;
    private final Iterator<String> rest;
    private final List<Flags.Given> given = new ArrayList<>();
    private final List<String> operands = new ArrayList<>();

    FlagParser(Usage usage, List<String> arguments) {
        this.usage = usage;
        rest = arguments.iterator();
    }

    Flags parse() {
        for (boolean options = true; rest.hasNext(); ) {
            String argument = rest.next();
            if (options && argument.equals("--")) {
                options = false;
            } else if (!options || !looksLikeOption(argument)) {
                if (usage.operands == null) {
                    throw fault("unexpected operand " + argument);
                }
                operands.add(argument);
            } else if (argument.startsWith("--")) {
                int equals = argument.indexOf('=');
                take(
                        equals < 0 ? argument : argument.substring(0, equals),
                        equals < 0 ? null : argument.substring(equals + 1),
                        argument);
            } else {
                takeCluster(argument);
            }
        }
        return new Flags(usage.byName.keySet(), given, operands);
    }

    private boolean looksLikeOption(String argument) {
        boolean numeric = argument.length() > 1 && (Character.isDigit(argument.charAt(1)) || argument.charAt(1) == '.');
        return argument.length() > 1 && argument.startsWith("-") && (!numeric || usage.optionOfDigits != null);
    }

    private void takeCluster(String cluster) {
        for (int at = 1, end; at < cluster.length(); at = end) {
            for (end = at; end < cluster.length() && Character.isDigit(cluster.charAt(end)); ) {
                end++;
            }
            if (end > at && usage.optionOfDigits != null) {
                take(usage.optionOfDigits, cluster.substring(at, end), cluster);
                continue;
            }
            String name = "-" + cluster.charAt(at), tail = cluster.substring(at + 1);
            boolean valued = option(name, cluster).label() != null && !tail.isEmpty();
            take(name, valued ? tail.substring(tail.startsWith("=") ? 1 : 0) : null, cluster);
            end = valued ? cluster.length() : at + 1;
        }
    }

    private void take(String name, @Nullable String attached, String argument) {
        Usage.Option option = option(name, argument);
        String value = attached != null ? attached : option.fallback();
        if (option.label() == null && value != null && !value.equalsIgnoreCase("true")) {
            throw fault(name + " takes no value");
        }
        if (option.label() != null && value == null && !rest.hasNext()) {
            throw fault(name + " needs a value");
        }
        given.add(new Flags.Given(option.names(), value != null ? value : option.label() != null ? rest.next() : ""));
    }

    private Usage.Option option(String name, String argument) {
        Usage.Option option = usage.byName.get(name);
        if (option == null) {
            throw fault("unknown option " + argument
                    + (usage.byName.containsKey("-e") ? "; put -e before a pattern that starts with a dash" : ""));
        }
        return option;
    }

    private IllegalArgumentException fault(String problem) {
        return new IllegalArgumentException(
                problem + " (see " + (usage.name.equals("uw") ? "uw" : "uw " + usage.name) + " --help)");
    }
}
