package org.uwram.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.uwram.sequence.Scorer;

/** Runs one job on the released jar and on this build's. japicmp sees neither SQL's names nor the join's columns. */
@Tag("release")
@Timeout(300)
class ReleaseIT {
    @TempDir
    Path folder;

    @Test
    void aJobPrintsWhatItDid() throws IOException, InterruptedException {
        Process released = start("../target/releases/b061d46/uwram-spark.jar", "released");
        Process current = start(System.getProperty("shipped.jar"), "current");
        assertThat(outputOf(current, "current"))
                .isEqualTo(outputOf(released, "released"))
                .hasSizeGreaterThan(10);
    }

    private Process start(String jar, String name) throws IOException {
        String others = Stream.of(System.getProperty("java.class.path").split(":", -1))
                .filter(entry -> !entry.matches(".*/(uwram[^/]*\\.jar|classes/?)"))
                .collect(Collectors.joining(":"));
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        return new ProcessBuilder(
                        java, "@jvm.config", "-XX:TieredStopAtLevel=1", "-cp", jar + ":" + others, Job.class.getName())
                .redirectOutput(folder.resolve(name).toFile())
                .redirectError(folder.resolve(name + ".err").toFile())
                .start();
    }

    private List<String> outputOf(Process job, String name) throws IOException, InterruptedException {
        int status = job.waitFor();
        assertThat(status).as(Files.readString(folder.resolve(name + ".err"))).isZero();
        return Files.readAllLines(folder.resolve(name));
    }

    static final class Job {
        private Job() {}

        public static void main(String[] arguments) throws IOException {
            try (SparkSession spark = Local.session(1)) {
                Dataset<Row> pairs = spark.sql("""
                        SELECT * FROM VALUES ('kitten', 'sitting', 1), ('Acme Ltd', 'ltd acme', 2), (NULL, 'x', 3)
                        AS pairs(a, b, score)""");
                print(pairs.selectExpr(
                        "uw_levenshtein(a, b)",
                        "uw_levenshtein(a, b, 3)",
                        "uw_lcs_length(a, b)",
                        "uw_contains_any(a, array('tt', 'zz'))",
                        "uw_fuzzy_contains(a, 'kiten', 1)",
                        "uw_rlike(a, '^[A-Z]')"));
                print(pairs.selectExpr(Stream.of(
                                "levenshtein osa jaro jaro_winkler ratio partial_ratio token_sort_ratio token_set_ratio"
                                        .concat(" weighted_ratio")
                                        .split(" ", -1))
                        .map(scorer -> "uw_similarity(a, b, '" + scorer + "')")
                        .toArray(String[]::new)));
                print(FuzzyJoin.on("a", "b").join(pairs, pairs));
                print(FuzzyJoin.on("a", "b")
                        .scorer(Scorer.JARO_WINKLER)
                        .limit(2)
                        .minScore(0.3)
                        .join(pairs, pairs));
            }
        }

        private static void print(Dataset<Row> rows) {
            System.out.println(rows.schema().simpleString());
            rows.collectAsList().stream().map(Row::toString).sorted().forEach(System.out::println);
        }
    }
}
