package org.uwram.spark;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.SparkSession;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Races whole queries, from the SQL text to the answer, on one thread over cached tables. The two sides take turns. */
@State(Scope.Thread)
public class QueryBenchmark {
    private static final int RUNS = 5;

    /** Spark keeps the compiler busy, so a quick query needs many runs to reach its speed. */
    private static final Duration WARM_UP = Duration.ofSeconds(5);

    /** Making rows is slow, so larger tables repeat this many. */
    private static final int DISTINCT_ROWS = 100_000;

    private record Query(String sql, long answer) {}

    private static SparkSession spark;
    private static List<Query> sides;

    private int turn;
    private Query query;

    @Setup(Level.Iteration)
    public void nextSide() {
        query = sides.get(turn++ % sides.size());
    }

    @Benchmark
    public long run() {
        long answer = answer(query.sql);
        if (answer != query.answer) {
            throw new IllegalStateException(answer + " is not " + query.answer + ": " + query.sql);
        }
        return answer;
    }

    public static void main(String[] arguments) throws RunnerException {
        spark = Local.session(1);
        String name = "left(translate(base64(unhex(sha2(string(%s), 256))), '0123456789+/', 'aeiouaeiou  '), 40)";
        String pair = "SELECT " + name.formatted("id") + " AS a, overlay(" + name.formatted("id") + " PLACING "
                + name.formatted("-id") + " FROM 11 FOR 0) AS long_b";
        String names = "SELECT a, concat(left(long_b, 20), right(a, 20)) AS b FROM (" + pair + " FROM range(%d))";
        String logs = """
        SELECT format_string('%%s 10.%%d.%%d.%%d %%s [worker-%%d] GET /api/v2/accounts/%%s/orders?page=%%d \
        returned %%d in %%d ms for %%s, agent Mozilla/5.0 (X11; Linux x86_64) Firefox/128.0, trace %%s',
               timestamp_seconds(1700000000 + id), id %% 7, id %% 251, id %% 199,
               if(id %% 97 = 0, 'ERROR', 'INFO'), id %% 16, left(md5(string(id)), 12), id %% 40,
               if(id %% 97 = 0, 503, 200), id * 37 %% 1100,
               if(id %% 31 = 0, concat('user', id, '@example.org'), 'a guest'), md5(string(-id))) AS line
        FROM range(%d)
        """;
        List<String> ids = spark.range(1000)
                .selectExpr("left(md5(string(id * 7)), 12)")
                .as(Encoders.STRING())
                .collectAsList();
        System.out.println("| Query | Rows | Spark's own, ms | UW-RAM, ms | Ratio |\n|---|--:|--:|--:|--:|");
        race("`levenshtein`, 40 characters", names, 500_000, "levenshtein(a, b)", "uw_levenshtein(a, b)");
        race("Only reading the lines", logs, 1_000_000, "octet_length(line)", "octet_length(line)");
        for (String regex : List.of(
                "ERROR.*returned 5\\d\\d",
                "[\\w.]+@\\w+\\.org",
                "in \\d{4,} ms",
                "(?i)timeout\\|refused\\|error",
                "\\d+\\.\\d+\\.\\d+\\.19\\d")) {
            String literal = "r'" + regex.replace("\\|", "|") + "'";
            race(
                    "`rlike`, `" + regex + "`",
                    logs,
                    regex.contains("@") ? 200_000 : 1_000_000,
                    "int(line RLIKE " + literal + ")",
                    "int(uw_rlike(line, " + literal + "))");
        }
        race(
                "1,000 literals",
                logs,
                3000,
                "int(line RLIKE '" + String.join("|", ids) + "')",
                "int(uw_contains_any(line, array('" + String.join("', '", ids) + "')))");
        System.out.println(
                "\n| Query | Rows | Those rows, ms | Ten times as many, ms | Ratio |\n|---|--:|--:|--:|--:|");
        grow("`uw_levenshtein`", names, 1_000_000, "uw_levenshtein(a, b)");
        grow("`uw_rlike`", logs, 500_000, "int(uw_rlike(line, r'in \\d{4,} ms'))");
        spark.stop();
    }

    private static void race(String label, String data, int rows, String theirs, String ours) throws RunnerException {
        String from = " FROM " + table(data, rows);
        long answer = answer("SELECT sum(" + ours + ")" + from);
        double[] times = time(
                new Query("SELECT sum(" + theirs + ")" + from, answer),
                new Query("SELECT sum(" + ours + ")" + from, answer));
        print(label, rows, times, times[0] / times[1]);
    }

    private static void grow(String label, String data, int rows, String call) throws RunnerException {
        double[] times = time(IntStream.of(rows, 10 * rows)
                .mapToObj(count -> "SELECT sum(" + call + ") FROM " + table(data, count))
                .map(sql -> new Query(sql, answer(sql)))
                .toArray(Query[]::new));
        print(label, rows, times, times[1] / times[0]);
    }

    private static String table(String data, int rows) {
        String name = "t" + Integer.toUnsignedString(data.hashCode()) + "_" + rows;
        if (!spark.catalog().tableExists(name)) {
            spark.sql("CACHE TABLE " + name + " AS "
                    + (rows <= DISTINCT_ROWS
                            ? data.formatted(rows)
                            : "SELECT /*+ BROADCAST(t) */ t.* FROM range(%d), %s t"
                                    .formatted(rows / DISTINCT_ROWS, table(data, DISTINCT_ROWS))));
        }
        return name;
    }

    /** Returns the median of each side. */
    private static double[] time(Query... queries) throws RunnerException {
        sides = List.of(queries);
        for (Query query : queries) {
            long end = System.nanoTime() + WARM_UP.toNanos();
            while (System.nanoTime() - end < 0) {
                var unused = answer(query.sql);
            }
        }
        List<IterationResult> turns = List.copyOf(new Runner(new OptionsBuilder()
                        .include(QueryBenchmark.class.getName())
                        .mode(Mode.SingleShotTime)
                        .timeUnit(TimeUnit.MILLISECONDS)
                        .forks(0)
                        .warmupIterations(2)
                        .measurementIterations(2 * RUNS)
                        .shouldFailOnError(true)
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .runSingle()
                .getAggregatedResult()
                .getIterationResults());
        return IntStream.range(0, 2)
                .mapToDouble(side -> IntStream.range(0, RUNS)
                        .mapToDouble(run ->
                                turns.get(2 * run + side).getPrimaryResult().getScore())
                        .sorted()
                        .toArray()[RUNS / 2])
                .toArray();
    }

    private static long answer(String sql) {
        return spark.sql(sql).first().getLong(0);
    }

    private static void print(String label, int rows, double[] times, double ratio) {
        System.out.printf(
                Locale.ROOT, "| %s | %,d | %,.0f | %,.0f | %.1f× |%n", label, rows, times[0], times[1], ratio);
    }
}
