package org.uwram.cli.shell;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A parsed command line. An option is asked for by any of its names. Asking for its one value fails if it was given
 * several, unless {@link Usage#lastValueCounts} allows that.
 */
public final class Flags {
    /** One use of an option that has these names. */
    public record Given(List<String> names, String value) {
        public boolean is(String name) {
            return names.contains(name);
        }
    }

    private final Usage usage;
    private final List<Given> given;
    private final List<String> operands;

    Flags(Usage usage, List<Given> given, List<String> operands) {
        this.usage = usage;
        this.given = List.copyOf(given);
        this.operands = List.copyOf(operands);
    }

    public List<String> operands() {
        return operands;
    }

    /** Returns every use of any of these options, in order. */
    public List<Given> inOrder(String... names) {
        List<Given> uses = new ArrayList<>();
        for (String name : names) {
            if (!usage.byName.containsKey(name)) {
                throw new IllegalStateException("not declared: " + name);
            }
        }
        for (Given use : given) {
            for (String name : names) {
                if (use.is(name)) {
                    uses.add(use);
                }
            }
        }
        return uses;
    }

    public boolean has(String name) {
        return !inOrder(name).isEmpty();
    }

    /** Returns which of some options came last, or an empty string if none was given. */
    public String lastOf(String... names) {
        List<Given> uses = inOrder(names);
        for (String name : names) {
            if (!uses.isEmpty() && uses.getLast().is(name)) {
                return name;
            }
        }
        return "";
    }

    /** Like {@link #lastOf}, for options that exclude each other. */
    public String oneOf(String... names) {
        String last = lastOf(names);
        for (Given use : inOrder(names)) {
            if (!use.is(last)) {
                String others = String.join(", ", List.of(names).subList(0, names.length - 1));
                throw new IllegalArgumentException("give only one of " + others + " and " + names[names.length - 1]);
            }
        }
        return last;
    }

    public List<String> texts(String name) {
        List<String> values = new ArrayList<>();
        for (Given use : inOrder(name)) {
            values.add(use.value);
        }
        return List.copyOf(values);
    }

    public @Nullable String text(String name) {
        return has(name) ? onlyUse(name).value : null;
    }

    public String text(String name, String fallback) {
        return Objects.requireNonNullElse(text(name), fallback);
    }

    public String required(String name) {
        String text = text(name);
        if (text == null) {
            throw new IllegalArgumentException(name + " is required");
        }
        return text;
    }

    public long number(String name, long fallback) {
        return has(name) ? wholeNumber(onlyUse(name)) : fallback;
    }

    /** Returns a number from 0 up. */
    public int count(String name, int fallback) {
        long value = number(name, 0);
        if (value < 0 || value > Integer.MAX_VALUE) {
            throw fault(onlyUse(name), value + " is not from 0 to " + Integer.MAX_VALUE);
        }
        return has(name) ? (int) value : fallback;
    }

    private Given onlyUse(String name) {
        List<Given> uses = inOrder(name);
        Given last = uses.getLast();
        for (Given use : uses) {
            if (!use.value.equals(last.value) && Collections.disjoint(last.names, usage.overridable)) {
                throw fault(last, "takes one value, but was given '" + use.value + "' and '" + last.value + "'");
            }
        }
        return last;
    }

    private static long wholeNumber(Given use) {
        try {
            return Long.parseLong(use.value);
        } catch (NumberFormatException e) {
            throw fault(use, "'" + use.value + "' is not a whole number");
        }
    }

    private static IllegalArgumentException fault(Given use, String problem) {
        return new IllegalArgumentException(String.join("/", use.names) + ": " + problem);
    }
}
