package org.uwram.word.formula;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.uwram.word.formula.loop.Loop;
import org.uwram.word.formula.loop.Op;
import org.uwram.word.formula.loop.Value;

/** Lists the instructions that the steps of one pass take in each turn. */
final class Lowering {
    /**
     * A constant offset of up to this many words stays a constant, which takes no register and no mask, but leaves that
     * many words at the end of a row to scalar code. It covers the neighbours in a grid that is 1024 bits wide.
     */
    private static final int NEAR = 17;

    /** A row as it is some words above those of the turn. */
    private record Moved(Node row, Value words) {}

    private record Distance(Kind direction, Node bits) {}

    /** A variable shift, as the offsets of the two words that each word is made from, and the bits to drop. */
    private record Split(Value low, Value high, Value bits) {}

    private final Loop loop;
    private final Schedule schedule;
    private final Map<Node, Integer> places;
    private final Map<Node, Value> values = new HashMap<>();
    private final Map<Moved, Value> moved = new HashMap<>();
    private final Map<Long, Value> offsets = new HashMap<>();
    private final Map<Distance, Split> splits = new HashMap<>();

    /** The places say where earlier passes have left their rows and totals. */
    Lowering(Loop loop, Schedule schedule, Map<Node, Integer> places) {
        this.loop = loop;
        this.schedule = schedule;
        this.places = places;
    }

    /** Lists one step, whose inputs are ready, and returns its value. That of a write is the word to be written. */
    Value compute(Node step) {
        Node x = step.input(0);
        Value value = switch (step.kind) {
            case WRITE -> valueOf(x);
            case ADD -> valueOf(x).chainedAdd(valueOf(step.input(1)));
            case SUBTRACT -> valueOf(x).not().chainedAdd(valueOf(step.input(1))).not();
            case SHIFT_LEFT, SHIFT_RIGHT -> shift(step);
            case BIT_COUNT -> valueOf(x).reduce(Op.COUNT_BITS);
            case ANY_SET -> valueOf(x).reduce(Op.FIND_ANY);
            case LOWEST_SET -> valueOf(x).reduce(Op.FIND_LOWEST);
            case HIGHEST_SET -> valueOf(x).reduce(Op.FIND_HIGHEST);
            case CHECK_ADDRESSES -> addresses(step);
            case GATHER -> loop.argument((int) step.number).gather(addresses(step));
            case SCATTER -> {
                Value word = at(step.input(1), offset(0));
                loop.argument((int) step.number).scatter(addresses(step), word);
                yield word;
            }
            default -> withinBlocks(step, valueOf(x), valueOf(step.input(1)));
        };
        values.put(step, value);
        return value;
    }

    /** Returns a number, or this turn's word of a row. */
    Value valueOf(Node node) {
        return once(values, node, () -> switch (node.kind) {
            case CONSTANT -> loop.constant(node.number);
            case GIVEN -> loop.number(Loop.GIVEN);
            case ROW -> loop.argument((int) node.number).read(0);
            case REPEAT -> valueOf(node.input(0)).broadcast();
            case PLACED -> valueOf(node.input(0)).placedAt(loop.constant(node.number));
            default -> {
                if (!Schedule.isStep(node)) {
                    yield arithmetic(node);
                }
                int place = Objects.requireNonNull(places.get(node));
                yield node.isRow ? loop.argument(place).read(0) : loop.number(place);
            }
        });
    }

    /** Lists the arithmetic behind a number. A chain of it can be too long for recursion. */
    private Value arithmetic(Node number) {
        Deque<Node> waiting = new ArrayDeque<>(List.of(number));
        while (!waiting.isEmpty()) {
            Node next = waiting.element();
            Optional<Node> missing = next.inputs.stream()
                    .filter(input -> input.kind.worksWithinBlocks() && !values.containsKey(input))
                    .findFirst();
            if (missing.isPresent()) {
                waiting.push(missing.get());
            } else {
                values.put(waiting.pop(), withinBlocks(next, valueOf(next.input(0)), valueOf(next.input(1))));
            }
        }
        return valueOf(number);
    }

    private Value addresses(Node step) {
        return at(step.input(0), offset(0)).asAddressIn(loop.argument((int) step.number));
    }

