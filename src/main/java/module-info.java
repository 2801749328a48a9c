import org.jspecify.annotations.NullMarked;

/**
 * Algorithms of the Ultra-Wide Word model on the Vector API. Run with {@code --add-modules jdk.incubator.vector};
 * without it the answers are the same, but come from scalar code.
 *
 * <p>No argument may be null, and no method returns null, except for a regular expression's group that took no part.
 * Only the exported packages are supported, also on the class path.
 */
@NullMarked
module org.uwram {
    requires static jdk.management;
    requires static jdk.incubator.vector;
    requires static org.jspecify;

    exports org.uwram;
    exports org.uwram.knapsack;
    exports org.uwram.collect;
    exports org.uwram.fsram;
    exports org.uwram.paper;
    exports org.uwram.word;
    exports org.uwram.regex;
    exports org.uwram.search;
    exports org.uwram.sequence;
    exports org.uwram.util.regex;
}
