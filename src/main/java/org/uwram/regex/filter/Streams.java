package org.uwram.regex.filter;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uwram.search.pattern.ByteSet;
import org.uwram.search.pattern.TextModel;

/**
 * A {@link Shape} as a program over bit streams, in which a bit stands for a position of the text (Cameron and others,
 * "Bitwise Data Parallelism in Regular Expression Matching", PACT 2014). It works from the end of the expression to its
 * start, and marks the positions from which the rest can match. So it ends with the starts of matches.
 */
final class Streams {
    enum Operation {
        /** Marks all positions. */
        FILL,
        COPY,
        OR,
        /** Moves each mark back over one byte of a class. */
        STEP,
        /** Keeps each mark, and also moves it. */
        OPTIONAL_STEP,
        /** Moves each mark back over any number of bytes of a class. */
        STAR,
        /** Keeps the marks between bytes of two classes. */
        BETWEEN
    }

    /** An operation on a stream of marks. Its operands are classes, or for COPY and OR another stream of marks. */
    record Instruction(Operation operation, int marks, int first, int second) {}

    /** Past these, the program checks only a prefix of the expression. */
    private static final int MAX_INSTRUCTIONS = 64, MAX_RANGES = 14;

    private static final int MAX_UNROLLED = 16, MAX_OPTIONAL = 3, MAX_PREFIX = 32;

    final List<Instruction> instructions = new ArrayList<>();
    final List<ByteRange> ranges = new ArrayList<>();

    /** For each class, the numbers of its ranges. */
    final List<int[]> classes = new ArrayList<>();

    int markStreams = 1;

    /** The expected share of positions that end up marked. */
    private double frequency;

    private final List<ByteSet> sets = new ArrayList<>();

    private Streams() {}

    /** Returns the program for as long a prefix as fits, or null if none does. */
    static @Nullable Streams of(Shape shape) {
        for (int length = MAX_PREFIX; length > 0; length -= Math.max(1, length / 4)) {
            Streams streams = new Streams();
            streams.add(Operation.FILL, 0, 0, 0);
            streams.frequency = streams.compile(prefix(shape, length), 0, true);
            if (!streams.isTooLarge()) {
                return streams;
            }
        }
        return null;
    }

    /** Returns the expected time in nanoseconds for each byte of text. */
    double cost() {
        return 0.01 + 0.008 * ranges.size() + 0.003 * instructions.size() + Factor.HIT_COST * Math.min(frequency, 0.02);
    }

    /** Cuts each sequence at the top of a shape to a length. */
    private static Shape prefix(Shape shape, int length) {
        if (shape instanceof Shape.Either either) {
            List<Shape> options = new ArrayList<>();
            for (Shape option : either.options()) {
                options.add(prefix(option, length));
            }
            return new Shape.Either(options);
        }
        List<Shape> items = shape.inSequence();
        if (items.size() > 1 && length <= 2 && items.getFirst() instanceof Shape.Either) {
            return prefix(items.getFirst(), 2 * length);
        }
        return new Shape.Chain(items.subList(0, Math.min(length, items.size())));
    }

    private boolean isTooLarge() {
        return instructions.size() > MAX_INSTRUCTIONS || ranges.size() > MAX_RANGES;
    }

    /**
     * Returns the expected share of marks that survive.
     *
     * @param last whether nothing follows the shape, so that all positions are still marked
     */
    private double compile(Shape shape, int marks, boolean last) {
        if (isTooLarge()) {
            return 1;
        }
        return switch (shape) {
            case Shape.One one -> {
                add(Operation.STEP, marks, classOf(one.set()), 0);
                yield TextModel.PROSE.frequency(one.set());
            }
            case Shape.Between between -> {
                add(Operation.BETWEEN, marks, classOf(between.before()), classOf(between.after()));
                yield TextModel.PROSE.frequency(between.before()) * TextModel.PROSE.frequency(between.after());
            }
            case Shape.Chain chain -> {
                double share = 1;
                int before = instructions.size();
                for (Shape item : chain.items().reversed()) {
                    share *= compile(item, marks, last && instructions.size() == before);
                }
                yield share;
            }
            case Shape.Either either -> either(either.options(), marks, last);
            case Shape.Loop loop -> loop(loop, marks, last);
        };
    }

    private double either(List<Shape> options, int marks, boolean last) {
        int input = markStreams++, branch = markStreams++;
        add(Operation.COPY, input, marks, 0);
        double share = compile(options.getFirst(), marks, last);
        for (int i = 1; i < options.size() && !isTooLarge(); i++) {
            int own = i == options.size() - 1 ? input : branch;
            if (own != input) {
                add(Operation.COPY, own, input, 0);
            }
            share += compile(options.get(i), own, last);
            add(Operation.OR, marks, own, 0);
        }
        return Math.min(1, share);
    }

    private double loop(Shape.Loop loop, int marks, boolean last) {
        int unrolled = Math.min(loop.min(), MAX_UNROLLED), optional = last ? 0 : loop.max() - unrolled;
        if (loop.body() instanceof Shape.One one && optional <= MAX_OPTIONAL) {
            for (int i = 0; i < optional; i++) {
                add(Operation.OPTIONAL_STEP, marks, classOf(one.set()), 0);
            }
        } else if (optional == 1) {
            either(List.of(new Shape.Chain(List.of()), loop.body()), marks, false);
        } else if (optional > 0) {
            // Any run of the body's bytes stands for a run of bodies, which would take a pass for each.
            ByteSet bytes = new ByteSet();
            loop.body().addBytesTo(bytes);
            add(Operation.STAR, marks, classOf(bytes), 0);
        }
        double share = 1;
        for (int i = 0; i < unrolled; i++) {
            share *= compile(loop.body(), marks, last && i == 0);
        }
        return share;
    }

    private int classOf(ByteSet set) {
        for (int i = 0; i < sets.size(); i++) {
            if (sets.get(i).sameAs(set)) {
                return i;
            }
        }
        List<ByteRange> cover = ByteRange.cover(set);
        int[] numbers = new int[cover.size()];
        for (int i = 0; i < numbers.length; i++) {
            if (!ranges.contains(cover.get(i))) {
                ranges.add(cover.get(i));
            }
            numbers[i] = ranges.indexOf(cover.get(i));
        }
        sets.add(set);
        classes.add(numbers);
        return classes.size() - 1;
    }

    private void add(Operation operation, int marks, int first, int second) {
        instructions.add(new Instruction(operation, marks, first, second));
    }
}
