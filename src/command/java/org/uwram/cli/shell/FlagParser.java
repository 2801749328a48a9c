package org.uwram.cli.shell;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads a command line as GNU's getopt does. A short option's value may also follow an equals sign. picocli's parser is
 * not used, because loading it would add more than a quarter to a short run.
 */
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
                if (equals < 0) {
                    take(argument, null, argument);
                } else {
                    take(argument.substring(0, equals), argument.substring(equals + 1), argument);
                }
            } else {
                takeCluster(argument);
            }
        }
        return new Flags(usage, given, operands);
    }

    private boolean looksLikeOption(String argument) {
        boolean numeric = argument.length() > 1 && (Character.isDigit(argument.charAt(1)) || argument.charAt(1) == '.');
        return argument.length() > 1 && argument.startsWith("-") && (!numeric || usage.optionOfDigits != null);
    }

    /** Reads short options that share a dash, such as -in3 or -vm1. One that takes a value takes all that follows. */
    private void takeCluster(String cluster) {
        int at = 1;
        while (at < cluster.length()) {
            int digitsEnd = at;
            while (digitsEnd < cluster.length() && Character.isDigit(cluster.charAt(digitsEnd))) {
                digitsEnd++;
            }
            if (digitsEnd > at && usage.optionOfDigits != null) {
                take(usage.optionOfDigits, cluster.substring(at, digitsEnd), cluster);
                at = digitsEnd;
                continue;
            }
            String name = "-" + cluster.charAt(at), tail = cluster.substring(at + 1);
            if (option(name, cluster).label() != null && !tail.isEmpty()) {
                take(name, tail.startsWith("=") ? tail.substring(1) : tail, cluster);
                return;
            }
            take(name, null, cluster);
            at++;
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
        if (value == null) {
            value = option.label() == null ? "" : rest.next();
        }
        given.add(new Flags.Given(option.names(), value));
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
