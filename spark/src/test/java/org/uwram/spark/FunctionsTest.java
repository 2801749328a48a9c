package org.uwram.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.spark.sql.AnalysisException;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.uwram.sequence.EditDistance;
import org.uwram.sequence.Lcs;
import org.uwram.sequence.Scorer;

class FunctionsTest {
    private static final SparkSession SPARK = Local.session(2);

    /** Short and long, ASCII or not, empty and null. The third column is broken UTF-8. */
    private static final Dataset<Row> PAIRS = pairs();

    private static Dataset<Row> pairs() {
        Random random = new Random(1);
        List<Row> rows = IntStream.range(0, 1500)
                .mapToObj(i -> RowFactory.create(text(random), text(random), i % 50 == 0 ? null : random.nextInt(6)))
                .toList();
        return SPARK.createDataFrame(rows, StructType.fromDDL("a string, b string, k int"))
                .selectExpr("*", "concat(a, cast(X'E282' AS string), 'abc', b) AS broken")
                .repartition(3)
                .localCheckpoint();
    }

    private static String text(Random random) {
        int[] letters =
                (random.nextInt(3) == 0 ? "abé漢😀 1\n" : "abc 1").codePoints().toArray();
        int length = random.nextInt(new int[] {4, 12, 70, 300}[random.nextInt(4)]);
        return random.nextInt(30) == 0
                ? null
                : new String(
                        random.ints(length, 0, letters.length)
                                .map(i -> letters[i])
                                .toArray(),
                        0,
                        length);
    }

    @AfterAll
    static void stop() {
        SPARK.stop();
    }

    @AfterEach
    void generateCodeAgain() {
        generateCode(true);
    }

    private static void generateCode(boolean on) {
        SPARK.conf().set("spark.sql.codegen.wholeStage", on);
        SPARK.conf().set("spark.sql.codegen.factoryMode", on ? "CODEGEN_ONLY" : "NO_CODEGEN");
        SPARK.conf().set("spark.sql.codegen.fallback", false);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '"', textBlock = """
        uw_levenshtein(a, b)                             # levenshtein(a, b)
        uw_levenshtein(a, b, 40)                         # levenshtein(a, b, 40)
        uw_levenshtein(a, b, k)                          # if(k IS NULL, NULL, levenshtein(a, b, k))
        uw_levenshtein(a, b, -1)                         # levenshtein(a, b, -1)
        uw_levenshtein(broken, a)                        # levenshtein(broken, a)
        uw_levenshtein(k, '3' COLLATE UTF8_LCASE)        # levenshtein(k, '3')
        uw_rlike(a, r'^a.*\\d$|漢{2}')                   # a RLIKE r'^a.*\\d$|漢{2}'
        uw_rlike(a, '(?i)B[^a]C')                        # a RLIKE '(?i)B[^a]C'
        uw_rlike(a, concat(left(b, 2), '.'))             # a RLIKE concat(left(b, 2), '.')
        uw_rlike(broken, 'a.abc')                        # broken RLIKE 'a.abc'
        uw_rlike(a, '(?<![ab])c(?=1|b)')                 # a RLIKE '(?<![ab])c(?=1|b)'
        uw_rlike_position(a, array('ab+c', NULL, '漢$')) # if(a IS NULL, NULL, \
                                                              if(a RLIKE 'ab+c', 1, if(a RLIKE '漢$', 3, 0)))
        uw_rlike_position(a, array())                    # if(a IS NULL, NULL, 0)
        uw_contains_any(a, array('abc', 'é漢', '11'))    # a LIKE ANY ('%abc%', '%é漢%', '%11%')
        uw_contains_any(a, array('ab', NULL))            # a LIKE ANY ('%ab%', NULL)
        uw_contains_any(a, array(left(b, 3), '1 1'))     # contains(a, left(b, 3)) OR contains(a, '1 1')
        uw_contains_any(a, array())                      # if(a IS NULL, NULL, false)
        uw_fuzzy_contains(a, 'ab', 0)                    # contains(a, 'ab')
        uw_fuzzy_contains(a, 'aé1', 1)                   # a RLIKE '(?s)aé|é1|a.?1'
        uw_fuzzy_contains(a, '😀😀', k)                  # if(k IS NULL OR a IS NULL, NULL, \
                                                              k > 1 OR contains(a, repeat('😀', 2 - k)))
        """)
    void givesWhatSparkGives(String ours, String theirs) {
        for (boolean generated : new boolean[] {true, false}) {
            generateCode(generated);
            List<Row> rows = PAIRS.selectExpr(ours, theirs, "*").collectAsList();
            assertThat(rows)
                    .allSatisfy(row -> assertThat(row.get(0)).as("%s", row).isEqualTo(row.get(1)));
            assertThat(rows.stream().map(row -> row.get(0)).distinct()).hasSizeGreaterThan(1);
        }
    }

