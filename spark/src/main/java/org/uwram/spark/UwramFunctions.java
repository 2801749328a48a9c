package org.uwram.spark;

import static org.apache.spark.sql.functions.call_function;
import static org.apache.spark.sql.functions.lit;

import java.util.Collection;
import org.apache.spark.sql.Column;
import org.uwram.sequence.Scorer;
import org.uwram.spark.internal.SqlFunction;

/** The {@code uw_} functions for {@link Column}s. The session needs {@link UwramExtensions}. Null in gives null out. */
public final class UwramFunctions {
    private UwramFunctions() {}

    /** {@return the edit distance, in characters} */
    public static Column levenshtein(Column a, Column b) {
        return call(SqlFunction.LEVENSHTEIN, a, b);
    }

    /** {@return the edit distance, or -1 if it is over a maximum} */
    public static Column levenshtein(Column a, Column b, int max) {
        return call(SqlFunction.LEVENSHTEIN, a, b, lit(max));
    }

    /** {@return the length of the longest common subsequence, in characters} */
    public static Column lcsLength(Column a, Column b) {
        return call(SqlFunction.LCS_LENGTH, a, b);
    }

    /** {@return a score from 0 to 1} */
    public static Column similarity(Column a, Column b, Scorer scorer) {
        return call(SqlFunction.SIMILARITY, a, b, lit(scorer.name()));
    }

    /** {@return whether any of these literals occurs} */
    public static Column containsAny(Column text, Collection<String> literals) {
        return containsAny(text, lit(literals.toArray(String[]::new)));
    }

    /** {@return whether any literal of an array occurs} */
    public static Column containsAny(Column text, Column literals) {
        return call(SqlFunction.CONTAINS_ANY, text, literals);
    }

    /** {@return whether a pattern occurs within this many edits} */
    public static Column fuzzyContains(Column text, Column pattern, int edits) {
        return call(SqlFunction.FUZZY_CONTAINS, text, pattern, lit(edits));
    }

    /** {@return whether any part of the text matches a regular expression} */
    public static Column rlike(Column text, Column regex) {
        return call(SqlFunction.RLIKE, text, regex);
    }

    /** {@return the position in an array of the first regular expression that is found, from 1, or else 0} */
    public static Column rlikePosition(Column text, Column regexes) {
        return call(SqlFunction.RLIKE_POSITION, text, regexes);
    }

    private static Column call(SqlFunction function, Column... arguments) {
        return call_function(function.sqlName(), arguments);
    }
}
