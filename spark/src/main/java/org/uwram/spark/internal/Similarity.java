package org.uwram.spark.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.spark.unsafe.types.UTF8String;
import org.uwram.sequence.Scorer;

/** {@code uw_similarity}. A scorer is named in any case, with hyphens or underscores. */
public final class Similarity extends Compiling<String, Scorer> {
    private static final long serialVersionUID = 1;

    Similarity(boolean constant) {
        super(constant);
    }

    public double apply(UTF8String a, UTF8String b, UTF8String scorer) {
        return compiled(scorer::toString).score(a.toString(), b.toString());
    }

    @Override
    public void check(List<Object> constants) {
        requireValid(constants.getFirst().toString());
    }

    @Override
    Scorer compile(String name) {
        return Stream.of(Scorer.values())
                .filter(scorer -> scorer.name().equalsIgnoreCase(name.replace('-', '_')))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("there is no scorer '" + name + "'; there are "
                        + Arrays.toString(Scorer.values()).toLowerCase(Locale.ROOT)));
    }
}
