package org.uwram.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Properties;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.uwram.io.bytes.Input;
import org.uwram.io.bytes.InputException;
import org.uwram.study.measure.Cpu;
import org.uwram.study.measure.Sample;
import org.uwram.study.problems.Level;
import org.uwram.study.problems.Subject;
import org.uwram.study.report.Sheet;

/**
 * All that a study takes from the machine that it runs on. Its other files are worked out from this, anywhere.
 *
 * @param samples none if the JVM had no vectors
 * @param formula the user's, if it was studied in place of the paper's algorithms
 */
record Recording(
        List<Sample> samples,
        String machine,
        Level.Sizes sizes,
        @Nullable String formula) {
    static final String SAMPLES = "samples.csv";

    private static final String MACHINE = "machine.txt", SETTINGS = "run.properties";
    private static final String FORMULA = "formula";

    static final List<String> FILES = List.of(SAMPLES, MACHINE, SETTINGS);

    /** Twenty times the samples of a full run. */
    private static final int MAX_FILE_BYTES = 20 << 20;

    static Recording madeHere(List<Sample> samples, boolean quick, @Nullable String formula) {
        String machine = "%s, %d cores; JDK %s %s; %s run"
                .formatted(
                        Cpu.name(),
                        Runtime.getRuntime().availableProcessors(),
                        System.getProperty("java.vendor"),
                        Runtime.version(),
                        quick ? "quick" : "full");
        return new Recording(samples, machine, Level.Sizes.HERE, formula);
    }

    /** Returns what the files hold, in the order of their names. */
    List<String> contents() throws IOException {
        Properties settings = new Properties();
        for (Level level : Level.values()) {
            settings.setProperty(keyOf(level), Integer.toString(sizes.words(level)));
        }
        if (formula != null) {
            settings.setProperty(FORMULA, formula);
        }
        StringWriter stored = new StringWriter();
        settings.store(stored, null);
        return List.of(
                samples.stream()
                        .map(sample -> sample.toCsv() + "\n")
                        .collect(Collectors.joining("", Sample.HEADER + "\n", "")),
                machine + "\n",
                // The first line is a comment with the date, which would make equal runs differ.
                stored.toString().split("\n", 2)[1]);
    }

    static Recording read(Path folder) {
        List<Sample> samples = samplesIn(folder.resolve(SAMPLES));
        String machine = textOf(folder.resolve(MACHINE)).strip();
        Path file = folder.resolve(SETTINGS);
        if (!Files.exists(file)) {
            return new Recording(samples, machine, sizesOfVersion02(folder.resolve("validation.csv")), null);
        }
        Properties settings = new Properties();
        try {
            settings.load(new StringReader(textOf(file)));
        } catch (IOException | IllegalArgumentException e) {
            throw new InputException(file.toString(), String.valueOf(e.getMessage()));
        }
        Level.Sizes sizes = sizes(file, level -> Long.parseLong(settings.getProperty(keyOf(level), "")));
        return new Recording(samples, machine, sizes, settings.getProperty(FORMULA));
    }

    private static List<Sample> samplesIn(Path file) {
        List<String> lines = textOf(file).stripTrailing().lines().toList();
        if (lines.isEmpty() || !lines.getFirst().equals(Sample.HEADER)) {
            throw new InputException(file.toString(), 1, "the header is not " + Sample.HEADER);
        }
        if (lines.size() == 1) {
            throw new InputException(file.toString(), "it has no samples, since that study only counted instructions");
        }
        List<Sample> samples = new ArrayList<>();
        for (int i = 1; i < lines.size(); i++) {
            if (!Sample.isOne(lines.get(i))) {
                throw new InputException(file.toString(), i + 1, "this is not a sample: " + Sample.DESCRIPTION);
            }
            samples.add(Sample.parse(lines.get(i)));
        }
        return samples;
    }

    /** That version saved no sizes. But subset sum takes one row of each size, and a margin that is always the same. */
    private static Level.Sizes sizesOfVersion02(Path validation) {
        int some = Level.Sizes.MIN_WORDS;
        long margin = Subject.SUBSET_SUM.taking(some).footprint() / Long.BYTES - some;
        String text = textOf(validation);
        return sizes(validation, level -> {
            Sheet rows = Sheet.parse(text)
                    .where("algorithm", Subject.SUBSET_SUM.label())
                    .where("level", level.label);
            return (long) rows.first().orElseThrow().number("footprint") / Long.BYTES - margin;
        });
    }

    private static Level.Sizes sizes(Path file, ToLongFunction<Level> wordsAt) {
        int[] words = new int[Level.values().length];
        int next = 0;
        for (Level level : Level.values()) {
            String problem = "it lacks a size of %d to %d words for the %s"
                    .formatted(Level.Sizes.MIN_WORDS, Level.Sizes.MAX_WORDS, level.label);
            long size;
            try {
                size = wordsAt.applyAsLong(level);
            } catch (IllegalArgumentException | NoSuchElementException e) {
                throw new InputException(file.toString(), problem);
            }
            if (size < Level.Sizes.MIN_WORDS || size > Level.Sizes.MAX_WORDS) {
                throw new InputException(file.toString(), problem);
            }
            words[next++] = (int) size;
        }
        return new Level.Sizes(words[0], words[1], words[2]);
    }

    private static String keyOf(Level level) {
        return "words.in." + level.label.replace(' ', '.');
    }

    private static String textOf(Path file) {
        try (Input input = Input.open(file.toString(), null)) {
            byte[] bytes = input.utf8().readNBytes(MAX_FILE_BYTES + 1);
            if (bytes.length > MAX_FILE_BYTES) {
                throw new InputException(file.toString(), "it has more than " + (MAX_FILE_BYTES >> 20) + " MiB");
            }
            return new String(bytes, UTF_8);
        } catch (IOException e) {
            throw new InputException(file.toString(), 0, e);
        }
    }
}
