package org.uwram.spark.internal;

import static scala.jdk.javaapi.CollectionConverters.asJava;
import static scala.jdk.javaapi.CollectionConverters.asScala;

import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.analysis.TypeCheckResult;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.ImplicitCastInputTypes;
import org.apache.spark.sql.catalyst.expressions.Literal;
import org.apache.spark.sql.catalyst.expressions.codegen.CodegenContext;
import org.apache.spark.sql.catalyst.expressions.codegen.ExprCode;
import org.apache.spark.sql.catalyst.expressions.objects.Invoke;
import org.apache.spark.sql.types.AbstractDataType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.ObjectType;
import org.jspecify.annotations.Nullable;
import scala.collection.immutable.IndexedSeq;
import scala.collection.immutable.Seq;

/**
 * A call of one of the functions in a plan. Spark's {@link Invoke} runs it, so it takes part in whole-stage code
 * generation.
 */
@SuppressWarnings("serial") // Spark's sequences of expressions are serialisable.
public final class Call extends Expression implements ImplicitCastInputTypes, Serializable {
    private final SqlFunction function;
    private final Seq<Expression> arguments;
    private transient @Nullable Invoke invocation;

    public Call(SqlFunction function, Seq<Expression> arguments) {
        this.function = function;
        this.arguments = arguments;
    }

    @Override
    public Seq<Expression> children() {
        return arguments;
    }

    @Override
    public Expression withNewChildrenInternal(IndexedSeq<Expression> children) {
        return new Call(function, children.toList());
    }

    @Override
    public Seq<AbstractDataType> inputTypes() {
        return asScala(function.parameters.subList(0, arguments.size())).toList();
    }

    @Override
    public DataType dataType() {
        return function.result;
    }

    @Override
    public boolean nullable() {
        return function == SqlFunction.CONTAINS_ANY
                || asJava(arguments).stream().anyMatch(Expression::nullable);
    }

    @Override
    public boolean nullIntolerant() {
        return true;
    }

    @Override
    public boolean foldable() {
        return asJava(arguments).stream().allMatch(Expression::foldable);
    }

    @Override
    public TypeCheckResult checkInputDataTypes() {
        TypeCheckResult types = ImplicitCastInputTypes.super.checkInputDataTypes();
        if (types.isSuccess() && isConstant()) {
            List<Object> constants =
                    compiled().map(argument -> argument.eval(null)).toList();
            try {
                if (constants.stream().allMatch(Objects::nonNull)) {
                    function.evaluator(true).check(constants);
                }
            } catch (IllegalArgumentException e) {
                return new TypeCheckResult.TypeCheckFailure(e.getMessage());
            }
        }
        return types;
    }

    @Override
    public @Nullable Object eval(InternalRow row) {
        return invocation().eval(row);
    }

    @Override
    public ExprCode doGenCode(CodegenContext context, ExprCode result) {
        return invocation().doGenCode(context, result);
    }

    @Override
    public String prettyName() {
        return function.sqlName();
    }

    @Override
    public scala.collection.Iterator<Object> stringArgs() {
        return asScala(List.<Object>of(arguments)).iterator();
    }

    // What Scala writes for a case class. Spark copies and compares expressions by these.

    @Override
    public int productArity() {
        return 2;
    }

    @Override
    public Object productElement(int index) {
        return List.of(function, arguments).get(index);
    }

    @Override
    public boolean canEqual(Object other) {
        return other instanceof Call;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Call call && function == call.function && arguments.equals(call.arguments);
    }

    @Override
    public int hashCode() {
        return Objects.hash(function.name(), arguments);
    }

    private Invoke invocation() {
        if (invocation == null) {
            Evaluator evaluator = function.evaluator(isConstant());
            invocation = new Invoke(
                    new Literal(evaluator, new ObjectType(evaluator.getClass())),
                    "apply",
                    dataType(),
                    arguments,
                    inputTypes(),
                    true,
                    function == SqlFunction.CONTAINS_ANY,
                    true);
        }
        return invocation;
    }

    private boolean isConstant() {
        return compiled().allMatch(Expression::foldable);
    }

    private Stream<Expression> compiled() {
        return asJava(arguments).stream().skip(function.firstCompiled());
    }
}
