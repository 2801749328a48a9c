package org.uwram.spark.internal;

import org.apache.spark.unsafe.types.UTF8String;
import org.uwram.sequence.Lcs;

/** {@code uw_lcs_length}. */
public final class LcsLength implements Evaluator {
    private static final long serialVersionUID = 1;

    public int apply(UTF8String a, UTF8String b) {
        return Texts.compareAsBytes(a, b)
                ? Lcs.length(a.getBytes(), b.getBytes())
                : Lcs.length(a.toString(), b.toString());
    }
}
