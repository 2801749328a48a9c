package org.uwram.spark.internal;

import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.catalyst.util.ArrayData;
import org.apache.spark.unsafe.types.UTF8String;
import org.uwram.regex.RegexSet;

/** {@code uw_rlike_position}. It counts as {@code array_position} does: from 1, with 0 for none. */
public final class RlikePosition extends Compiling<List<String>, RegexSet> {
    private static final long serialVersionUID = 1;

    /** Stands for a null, which {@code CASE WHEN} would pass over too. */
    private static final String NEVER_FOUND = "(?!)";

    RlikePosition(boolean constant) {
        super(constant);
    }

    public int apply(UTF8String text, ArrayData patterns) {
        return compiled(() -> copy(patterns))
                .first(text.toString())
                .map(match -> match.pattern() + 1)
                .orElse(0);
    }

    @Override
    public void check(List<Object> constants) {
        requireValid(copy((ArrayData) constants.getFirst()));
    }

    @Override
    RegexSet compile(List<String> patterns) {
        return RegexSet.of(patterns);
    }

    private static List<String> copy(ArrayData patterns) {
        List<String> copies = new ArrayList<>();
        for (int i = 0; i < patterns.numElements(); i++) {
            copies.add(
                    patterns.isNullAt(i)
                            ? NEVER_FOUND
                            : patterns.getUTF8String(i).toString());
        }
        return copies;
    }
}
