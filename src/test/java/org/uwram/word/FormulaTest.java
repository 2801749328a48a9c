package org.uwram.word;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.uwram.LimitExceededException;
import org.uwram.testing.Kernel;

/** The language, its refusals and its counts. */
class FormulaTest {
    /** The row is two longs that hold 6. */
    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            a -> a = 1 << 100                          # 0x1000000000 # 0 # 0
            (a) -> a = ~0                              # -1 # -1 # 0
            (a) -> a = 0xFFFF_FFFF_FFFF_FFFFL          # 0 # -1 # 0
            (a) -> a = -1 >> 65                        # 0 # 0x7FFFFFFFFFFFFFFF # 0
            (long[] a) -> a = 010 + 0b11 + 0XA         # 0 # 21 # 0
            (a) -> a &= -a                             # 0 # 2 # 0
            (a) -> a -= 7                              # -1 # -1 # 0
            (a) -> a = a + 1 << 2 & 0xF ^ 1 | 0x20     # 0 # 0x2D # 0
            (a) -> a <<= 99999999999999999999999       # 0 # 0 # 0
            (a) -> a = addBlocks(a, 1)                 # 1 # 7 # 0
            (a) -> a = repeat(-2)                      # -2 # -2 # 0
            (a) -> bitCount(a ^= 1)                    # 0 # 7 # 3
            (a) -> (a & 1) == 0                        # 0 # 6 # 1
            (a) -> a != 6                              # 0 # 6 # 0
            (a) -> !isZero(a)                          # 0 # 6 # 1
            (a) -> lowestSetBit(a & 1)                 # 0 # 6 # -1
            (a) -> highestSetBit(~a) - 2 * bitCount(a) # 0 # 6 # 123
            (a) -> { var x = y = a; a = x + y; }       # 0 # 12 # 0
            (a) -> { long k = 64; a <<= k; return k }  # 6 # 0 # 64
            (a) -> { /* nothing */ ; return; } // end  # 0 # 6 # 0
            """)
    void meanings(String text, long high, long low, long result) {
        long[] row = {6, 0};
        assertThat(Formula.of(text).apply(row)).isEqualTo(result);
        assertThat(row).containsExactly(low, high);
    }

    /** The mistake is where the @ is. */
    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '"', textBlock = """
            @                                              # expected parameters
            @a & b                                         # expected parameters
            (@) -> 1                                       # expected a name
            (a, @a) -> a = 1                               # already defined
            (a, long @w) -> a <<= w                        # only the first
            (long w) @-> w                                 # needs a row
            (a) -> a = @b                                  # 'b' is not a parameter
            (a) -> a = (a + 1@                             # expected ')' but found the end
            (a) -> a = a @/ 2                              # found '/'
            (a) -> a @/ 2                                  # found '/'
            (a) -> a = a@--a                               # found '--'
            (a) -> a = a @* a                              # multiplyBlocks
            (a) -> a = a @<< a                             # a number, not a row
            (a) -> a = a @<< -1                            # negative
            (a) -> a = @12x                                # not a number
            (a) -> a = @09                                 # not a number
            (a) -> a = @0x_                                # not a number
            (a) -> @a + 1                                  # returns a number
            (a) -> a @& 1 == 0                             # bind more tightly
            (a) -> a = @!a                                 # needs a test
            (a) -> @popcount(a)                            # no function
            (a) -> @bitCount(a, a)                         # takes 1 argument, not 2
            (a) -> a = @repeat(a)                          # not a row
            (a) -> a = @addBlocks(a, 1 << 64)              # fits in 64 bits
            (a) -> { @a + 1; }                             # not used
            (a) -> { a = 1 @a = 2; }                       # ';'
            (a) -> { return 1; @a = 2; }                   # after return
            (a) -> { a = 1;@                               # expected '}'
            (a) -> a = 1 @/* open                          # never closed
            (a) -> a = a + gather(@a, a)                   # cannot also be a table
            (a, t) -> a = gather(t, a) + @t                # cannot also be a row
            (a, t) -> { scatter(t, a, a); a = @gather(t, a); } # after a scatter
            """)
    void aMistakeShowsItsPosition(String marked, String problem) {
        String text = marked.replace("@", "");
        int position = marked.indexOf('@');
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Formula.of(text))
                .withMessageContaining(problem)
                .withMessageEndingWith("column " + (position + 1) + "\n" + text + "\n" + " ".repeat(position) + "^");
    }

    @Test
    void aMistakeInSeveralLinesShowsItsOwn() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Formula.of("(a) -> {\n  a += 1;\n  a ^= b;\n}"))
                .withMessageEndingWith("line 3, column 8\n  a ^= b;\n       ^");
    }

    @Test
    void sizeAndNestingAreLimited() {
        assertThat(Formula.of("a -> " + "(".repeat(64) + "7" + ")".repeat(64)).apply(new long[1]))
                .isEqualTo(7);
        for (String opening : new String[] {"(", "~", "a = ", "bitCount("}) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> Formula.of("a -> " + opening.repeat(5000)))
                    .withMessageContaining("nest at most 64");
        }
        assertThatExceptionOfType(LimitExceededException.class)
                .isThrownBy(() -> Formula.of("a -> 1" + " ".repeat(65_531)));
        assertThatExceptionOfType(LimitExceededException.class)
                .isThrownBy(() -> Formula.of("a -> a = a" + "+a".repeat(30_000)));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Formula.of("a -> a = 0x1" + "0".repeat(1024)))
                .withMessageContaining("4096 bits");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Formula.of(parameters(33) + " -> 0"))
                .withMessageContaining("at most 32");
    }

    @Kernel
    @Test
    void theLargestFormulasRun() {
        long[] row = {1, 0};
        Formula.of("a -> a = a" + "+a".repeat(2040)).apply(row);
        assertThat(row).containsExactly(2041, 0);
        assertThat(Formula.of("(long w, a) -> w" + "+w".repeat(2040)).apply(1, row))
                .isEqualTo(2041);

        String rotation = IntStream.range(0, 31)
                .mapToObj(i -> "r" + i + " = r" + (i + 1) + ";")
                .collect(Collectors.joining("", " -> { first = r0; ", " r31 = first; }"));
        long[][] rows = LongStream.range(0, 32).mapToObj(i -> new long[] {i}).toArray(long[][]::new);
        Formula.of(parameters(32) + rotation).apply(rows);
        IntStream.range(0, 32).forEach(i -> assertThat(rows[i]).containsExactly((i + 1) % 32));
    }

    @Test
    void argumentsMustMatch() {
        Formula and = Formula.of("(a, b) -> a &= b");
        long[] a = {3}, b = {5};
        assertThatIllegalArgumentException().isThrownBy(() -> and.apply(a)).withMessageContaining("takes 2 arrays");
        assertThatIllegalArgumentException().isThrownBy(and::apply).withMessageContaining("given 0 arrays");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> and.apply(1, a, b))
                .withMessageContaining("given a number");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> and.apply(a, new long[2]))
                .withMessageContaining("a has 1 longs and b has 2");
        assertThatIllegalArgumentException().isThrownBy(() -> and.apply(a, a)).withMessageContaining("changes a");
        assertThatNullPointerException().isThrownBy(() -> and.apply(a, null));
        assertThat(a).containsExactly(3);
        assertThat(Formula.of("(a, b) -> bitCount(a & b)").apply(a, a)).isEqualTo(2);
    }

    @Kernel
    @Test
    void comparisonsAreCounted() {
        long[] row = LongStream.range(-50, 53).toArray();
        assertThat(Formula.of("a -> bitCount(lessBlocks(a, 40)) + 100 * bitCount(a & repeat(1))")
                        .apply(row))
                .isEqualTo(40 + 100 * 51);
    }

    @Kernel
    @Test
    void aRefusedCallChangesNothing() {
        for (String body : new String[] {
            "a = gather(t, a) << w;", "scatter(t, 0, 9); scatter(t, a, 9); a = a + 1 << w;",
        }) {
            Formula formula = Formula.of("(long w, a, t) -> {" + body + "}");
            for (long address : new long[] {3, -1, 1L << 32, 2}) {
                long[] a = new long[1000], table = {4, 5, 6};
                Arrays.fill(a, 1);
                a[999] = address;
                long[] before = a.clone();
                if (address == 2) {
                    assertThatIllegalArgumentException()
                            .isThrownBy(() -> formula.apply(-1, a, table))
                            .withMessageContaining("distance -1");
                } else {
                    assertThatIndexOutOfBoundsException()
                            .isThrownBy(() -> formula.apply(1, a, table))
                            .withMessageContaining("block 999 has address " + Long.toUnsignedString(address));
                }
                assertThat(a).isEqualTo(before);
                assertThat(table).containsExactly(4, 5, 6);
            }
        }
    }

    @Test
    void countsAreThoseOfTheSameProgramOnTheMachine() {
        Formula formula = Formula.of("(v, m) -> v = (v + (v & m)) | ~m");
        for (int blocks : new int[] {1, 4, 64}) {
            Machine machine = Machine.of(blocks).counting();
            Ram vs = machine.ramOf(new long[128]), ms = machine.ramOf(new long[128]);
            WideWord v = machine.word(), m = machine.word();
            Counts before = machine.counts();
            for (int at = 0; at < 128; at += blocks) {
                machine.countScalar(1);
                // The machine's instructions overwrite an operand, so these have the formula's kinds, not its value.
                v.readWord(vs, at).and(m.readWord(ms, at)).add(v).or(m.not()).writeWord(vs, at);
            }
            assertThat(formula.counts(machine, 128)).isEqualTo(machine.counts().since(before));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            (long w, s) -> s |= s << w            # 64  # 1 1 0 0 2 0 1
            (long w, s) -> s |= s << w + 1        # 65  # 3 3 0 0 4 0 3
            (a, t) -> a = gather(t, a & repeat(7)) # 128 # 2 0 1 0 4 2 2
            a -> a = shiftBlocksLeft(a, a) | 1    # 10  # 1 1 0 1 2 0 1
            a -> bitCount(a)                      # 640 # 20 0 0 64 10 0 74
            a -> lowestSetBit(a)                  # 640 # 11 0 1 2 10 0 12
            a -> a = ~a                           # 0   # 0 0 0 0 0 0 0
            """)
    void countsFollowTheManual(String text, int length, String byKind) {
        Counts counts = Formula.of(text).counts(Machine.ofPaper(), length);
        assertThat(Arrays.stream(Instruction.values()).map(kind -> Long.toString(counts.get(kind))))
                .containsExactly(byKind.split(" ", -1));
    }

    private static String parameters(int count) {
        return IntStream.range(0, count).mapToObj(i -> "r" + i).collect(Collectors.joining(", ", "(", ")"));
    }
}
