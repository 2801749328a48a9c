package org.uwram.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.uwram.sequence.Lcs;
import org.uwram.sequence.Scorer;

/** A master and a worker on the loopback address. The executor has Spark's jars, and gets ours as a cluster's would. */
@Timeout(180)
class ClusterIT {
    private static final String HOST = "127.0.0.1";
    private static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");
    private static final List<Process> DAEMONS = new ArrayList<>();

    @TempDir
    static Path home;

    private static String master;

    @BeforeAll
    static void start() throws IOException, InterruptedException {
        Path jars = Files.createDirectory(home.resolve("jars"));
        for (String entry : System.getProperty("java.class.path").split(":", -1)) {
            Path jar = Path.of(entry);
            if (entry.endsWith(".jar") && !jar.getFileName().toString().startsWith("uwram")) {
                Files.createSymbolicLink(
                        jars.resolve(jar.getParent().getParent().getParent().getFileName() + "-" + jar.getFileName()),
                        jar);
            }
        }
        int port;
        try (ServerSocket free = new ServerSocket(0, 0, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        master = "spark://" + HOST + ":" + port;
        daemon("master.Master", "I have been elected leader", "--port", "" + port);
        daemon(
                "worker.Worker",
                "Successfully registered",
                "--cores",
                "1",
                "--memory",
                "1g",
                "--work-dir",
                "work",
                master);
    }

    private static void daemon(String name, String ready, String... arguments)
            throws IOException, InterruptedException {
        Path log = home.resolve(name + ".log");
        List<String> command = new ArrayList<>(List.of(
                JAVA.toString(),
                "-Xmx256m",
                "-XX:TieredStopAtLevel=1",
                "-Dspark.master.rest.enabled=false",
                "-cp",
                home + "/jars/*",
                "org.apache.spark.deploy." + name,
                "--host",
                HOST,
                "--webui-port",
                "0"));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(home.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment()
                .putAll(Map.of("SPARK_HOME", home.toString(), "SPARK_SCALA_VERSION", "2.13", "SPARK_LOCAL_IP", HOST));
        Process daemon = builder.start();
        DAEMONS.add(daemon);
        while (!Files.readString(log).contains(ready)) {
            assertThat(daemon.waitFor(100, TimeUnit.MILLISECONDS))
                    .as(Files.readString(log))
                    .isFalse();
        }
    }

    @AfterAll
    static void stop() {
        for (Process daemon : DAEMONS.reversed()) {
            daemon.descendants().forEach(ProcessHandle::destroyForcibly);
            daemon.destroyForcibly().onExit().join();
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void anExecutorGivesTheSameAnswersWithOrWithoutTheVectorModule(boolean vectors) throws IOException {
        // Spark adds the module to every executor, so this one's java drops that flag.
        Path java = Files.createDirectories(home.resolve(vectors + "/bin")).resolve("java");
        Files.writeString(
                java,
                "#!/usr/bin/env bash\nexec '%s' \"${@%s}\"\n"
                        .formatted(JAVA, vectors ? "" : "/#--add-modules=jdk.incubator.vector/-Dwithout.vectors"));
        assertThat(java.toFile().setExecutable(true)).isTrue();
        try (SparkSession spark = Local.builder()
                .master(master)
                .config("spark.jars", System.getProperty("shipped.jar"))
                .config(
                        "spark.executorEnv.JAVA_HOME",
                        home.resolve("" + vectors).toString())
                .config("spark.executor.extraJavaOptions", "-Duwram.warmup.ms=0")
                .getOrCreate()) {
            Dataset<Row> rows = spark.range(0, 400, 1, 2)
                    .selectExpr("repeat(md5(string(id)), 1 + id % 40) AS a", "sha1(string(id)) AS b");
            assertThat(rows.selectExpr("reflect('org.uwram.Engine', 'current')")
                            .first()
                            .getString(0))
                    .startsWith(vectors ? "vector" : "scalar");
            assertThat(rows.selectExpr(
                                    "uw_levenshtein(a, b)",
                                    "uw_rlike(a, '[a-f]{4}')",
                                    "uw_contains_any(a, array('ab', '123'))",
                                    "uw_fuzzy_contains(a, 'abc', 1)")
                            .collectAsList())
                    .isEqualTo(rows.selectExpr(
                                    "levenshtein(a, b)",
                                    "a RLIKE '[a-f]{4}'",
                                    "a RLIKE 'ab|123'",
                                    "a RLIKE 'ab|bc|a.?c'")
                            .collectAsList());
            assertThat(rows.selectExpr("a", "b", "uw_lcs_length(a, b)", "uw_similarity(a, b, 'osa')")
                            .collectAsList())
                    .hasSize(400)
                    .allSatisfy(row -> {
                        assertThat(row.getInt(2)).isEqualTo(Lcs.length(row.getString(0), row.getString(1)));
                        assertThat(row.getDouble(3)).isEqualTo(Scorer.OSA.score(row.getString(0), row.getString(1)));
                    });
            Dataset<Row> keys = rows.select("b"), few = keys.where("b < '2'");
            FuzzyJoin join = FuzzyJoin.on("b", "b").scorer(Scorer.RATIO).minScore(0.9);
            assertThat(List.of(join.join(keys, few), join.join(few, keys)))
                    .allSatisfy(joined -> assertThat(joined.where("b = right_b").count())
                            .isEqualTo(few.count())
                            .isPositive());
        }
    }
}
