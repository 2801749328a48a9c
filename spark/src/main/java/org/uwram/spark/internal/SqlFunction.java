package org.uwram.spark.internal;

import static org.apache.spark.sql.types.DataTypes.BooleanType;
import static org.apache.spark.sql.types.DataTypes.DoubleType;
import static org.apache.spark.sql.types.DataTypes.IntegerType;

import java.util.List;
import java.util.Locale;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.ExpressionInfo;
import org.apache.spark.sql.errors.QueryCompilationErrors;
import org.apache.spark.sql.internal.types.AbstractArrayType;
import org.apache.spark.sql.internal.types.StringTypeBinary;
import org.apache.spark.sql.internal.types.StringTypeWithCollation;
import org.apache.spark.sql.types.AbstractDataType;
import org.apache.spark.sql.types.DataType;
import scala.collection.immutable.Seq;
import scala.jdk.javaapi.CollectionConverters;

/** The functions, each with its signature and the {@link Evaluator} behind it. */
public enum SqlFunction {
    LEVENSHTEIN(
            "(a, b[, max]) - The edit distance, or -1 if it is over max.",
            IntegerType,
            Types.ANY_TEXT,
            Types.ANY_TEXT,
            IntegerType),
    LCS_LENGTH("(a, b) - The length of the longest common subsequence.", IntegerType, Types.TEXT, Types.TEXT),
    SIMILARITY(
            "(a, b, scorer) - A score from 0 to 1, by a scorer such as 'jaro_winkler'.",
            DoubleType,
            Types.TEXT,
            Types.TEXT,
            Types.TEXT),
    CONTAINS_ANY(
            "(text, patterns) - Whether any literal of an array occurs.",
            BooleanType,
            Types.TEXT,
            new AbstractArrayType(Types.TEXT)),
    FUZZY_CONTAINS(
            "(text, pattern, edits) - Whether the pattern occurs within that many edits.",
            BooleanType,
            Types.TEXT,
            Types.TEXT,
            IntegerType),
    RLIKE("(text, regex) - What rlike gives, in linear time.", BooleanType, Types.TEXT, Types.TEXT),
    RLIKE_POSITION(
            "(text, regexes) - The position in an array of the first expression that is found, from 1, or else 0.",
            IntegerType,
            Types.TEXT,
            new AbstractArrayType(Types.TEXT));

    private static final class Types {
        /** Other collations are refused, since they would change what matches. */
        static final AbstractDataType TEXT = new StringTypeBinary(false);

        /** Spark's own {@code levenshtein} takes any collation, and ignores it. */
        static final AbstractDataType ANY_TEXT = StringTypeWithCollation.apply(true, true, true);
    }

    private final String usage;

    @SuppressWarnings("ImmutableEnumChecker") // Spark's types are immutable.
    final DataType result;

    @SuppressWarnings("ImmutableEnumChecker")
    final List<AbstractDataType> parameters;

    SqlFunction(String usage, DataType result, AbstractDataType... parameters) {
        this.usage = usage;
        this.result = result;
        this.parameters = List.of(parameters);
    }

    public String sqlName() {
        return "uw_" + name().toLowerCase(Locale.ROOT);
    }

    /** Returns what DESCRIBE FUNCTION shows. */
    public ExpressionInfo help() {
        return new ExpressionInfo(
                Call.class.getName(), null, sqlName(), "_FUNC_" + usage, "", "", "", "", "", "", "java_udf");
    }

    public Expression call(Seq<Expression> arguments) {
        List<Object> counts = this == LEVENSHTEIN ? List.of(2, 3) : List.of(parameters.size());
        if (!counts.contains(arguments.size())) {
            throw SqlFunction.<RuntimeException>unchecked(QueryCompilationErrors.wrongNumArgsError(
                    sqlName(), CollectionConverters.asScala(counts).toList(), arguments.size(), "", "", ""));
        }
        return new Call(this, arguments);
    }

    /** Returns the index of the first argument that is compiled. All after it are too. */
    int firstCompiled() {
        return switch (this) {
            case LEVENSHTEIN, LCS_LENGTH -> parameters.size();
            case SIMILARITY -> 2;
            case CONTAINS_ANY, FUZZY_CONTAINS, RLIKE, RLIKE_POSITION -> 1;
        };
    }

    Evaluator evaluator(boolean constant) {
        return switch (this) {
            case LEVENSHTEIN -> new Levenshtein();
            case LCS_LENGTH -> new LcsLength();
            case SIMILARITY -> new Similarity(constant);
            case CONTAINS_ANY -> new ContainsAny(constant);
            case FUZZY_CONTAINS -> new FuzzyContains(constant);
            case RLIKE -> new Rlike(constant);
            case RLIKE_POSITION -> new RlikePosition(constant);
        };
    }

    /** Spark's exceptions are checked ones that Scala does not declare. */
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
    private static <T extends Throwable> T unchecked(Throwable error) throws T {
        throw (T) error;
    }
}
