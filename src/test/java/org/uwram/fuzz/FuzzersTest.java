package org.uwram.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs each fuzz target on its seeds, which include past findings, and on seeded damage to them. */
class FuzzersTest {
    private static final Map<String, Consumer<byte[]>> TARGETS = Map.of(
            "Patterns",
            Fuzzers.Patterns::fuzzerTestOneInput,
            "Expressions",
            Fuzzers.Expressions::fuzzerTestOneInput,
            "Formulas",
            Fuzzers.Formulas::fuzzerTestOneInput,
            "Tables",
            Fuzzers.Tables::fuzzerTestOneInput,
            "Instances",
            Fuzzers.Instances::fuzzerTestOneInput,
            "Sequences",
            Fuzzers.Sequences::fuzzerTestOneInput);

    @ParameterizedTest
    @ValueSource(strings = {"Patterns", "Expressions", "Formulas", "Tables", "Instances", "Sequences"})
    void holdsOnSeedsAndDamagedSeeds(String target) throws IOException {
        Random random = new Random(17);
        List<String> seeds = Files.readAllLines(Path.of("src/test/resources/fuzz", target + ".txt"));
        for (String line : seeds) {
            byte[] seed = line.translateEscapes().getBytes(UTF_8);
            TARGETS.get(target).accept(seed);
            for (int round = 0; round < 300; round++) {
                byte[] damaged = seed.clone();
                random.ints(1 + round % 3, 0, seed.length).forEach(at -> damaged[at] = replacement(random, seed));
                TARGETS.get(target).accept(damaged);
            }
        }
    }

    private static byte replacement(Random random, byte[] seed) {
        return random.nextInt(4) == 0 ? (byte) random.nextInt() : seed[random.nextInt(seed.length)];
    }
}
