package org.uwram.bench.numbers;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import org.uwram.bench.baseline.Fused;
import org.uwram.bench.harness.Case;
import org.uwram.bench.harness.Setting;
import org.uwram.bench.harness.Suite;
import org.uwram.word.Formula;

public final class FormulaSuite extends Suite {
    private static final String LOOP = "careful loop", BY_HAND = "vectors by hand", BIG = "BigInteger", SET = "BitSet";
    private static final int SHORT = 64, LONG = 1024, HUGE = 1 << 16;

    /** A call takes steps that add up to about this many longs of a row, but at least one with each last row. */
    private static final int LONGS_A_CALL = 1 << 16, LAST_ROWS = 4;

    private static final String HASH = "shiftBlocksRight(multiplyBlocks(k, 0x9E3779B97F4A7C15), 54)";

    /** One step on the rows r[0], r[1] and so on. Steps are numbered from 0. */
    private interface Step {
        long on(int step, long[][] r);
    }

    /** One step on numbers, which it replaces. It wraps them with the mask. */
    private interface BigStep {
        long on(BigInteger[] r, BigInteger mask);
    }

    public FormulaSuite() {
        super("formulas", "Formulas", "G bits of a row a second", """
                Each call takes many steps from the same random rows. The last row changes from step to step, as the
                mask of a symbol does. The careful loop is one pass over longs, which C2 may vectorise by itself. The
                vectors by hand are one pass on the Vector API, with no checks, for whole vectors only. A case marked
                + has a carry or a shift.
                """);
        for (int longs : new int[] {SHORT, LONG, HUGE}) {
            addWrittenByHand(longs);
            addCarriesAndShifts(longs);
            addOthers(longs);
        }
        String byHand = "(LCS|Myers|Shift-And|Query).*, ";
        each("Four formulas on 65,536 bits, against vectors by hand", 0.8, byHand + "65,536", BY_HAND);
        each("The same on 4,096 bits", 0.6, byHand + "4,096", BY_HAND);
        each("A carry or a shift on 65,536 bits, against a careful loop", 2, "\\+, 65,536", LOOP);
        onAvx2(1.3);
        each("Any formula from 4,096 bits up, against a careful loop", 1, "", LOOP);
        each("Four or more operators on 65,536 bits, against BigInteger", 10, "(LCS|Myers|Query).*, 65,536", BIG);
        onAvx2(5);
        each("The same, against BitSet", 2, "Query.*, 65,536", SET);
        summary("A formula with a carry or a shift, on 65,536 bits", "a careful loop", "\\+, 65,536", LOOP);
    }

    private void addWrittenByHand(int longs) {
        Case lcs = add("LCS +", longs, 2, "(v, m) -> v = (v + (v & m)) | (v & ~m)")
                .against(LOOP, () -> work(2, longs, (_, r) -> CarefulLoops.lcs(r[0], r[1])))
                .against(BY_HAND, () -> byHand(2, longs, (_, r) -> Fused.lcs(r[0], r[1])));
        Case myers = add("Myers +", longs, 3, """
                        (p, n, eq) -> { x = eq | n; d = (((eq & p) + p) ^ p) | x; up = (n | ~(d | p)) << 1 | 1;
                                        p = (p & d) << 1 | ~(x | up); n = up & x; }""")
                .against(LOOP, () -> work(3, longs, (_, r) -> CarefulLoops.myers(r[0], r[1], r[2])))
                .against(BY_HAND, () -> byHand(3, longs, (_, r) -> Fused.myers(r[0], r[1], r[2])));
        add("Shift-And +", longs, 2, "(d, b) -> d = (d << 1 | 1) & b")
                .against(LOOP, () -> work(2, longs, (_, r) -> CarefulLoops.shiftAnd(r[0], r[1])))
                .against(BY_HAND, () -> byHand(2, longs, (_, r) -> Fused.shiftAnd(r[0], r[1])));
        Case query = add("Query", longs, 4, "(a, b, c, d) -> bitCount((a & b) | (c & ~d))")
                .against(LOOP, () -> work(4, longs, (_, r) -> CarefulLoops.query(r[0], r[1], r[2], r[3])))
                .against(BY_HAND, () -> byHand(4, longs, (_, r) -> Fused.query(r[0], r[1], r[2], r[3])));
        if (longs == LONG) {
            lcs.against(BIG, () -> onNumbers(2, longs, FormulaSuite::lcs));
            myers.against(BIG, () -> onNumbers(3, longs, FormulaSuite::myers));
            query.against(
                            BIG,
                            () -> onNumbers(
                                    4,
                                    longs,
                                    (r, _) ->
                                            r[0].and(r[1]).or(r[2].andNot(r[3])).bitCount()))
                    .against(SET, () -> queryOnSets(longs));
        }
    }

