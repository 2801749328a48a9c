package org.uwram.sequence;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.uwram.testing.Compiled;
import org.uwram.testing.Kernels;
import org.uwram.testing.Run;

/** What the compiler inlines depends on all that a JVM has run before, so this needs a JVM of its own. */
class RarePathIT {
    @Test
    void shortStringsAllocateNothingThoughTheyWereRareAtFirst() {
        Run.of(
                        Run.ROOT,
                        List.of(
                                Run.JAVA,
                                "-Xbatch",
                                "-Duwram.engine=scalar",
                                "-Duwram.patience=10",
                                "-cp",
                                System.getProperty("java.class.path"),
                                RarePathIT.class.getName()))
                .succeeded();
    }

    public static void main(String[] arguments) {
        EditQuery shortQuery = EditQuery.of("kitten"), longQuery = EditQuery.of("kitten".repeat(11));
        for (int i = 0; i < 300_000; i++) {
            boolean isRare = i % 10 == 0;
            var unusedPair = EditDistance.between("kitten", isRare ? "sitting" : "sitting я");
            var unusedQuery = (isRare ? shortQuery : longQuery).distance("sitting я");
        }
        Kernels none = Kernels.none("the engine is scalar");
        Compiled.assertSettles("a pair", none, 0, 3, () -> EditDistance.between("kitten", "sitting"));
        Compiled.assertSettles("a query", none, 0, 3, () -> shortQuery.distance("sitting"));
    }
}
