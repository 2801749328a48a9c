package org.uwram.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.row_number;
import static scala.jdk.javaapi.CollectionConverters.asJava;
import static scala.jdk.javaapi.CollectionConverters.asScala;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.FlatMapFunction;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.catalyst.expressions.JoinedRow;
import org.apache.spark.sql.classic.SparkSession;
import org.apache.spark.sql.expressions.Window;
import org.apache.spark.sql.expressions.WindowSpec;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;

/** The two plans of a {@link FuzzyJoin}. They give the same rows. */
record Joiner(Side left, Side right, Matching matching) {
    /** Enough right rows for a lexicon's vectors to pay, and few enough to hold in a task. */
    private static final int BATCH = 1 << 14;

    private static final String SCORE = "score";

    /** Each left row looks itself up. Nothing is shuffled. */
    Dataset<Row> broadcastingRight() {
        Broadcast<Candidates> candidates = context().broadcast(new Candidates(right.collect(), right.key()));
        LookUp lookUp = new LookUp(candidates, left.key(), right.fields().size(), matching);
        return dataFrame(left.internalRows().flatMap(lookUp), schema());
    }

    /** Each batch of right rows offers every left row its best, and the best offers are kept. */
    Dataset<Row> broadcastingLeft() {
        List<InternalRow> rows = left.collect();
        List<InternalRow> numberedRows = IntStream.range(0, rows.size())
                .mapToObj(i -> joined(cells(i), rows.get(i)))
                .toList();
        Broadcast<String[]> keys = context()
                .broadcast(rows.stream()
                        .map(row -> Candidates.text(row, left.key()))
                        .toArray(String[]::new));

        // Cells go by their places, since names may be alike on the two sides.
        List<StructField> all = List.of(schema().fields());
        int width = left.fields().size();
        Dataset<Row> numbered = dataFrame(context().parallelize(numberedRows), numbered(all, 0, width));
        Dataset<Row> offers = dataFrame(
                right.internalRows().map(InternalRow::copy).mapPartitions(new Offer(keys, right.key(), matching)),
                numbered(all, width, all.size()).add("identical", DataTypes.BooleanType));
        WindowSpec bestFirst = Window.partitionBy("left")
                .orderBy(col("c" + (all.size() - 1)).desc(), col("identical").desc(), col("c" + (width + right.key())));
        Dataset<Row> best = offers.withColumn("rank", row_number().over(bestFirst))
                .where(col("rank").leq(matching.limit()));
        return numbered.join(best, "left", "left_outer")
                .drop("left", "identical", "rank")
                .toDF(schema().fieldNames());
    }

    /** Gives a left row followed by each of its matches and the score, or else by nulls. */
    private record LookUp(Broadcast<Candidates> candidates, int key, int rightWidth, Matching matching)
            implements FlatMapFunction<InternalRow, InternalRow> {
        @Override
        public Iterator<InternalRow> call(InternalRow row) {
            List<Candidates.Match> matches = candidates.value().best(Candidates.text(row, key), matching);
            if (matches.isEmpty()) {
                return List.of(joined(row, new GenericInternalRow(rightWidth + 1)))
                        .iterator();
            }
            return matches.stream()
                    .map(match -> joined(row, joined(match.row(), cells(match.score()))))
                    .iterator();
        }
    }

    /** Gives the number of a left row, a right row, the score, and whether the keys are identical. */
    private record Offer(Broadcast<String[]> queries, int key, Matching matching)
            implements FlatMapFunction<Iterator<InternalRow>, InternalRow> {
        @Override
        public Iterator<InternalRow> call(Iterator<InternalRow> rows) {
            // Scala's iterators stay lazy inside a flatMap. Java's would hold all of a batch's offers.
            return asJava(asScala(rows)
                    .<InternalRow>grouped(BATCH)
                    .<InternalRow>flatMap(batch -> asScala(offers(asJava(batch)))));
        }

        private Iterator<InternalRow> offers(List<InternalRow> batch) {
            Candidates candidates = new Candidates(batch, key);
            String[] keys = queries.value();
            return IntStream.range(0, keys.length)
                    .boxed()
                    .flatMap(i -> candidates.best(keys[i], matching).stream().map(match -> offer(i, match)))
                    .iterator();
        }

        private static InternalRow offer(int leftRow, Candidates.Match match) {
            return joined(cells(leftRow), joined(match.row(), cells(match.score(), match.identical())));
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
        return new StructType(fields.toArray(StructField[]::new));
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

    private Dataset<Row> dataFrame(JavaRDD<InternalRow> rows, StructType schema) {
        return ((SparkSession) left.rows().sparkSession()).internalCreateDataFrame(rows.rdd(), schema, false);
    }

    private JavaSparkContext context() {
        return JavaSparkContext.fromSparkContext(left.rows().sparkSession().sparkContext());
    }

    private static InternalRow joined(InternalRow first, InternalRow second) {
        return new JoinedRow(first, second);
    }

    private static InternalRow cells(Object... values) {
        return new GenericInternalRow(values);
    }
}
