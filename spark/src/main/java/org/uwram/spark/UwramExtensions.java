package org.uwram.spark;

import org.apache.spark.sql.SparkSessionExtensions;
import org.apache.spark.sql.SparkSessionExtensionsProvider;
import org.apache.spark.sql.catalyst.FunctionIdentifier;
import org.uwram.spark.internal.SqlFunction;
import scala.Tuple3;
import scala.runtime.BoxedUnit;

/** Adds the {@code uw_} functions to a session: {@code --conf spark.sql.extensions=org.uwram.spark.UwramExtensions}. */
public final class UwramExtensions implements SparkSessionExtensionsProvider {
    /** Spark calls this. */
    public UwramExtensions() {}

    @Override
    public BoxedUnit apply(SparkSessionExtensions extensions) {
        for (SqlFunction function : SqlFunction.values()) {
            extensions.injectFunction(
                    new Tuple3<>(new FunctionIdentifier(function.sqlName()), function.help(), function::call));
        }
        return BoxedUnit.UNIT;
    }
}