    @Test
    void columnsGiveTheLibrarysAnswers() {
        Column a = col("a"), b = col("b");
        List<Row> rows = PAIRS.na()
                .drop()
                .select(
                        a,
                        b,
                        UwramFunctions.lcsLength(a, b),
                        UwramFunctions.similarity(a, b, Scorer.JARO_WINKLER),
                        UwramFunctions.levenshtein(a, b),
                        UwramFunctions.levenshtein(a, b, 3),
                        UwramFunctions.containsAny(a, List.of("ab", "c1")),
                        UwramFunctions.fuzzyContains(a, lit("ab"), 1),
                        UwramFunctions.rlike(a, lit("b+c")),
                        UwramFunctions.rlikePosition(a, lit(new String[] {"b+c"})))
                .collectAsList();
        assertThat(rows).isNotEmpty().allSatisfy(row -> {
            String x = row.getString(0), y = row.getString(1);
            assertThat(row)
                    .isEqualTo(RowFactory.create(
                            x,
                            y,
                            Lcs.length(x, y),
                            Scorer.JARO_WINKLER.score(x, y),
                            EditDistance.between(x, y),
                            EditDistance.within(x, y, 3).orElse(-1),
                            x.contains("ab") || x.contains("c1"),
                            x.contains("a") || x.contains("b"),
                            x.contains("bc"),
                            x.contains("bc") ? 1 : 0));
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "uw_levenshtein(a, b, NULL)",
                "uw_lcs_length(NULL, a)",
                "uw_similarity(a, b, NULL)",
                "uw_contains_any(a, NULL)",
                "uw_fuzzy_contains(a, NULL, 1)",
                "uw_rlike(a, NULL)",
                "uw_rlike_position(a, NULL)"
            })
    void nullInGivesNullOut(String call) {
        assertThat(PAIRS.where(call + " IS NOT NULL").count()).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '"', textBlock = """
        uw_rlike(a, '(a')                   # Unclosed group
        uw_rlike(a, 'a{2,' || '1}')         # Illegal repetition
        uw_rlike(a COLLATE UTF8_LCASE, 'a') # UTF8_LCASE
        uw_rlike_position(a, array('(a'))   # Unclosed group
        uw_similarity(a, b, 'soundex')      # no scorer 'soundex'
        uw_fuzzy_contains(a, 'abc', -1)     # edits is -1
        uw_contains_any(a, 'abc')           # ARRAY
        uw_lcs_length(a)                    # requires 2 parameters
        """)
    void aBadConstantFailsAtPlanning(String call, String cause) {
        assertThatThrownBy(() -> PAIRS.selectExpr(call))
                .isInstanceOf(AnalysisException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void callsAreNamedGroupedAndFoldedAsSparksOwnAre() {
        PAIRS.createOrReplaceTempView("pairs");
        Dataset<Row> groups = SPARK.sql("SELECT uw_rlike(a, 'ab'), count(*) FROM pairs GROUP BY uw_rlike(a, 'ab')");
        assertThat(groups.columns()[0]).isEqualTo("uw_rlike(a, ab)");
        assertThat(groups.collectAsList())
                .containsExactlyInAnyOrderElementsOf(SPARK.sql("SELECT a RLIKE 'ab', count(*) FROM pairs GROUP BY 1")
                        .collectAsList());
        assertThat(SPARK.sql("SELECT uw_similarity('a b', 'b a', 'token-sort-ratio')")
                        .first()
                        .getDouble(0))
                .isOne();
        assertThat(SPARK.sql("DESCRIBE FUNCTION uw_rlike").collectAsList().toString())
                .contains("uw_rlike(text, regex)");
    }

    @Test
    void aPatternThatMakesJavaBacktrackIsAnswered() {
        assertThat(SPARK.range(1)
                        .selectExpr("uw_rlike(repeat('a', 100000 + id), '(.*a){20}b')")
                        .first()
                        .getBoolean(0))
                .isFalse();
    }
}
