package org.uwram.word;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.ref.WeakReference;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.uwram.Engine;
import org.uwram.testing.AfterC2;
import org.uwram.testing.Compiled;
import org.uwram.testing.Kernel;
import org.uwram.testing.Kernels;
import org.uwram.testing.Seeds;
import org.uwram.word.formula.Definition;
import org.uwram.word.formula.Plan;
import org.uwram.word.formula.Program;
import org.uwram.word.formula.compiler.PassCompiler;
import org.uwram.word.formula.loop.Interpreter;
import org.uwram.word.formula.loop.Loop;
import org.uwram.word.formula.loop.Pass;

/** Random formulas against BigInteger, interpreted and compiled. */
@Kernel
class FormulaEnginesTest {
    private static final boolean COMPILES =
            Engine.current().isVector() && Runtime.version().feature() >= 24;

    private interface Call {
        long apply(long number, long[][] arrays);
    }

    @Test
    void randomFormulasOnThisEngine() {
        check(0, Seeds.upTo(300), text -> Formula.of(text)::apply);
    }

    @Test
    void randomFormulasOnTheInterpreter() {
        check(10_000, Seeds.upTo(500), text -> on(text, Interpreter::new));
    }

    /** The Vector API runs any width as plain Java, so this covers AVX-512's code on every CPU. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 4, 8})
    @EnabledIf("compiles")
    void randomFormulasCompiledForEachWidth(int lanes) {
        check(20_000 * lanes, Seeds.upTo(75), text -> on(text, loop -> PassCompiler.compile(loop, lanes)));
    }

    @AfterC2
    @Test
    void randomFormulasAfterC2() {
        for (int seed = 0; seed < Seeds.upTo(15); seed++) {
            RandomFormula reference = new RandomFormula(seed);
            long[][] start = reference.arguments(new SplittableRandom(seed), 203), expected = copy(start);
            long result = reference.apply(777, expected);
            assertSettles(reference.text, start, expected, result);
        }
    }

    /** Each fills several passes to the planner's budget with one kind of instruction. */
    @AfterC2
    @ParameterizedTest
    @ValueSource(strings = {"a = a & b ^ b; b |= a;", "a += b; b -= a;", "a ^= b << 1; b ^= a << 3;"})
    void longFormulasAfterC2(String statements) {
        String text = "(long w, a, b) -> {" + statements.repeat(statements.contains("&") ? 25 : 6) + "}";
        long[][] start = new long[2][];
        Arrays.setAll(start, seed -> new SplittableRandom(seed).longs(203).toArray());
        long[][] expected = copy(start);
        assertSettles(text, start, expected, on(text, Interpreter::new).apply(777, expected));
    }

    @Test
    void aShiftThatIsMergedIntoARowAgreesAtEveryDistance() {
        SplittableRandom random = new SplittableRandom(2);
        BigInteger mask = BigInteger.ONE.shiftLeft(23 * Long.SIZE).subtract(BigInteger.ONE);
        for (String text : List.of("a ^= a << w", "a ^= a >> w", "a ^= b << w", "a ^= b >> w")) {
            Formula formula = Formula.of("(long w, a, b) -> " + text);
            for (int w = 0; w < 25 * Long.SIZE; w++) {
                long[] a = random.longs(23).toArray(), b = random.longs(23).toArray();
                BigInteger source = RandomFormula.toNumber(text.contains("b") ? b : a);
                BigInteger expected =
                        source.shiftLeft(text.contains("<<") ? w : -w).and(mask).xor(RandomFormula.toNumber(a));
                formula.apply(w, a, b);
                assertThat(RandomFormula.toNumber(a)).as("%s, w = %d", text, w).isEqualTo(expected);
            }
        }
    }

