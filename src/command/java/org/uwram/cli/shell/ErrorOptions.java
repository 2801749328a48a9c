package org.uwram.cli.shell;

import org.uwram.search.Searcher;

/** The options that search and locate share. */
public record ErrorOptions(int count, boolean allowsIndels, int threads) {
    public static void describe(Usage usage) {
        usage.value("-k --edits", "N", "Allow N substitutions, insertions or deletions.");
        usage.value("--mismatches", "N", "Allow N substitutions.");
        usage.value("--threads", "N", "Use N threads. Default: one for each core.");
    }

    public static ErrorOptions of(Flags flags) {
        if (flags.has("-k") && flags.has("--mismatches")) {
            throw new IllegalArgumentException("give -k or --mismatches, not both");
        }
        int edits = flags.count("-k", 0),
                threads = flags.count("--threads", Runtime.getRuntime().availableProcessors());
        if (threads == 0) {
            throw new IllegalArgumentException("--threads must be at least 1");
        }
        return new ErrorOptions(flags.count("--mismatches", edits), edits > 0, threads);
    }

    public Searcher.Builder apply(Searcher.Builder builder) {
        return allowsIndels ? builder.maxEdits(count) : builder.maxMismatches(count);
    }
}
