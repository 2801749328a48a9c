package org.uwram.word;

import org.jspecify.annotations.Nullable;
import org.uwram.LimitExceededException;
import org.uwram.word.formula.Definition;
import org.uwram.word.formula.Plan;
import org.uwram.word.formula.Program;
import org.uwram.word.formula.Signature;
import org.uwram.word.formula.loop.Pass;

/**
 * A formula on rows of any length, written as a Java lambda and run on the vector unit. A row is a {@code long[]} that
 * holds one unsigned number, lowest long first. Results wrap at its length, and assignments change it in place.
 *
 * {@snippet :
 * long[] sums = new long[64], a = {0b1110}, b = {0b0111};
 * sums[0] = 1;
 * Formula.of("(long w, s) -> s |= s << w").apply(1000, sums);
 * long common = Formula.of("(a, b) -> bitCount(a & b)").apply(a, b);
 * }
 *
 * <p>The operators are {@code & | ^ ~ + - << >> >>>} and their assignments, with Java's precedence. Braces hold several
 * statements, which may assign local names and end with {@code return}. The functions are:
 *
 * <ul>
 *   <li>for results, {@code bitCount}, {@code isZero}, {@code lowestSetBit} and {@code highestSetBit};
 *   <li>within blocks of 64 bits, {@code addBlocks}, {@code subtractBlocks}, {@code multiplyBlocks},
 *       {@code shiftBlocksLeft}, {@code shiftBlocksRight}, {@code lessBlocks}, {@code equalBlocks} and {@code repeat};
 *   <li>on a table, {@code gather(table, addresses)} and {@code scatter(table, addresses, values)}.
 * </ul>
 *
 * <p>The manual's page on formulas has the whole language. A formula is interpreted at first, and compiled once it has
 * done enough work, so make it once and keep it. Any number of threads may share one.
 */
public final class Formula {
    private final String text;
    private final Definition definition;
    private final Signature signature;
    private final Program program;

    private Formula(String text) {
        this.text = text;
        definition = Definition.parse(text);
        signature = definition.signature();
        program = new Program(Plan.of(definition));
    }

    /**
     * {@return the formula that a text describes}
     *
     * @throws IllegalArgumentException if the text has a mistake, whose position the message shows
     * @throws LimitExceededException if it has more than 65,536 characters or 2,048 operations
     */
    public static Formula of(String text) {
        return new Formula(text);
    }

    /**
     * Runs the formula on an array for each of its parameters. A call that throws has changed none of them.
     *
     * @return the formula's result, or 0 if it has none
     * @throws IllegalArgumentException if the arguments do not match the parameters, if rows differ in length, if an
     *     array that the formula changes is passed twice, or if the distance of a shift is negative
     * @throws IndexOutOfBoundsException if an address is outside its table
     * @throws LimitExceededException if the rows have more than 2^29 longs, or temporary ones would not fit in the heap
     */
    public long apply(long[]... rows) {
        return run(false, 0, rows);
    }

    /** Like {@link #apply(long[]...)}, for a formula whose first parameter is a {@code long}. */
    public long apply(long number, long[]... rows) {
        return run(true, number, rows);
    }

    /** Like {@link #apply(long[]...)}, but Java makes no array to hold the arguments. */
    public long apply(long[] a) {
        return run(false, 1, 0, a, null, null, null, null);
    }

    /** Like {@link #apply(long[]...)}, but Java makes no array to hold the arguments. */
    public long apply(long[] a, long[] b) {
        return run(false, 2, 0, a, b, null, null, null);
    }

    /** Like {@link #apply(long[]...)}, but Java makes no array to hold the arguments. */
    public long apply(long[] a, long[] b, long[] c) {
        return run(false, 3, 0, a, b, c, null, null);
    }

    /** Like {@link #apply(long[]...)}, but Java makes no array to hold the arguments. */
    public long apply(long[] a, long[] b, long[] c, long[] d) {
        return run(false, 4, 0, a, b, c, d, null);
    }

    /** Like {@link #apply(long, long[]...)}, but Java makes no array to hold the arguments. */
    public long apply(long number, long[] a) {
        return run(true, 1, number, a, null, null, null, null);
    }

    /** Like {@link #apply(long, long[]...)}, but Java makes no array to hold the arguments. */
    public long apply(long number, long[] a, long[] b) {
        return run(true, 2, number, a, b, null, null, null);
    }

    /** Like {@link #apply(long, long[]...)}, but Java makes no array to hold the arguments. */
    public long apply(long number, long[] a, long[] b, long[] c) {
        return run(true, 3, number, a, b, c, null, null);
    }

    /** Like {@link #apply(long, long[]...)}, but Java makes no array to hold the arguments. */
    public long apply(long number, long[] a, long[] b, long[] c, long[] d) {
        return run(true, 4, number, a, b, c, d, null);
    }

    /**
     * {@return the instructions that one call takes on a machine} They do not depend on what the rows hold. Nothing is
     * run, and the machine's own counts stay as they are.
     *
     * @param length the number of longs in each row
     */
    public Counts counts(Machine machine, int length) {
        return FormulaCounts.of(definition.nodes(), machine.blocks(), Signature.requireLength(length));
    }

    /** {@return the text of the formula} */
    @Override
    public String toString() {
        return text;
    }

    private long run(boolean hasNumber, long number, long[][] rows) {
        int count = rows.length;
        signature.check(hasNumber, count); // Before rows[0] is read.
        return run(
                hasNumber,
                count,
                number,
                rows[0],
                count > 1 ? rows[1] : null,
                count > 2 ? rows[2] : null,
                count > 3 ? rows[3] : null,
                count > Pass.DIRECT_ARRAYS ? rows : null);
    }

    private long run(
            boolean hasNumber,
            int count,
            long number,
            long[] a,
            long @Nullable [] b,
            long @Nullable [] c,
            long @Nullable [] d,
            long @Nullable [][] all) {
        signature.check(hasNumber, count);
        return program.run(number, signature.lengthOf(count, a, b, c, d, all), a, b, c, d, all);
    }
}
