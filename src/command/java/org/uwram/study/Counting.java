package org.uwram.study;

import java.util.List;
import java.util.Locale;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.uwram.study.problems.FormulaProblem;
import org.uwram.study.report.Sheet;
import org.uwram.word.Counts;
import org.uwram.word.Formula;
import org.uwram.word.Instruction;
import org.uwram.word.Machine;

/** The exact instruction counts of the paper forms on the simulated machine. */
final class Counting {
    static final List<Integer> BLOCKS = List.of(1, 2, 4, 8, 16, 32, 64);

    private static final int FORMULA_LONGS = 1 << 16;

    private Counting() {}

    static Sheet run(List<Workload> workloads) {
        Sheet sheet = newSheet();
        workloads.parallelStream().flatMap(Counting::rows).forEachOrdered(sheet::add);
        return sheet;
    }

    /** The size is the bits in a row. */
    static Sheet run(FormulaProblem.OfText given) {
        Formula formula = Formula.of(given.text);
        Sheet sheet = newSheet();
        for (int blocks : BLOCKS) {
            Counts counts = formula.counts(Machine.of(blocks), FORMULA_LONGS);
            sheet.add(row(given.label(), blocks, (long) Long.SIZE * FORMULA_LONGS, counts));
        }
        return sheet;
    }

    private static Sheet newSheet() {
        return new Sheet(Stream.of(Instruction.values())
                .map(kind -> kind.name().toLowerCase(Locale.ROOT))
                .collect(Collectors.joining(",", "algorithm,blocks,size,instructions,", "")));
    }

    private static Object[] row(String name, int blocks, long size, Counts counts) {
        return Stream.concat(
                        Stream.of(name, blocks, size, counts.total()),
                        Stream.of(Instruction.values()).map(counts::get))
                .toArray();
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
            return row(
                    workload.name(), blocks, workload.size(), machine.counts().since(prepared));
        });
    }
}
