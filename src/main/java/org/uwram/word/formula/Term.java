package org.uwram.word.formula;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * An expression that has been parsed. Where it is used decides what it means: {@code 1 << w} is a row in
 * {@code s | 1 << w}, and a number in {@code s << (1 << w)}. So a term holds each meaning that it can have.
 *
 * @param row null if it is exact, in which case the row is made only when it is needed
 * @param number null if it depends on the blocks of a row
 * @param exact its value as a whole number, if literals alone give that
 * @param isTest whether it is what Java would call a boolean
 */
record Term(
        @Nullable Node row, @Nullable Node number, @Nullable BigInteger exact, boolean isTest) {
    static Term ofRow(Node row) {
        return new Term(row, null, null, false);
    }

    /** Returns its meaning as a number, unless that would drop bits of a long literal. */
    @Nullable
    Node inOneLong() {
        return (exact != null && exact.bitLength() > Long.SIZE) ? null : number;
    }
}
