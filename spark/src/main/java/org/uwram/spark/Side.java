package org.uwram.spark;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;

/** One side of a join, and the place of its key. */
record Side(Dataset<Row> rows, int key) {
    Side(Dataset<Row> rows, String column) {
        this(rows, indexOf(rows.schema(), column));
    }

    List<StructField> fields() {
        return List.of(rows.schema().fields());
    }

    /** Case matters only if it must. */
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
        if (!(type instanceof org.apache.spark.sql.types.StringType)) {
            throw new IllegalArgumentException(
                    "the column '" + column + "' holds " + type.simpleString() + ", not strings");
        }
        return index;
    }
}
