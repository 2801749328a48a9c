package org.uwram.spark;

import org.apache.spark.sql.SparkSession;

/** Spark on this machine's loopback address. */
final class Local {
    private Local() {}

    static SparkSession.Builder builder() {
        return SparkSession.builder()
                .appName("uwram")
                .config("spark.sql.extensions", UwramExtensions.class.getName())
                .config("spark.driver.host", "127.0.0.1")
                .config("spark.driver.bindAddress", "127.0.0.1")
                .config("spark.ui.enabled", false)
                .config("spark.sql.shuffle.partitions", 2)
                .config("spark.sql.warehouse.dir", "target/warehouse");
    }

    static SparkSession session(int threads) {
        return builder().master("local[" + threads + "]").getOrCreate();
    }
}
