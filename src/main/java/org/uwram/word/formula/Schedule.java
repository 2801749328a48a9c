package org.uwram.word.formula;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Divides a formula into passes over its rows. Each operation runs as late as it can, and all share one pass unless:
 *
 * <ul>
 *   <li>a number, such as a bit count, must be known before a row can use it;
 *   <li>a row must be in memory before it can be shifted, or be used with a table;
 *   <li>the pass would be too large for C2.
 * </ul>
 *
 * <p>Scatters and writes come last, after all that can throw. So a call that is refused changes nothing.
 */
final class Schedule {
    /**
     * About how many vector instructions a pass may have. C2 leaves some of a larger one as slow Java, and does so from
     * about 60 in a JVM that has run other vector code.
     */
    private static final int BUDGET = 40;

    /** An expression of this many operators is computed again where it is shifted. A longer one is stored. */
    private static final int MAX_REPEATED_OPERATORS = 3;

    /** With more steps than this, running them on vectors repays a pass of its own for a gather. */
    private static final int MAX_STEPS_OF_A_LOOK_UP = 6;

    /** For each node, the operators that it takes if it is read from the caller's rows, or -1 if it cannot be. */
    private final Map<Node, Integer> operators = new HashMap<>();

    /** For each node that is needed, how many rounds of passes before the last round it must be ready. */
    private final Map<Node, Integer> earliness = new HashMap<>();

    private final boolean isShortLookUp;

    final List<List<Node>> passes = new ArrayList<>();

    Schedule(Definition definition) {
        definition.nodes().forEach(node -> operators.put(node, countOperators(node)));
        isShortLookUp = isShortLookUp(definition.nodes());
        need(definition.result(), -1);
        List<Node> steps = new ArrayList<>();
        for (Node node : definition.nodes().reversed()) {
            switch (node.kind) {
                case WRITE, SCATTER -> need(node, 0);
                case CHECK_ADDRESSES -> need(node, 1);
                default -> {}
            }
            Integer round = earliness.get(node);
            if (round != null) {
                // A total is known only after its pass.
                int own = (node.kind.reduces() || (node.kind == Kind.GATHER && !isShortLookUp)) ? round + 1 : round;
                earliness.put(node, own);
                needInputs(node, own);
                if (isStep(node)) {
                    steps.add(node);
                }
            }
        }
        steps.sort(Comparator.comparingInt((Node node) -> -round(node))
                .thenComparing(node -> !node.kind.usesTable())
                .thenComparing(node -> node.kind == Kind.WRITE)
                .thenComparingInt(node -> node.id));
        divide(steps);
    }

    /** Returns whether one pass computes a node for all. Any other is so cheap that each pass makes its own. */
    static boolean isStep(Node node) {
        return switch (node.kind) {
            case ROW, PLACED, REPEAT -> false;
            default -> node.isRow || node.kind.reduces();
        };
    }

    /** Returns whether a shift can take the bits that it needs from the word before, in the same pass. */
    static boolean flows(Node node) {
        return node.kind == Kind.SHIFT_LEFT && node.input(1).kind == Kind.CONSTANT && node.input(1).number <= Long.SIZE;
    }

    /** Returns whether a node reads its rows from memory, and not from the instructions before it. */
    private static boolean readsMemory(Node node) {
        return node.kind.usesTable() || (node.kind.shiftsRows() && !flows(node));
    }

    /** Returns whether a row is a short expression of the caller's rows, which can be computed at any offset. */
    boolean isRepeatable(Node row) {
        int count = operators.getOrDefault(row, -1);
        return count >= 0 && count <= MAX_REPEATED_OPERATORS;
    }

    /** Returns the steps whose rows a step takes as they are. */
    Stream<Node> rowsUsedBy(Node step) {
        return step.inputs.stream()
                .filter(input -> input.isRow && isStep(input) && !(readsMemory(step) && isRepeatable(input)));
    }

    /**
     * Returns whether a formula only sums up a few operations on what it gathers. A pass with a gather goes a long at a
     * time, so it usually has nothing else to do. But these take less time there than a second pass would.
     */
    private boolean isShortLookUp(List<Node> nodes) {
        List<Node> steps = nodes.stream().filter(Schedule::isStep).toList();
        return steps.size() <= MAX_STEPS_OF_A_LOOK_UP
                && steps.stream().filter(step -> step.kind.reduces()).count() == 1
                && steps.stream()
                        .allMatch(step -> step.kind.reduces()
                                || step.kind.worksWithinBlocks()
                                || (step.kind == Kind.GATHER && isRepeatable(step.input(0))));
    }

    private int countOperators(Node node) {
        if (!isStep(node)) {
            return 0;
        }
        if (node.kind.worksWithinBlocks() && node.inputs.stream().allMatch(this::isRepeatable)) {
            return 1
                    + node.inputs.stream()
                            .mapToInt(input -> operators.getOrDefault(input, 0))
                            .sum();
        }
        return -1;
    }

    private void needInputs(Node node, int round) {
        for (Node input : node.inputs) {
            if (!input.isRow || !readsMemory(node)) {
                need(input, round);
            } else if (isRepeatable(input)) {
                needNumbersOf(input, round);
            } else {
                need(input, input.kind == Kind.GATHER ? round : round + 1);
            }
        }
    }

    private void needNumbersOf(Node row, int round) {
        for (Node input : row.inputs) {
            if (input.isRow) {
                needNumbersOf(input, round);
            } else {
                need(input, round);
            }
        }
    }

    private void need(Node node, int round) {
        earliness.merge(node, round, Math::max);
    }

    private int round(Node node) {
        return earliness.getOrDefault(node, 0);
    }

    private void divide(List<Node> steps) {
        int used = 0;
        Node previous = null;
        Set<Node> ready = new HashSet<>();
        for (Node step : steps) {
            // The writes stay together, since a later pass could not read the rows as they were.
            boolean joins = previous != null
                    && round(previous) == round(step)
                    && (isShortLookUp || !previous.kind.usesTable())
                    && (step.kind == Kind.WRITE || used + size(step, ready) <= BUDGET);
            if (!joins) {
                passes.add(new ArrayList<>());
                used = 0;
                ready.clear();
            }
            passes.getLast().add(step);
            used += size(step, ready);
            ready.addAll(step.inputs);
            ready.add(step);
            previous = step;
        }
        // The last pass also works out the result, even if it has nothing else to do.
        if (previous == null || round(previous) > 0) {
            passes.add(List.of());
        }
    }

    /** Returns about how many vector instructions a step takes, with those of the operands that are not yet ready. */
    private int size(Node step, Set<Node> ready) {
        int size = size(step);
        for (Node input : step.inputs) {
            if (input.isRow && !ready.contains(input)) {
                size += input.kind == Kind.PLACED ? 4 : 1;
            }
        }
        return size;
    }

    private int size(Node step) {
        return switch (step.kind) {
            case ADD -> 8;
            case SUBTRACT -> 10;
            case SHIFT_LEFT, SHIFT_RIGHT -> {
                if (flows(step)) {
                    yield 5;
                }
                int repeatedOperators = isRepeatable(step.input(0)) ? operators.getOrDefault(step.input(0), 0) : 0;
                yield 6 + 4 * repeatedOperators;
            }
            case LOWEST_SET, HIGHEST_SET -> 12;
            case LESS_BLOCKS, EQUAL_BLOCKS, SHIFT_BLOCKS_LEFT, SHIFT_BLOCKS_RIGHT, BIT_COUNT, ANY_SET -> 3;
            default -> 1;
        };
    }
}
