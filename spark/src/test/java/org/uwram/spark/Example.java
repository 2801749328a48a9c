package org.uwram.spark;

import static org.apache.spark.sql.functions.col;

import java.io.IOException;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** The example of docs/spark.md. */
public final class Example {
    private Example() {}

    public static void main(String[] arguments) throws IOException {
        try (SparkSession spark = Local.session(2)) {
            spark.sql("""
        SELECT line, uw_fuzzy_contains(line, 'timeout', 1) AS slow, uw_rlike(line, r'\\d+ ms$') AS timed
        FROM VALUES ('timout after 30 ms'), ('done in 4 ms'), ('ready') AS log(line)
        """).show(false);
            Dataset<Row>
                    invoices = spark.sql("SELECT * FROM VALUES ('Acme', 120), ('Mueller GmbH', 75) AS t(name, amount)"),
                    customers =
                            spark.sql("SELECT * FROM VALUES (1, 'ABB'), (2, 'Acme Holdings Inc'),"
                                    + " (3, 'Müller GmbH') AS t(id, firm)");
            FuzzyJoin.on("name", "firm")
                    .minScore(0.8)
                    .join(invoices, customers)
                    .orderBy(col("name"))
                    .show(false);
        }
    }
}