    private Value withinBlocks(Node node, Value a, Value b) {
        return switch (node.kind) {
            case AND -> a.and(b);
            case OR -> a.or(b);
            case XOR -> a.xor(b);
            case ADD_BLOCKS -> a.plus(b);
            case SUBTRACT_BLOCKS -> a.minus(b);
            case MULTIPLY_BLOCKS -> a.times(b);
            case LESS_BLOCKS -> a.less(b).and(1);
            case EQUAL_BLOCKS -> a.equal(b).and(1);
            default -> {
                // One distance for all blocks is tested before the loop, or here if it is a constant.
                Value bits = b.op == Op.BROADCAST ? b.inputs.getFirst() : b;
                Value shifted = node.kind == Kind.SHIFT_BLOCKS_LEFT ? a.up(bits) : a.down(bits);
                boolean isSmall = bits.op == Op.CONSTANT && Long.compareUnsigned(bits.number, Long.SIZE) < 0;
                yield isSmall ? shifted : shifted.and(bits.less(loop.constant(Long.SIZE)));
            }
        };
    }

    /** But for a flow, a word of the result is the top of one word of the row, under the bottom of the next. */
    private Value shift(Node step) {
        Node row = step.input(0), distance = step.input(1);
        if (Schedule.flows(step)) {
            return valueOf(row).advance((int) distance.number, loop.constant(step.number));
        }
        if (distance.kind != Kind.CONSTANT) {
            Split split = once(splits, new Distance(step.kind, distance), () -> split(step));
            Value high = inside(row, split.high).up(1).up(split.bits.not());
            return inside(row, split.low).down(split.bits).or(high);
        }
        long longest = (long) Long.SIZE * Signature.MAX_LENGTH, size = Math.min(distance.number, longest);
        long rightwards = step.kind == Kind.SHIFT_RIGHT ? size : -size, words = Math.floorDiv(rightwards, Long.SIZE);
        int bits = Math.floorMod(rightwards, Long.SIZE);
        Value low = inside(row, offset(words)).down(bits);
        return bits == 0 ? low : low.or(inside(row, offset(words + 1)).up(Long.SIZE - bits));
    }

    /** Returns the number of words that a shift leaves with no bit of its row. */
    Value wholeWordsOf(Node shift) {
        return valueOf(shift.input(1)).asDistance().down(6);
    }

    private Split split(Node shift) {
        Value size = valueOf(shift.input(1)).asDistance();
        Value low = shift.kind == Kind.SHIFT_RIGHT
                ? size.down(6)
                : negate(size.plus(63).down(6));
        return new Split(low, low.plus(1), shift.kind == Kind.SHIFT_RIGHT ? size : negate(size));
    }

    private Value offset(long words) {
        return once(offsets, words, () -> {
            if (Math.abs(words) <= NEAR) {
                return loop.constant(words);
            }
            Value limited =
                    loop.constant(Long.SIZE * Math.abs(words)).asDistance().down(6);
            return words < 0 ? negate(limited) : limited;
        });
    }

    private Value inside(Node row, Value words) {
        return isZero(words) ? at(row, words) : at(row, words).within(words);
    }

    /** Returns a row from some words above: read if it is in memory, and else computed again from the caller's. */
    private Value at(Node row, Value words) {
        boolean isRepeated = schedule.isRepeatable(row) && Schedule.isStep(row);
        if (row.kind == Kind.REPEAT || (isZero(words) && (!isRepeated || values.containsKey(row)))) {
            return valueOf(row);
        }
        return once(moved, new Moved(row, words), () -> {
            if (isRepeated) {
                return withinBlocks(row, at(row.input(0), words), at(row.input(1), words));
            }
            if (row.kind != Kind.PLACED) {
                return loop.argument(places.getOrDefault(row, (int) row.number)).read(words);
            }
            Value index = words.op == Op.CONSTANT
                    ? loop.constant(row.number - words.number)
                    : loop.constant(row.number).minus(words);
            return valueOf(row.input(0)).placedAt(index);
        });
    }

    private Value negate(Value number) {
        return loop.constant(0).minus(number);
    }

    private static boolean isZero(Value words) {
        return words.op == Op.CONSTANT && words.number == 0;
    }

    /** Unlike {@code computeIfAbsent}, this lets the maker use the map. */
    private static <K, V> V once(Map<K, V> known, K key, Supplier<V> maker) {
        V value = known.get(key);
        if (value == null) {
            value = maker.get();
            known.put(key, value);
        }
        return value;
    }
}
