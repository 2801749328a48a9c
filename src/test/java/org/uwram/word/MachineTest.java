package org.uwram.word;

import static java.math.BigInteger.ONE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.function.LongBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.uwram.Engine;
import org.uwram.testing.AfterC2;
import org.uwram.testing.Compiled;
import org.uwram.testing.Kernel;
import org.uwram.testing.Kernels;
import org.uwram.testing.Kernels.Gap;

@Kernel
class MachineTest {
    private final Random random = new Random(6);

    @Test
    void arithmeticAgreesWithBigIntegerAtEveryWidth() {
        for (int k = 1; k <= 64; k++) {
            Machine machine = Machine.of(k);
            BigInteger modulus = ONE.shiftLeft(machine.bits()),
                    a = new BigInteger(machine.bits(), random),
                    b = new BigInteger(machine.bits(), random);
            WideWord w = machine.word(a), v = machine.word(b);
            int distance = random.nextInt(machine.bits() + 9);
            assertThat(w.compare(v)).isEqualTo(a.compareTo(b));
            assertThat(w.add(v, true).toBigInteger())
                    .isEqualTo(a.add(b).add(ONE).mod(modulus));
            assertThat(w.carry()).isEqualTo(a.add(b).add(ONE).compareTo(modulus) >= 0);
            assertThat(w.subtract(v, true).toBigInteger()).isEqualTo(a);
            assertThat(w.subtract(v).carry()).isEqualTo(a.compareTo(b) < 0);
            assertThat(w.add(v).shiftLeft(distance).xor(v).toBigInteger())
                    .isEqualTo(a.shiftLeft(distance).mod(modulus).xor(b));
            assertThat(w.set(v).shiftRight(distance).not().and(v).toBigInteger())
                    .isEqualTo(b.andNot(b.shiftRight(distance)));
            assertThat(w.clear().isZero()).isTrue();
            assertThat(w.or(v).compare(v)).isZero();
        }
    }

    @Test
    void multiplicationAgreesWithBigIntegerAtEveryWidth() {
        for (int k = 1; k <= 64; k++) {
            Machine machine = Machine.of(k);
            BigInteger modulus = ONE.shiftLeft(machine.bits()), b = new BigInteger(machine.bits(), random);
            for (BigInteger a : List.of(new BigInteger(machine.bits(), random), modulus.subtract(ONE))) {
                WideWord w = machine.word(a);
                assertThat(machine.word(b).multiply(w).toBigInteger())
                        .isEqualTo(a.multiply(b).mod(modulus));
                assertThat(w.multiply(w).toBigInteger()).isEqualTo(a.pow(2).mod(modulus));
            }
        }
    }

    @Test
    void instructionsWithinBlocksMeanAndCountWhatTheyDoInFormulas() {
        Map<String, BinaryOperator<WideWord>> instructions = Map.of(
                "addBlocks", WideWord::addBlocks,
                "subtractBlocks", WideWord::subtractBlocks,
                "multiplyBlocks", WideWord::multiplyBlocks,
                "shiftBlocksLeft", WideWord::shiftBlocksLeft,
                "shiftBlocksRight", WideWord::shiftBlocksRight,
                "lessBlocks", WideWord::lessBlocks,
                "equalBlocks", WideWord::equalBlocks);
        long[] edges = {0, 1, 63, 64, 1L << 32, Long.MIN_VALUE, -1, random.nextLong()};
        long[] x = IntStream.range(0, 64).mapToLong(j -> edges[j / 8]).toArray(),
                y = IntStream.range(0, 64).mapToLong(j -> edges[j % 8]).toArray();
        instructions.forEach((name, instruction) -> {
            Formula formula = Formula.of("(x, y) -> x = " + name + "(x, y)");
            long[] expected = x.clone();
            formula.apply(expected, y);
            Machine machine = Machine.ofPaper().counting();
            WideWord w = machine.word(x);
            assertThatThrownBy(() -> instruction.apply(w, Machine.ofPaper().word()))
                    .isInstanceOf(IllegalArgumentException.class);
            assertThat(instruction.apply(w, machine.word(y)).toLongArray())
                    .as(name)
                    .isEqualTo(expected);
            for (Instruction kind : List.of(Instruction.ALU, Instruction.SHIFT)) {
                assertThat(machine.counts().get(kind))
                        .as(name)
                        .isEqualTo(formula.counts(machine, 64).get(kind));
            }
        });
        assertThat(Machine.of(3).word(1).repeat(-7).toLongArray()).containsExactly(-7, -7, -7);
    }