    private void addCarriesAndShifts(int longs) {
        add("Subtract +", longs, 2, "(a, b) -> a -= b")
                .against(LOOP, () -> work(2, longs, (_, r) -> CarefulLoops.subtract(r[0], r[1])));
        add("Mean +", longs, 2, "(a, b) -> a = a + b >> 1")
                .against(LOOP, () -> work(2, longs, (_, r) -> CarefulLoops.mean(r[0], r[1])));
        add("Rule 30 +", longs, 1, "c -> c = c >> 1 ^ (c | c << 1)")
                .against(LOOP, () -> work(1, longs, (_, r) -> CarefulLoops.rule30(r[0])));
        add("Xorshift +", longs, 1, "a -> { a ^= a << 13; a ^= a >> 7; a ^= a << 17; }")
                .against(LOOP, () -> work(1, longs, (_, r) -> CarefulLoops.xorshift(r[0])));
        add("Life +", longs, 4, """
                        (out, up, line, down) -> {
                            m1 = up ^ down; m2 = up & down; ones = m1 ^ line; twos = m2 | m1 & line;
                            l1 = ones << 1; r1 = ones >> 1; l2 = twos << 1; r2 = twos >> 1;
                            carry = l1 & m1 | r1 & (l1 ^ m1);
                            out = (l2 ^ r2 ^ m2 ^ carry) & ~(l2 & r2 | m2 & carry) & (l1 ^ m1 ^ r1 | line);
                        }""")
                .against(LOOP, () -> work(4, longs, (_, r) -> CarefulLoops.life(r[0], r[1], r[2], r[3])));
        add("Far shifts +", longs, 2, "(a, b) -> a ^= b >> 1000 ^ b >> 300 ^ b >> 77")
                .against(LOOP, () -> work(2, longs, (_, r) -> CarefulLoops.farShifts(r[0], r[1])));
        // The weights reach up to half of the row.
        int[] weights =
                new Random(3).ints(steps(longs), 1, longs * Long.SIZE / 2).toArray();
        add(
                        "Subset sum +",
                        longs,
                        1,
                        "(long w, s) -> s |= s << w",
                        formula -> (step, r) -> formula.apply(weights[step], r[0]))
                .against(LOOP, () -> work(1, longs, (step, r) -> CarefulLoops.subsetSum(weights[step], r[0])));
    }

    private void addOthers(int longs) {
        add("Xor", longs, 2, "(a, b) -> a ^= b")
                .against(LOOP, () -> work(2, longs, (_, r) -> CarefulLoops.xor(r[0], r[1])));
        add("Mix", longs, 2, """
                        (a, b) -> { p = multiplyBlocks(a ^ b, 0x9E3779B97F4A7C15); a = p ^ shiftBlocksRight(p, 32);
                            }""").against(LOOP, () -> work(2, longs, (_, r) -> CarefulLoops.mix(r[0], r[1])));

        long[] same = new Random(4).longs(longs).toArray(), almost = same.clone();
        almost[longs * 3 / 4] ^= 8;
        add(
                        "First difference",
                        longs,
                        1,
                        "(a, b) -> lowestSetBit(a ^ b)",
                        formula -> (_, _) -> formula.apply(same, almost))
                .against(LOOP, () -> work(1, longs, (_, _) -> CarefulLoops.firstDifference(same, almost)));

        long[] table = new long[1024];
        Arrays.stream(same).limit(256).forEach(key -> table[(int) ((key * 0x9E3779B97F4A7C15L) >>> 54)] = key);
        add(
                        "Hash probe",
                        longs,
                        1,
                        "(k, t) -> bitCount(equalBlocks(gather(t, " + HASH + "), k))",
                        formula -> (_, _) -> formula.apply(same, table))
                .against(LOOP, () -> work(1, longs, (_, _) -> CarefulLoops.probe(same, table)));
    }

    private Case add(String name, int longs, int rows, String text) {
        return add(name, longs, rows, text, formula -> switch (rows) {
            case 1 -> (_, r) -> formula.apply(r[0]);
            case 2 -> (_, r) -> formula.apply(r[0], r[1]);
            case 3 -> (_, r) -> formula.apply(r[0], r[1], r[2]);
            default -> (_, r) -> formula.apply(r[0], r[1], r[2], r[3]);
        });
    }

