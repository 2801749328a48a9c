package org.uwram.study.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.uwram.study.model.Change;

/** The sheets of one study. On a scalar JVM only the counts and the verdicts have rows. */
public record Findings(Sheet counts, Sheet timings, Sheet validation, Sheet speedUps, Sheet verdicts) {
    public static final int PAPER_BITS = 4096;

    /** The scenario of a speed-up that was timed. */
    public static final String MEASURED = "measured";

    /** The scenario in which vectors get wider and nothing else changes. */
    public static final String TODAY = "today";

    private static final List<String> FILES =
            List.of("counts.csv", "timings.csv", "validation.csv", "speed-ups.csv", "verdicts.csv");

    public static Findings of(Sheet counts) {
        return new Findings(
                counts,
                new Sheet("subject,form,bits,median_ns,least_ns,most_ns,vectorised"),
                new Sheet("algorithm,bits,predicted,measured,level,footprint,error,vectorised"),
                new Sheet("algorithm,level,scenario,bits,speed_up,low,high,limited_by"),
                new Sheet("algorithm,verdict,projected,low,high,paper,claimed,counted,paper_form,library,"
                        + "limited_by,library_call,best_change,needs"));
    }

    public static Findings read(Path folder) throws IOException {
        List<Sheet> sheets = new ArrayList<>();
        for (String file : FILES) {
            sheets.add(Sheet.parse(Files.readString(folder.resolve(file))));
        }
        return new Findings(sheets.get(0), sheets.get(1), sheets.get(2), sheets.get(3), sheets.get(4));
    }

    public static List<String> fileNames() {
        return FILES;
    }

    /** Returns what the files hold, in the order of their names. */
    public List<String> contents() {
        return Stream.of(counts, timings, validation, speedUps, verdicts)
                .map(Sheet::toCsv)
                .toList();
    }

    public static String scenario(List<Change> changes) {
        return changes.isEmpty()
                ? TODAY
                : changes.stream().map(change -> change.label).collect(Collectors.joining(" + "));
    }

    public double countedSpeedUp(String algorithm, int blocks) {
        Sheet own = counts.where("algorithm", algorithm);
        return own.rows().getFirst().number("instructions")
                / own.where("blocks", blocks).rows().getFirst().number("instructions");
    }

    /** Returns the widths that were measured, from 64 bits up. */
    public List<String> widths() {
        return validation.distinct("bits");
    }
}