    @Test
    void compressSpreadAndConversions() {
        WideWord w = Machine.of(3).word(7, 2, -1);
        assertThat(w).hasToString("0xffffffffffffffff_0000000000000002_0000000000000007");
        assertThat(w.compress()).hasToString("0x5");
        assertThat(w.spread().toLongArray()).containsExactly(1, 0, 1);
        assertThat(Machine.ofPaper().bits()).isEqualTo(4096);
        assertThat(Machine.ofHardware().bits())
                .isEqualTo(Math.max(64, Engine.current().vectorBits()));
    }

    @Test
    void theSixMemoryOperationsAreCounted() {
        Machine machine = Machine.of(3).counting();
        Ram ram = machine.ramOf(new long[] {10, 11, 12, 13, 14, 15});
        WideWord w = machine.word(2, 2, 0), offsets = machine.word(3, 0, 1);
        assertThat(w.readContent(ram, 1).toLongArray()).containsExactly(13, 13, 11);
        assertThat(w.readBlock(1, ram, 4).writeContent(offsets, ram, 2).toLongArray())
                .containsExactly(13, 15, 11);
        assertThat(ram.toLongArray()).containsExactly(10, 11, 15, 11, 14, 13);
        w.readWord(ram, 3)
                .writeWord(ram, 0)
                .writeBlock(2, ram, 1)
                .shiftLeft(1)
                .not()
                .spread();
        assertThat(ram.toLongArray()).containsExactly(11, 14, 13, 13, 14, 13);
        ram.set(0, ram.get(1));
        assertThat(Arrays.stream(Instruction.values()).map(machine.counts()::get))
                .containsExactly(1L, 1L, 1L, 2L, 4L, 2L, 2L);
        assertThat(machine.counts().total()).isEqualTo(13);
    }

