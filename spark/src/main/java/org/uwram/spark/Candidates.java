package org.uwram.spark;

import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;
import org.uwram.sequence.Lexicon;

/**
 * Right rows, with their keys in a {@link Lexicon}. That is built where it is first used: once for each executor, if
 * they are broadcast.
 */
final class Candidates implements Serializable {
    private static final long serialVersionUID = 1;

    /** A row with its score, and whether its key is identical to the query. */
    record Match(InternalRow row, double score, boolean identical) {}

    /** In the order of Spark's sort, which breaks ties. */
    private final InternalRow[] rows;

    private final int key;
    private transient @Nullable Lexicon lexicon;

    Candidates(List<InternalRow> all, int key) {
        rows = all.stream()
                .filter(row -> !text(row, key).isEmpty())
                .sorted(Comparator.comparing(row -> row.getUTF8String(key), UTF8String::binaryCompare))
                .toArray(InternalRow[]::new);
        this.key = key;
    }

    /** Returns a row's key. A null one is empty, since neither matches anything. */
    static String text(InternalRow row, int key) {
        return row.isNullAt(key) ? "" : row.getString(key);
    }

    List<Match> best(String query, Matching matching) {
        if (query.isEmpty()) {
            return List.of();
        }
        return lexicon().best(query, matching.scorer(), matching.limit(), matching.minScore()).stream()
                .map(found -> new Match(
                        rows[found.index()], found.score(), found.string().equals(query)))
                .toList();
    }

    private synchronized Lexicon lexicon() {
        if (lexicon == null) {
            lexicon = Lexicon.of(Stream.of(rows).map(row -> text(row, key)).toList());
        }
        return lexicon;
    }
}
