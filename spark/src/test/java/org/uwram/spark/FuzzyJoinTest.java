package org.uwram.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.uwram.LimitExceededException;
import org.uwram.sequence.Scorer;

class FuzzyJoinTest {
    private static final SparkSession SPARK = Local.session(2);

    @AfterAll
    static void stop() {
        SPARK.stop();
    }

    /** Distinct names, an empty one and a null. */
    private static Dataset<Row> names(int count, int seed) {
        Random random = new Random(seed);
        Stream<String> names = Stream.generate(() -> random.ints(3 + random.nextInt(9), 0, 7)
                        .mapToObj(i -> "abcdeé ".substring(i, i + 1))
                        .collect(Collectors.joining()))
                .distinct()
                .limit(count);
        return SPARK.createDataFrame(
                        Stream.concat(names, Stream.of("", null))
                                .map(name -> RowFactory.create(random.nextLong(), name))
                                .toList(),
                        StructType.fromDDL("id long, name string"))
                .repartition(2);
    }

    @ParameterizedTest
    @CsvSource({
        "300, 100, RATIO, 3, 0.7",
        "100, 300, RATIO, 3, 0.7",
        "10, 40000, LEVENSHTEIN, 2, 0",
        "60, 50, WEIGHTED_RATIO, 1, 0",
        "50, 60, JARO_WINKLER, 100, 0.8",
        "5, 0, RATIO, 1, 0",
        "0, 5, RATIO, 1, 0"
    })
    void givesWhatACrossJoinGivesWhicheverSideIsSmaller(
            int lefts, int rights, Scorer scorer, int limit, double minScore) {
        Dataset<Row> left = names(lefts, 1), right = names(rights, 2);
        left.createOrReplaceTempView("l");
        right.createOrReplaceTempView("r");
        List<Row> expected = SPARK.sql("""
        WITH scored AS (
                SELECT l.id AS l_id, r.*, uw_similarity(l.name, r.name, '%s') AS score, l.name = r.name AS identical
                FROM l, r WHERE l.name != '' AND r.name != ''),
            ranked AS (
                SELECT *, row_number() OVER (PARTITION BY l_id ORDER BY score DESC, identical DESC, name) AS rank
                FROM scored WHERE score >= %sD)
        SELECT l.*, ranked.id, ranked.name, score FROM l LEFT JOIN ranked ON l.id = l_id AND rank <= %s
        """.formatted(scorer, minScore, limit)).collectAsList();
        Dataset<Row> joined = FuzzyJoin.on("name", "NAME")
                .scorer(scorer)
                .limit(limit)
                .minScore(minScore)
                .join(left, right);
        assertThat(joined.columns()).containsExactly("id", "name", "right_id", "right_name", "score");
        assertThat(joined.collectAsList()).isNotEmpty().containsExactlyInAnyOrderElementsOf(expected);
        assertThat(joined.queryExecution().executedPlan().toString()).doesNotContain("Cartesian", "NestedLoop");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 50})
    void otherColumnsComeThroughWhateverTheirNamesAndTypes(int rights) {
        String cells = "'acme' AS `a.name`, array(1) AS `left`, map('k', 2.5) AS score,"
                + " named_struct('d', DATE'2020-01-02') AS rank, X'FF' AS c1";
        Row one = SPARK.sql("SELECT " + cells).first();
        Row joined = FuzzyJoin.on("a.name", "a.name")
                .join(
                        SPARK.sql("SELECT " + cells + " FROM range(2)"),
                        SPARK.sql("SELECT " + cells + " FROM range(" + rights + ")"))
                .first();
        assertThat(joined.schema().fieldNames()).containsSubsequence("left_score", "right_score", "score");
        assertThat(joined)
                .isEqualTo(RowFactory.create(IntStream.range(0, 11)
                        .mapToObj(i -> i < 10 ? one.get(i % 5) : 1.0)
                        .toArray()));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 50})
    void cellsThatJavaCannotHoldAreUntouched(int rights) {
        String cells = "SELECT CAST(X'61FF' AS STRING) AS name, array(CAST(X'41FF42' AS STRING)) AS texts,"
                + " DATE'1582-10-10' AS day, TIMESTAMP'1582-10-10 01:02:03' AS time";
        Dataset<Row> joined = FuzzyJoin.on("name", "name")
                .join(SPARK.sql(cells + " FROM range(2)"), SPARK.sql(cells + " FROM range(" + rights + ")"));
        for (String side : List.of("", "right_")) {
            String shown = "concat_ws(' ', hex(@name), hex(@texts[0]), string(@day), string(@time))";
            assertThat(joined.selectExpr(shown.replace("@", side)).collectAsList())
                    .hasSize(2)
                    .containsOnly(RowFactory.create("61FF 41FF42 1582-10-10 1582-10-10 01:02:03"));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 50})
    void columnsMayShareAName(int rights) {
        String cells = "SELECT 'acme' AS name, 1 AS x, 'two' AS x, 3 AS X FROM range(";
        Dataset<Row> joined =
                FuzzyJoin.on("name", "name").join(SPARK.sql(cells + "2)"), SPARK.sql(cells + rights + ")"));
        assertThat(joined.columns()).startsWith("name", "x", "x", "X", "right_name", "right_x", "right_right_x");
        assertThat(joined.collectAsList())
                .hasSize(2)
                .containsOnly(RowFactory.create("acme", 1, "two", 3, "acme", 1, "two", 3, 1.0));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 50})
    void ofEqualScoresAnIdenticalKeyWins(int lefts) {
        Dataset<Row> left = SPARK.sql("SELECT 'Delta Freight 2' AS name FROM range(" + lefts + ")");
        Dataset<Row> right =
                SPARK.sql("SELECT 'Delta Freight' || IF(id = 0, '', ' ' || id) AS firm FROM range(0, 3, 1, 3)");
        assertThat(FuzzyJoin.on("name", "firm")
                        .scorer(Scorer.TOKEN_SET_RATIO)
                        .join(left, right)
                        .collectAsList())
                .hasSize(lefts)
                .containsOnly(RowFactory.create("Delta Freight 2", "Delta Freight 2", 1.0));
    }

    @Test
    void refusesCollationsAndStreams() {
        SPARK.conf().set("spark.sql.collation.trim.enabled", true); // Spark 4.0 has them off.
        FuzzyJoin join = FuzzyJoin.on("name", "name");
        Dataset<Row> plain = SPARK.sql("SELECT 'acme' AS name");
        for (String collation : List.of("UTF8_LCASE", "UNICODE_CI_AI", "UTF8_BINARY_RTRIM")) {
            Dataset<Row> collated = SPARK.sql("SELECT 'ACME' COLLATE " + collation + " AS name");
            assertThatThrownBy(() -> join.join(collated, plain)).hasMessageContainingAll("'name'", collation);
            assertThatThrownBy(() -> join.join(plain, collated)).hasMessageContaining("default collation");
            assertThat(join.join(collated.selectExpr("collate(lower(name), 'UTF8_BINARY') AS name"), plain)
                            .first())
                    .isEqualTo(RowFactory.create("acme", "acme", 1.0));
        }
        Dataset<Row> stream = SPARK.readStream().format("rate").load().selectExpr("string(value) AS name");
        assertThatThrownBy(() -> join.join(stream, plain)).hasMessageContainingAll("is a stream", "foreachBatch");
        assertThatThrownBy(() -> join.join(plain, stream)).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void refusesWhatItCannotDo() {
        Dataset<Row> names = names(100, 1);
        assertThatThrownBy(() ->
                        FuzzyJoin.on("name", "name").maxBroadcastBytes(5000).join(names, names))
                .isInstanceOf(LimitExceededException.class)
                .hasMessageContaining("too large to broadcast");
        assertThatThrownBy(() -> FuzzyJoin.on("firm", "name").join(names, names))
                .hasMessage("there is no column 'firm' among [id, name]");
        assertThatThrownBy(() -> FuzzyJoin.on("name", "name").join(names.toDF("name", "name"), names))
                .hasMessageContaining("more than one column");
        assertThatThrownBy(() -> FuzzyJoin.on("name", "id").join(names, names))
                .hasMessage("the column 'id' holds bigint, not strings");
        assertThatThrownBy(() -> FuzzyJoin.on("name", "name").minScore(80)).hasMessageContaining("from 0 to 1");
    }
}
