package org.uwram.word;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.uwram.testing.Kernel;
import org.uwram.testing.Seeds;

/** Random formulas against BigInteger. */
@Kernel
class FormulaEnginesTest {
    @Test
    void randomFormulasAgreeWithBigInteger() {
        for (int seed = 0; seed < Seeds.upTo(1000); seed++) {
            RandomFormula reference = new RandomFormula(seed);
            Formula formula = Formula.of(reference.text);
            SplittableRandom random = new SplittableRandom(seed);
            for (int length : new int[] {random.nextInt(4), random.nextInt(40), 250 + random.nextInt(300)}) {
                long number = random.nextInt(1 + (random.nextBoolean() ? 200 : 70 * length));
                long[][] actual = reference.arguments(random, length), expected = copy(actual);
                String call = "seed " + seed + ", w = " + number + ", " + length + " longs: " + reference.text;
                assertThat(formula.apply(number, actual)).as(call).isEqualTo(reference.apply(number, expected));
                assertThat(actual).as(call).isDeepEqualTo(expected);
            }
        }
    }

    private static long[][] copy(long[][] arrays) {
        return Stream.of(arrays).map(long[]::clone).toArray(long[][]::new);
    }
}
