package org.uwram.study;

import static jdk.incubator.vector.LongVector.fromArray;
import static jdk.incubator.vector.VectorOperators.ADD;
import static org.uwram.study.RegisterProbes.LONGS;
import static org.uwram.study.RegisterProbes.STEPS;

import java.util.Arrays;
import java.util.Random;
import jdk.incubator.vector.LongVector;

/** Word access, content access and bandwidth, bare, each beside its 64-bit counterpart. */
final class MemoryProbes {
    static final String WORD = "word access";

    private static final int LANES = LONGS.length();

    /** Each word holds the address of the next in one long cycle, in an order that no prefetcher follows. */
    private final long[] memory;

    /** Scattered addresses. Calls move on through them, and through the cycle, so that none finds its data cached. */
    private final int[] addresses;

    private final int[] chased = new int[LANES];
    private final long[] landed = new long[LANES];
    private int offset;

    private MemoryProbes(Level level) {
        memory = new long[level.words()];
        Arrays.setAll(memory, i -> (i * 1_664_525L + 1_013_904_223) & (memory.length - 1));
        addresses = new Random(1)
                .ints(level == Level.FIRST ? 1024 : STEPS, 0, memory.length / 2)
                .toArray();
        Arrays.setAll(chased, j -> addresses[j]);
    }

    static void run(Probe probe, boolean wide) {
        for (Level level : Level.values()) {
            MemoryProbes probes = new MemoryProbes(level);
            int words = probes.memory.length, lanes = wide ? LANES : 1;
            probe.time(
                    level.label,
                    Probe.BANDWIDTH,
                    (long) words * Long.BYTES,
                    wide ? probes::streamWide : probes::stream);
            if (level == Level.FIRST) {
                probe.time(WORD, Probe.LATENCY, STEPS, wide ? probes::chaseWords : probes::chase);
                probe.time(WORD, Probe.THROUGHPUT, words / lanes, wide ? probes::streamWide : probes::stream);
            }
            if (level != Level.SECOND) {
                probe.time(level.contentAccess(), Probe.LATENCY, STEPS, wide ? probes::chaseContent : probes::chase);
                probe.time(
                        level.contentAccess(),
                        Probe.THROUGHPUT,
                        probes.addresses.length / lanes,
                        wide ? probes::gather : probes::load);
            }
        }
    }

    private long stream() {
        long even = 0, odd = 0;
        for (int i = 0; i < memory.length; i += 2) {
            even += memory[i];
            odd += memory[i + 1];
        }
        return even + odd;
    }

    private long streamWide() {
        long sum = 0;
        for (int from = 0; from < memory.length; from += STEPS) {
            sum += streamWide(from, Math.min(memory.length, from + STEPS));
        }
        return sum;
    }

    private long streamWide(int from, int to) {
        LongVector even = LongVector.zero(LONGS), odd = even;
        for (int i = from; i < to; i += 2 * LANES) {
            even = fromArray(LONGS, memory, i).add(even);
            odd = fromArray(LONGS, memory, i + LANES).add(odd);
        }
        return even.add(odd).reduceLanes(ADD);
    }

    private long chase() {
        int at = chased[0];
        for (int i = 0; i < STEPS; i++) {
            at = (int) memory[at];
        }
        chased[0] = at;
        return Long.signum(at + 1L);
    }

    private long chaseWords() {
        long at = 0;
        for (int i = 0; i < STEPS; i++) {
            at = fromArray(LONGS, memory, (int) at >> 1).lane(0);
        }
        return at;
    }

    private long chaseContent() {
        for (int i = 0; i < STEPS; i++) {
            fromArray(LONGS, memory, 0, chased, 0).intoArray(landed, 0);
            for (int j = 0; j < LANES; j++) {
                chased[j] = (int) landed[j];
            }
        }
        return Long.signum(chased[0] + 1L);
    }

    private long load() {
        long sum = 1;
        for (int i = 0, base = nextOffset(); i < addresses.length; i++) {
            sum += memory[base + addresses[i]];
        }
        return Long.signum(sum);
    }

    private long gather() {
        LongVector sum = LongVector.broadcast(LONGS, 1);
        for (int i = 0, base = nextOffset(); i < addresses.length; i += LANES) {
            sum = fromArray(LONGS, memory, base, addresses, i).add(sum);
        }
        return Long.signum(sum.reduceLanes(ADD));
    }

    private int nextOffset() {
        offset = (offset + 4104) & (memory.length / 2 - 1);
        return offset;
    }
}
