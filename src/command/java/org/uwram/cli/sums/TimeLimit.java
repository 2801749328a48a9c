package org.uwram.cli.sums;

import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.uwram.cli.shell.Flags;
import org.uwram.cli.shell.Usage;

/** The option {@code --time-limit}: what is left of it, and how to say that it cut a search short. */
final class TimeLimit {
    private static final Pattern FORM = Pattern.compile("(\\d{1,9}(?:[.,]\\d+)?|[.,]\\d+) ?(ms|s|m|min|h|)");

    private final Duration whole;
    private final long start = System.nanoTime();

    private TimeLimit(Duration whole) {
        this.whole = whole;
    }

    static void describe(Usage usage) {
        usage.value(
                "--time-limit", "TIME", "Give the best found after this many seconds, or a time such as 500ms or 2m.");
    }

    static @Nullable TimeLimit of(Flags flags) {
        String text = flags.text("--time-limit");
        if (text == null) {
            return null;
        }
        Matcher time = FORM.matcher(text);
        if (!time.matches()) {
            throw new IllegalArgumentException("--time-limit: '" + text + "' is not a time such as 10, 500ms or 2m");
        }
        double millis = switch (time.group(2)) {
            case "ms" -> 1;
            case "m", "min" -> 60_000;
            case "h" -> 3_600_000;
            default -> 1000;
        };
        return new TimeLimit(Duration.ofMillis(
                Math.round(millis * Double.parseDouble(time.group(1).replace(',', '.')))));
    }

    Duration left() {
        Duration left = whole.minusNanos(System.nanoTime() - start);
        return left.isNegative() ? Duration.ZERO : left;
    }

    /** A search also stops early if it runs out of room. */
    String cause() {
        return left().isZero() ? "the time limit was reached" : "the problem is too large to finish";
    }
}
