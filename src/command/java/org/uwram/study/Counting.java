package org.uwram.study;

import java.util.List;
import java.util.Locale;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.uwram.study.report.Sheet;
import org.uwram.word.Counts;
import org.uwram.word.Instruction;
import org.uwram.word.Machine;

/** The exact instruction counts of the paper forms on the simulated machine. */
final class Counting {
    static final List<Integer> BLOCKS = List.of(1, 2, 4, 8, 16, 32, 64);

    private Counting() {}

    static Sheet run(List<Workload> workloads) {
        Sheet sheet = new Sheet(Stream.of(Instruction.values())
                .map(kind -> kind.name().toLowerCase(Locale.ROOT))
                .collect(Collectors.joining(",", "algorithm,blocks,size,instructions,", "")));
        workloads.parallelStream().flatMap(Counting::rows).forEachOrdered(sheet::add);
        return sheet;
    }

    private static Stream<Object[]> rows(Workload workload) {
        long expected = workload.library().get().getAsLong();
        return BLOCKS.stream().map(blocks -> {
            Machine machine = Machine.of(blocks).counting();
            LongSupplier call = workload.paper().apply(machine);
            Counts prepared = machine.counts();
            if (call.getAsLong() != expected) {
                throw new IllegalStateException("the two forms of " + workload.name() + " disagree");
            }
            Counts counts = machine.counts().since(prepared);
            return Stream.concat(
                            Stream.of(workload.name(), blocks, workload.size(), counts.total()),
                            Stream.of(Instruction.values()).map(counts::get))
                    .toArray();
        });
    }
}
