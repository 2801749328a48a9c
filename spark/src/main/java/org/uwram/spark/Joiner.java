package org.uwram.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.row_number;
import static scala.jdk.javaapi.CollectionConverters.asJava;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.MapPartitionsFunction;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.expressions.Window;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import scala.jdk.javaapi.CollectionConverters;

/** The two plans of a {@link FuzzyJoin}. They give the same rows. */
record Joiner(Side left, Side right, Matching matching) {
    /** Enough right rows for a lexicon's vectors to pay, and few enough to hold in a task. */
    private static final int BATCH = 1 << 14;

    private static final String SCORE = "score";

    /** Each left row looks itself up. Nothing is shuffled. */
    Dataset<Row> broadcastingRight() {
        Broadcast<Candidates> candidates = broadcast(new Candidates(right.rows().collectAsList(), right.key()));
        return left.rows()
                .mapPartitions(
                        new LookUp(candidates, left.key(), right.fields().size(), matching), Encoders.row(schema()));
    }

    /** Each batch of right rows offers every left row its best, and the best offers are kept. */
    Dataset<Row> broadcastingLeft() {
        List<Row> rows = left.rows().collectAsList();
        // Cells go by their places, since names may be alike on the two sides.
        List<StructField> all = List.of(schema().fields());
        int width = left.fields().size();
        Dataset<Row> numbered = left.rows()
                .sparkSession()
                .createDataFrame(
                        IntStream.range(0, rows.size())
                                .mapToObj(
                                        i -> row(List.of(i), asJava(rows.get(i).toSeq())))
                                .toList(),
                        numbered(all, 0, width));
        Broadcast<@Nullable String[]> keys =
                broadcast(rows.stream().map(row -> row.getString(left.key())).toArray(String[]::new));
        Dataset<Row> best = right.rows()
                .mapPartitions(new Offer(keys, right.key(), matching), Encoders.row(numbered(all, width, all.size())))
                .withColumn(
                        "rank",
                        row_number()
                                .over(Window.partitionBy("left")
                                        .orderBy(
                                                col("c" + (all.size() - 1)).desc(),
                                                col("c" + (width + right.key())).cast("binary"))))
                .where(col("rank").leq(matching.limit()));
        return numbered.join(best, "left", "left_outer").drop("left", "rank").toDF(schema().fieldNames());
    }

    private record LookUp(Broadcast<Candidates> candidates, int key, int rightWidth, Matching matching)
            implements MapPartitionsFunction<Row, Row> {
        @Override
        public Iterator<Row> call(Iterator<Row> rows) {
            Candidates known = candidates.value();
            List<List<@Nullable Object>> none = List.of(Collections.<@Nullable Object>nCopies(rightWidth + 1, null));
            return stream(rows)
                    .flatMap(row -> {
                        List<List<@Nullable Object>> matches = known.best(row.getString(key), matching);
                        return (matches.isEmpty() ? none : matches)
                                .stream().map(match -> row(asJava(row.toSeq()), match));
                    })
                    .iterator();
        }
    }

    private record Offer(Broadcast<@Nullable String[]> queries, int key, Matching matching)
            implements MapPartitionsFunction<Row, Row> {
        @Override
        public Iterator<Row> call(Iterator<Row> rows) {
            @Nullable String[] keys = queries.value();
            // Scala's iterators stay lazy inside a flatMap. Java's would hold all of a batch's offers.
            return asJava(CollectionConverters.asScala(rows).<Row>grouped(BATCH).<Row>flatMap(batch -> {
                Candidates candidates = new Candidates(asJava(batch), key);
                return CollectionConverters.asScala(IntStream.range(0, keys.length)
                        .boxed()
                        .flatMap(
                                i -> candidates.best(keys[i], matching).stream().map(match -> row(List.of(i), match)))
                        .iterator());
            }));
        }
    }

    private StructType schema() {
        List<StructField> fields = new ArrayList<>();
        Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        taken.add(SCORE);
        left.fields().forEach(field -> taken.add(field.name()));
        for (StructField field : left.fields()) {
            fields.add(field.name().equalsIgnoreCase(SCORE) ? renamed(field, "left_", taken) : field);
        }
        right.fields().forEach(field -> fields.add(renamed(field, "right_", taken)));
        fields.add(DataTypes.createStructField(SCORE, DataTypes.DoubleType, true));
        return DataTypes.createStructType(fields);
    }

    private static StructField renamed(StructField field, String prefix, Set<String> taken) {
        String name = field.name();
        while (!taken.add(name)) {
            name = prefix + name;
        }
        return new StructField(name, field.dataType(), true, field.metadata());
    }

    /** Returns the number of a left row, and then some of the fields under the names c0, c1 and so on. */
    private static StructType numbered(List<StructField> fields, int from, int to) {
        StructType schema = new StructType().add("left", DataTypes.IntegerType, false);
        for (int i = from; i < to; i++) {
            schema = schema.add(
                    "c" + i,
                    fields.get(i).dataType(),
                    fields.get(i).nullable(),
                    fields.get(i).metadata());
        }
        return schema;
    }

    private <T> Broadcast<T> broadcast(T value) {
        return JavaSparkContext.fromSparkContext(left.rows().sparkSession().sparkContext())
                .broadcast(value);
    }

    private static Row row(List<? extends @Nullable Object> first, List<? extends @Nullable Object> rest) {
        return RowFactory.create(Stream.concat(first.stream(), rest.stream()).toArray());
    }

    private static Stream<Row> stream(Iterator<Row> rows) {
        return StreamSupport.stream(Spliterators.spliteratorUnknownSize(rows, Spliterator.ORDERED), false);
    }
}
