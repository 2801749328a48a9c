package org.uwram.collect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.uwram.LimitExceededException;

/** Cold vector code allocates, so this runs scalar, and on a heap of 256 MB. */
@Tag("limits")
class LongQueueMemoryTest {
    private static final ThreadMXBean THREAD = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    private static final int FIXED_BYTES = 32 << 10, HEADER_BYTES = 16;

    @ParameterizedTest
    @EnumSource
    void memoryStaysWithinFourTimesTheKeysAsTheQueueFillsAndEmpties(KeyOrder order) throws IllegalAccessException {
        Random random = new Random(1);
        LongPriorityQueue keys = LongPriorityQueue.empty();
        LongPayloadQueue entries = LongPayloadQueue.empty();
        assertThat(bytes(keys)).isLessThan(3200);
        int peak = 100_000, nextCheck = 0;
        for (int step = 0; step < 2 * peak; step++) {
            if (step < peak) {
                long key = order.key(step, random);
                keys.add(key);
                entries.add(key, step);
            } else {
                assertEquals(keys.pollMin(), entries.pollMin());
            }
            if (step == nextCheck) {
                long held = (long) keys.size() * Long.BYTES;
                assertThat(bytes(keys)).isBetween(held, 4 * held + FIXED_BYTES);
                assertThat(bytes(entries)).isBetween(2 * held, 2 * (4 * held + FIXED_BYTES));
                nextCheck += 1 + keys.size() / 8;
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void nothingIsAllocatedWhileTheSizeStaysWithinAFactorOfTwo(KeyOrder order) {
        for (int[] range : new int[][] {{0, 1000}, {1000, 2000}, {7000, 14_000}}) {
            Random random = new Random(2);
            LongPayloadQueue queue = LongPayloadQueue.empty();
            int step = 0, allocatingRounds = 0;
            for (int round = 0; round < 20; round++) {
                long before = THREAD.getCurrentThreadAllocatedBytes();
                while (queue.size() < range[1]) {
                    queue.add(order.key(step++, random), 0);
                }
                while (queue.size() > range[0]) {
                    queue.pollMin();
                }
                // The JVM allocates a few bytes of its own as it links code. Any resizing takes a block of 2 KB.
                if (round > 1 && THREAD.getCurrentThreadAllocatedBytes() - before >= 2048) {
                    allocatingRounds++;
                }
            }
            assertThat(allocatingRounds).isZero();
        }
    }

    @Test
    void aQueueThatOutgrowsTheHeapRefusesTheKeyAndKeepsTheRest() {
        assertThat(Runtime.getRuntime().maxMemory()).isLessThanOrEqualTo(256 << 20);
        LongPayloadQueue queue = LongPayloadQueue.empty();
        assertThatThrownBy(() -> {
                    for (int i = 0; i < 20_000_000; i++) {
                        queue.add(-i, i);
                    }
                })
                .isInstanceOf(LimitExceededException.class)
                .hasMessageContaining("the queue");
        assertThat(queue.size()).isGreaterThan(1_000_000);
        for (int i = queue.size() - 1; i >= 0; i--) {
            assertEquals(i, queue.minPayload());
            assertEquals(-i, queue.pollMin());
        }
    }

    private static long bytes(Object queue) throws IllegalAccessException {
        return bytes(queue, Collections.newSetFromMap(new IdentityHashMap<>()));
    }

    /** Adds up all that an object reaches, at eight bytes for each field or reference. */
    private static long bytes(Object object, Set<Object> seen) throws IllegalAccessException {
        if (!seen.add(object)) {
            return 0;
        }
        long total = HEADER_BYTES;
        if (object instanceof long[] longs) {
            total += (long) longs.length * Long.BYTES;
        } else if (object instanceof int[] ints) {
            total += (long) ints.length * Integer.BYTES;
        } else if (object instanceof Object[] elements) {
            for (Object element : elements) {
                total += Long.BYTES + bytes(element, seen);
            }
        } else if (object.getClass().getPackageName().startsWith("org.uwram")) {
            for (Field field : object.getClass().getDeclaredFields()) {
                if (!Modifier.isStatic(field.getModifiers())) {
                    field.setAccessible(true);
                    total += Long.BYTES + (field.getType().isPrimitive() ? 0 : bytes(field.get(object), seen));
                }
            }
        }
        return total;
    }
}
