package org.uwram.spark.internal;

import java.util.List;
import java.util.function.Predicate;
import org.apache.spark.unsafe.types.UTF8String;
import org.uwram.search.Searcher;

/** {@code uw_fuzzy_contains}. */
public final class FuzzyContains extends Compiling<FuzzyContains.Query, Predicate<UTF8String>> {
    private static final long serialVersionUID = 1;

    record Query(String pattern, int edits) {}

    FuzzyContains(boolean constant) {
        super(constant);
    }

    public boolean apply(UTF8String text, UTF8String pattern, int edits) {
        return compiled(() -> new Query(pattern.toString(), edits)).test(text);
    }

    @Override
    public void check(List<Object> constants) {
        requireValid(new Query(constants.getFirst().toString(), (Integer) constants.getLast()));
    }

    @Override
    Predicate<UTF8String> compile(Query query) {
        if (query.edits < 0) {
            throw new IllegalArgumentException("the number of edits is " + query.edits + ", but must be at least 0");
        }
        // With that many deletions the pattern is empty, and occurs in any text.
        if (query.edits >= query.pattern.codePoints().count()) {
            return text -> true;
        }
        Searcher searcher =
                Searcher.builder().pattern(query.pattern).maxEdits(query.edits).build();
        return text -> Texts.contains(text, searcher);
    }
}
