package org.uwram.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.sql.Row;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;
import org.uwram.sequence.Lexicon;
import scala.jdk.javaapi.CollectionConverters;

/**
 * Right rows, with their keys in a {@link Lexicon}. That is built where it is first used: once for each executor, if
 * they are broadcast.
 */
final class Candidates implements Serializable {
    private static final long serialVersionUID = 1;

    /** In the order of Spark's sort, which breaks ties. */
    private final Row[] rows;

    private final int key;
    private transient @Nullable Lexicon lexicon;

    Candidates(List<Row> all, int key) {
        record Keyed(UTF8String text, Row row) {}
        rows = all.stream()
                .filter(row -> canMatch(row.getString(key)))
                .map(row -> new Keyed(UTF8String.fromString(row.getString(key)), row))
                .sorted((a, b) -> a.text.binaryCompare(b.text))
                .map(Keyed::row)
                .toArray(Row[]::new);
        this.key = key;
    }

    /** Returns the cells of each of the best rows, followed by its score. */
    List<List<@Nullable Object>> best(@Nullable String query, Matching matching) {
        if (query == null || !canMatch(query)) {
            return List.of();
        }
        return lexicon().best(query, matching.scorer(), matching.limit(), matching.minScore()).stream()
                .map(found -> {
                    List<@Nullable Object> cells =
                            new ArrayList<>(CollectionConverters.asJava(rows[found.index()].toSeq()));
                    cells.add(found.score());
                    return cells;
                })
                .toList();
    }

    private synchronized Lexicon lexicon() {
        if (lexicon == null) {
            lexicon = Lexicon.of(Stream.of(rows).map(row -> row.getString(key)).toList());
        }
        return lexicon;
    }

    private static boolean canMatch(@Nullable String text) {
        return text != null && !text.isEmpty();
    }
}