    private Case add(String name, int longs, int rows, String text, Function<Formula, Step> call) {
        return add(
                "%s, %,d bits".formatted(name, longs * Long.SIZE),
                (double) steps(longs) * longs * Long.SIZE,
                () -> work(rows, longs, call.apply(Formula.of(text))));
    }

    private static int steps(int longs) {
        return Math.max(LAST_ROWS, LONGS_A_CALL / longs);
    }

    /** Returns the rows that a call starts from, and then those that take turns as the last, if there are several. */
    private static long[][] start(int rows, int longs) {
        Random random = new Random(longs);
        return Stream.generate(() -> random.longs(longs).toArray())
                .limit(rows + LAST_ROWS)
                .toArray(long[][]::new);
    }

    private static int lastRow(int rows, int step) {
        return rows + step % LAST_ROWS;
    }

    /** The answer adds up each step's result and lowest long, and the highest long at the end. */
    private static LongSupplier work(int rows, int longs, Step step) {
        long[][] start = start(rows, longs), r = new long[rows][longs];
        int steps = steps(longs);
        return () -> {
            for (int i = 0; i < Math.max(1, rows - 1); i++) {
                System.arraycopy(start[i], 0, r[i], 0, longs);
            }
            long answer = 0;
            for (int i = 0; i < steps; i++) {
                if (rows > 1) {
                    r[rows - 1] = start[lastRow(rows, i)];
                }
                answer += step.on(i, r) + r[0][0];
            }
            return answer + r[0][longs - 1];
        };
    }

    private static LongSupplier byHand(int rows, int longs, Step step) {
        Setting.requireVectors();
        Setting.requireX86();
        return work(rows, longs, step);
    }

    private static LongSupplier onNumbers(int rows, int longs, BigStep step) {
        BigInteger[] start =
                Stream.of(start(rows, longs)).map(FormulaSuite::toNumber).toArray(BigInteger[]::new);
        BigInteger mask = BigInteger.ONE.shiftLeft(longs * Long.SIZE).subtract(BigInteger.ONE);
        return () -> {
            BigInteger[] r = Arrays.copyOf(start, rows);
            long answer = 0;
            for (int i = 0; i < steps(longs); i++) {
                r[rows - 1] = start[lastRow(rows, i)];
                answer += step.on(r, mask) + r[0].longValue();
            }
            return answer + r[0].shiftRight((longs - 1) * Long.SIZE).longValue();
        };
    }

    private static long lcs(BigInteger[] r, BigInteger mask) {
        BigInteger v = r[0], u = v.and(r[1]);
        r[0] = wrap(v.add(u).or(v.subtract(u)), mask);
        return 0;
    }

    private static long myers(BigInteger[] r, BigInteger mask) {
        BigInteger p = r[0], n = r[1], eq = r[2], x = eq.or(n);
        BigInteger d = wrap(eq.and(p).add(p), mask).xor(p).or(x);
        BigInteger up = wrap(n.or(d.or(p).xor(mask)).shiftLeft(1).setBit(0), mask);
        r[0] = wrap(p.and(d).shiftLeft(1), mask).or(x.or(up).xor(mask));
        r[1] = up.and(x);
        return 0;
    }

    private static BigInteger wrap(BigInteger number, BigInteger mask) {
        return number.bitLength() > mask.bitLength() ? number.and(mask) : number;
    }

    /** The two sets for the parts are reused, so that nothing is allocated. */
    private static LongSupplier queryOnSets(int longs) {
        long[][] rows = start(4, longs);
        BitSet[] sets = Stream.of(rows).map(BitSet::valueOf).toArray(BitSet[]::new);
        BitSet left = new BitSet(), right = new BitSet();
        return () -> {
            long answer = 0;
            for (int i = 0; i < steps(longs); i++) {
                left.clear();
                left.or(sets[0]);
                left.and(sets[1]);
                right.clear();
                right.or(sets[2]);
                right.andNot(sets[lastRow(4, i)]);
                left.or(right);
                answer += left.cardinality() + rows[0][0];
            }
            return answer + rows[0][longs - 1];
        };
    }

    private static BigInteger toNumber(long[] row) {
        ByteBuffer bigEndian = ByteBuffer.allocate(row.length * Long.BYTES);
        for (int i = row.length - 1; i >= 0; i--) {
            bigEndian.putLong(row[i]);
        }
        return new BigInteger(1, bigEndian.array());
    }
}
