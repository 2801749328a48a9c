package org.uwram.bench.regex;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.List;
import org.uwram.bench.harness.Corpus;
import org.uwram.bench.harness.Missing;
import org.uwram.util.regex.Matcher;

/** The ways to go through a text's matches, written once for each kind of matcher so that both are called directly. */
final class Walks {
    static final String JDK = "java.util.regex";

    enum Model {
        ANY,
        MATCHES,
        LENGTHS,
        /** Counts the groups that took part. */
        GROUPS;

        static Model named(String inRebar) {
            return switch (inRebar) {
                case "grep" -> ANY;
                case "count" -> MATCHES;
                case "count-spans" -> LENGTHS;
                default -> GROUPS;
            };
        }
    }

    private Walks() {}

    static long walk(Matcher matcher, Model model) {
        long total = 0;
        while ((model != Model.ANY || total == 0) && matcher.find()) {
            total += model == Model.LENGTHS ? matcher.end() - matcher.start() : 1;
            for (int group = 1; model == Model.GROUPS && group <= matcher.groupCount(); group++) {
                total += Integer.signum(matcher.start(group) + 1);
            }
        }
        return total;
    }

    static long walk(java.util.regex.Matcher matcher, Model model) {
        long total = 0;
        while ((model != Model.ANY || total == 0) && matcher.find()) {
            total += model == Model.LENGTHS ? matcher.end() - matcher.start() : 1;
            for (int group = 1; model == Model.GROUPS && group <= matcher.groupCount(); group++) {
                total += Integer.signum(matcher.start(group) + 1);
            }
        }
        return total;
    }

    /** Every suite is described in every run, also where the published data is missing. */
    static List<String> linesOrNone(String name) {
        try {
            return Files.readAllLines(Corpus.data(name));
        } catch (Missing e) {
            return List.of();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
