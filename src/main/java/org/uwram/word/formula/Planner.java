package org.uwram.word.formula;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.uwram.word.formula.loop.Loop;
import org.uwram.word.formula.loop.Pass;
import org.uwram.word.formula.loop.Value;

/** Makes a loop of each pass of a {@link Schedule}: chooses its direction, and where it leaves what later ones need. */
final class Planner {
    private final Definition definition;
    private final Schedule schedule;
    private final List<Loop> loops = new ArrayList<>();

    /** The last pass that uses each step's row. */
    private final Map<Node, Integer> lastUse = new HashMap<>();

    /** The argument that holds each stored row, or the index of each kept total. */
    private final Map<Node, Integer> places = new HashMap<>();

    private final BitSet rowsInUse = new BitSet();
    private int rowCount;
    private int numberCount = Loop.FIRST_KEPT;

    private Planner(Definition definition) {
        this.definition = definition;
        schedule = new Schedule(definition);
    }

    static Plan plan(Definition definition) {
        return new Planner(definition).plan();
    }

    private Plan plan() {
        List<List<Node>> passes = schedule.passes;
        for (int i = 0; i < passes.size(); i++) {
            for (Node row : passes.get(i).stream().flatMap(schedule::rowsUsedBy).toList()) {
                lastUse.put(row, i);
            }
        }
        for (int i = 0; i < passes.size(); i++) {
            addPass(i);
        }
        return new Plan(List.copyOf(loops), rowCount, numberCount);
    }

    private void addPass(int index) {
        List<Node> steps = schedule.passes.get(index);
        boolean isLast = index == schedule.passes.size() - 1, merges = onlyMergesAShift(steps);
        boolean descends = merges ? steps.getFirst().kind == Kind.SHIFT_LEFT : chooseDirection(steps);
        loops.add(Loop.of(loop -> {
            if (descends) {
                loop.descend();
            }
            Lowering lowering = new Lowering(loop, schedule, places);
            if (steps.stream().anyMatch(step -> step.kind == Kind.SCATTER)) {
                // A negative distance in a later pass must be refused before the table changes.
                schedule.passes.stream()
                        .flatMap(List::stream)
                        .filter(step -> step.kind.shiftsRows() && step.input(1).kind != Kind.CONSTANT)
                        .forEach(shift -> lowering.valueOf(shift.input(1)).asDistance());
            }
            for (Node step : steps) {
                Value value = lowering.compute(step);
                if (step.kind.reduces() && !isLast) {
                    places.put(step, numberCount);
                    value.keepAs(numberCount++);
                    loop.returns(value); // The study keeps nothing, and C2 would drop a total that is not used.
                } else if (lastUse.getOrDefault(step, index) > index) {
                    loop.argument(store(step)).write(value);
                }
            }
            // A turn reads all that it needs of the caller's rows before it changes any.
            for (Node step : steps) {
                if (step.kind == Kind.WRITE) {
                    loop.argument((int) step.number).write(lowering.valueOf(step));
                }
            }
            if (merges) {
                loop.isIdleOnLast(lowering.wholeWordsOf(steps.getFirst()));
            }
            if (isLast) {
                loop.returns(lowering.valueOf(definition.result()));
            }
        }));
        steps.stream()
                .flatMap(schedule::rowsUsedBy)
                .filter(row -> places.containsKey(row) && Objects.equals(lastUse.get(row), index))
                .forEach(row -> rowsInUse.clear(Objects.requireNonNull(places.get(row)) - Pass.MAX_ARRAYS));
    }

    /** Returns whether a pass is just {@code a |= b << w} or the like, which leaves alone the words that b vacates. */
    private static boolean onlyMergesAShift(List<Node> steps) {
        if (steps.size() != 3) {
            return false;
        }
        Node shift = steps.get(0), merge = steps.get(1), write = steps.get(2);
        return shift.kind.shiftsRows()
                && !Schedule.flows(shift)
                && (merge.kind == Kind.OR || merge.kind == Kind.XOR)
                && write.kind == Kind.WRITE
                && write.input(0).equals(merge)
                && merge.inputs.contains(shift)
                && merge.inputs.stream().anyMatch(row -> row.kind == Kind.ROW && row.number == write.number);
    }

    /**
     * Returns whether a pass goes downwards. It must if it changes a row that it also reads at lower words, as
     * {@code s |= s << w} does. If something else in it must go upwards, a pass is added that copies such rows first.
     */
    private boolean chooseDirection(List<Node> steps) {
        boolean flows = steps.stream()
                .anyMatch(step -> step.kind == Kind.ADD || step.kind == Kind.SUBTRACT || Schedule.flows(step));
        List<Node> readBelow = changedRowsReadBy(Kind.SHIFT_LEFT, steps);
        if (readBelow.isEmpty()) {
            return !flows
                    && steps.stream().anyMatch(step -> step.kind == Kind.HIGHEST_SET)
                    && steps.stream().noneMatch(step -> step.kind == Kind.WRITE);
        }
        if (!flows && changedRowsReadBy(Kind.SHIFT_RIGHT, steps).isEmpty()) {
            return true;
        }
        for (Node row : readBelow) {
            loops.add(Loop.of(loop -> loop.argument(store(row))
                    .write(loop.argument((int) row.number).read(0))));
        }
        return false;
    }

    private List<Node> changedRowsReadBy(Kind shift, List<Node> steps) {
        return steps.stream()
                .filter(step -> step.kind == shift && !Schedule.flows(step) && schedule.isRepeatable(step.input(0)))
                .flatMap(step -> callersRowsIn(step.input(0)))
                .filter(row -> steps.stream().anyMatch(step -> step.kind == Kind.WRITE && step.number == row.number))
                .distinct()
                .toList();
    }

    private static Stream<Node> callersRowsIn(Node row) {
        return row.kind == Kind.ROW
                ? Stream.of(row)
                : row.inputs.stream().filter(input -> input.isRow).flatMap(Planner::callersRowsIn);
    }

    /** Finds a row of the workspace for a node, and returns it as a loop's argument. */
    private int store(Node row) {
        int free = rowsInUse.nextClearBit(0);
        rowsInUse.set(free);
        rowCount = Math.max(rowCount, free + 1);
        places.put(row, Pass.MAX_ARRAYS + free);
        return Pass.MAX_ARRAYS + free;
    }
}
