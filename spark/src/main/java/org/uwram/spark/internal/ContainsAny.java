package org.uwram.spark.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.apache.spark.sql.catalyst.util.ArrayData;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;
import org.uwram.search.Searcher;

/** {@code uw_contains_any}. As with {@code LIKE ANY}, a null among the literals turns false into null. */
public final class ContainsAny extends Compiling<List<@Nullable UTF8String>, Function<UTF8String, @Nullable Boolean>> {
    private static final long serialVersionUID = 1;

    ContainsAny(boolean constant) {
        super(constant);
    }

    public @Nullable Boolean apply(UTF8String text, ArrayData literals) {
        return compiled(() -> copy(literals)).apply(text);
    }

    @Override
    public void check(List<Object> constants) {
        requireValid(copy((ArrayData) constants.getFirst()));
    }

    @Override
    Function<UTF8String, @Nullable Boolean> compile(List<@Nullable UTF8String> literals) {
        List<UTF8String> known = literals.stream().filter(Objects::nonNull).toList();
        Boolean otherwise = known.size() < literals.size() ? null : Boolean.FALSE;
        if (known.contains(UTF8String.EMPTY_UTF8)) {
            return text -> true;
        }
        if (known.isEmpty()) {
            return text -> otherwise;
        }
        Searcher.Builder builder = Searcher.builder();
        known.forEach(literal -> builder.pattern(literal.getBytes()));
        Searcher searcher = builder.build();
        return text -> Texts.contains(text, searcher) ? Boolean.TRUE : otherwise;
    }

    private static List<@Nullable UTF8String> copy(ArrayData literals) {
        List<@Nullable UTF8String> copies = new ArrayList<>();
        for (int i = 0; i < literals.numElements(); i++) {
            copies.add(literals.isNullAt(i) ? null : literals.getUTF8String(i).copy());
        }
        return copies;
    }
}
