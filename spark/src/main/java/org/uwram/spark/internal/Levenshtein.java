package org.uwram.spark.internal;

import org.apache.spark.unsafe.types.UTF8String;
import org.uwram.sequence.EditDistance;

/** {@code uw_levenshtein}. */
public final class Levenshtein implements Evaluator {
    private static final long serialVersionUID = 1;

    public int apply(UTF8String a, UTF8String b) {
        if (Texts.compareAsBytes(a, b)) {
            return EditDistance.between(a.getBytes(), b.getBytes());
        }
        return areValid(a, b) ? EditDistance.between(a.toString(), b.toString()) : a.levenshteinDistance(b);
    }

    public int apply(UTF8String a, UTF8String b, int max) {
        if (max >= 0 && Texts.compareAsBytes(a, b)) {
            return EditDistance.within(a.getBytes(), b.getBytes(), max).orElse(-1);
        }
        return max >= 0 && areValid(a, b)
                ? EditDistance.within(a.toString(), b.toString(), max).orElse(-1)
                : a.levenshteinDistance(b, max);
    }

    /** Spark has its own way of splitting broken UTF-8 into characters, so that is left to it. */
    private static boolean areValid(UTF8String a, UTF8String b) {
        return (Texts.isAscii(a) || a.isValid()) && (Texts.isAscii(b) || b.isValid());
    }
}
