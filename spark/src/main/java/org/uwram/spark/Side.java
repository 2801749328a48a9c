package org.uwram.spark;

import static org.apache.spark.sql.functions.coalesce;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.octet_length;
import static org.apache.spark.sql.functions.struct;
import static org.apache.spark.sql.functions.sum;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;

/** One side of a join, and the place of its key. */
record Side(Dataset<Row> rows, int key) {
    /** What a row takes beside its text. */
    private static final int BYTES_A_ROW = 64;

    Side(Dataset<Row> rows, String column) {
        this(rows, indexOf(rows.schema(), column));
        if (rows.isStreaming()) {
            throw new IllegalArgumentException("the side with the column '" + column + "' is a stream, but a fuzzy"
                    + " join must read both sides to their ends; call it for each batch, in foreachBatch");
        }
    }

    /**
     * Returns the rows in Spark's own format. Turning them into {@link Row}s and back would change a string that is not
     * valid UTF-8, or a date that the calendar of {@code java.sql.Date} lacks. Spark reuses one object for all of them.
     */
    JavaRDD<InternalRow> internalRows() {
        return withDistinctNames().queryExecution().toRdd().toJavaRDD();
    }

    List<InternalRow> collect() {
        return internalRows().map(InternalRow::copy).collect();
    }

    /** Reads all the rows, and returns about how many bytes they take. */
    long measure() {
        Column bytes = octet_length(struct(col("*")).cast("string")).plus(BYTES_A_ROW);
        return withDistinctNames().agg(coalesce(sum(bytes), lit(0L))).first().getLong(0);
    }

    List<StructField> fields() {
        return List.of(rows.schema().fields());
    }

    private Dataset<Row> withDistinctNames() {
        return rows.toDF(
                IntStream.range(0, fields().size()).mapToObj(i -> "c" + i).toArray(String[]::new));
    }

    /** A column with exactly this name is preferred to one whose name differs in case. */
    private static int indexOf(StructType schema, String column) {
        List<String> names = List.of(schema.fieldNames());
        int[] found = IntStream.range(0, names.size())
                .filter(i -> names.contains(column)
                        ? names.get(i).equals(column)
                        : names.get(i).equalsIgnoreCase(column))
                .toArray();
        if (found.length != 1) {
            throw new IllegalArgumentException("there is " + (found.length == 0 ? "no" : "more than one") + " column '"
                    + column + "' among " + names);
        }
        int index = found[0];
        DataType type = schema.apply(index).dataType();
        if (!(type instanceof StringType text)) {
            throw new IllegalArgumentException(
                    "the column '" + column + "' holds " + type.simpleString() + ", not strings");
        }
        if (!text.isUTF8BinaryCollation()) {
            throw new IllegalArgumentException("the column '" + column + "' holds " + type.simpleString()
                    + ", but scores compare exact characters; join on collate(lower(" + column + "), 'UTF8_BINARY')"
                    + " or another column with the default collation");
        }
        return index;
    }
}
