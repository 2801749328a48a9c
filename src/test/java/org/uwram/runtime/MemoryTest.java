package org.uwram.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.management.ManagementFactory;
import java.util.Collections;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.uwram.LimitExceededException;
import org.uwram.sequence.EditDistance;
import org.uwram.sequence.Lexicon;

/** The library as a guest on a heap of 256 MB that its host has mostly filled. */
@Tag("limits")
class MemoryTest {
    @Test
    void smallJobsRunWithoutACollectionAndLargeOnesIfTheyFit() {
        byte[][] held = new byte[1800][100_000];
        System.gc();
        long collections = fullCollections();
        assertThat(EditDistance.between("ab".repeat(14_000), "ba".repeat(14_000)))
                .isEqualTo(2);
        assertThat(Lexicon.of(Collections.nCopies(30_000, "incomprehensible")).strings())
                .hasSize(30_000);
        assertThat(fullCollections()).isEqualTo(collections);
        assertThat(Memory.longs("a table", 3_000_000)).hasSize(3_000_000);
        assertThatThrownBy(() -> Memory.longs("a table", 12_000_000)).isInstanceOf(LimitExceededException.class);

        assertThat(held[held.length - 1]).hasSize(100_000);
    }

    @Test
    void memoryOffTheHeapCountsTogether() {
        Memory.reserve("rows", 140 << 20);
        assertThatThrownBy(() -> Memory.reserve("rows", 140 << 20)).isInstanceOf(LimitExceededException.class);
        Memory.release(140 << 20);
        assertThat(Memory.fits(140 << 20)).isTrue();
    }

    private static long fullCollections() {
        return ManagementFactory.getGarbageCollectorMXBeans().stream()
                .filter(collector -> collector.getName().equals("G1 Old Generation"))
                .findFirst()
                .orElseThrow()
                .getCollectionCount();
    }
}