    /** Such a formula is one scalar pass, gather and all. */
    @AfterC2
    @Test
    void aShortLookUpAgreesWithALoopAndRefusesAnAddressOutsideItsTable() {
        SplittableRandom random = new SplittableRandom(3);
        Formula count = Formula.of("(k, t) -> bitCount(equalBlocks(gather(t, shiftBlocksRight(k, 1)), k))");
        Formula first = Formula.of("(k, t) -> lowestSetBit(gather(t, shiftBlocksRight(k, 1)) & k)");
        long[] table = random.longs(8, 0, 16).toArray();
        for (int round = 0; round < 30_000; round++) {
            long[] keys = random.longs(round % 100, 0, 16).toArray();
            long[] both = Arrays.stream(keys).map(k -> table[(int) k / 2] & k).toArray();
            assertThat(count.apply(keys, table))
                    .isEqualTo(Arrays.stream(keys)
                            .filter(k -> table[(int) k / 2] == k)
                            .count());
            assertThat(first.apply(keys, table)).isEqualTo(BitSet.valueOf(both).nextSetBit(0));
        }
        for (long outside : new long[] {16, 1L << 32, 1L << 33, -1}) {
            assertThatThrownBy(() -> count.apply(new long[] {3, outside}, table))
                    .isInstanceOf(IndexOutOfBoundsException.class)
                    .hasMessageStartingWith("block 1 has address " + (outside >>> 1));
        }
        assertThat(Plan.of(Definition.parse(count.toString())).loops()).hasSize(1);
    }

    /** C2 of JDK 25.0.3 would multiply only the low halves of these. */
    @AfterC2
    @Test
    void aProductOfMaskedBlocksKeepsItsHighHalf() {
        SplittableRandom random = new SplittableRandom(1);
        long[][] start = {random.longs(203).toArray(), random.longs(203).toArray()}, expected = copy(start);
        Arrays.setAll(expected[0], i -> (start[0][i] & -2) * (start[1][i] & -4));
        assertSettles("(long w, a, b) -> a = multiplyBlocks(a & repeat(-2), b & ~repeat(3))", start, expected, 0);
    }

    @Test
    void threadsShareAFormulaOfSeveralPasses() {
        Formula formula = Formula.of("(long w, a) -> { a = a + (a << w) >> 3; return bitCount(a << bitCount(a)); }");
        Call alone = on(formula.toString(), Interpreter::new);
        try (ExecutorService threads = Executors.newFixedThreadPool(8)) {
            assertThat(IntStream.range(0, 400)
                            .mapToObj(seed -> threads.submit(() -> {
                                long[]
                                        row =
                                                new SplittableRandom(seed)
                                                        .longs(seed)
                                                        .toArray(),
                                        twin = row.clone();
                                return formula.apply(seed, row) == alone.apply(seed, new long[][] {twin})
                                        && Arrays.equals(row, twin);
                            }))
                            .toList())
                    .allSatisfy(agrees -> assertThat(agrees.get()).isTrue());
        }
    }

    @Test
    @EnabledIf("compiles")
    void aDroppedPassIsUnloaded() {
        Plan plan = Plan.of(Definition.parse("a -> a += a << 1"));
        Pass pass = PassCompiler.compile(plan.loops().getFirst());
        pass.run(0, 9, new long[9], null, null, null, null, null);
        assertThat(pass.getClass().isHidden()).isTrue();
        WeakReference<Class<?>> type = new WeakReference<>(pass.getClass());
        pass = null;
        for (int tries = 0; tries < 20 && type.get() != null; tries++) {
            System.gc();
        }
        assertThat(type.get()).isNull();
    }

    static boolean compiles() {
        return COMPILES;
    }

    /** Repeats a call until it allocates nothing, which vector code does only once C2 has compiled all of it. */
    private static void assertSettles(String text, long[][] start, long[][] expected, long result) {
        Formula formula = Formula.of(text);
        long[][] actual = copy(start);
        Compiled.assertSettles(text, Kernels.none("the spy cannot see a class that is made later"), 0, 0, () -> {
            int wrong = 0;
            for (int call = 0; call < 50; call++) {
                for (int i = 0; i < start.length; i++) {
                    System.arraycopy(start[i], 0, actual[i], 0, start[i].length);
                }
                if (formula.apply(777, actual) != result || !Arrays.deepEquals(actual, expected)) {
                    wrong++;
                }
            }
            return wrong;
        });
    }

    private static Call on(String text, Function<Loop, Pass> engine) {
        Program.Passes passes = new Program.Passes(Plan.of(Definition.parse(text)), engine);
        return (number, arrays) -> {
            long[][] first = Arrays.copyOf(arrays, Pass.DIRECT_ARRAYS);
            return passes.run(number, first[0].length, first[0], first[1], first[2], first[3], arrays);
        };
    }

    private static void check(int firstSeed, int count, Function<String, Call> engine) {
        for (int seed = firstSeed; seed < firstSeed + count; seed++) {
            RandomFormula reference = new RandomFormula(seed);
            Call formula = engine.apply(reference.text);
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