    @Test
    void aBadAccessNamesItsCauseAndChangesNothing() {
        Machine machine = Machine.of(3);
        Ram ram = machine.ramOf(new long[] {1, 2, 3, 4});
        WideWord w = machine.word(0, 1, 4), foreign = Machine.of(3).word(0, 1, 2);
        assertThatThrownBy(() -> w.writeContent(machine.word(2, 0, 2), ram, 1))
                .hasMessage("blocks 0 and 2 both write address 3");
        assertThatThrownBy(() -> w.writeContent(w, ram, 0)).hasMessageContaining("block 2 has address 4");
        assertThatThrownBy(() -> w.readContent(ram, -1)).hasMessageContaining("block 0 has address -1");
        assertThatThrownBy(() -> machine.word(0, 1L << 32).readContent(ram, 0))
                .hasMessageContaining("address 4294967296");
        assertThatThrownBy(() -> machine.word(Long.MIN_VALUE, Long.MIN_VALUE, Long.MIN_VALUE)
                        .readContent(ram, Long.MIN_VALUE))
                .hasMessageContaining("block 0");
        assertThatThrownBy(() -> w.writeWord(ram, 2)).hasMessageContaining("block 2 has address 4");
        assertThatThrownBy(() -> w.add(foreign)).hasMessageContaining("another");
        assertThatThrownBy(() -> foreign.writeContent(foreign, ram, 0)).hasMessageContaining("another");
        assertThatThrownBy(() -> Machine.of(65)).hasMessageContaining("1 to 64");
        assertThatThrownBy(machine::counts).hasMessageContaining("counting()");
        assertThat(ram.toLongArray()).containsExactly(1, 2, 3, 4);
        assertThat(w.toLongArray()).containsExactly(0, 1, 4);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 8, 64})
    void fieldsOfAnyWidthCompare(int k) {
        for (int width = 2; width <= Math.min(150, 64 * k); width++) {
            Fields fields = Fields.of(Machine.of(k), width);
            long largest = (1L << Math.min(63, width - 1)) - 1;
            long[] f = random.longs(fields.count()).map(x -> x & largest).toArray();
            long[] g = Arrays.stream(f)
                    .map(x -> random.nextBoolean() ? x : random.nextLong() & largest)
                    .toArray();
            WideWord wg = fields.pack(g);
            assertThat(fields.unpack(fields.max(fields.pack(f), wg))).isEqualTo(zip(f, g, Math::max));
            assertThat(fields.unpack(fields.min(fields.pack(f), wg))).isEqualTo(zip(f, g, Math::min));
            assertThat(fields.unpack(fields.equalTo(fields.pack(f), wg)))
                    .isEqualTo(zip(f, g, (x, y) -> x == y ? 1 : 0));
            assertThat(fields.unpack(fields.mask(fields.atLeast(fields.pack(f), wg))))
                    .isEqualTo(zip(f, g, (x, y) -> x >= y ? largest : 0));
        }
    }

    @Test
    void aSetTopBitStaysInItsField() {
        Machine machine = Machine.of(4);
        WideWord equal = Fields.of(machine, 64).equalTo(machine.word(-1, 5, 6, 7), machine.word(0, 5, 6, 7));
        assertThat(equal.toLongArray()).containsExactly(0, 1, 1, 1);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 8})
    void fieldsCompareAsUnsignedNumbersWhateverTheirBits(int k) {
        Machine machine = Machine.of(k);
        for (int width = 2; width <= Math.min(150, 64 * k); width++) {
            Fields fields = Fields.of(machine, width);
            BigInteger f = new BigInteger(machine.bits(), random), g = f;
            for (int i = 0; i < fields.count(); i++) {
                g = g.flipBit(random.nextInt(machine.bits()));
                if (random.nextInt(3) == 0) {
                    g = g.flipBit((i + 1) * width - 1);
                }
            }
            WideWord wg = machine.word(g);
            List<BigInteger> equal = split(fields, fields.equalTo(machine.word(f), wg));
            List<BigInteger> atLeast = split(fields, fields.atLeast(machine.word(f), wg));
            List<BigInteger> max = split(fields, fields.max(machine.word(f), wg));
            List<BigInteger> min = split(fields, fields.min(machine.word(f), wg));
            List<BigInteger> masks = split(fields, fields.mask(machine.word(f)));
            List<BigInteger> xs = split(fields, machine.word(f)), ys = split(fields, wg);
            for (int i = 0; i < fields.count(); i++) {
                BigInteger x = xs.get(i), y = ys.get(i);
                assertThat(equal.get(i)).isEqualTo(x.equals(y) ? 1 : 0);
                assertThat(atLeast.get(i)).isEqualTo(x.compareTo(y) >= 0 ? 1 : 0);
                assertThat(max.get(i)).isEqualTo(x.max(y));
                assertThat(min.get(i)).isEqualTo(x.min(y));
                assertThat(masks.get(i)).isEqualTo(lowBits(x.testBit(0) ? width - 1 : 0));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 8, 64})
    void staticPrefixSums(int k) {
        Machine machine = Machine.of(k);
        long[] values = random.longs(StaticPrefixSums.paddedSize(machine, 9000), 0, 1L << 40)
                .toArray();
        Ram ram = machine.ramOf(values);
        StaticPrefixSums.accumulate(ram);
        Arrays.parallelPrefix(values, Long::sum);
        assertThat(ram.toLongArray()).isEqualTo(values);
    }

    @AfterC2
    @Test
    void instructionsAllocateNothing() {
        Machine machine = Machine.ofPaper();
        WideWord w = machine.word(),
                one = machine.word(1),
                offsets = machine.word(LongStream.range(0, 64).toArray());
        Ram ram = machine.ram(64);
        Compiled.assertSettles("instructions", Kernels.of("VectorOps.subtract").unless(Gap.TWO_LANES), 0, -100, () -> {
            w.clear();
            for (int i = 0; i < 100; i++) {
                w.subtract(one).writeContent(offsets, ram, 0).set(offsets).readContent(ram, 0);
            }
            return w.block(0);
        });
    }

    private static List<BigInteger> split(Fields fields, WideWord word) {
        BigInteger all = word.toBigInteger();
        return IntStream.range(0, fields.count())
                .mapToObj(i -> all.shiftRight(i * fields.width()).and(lowBits(fields.width())))
                .toList();
    }

    private static BigInteger lowBits(int count) {
        return ONE.shiftLeft(count).subtract(ONE);
    }

    private static long[] zip(long[] f, long[] g, LongBinaryOperator operator) {
        return IntStream.range(0, f.length)
                .mapToLong(i -> operator.applyAsLong(f[i], g[i]))
                .toArray();
    }
}
