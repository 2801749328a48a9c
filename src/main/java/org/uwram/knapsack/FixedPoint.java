package org.uwram.knapsack;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;

/**
 * Turns decimals such as money into the whole numbers that the solvers take, and back, with no rounding.
 *
 * @param scale the number of decimal places
 */
public record FixedPoint(int scale) {
    private static final int DIGITS_OF_A_LONG = 19;

    /** Databases pad money to 18 places, which would leave a long no room for the whole part. */
    private static final int MAX_PADDED_PLACES = 6;

    /**
     * {@return the scale with as many places as any of these numbers has} Zeros at the end count up to the sixth place.
     */
    public static FixedPoint covering(Collection<BigDecimal> numbers) {
        return new FixedPoint(numbers.stream().mapToInt(FixedPoint::places).reduce(0, Math::max));
    }

    private static int places(BigDecimal number) {
        return number.scale() <= MAX_PADDED_PLACES
                ? number.scale()
                : Math.max(MAX_PADDED_PLACES, number.stripTrailingZeros().scale());
    }

    /**
     * {@return a number in units of the last place}
     *
     * @throws IllegalArgumentException if it has more places than the scale, or does not fit in a long
     */
    public long toUnits(BigDecimal number) {
        if (number.scale() > scale
                && number.signum() != 0
                && number.stripTrailingZeros().scale() > scale) {
            throw new IllegalArgumentException(number + " has more than " + scale + " decimal places");
        }
        try {
            if (number.signum() != 0 && (long) number.precision() - number.scale() + scale > DIGITS_OF_A_LONG) {
                throw new ArithmeticException("too many digits");
            }
            return number.scaleByPowerOfTen(scale).longValueExact();
        } catch (ArithmeticException e) {
            throw new IllegalArgumentException(
                    number + " does not fit in 64 bits with " + scale + " decimal places", e);
        }
    }

    /** {@return each number in units of the last place} */
    public long[] toUnits(List<BigDecimal> numbers) {
        return numbers.stream().mapToLong(this::toUnits).toArray();
    }

    /** {@return the decimal that this many units are} */
    public BigDecimal toDecimal(long units) {
        return BigDecimal.valueOf(units, scale);
    }
}
