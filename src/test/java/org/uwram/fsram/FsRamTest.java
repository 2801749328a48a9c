package org.uwram.fsram;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.uwram.LimitExceededException;
import org.uwram.testing.Kernel;
import org.uwram.word.Machine;

@Kernel
class FsRamTest {
    @Test
    void registerThreeOfThePapersFigure() {
        assertThat(IntStream.range(0, 4).map(j -> Layout.yggdrasil(4).bit(3, j)))
                .containsExactly(11, 5, 2, 1);
        FsRam memory = FsRam.of(Machine.ofPaper(), Layout.yggdrasil(4));
        memory.write(3, 0b1111);
        assertThat(IntStream.range(0, 8).mapToLong(memory::read)).containsExactly(12L, 12L, 14L, 15L, 8L, 8L, 8L, 8L);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 8, 64})
    void anyLayoutAgreesWithAnArrayOfBits(int k) {
        Random random = new Random(k);
        for (int widest : new int[] {1, 5, 63, 64}) {
            int[][] table = new int[9][];
            Arrays.setAll(
                    table,
                    t -> random.ints(0, 80)
                            .distinct()
                            .limit(t == 4 ? widest : 1 + random.nextInt(widest))
                            .toArray());
            FsRam memory = FsRam.of(Machine.of(k), Layout.of(table));
            long[] bits = new long[80];
            for (int step = 0; step < 60; step++) {
                int written = random.nextInt(9), read = random.nextInt(9);
                long value = random.nextLong() >>> (64 - table[written].length);
                memory.write(written, value);
                IntStream.range(0, table[written].length).forEach(j -> bits[table[written][j]] = (value >>> j) & 1);
                assertThat(memory.read(read))
                        .isEqualTo(IntStream.range(0, table[read].length)
                                .mapToLong(j -> bits[table[read][j]] << j)
                                .sum());
            }
        }
    }

    @Test
    void refusesBadLayoutsAndValues() {
        assertThatThrownBy(() -> Layout.of(new int[][] {{1}, {2, 2}})).hasMessageContaining("register 1");
        assertThatThrownBy(() -> Layout.mYggdrasil(9, 8)).hasMessageContaining("64 bits");
        assertThatThrownBy(() -> Layout.yggdrasil(64)).isInstanceOf(LimitExceededException.class);
        assertThatThrownBy(() -> FsRam.of(Machine.of(2), Layout.yggdrasil(2)).write(0, 4))
                .hasMessageContaining("2 bits");
    }
}
