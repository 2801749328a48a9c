package org.uwram.regex.filter;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uwram.regex.syntax.CharSet;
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
        /** Like STAR, for a loop that ends as soon as it can. */
        LAZY_STAR,
        /** Keeps the marks between bytes of two classes. */
        BETWEEN
    }

    /**
     * An operation on a stream of marks. Its operands are classes, or for COPY and OR another stream of marks. An
     * optional step or a star also writes, to its second operand, the positions whose byte it would take.
     */
    record Instruction(Operation operation, int marks, int first, int second) {}

    /** Past these, the program checks only a prefix of the expression. */
    private static final int MAX_INSTRUCTIONS = 80, MAX_RANGES = 14;

    private static final int MAX_UNROLLED = 40, MAX_OPTIONAL = 3, MAX_PREFIX = 64;

    final List<Instruction> instructions = new ArrayList<>();
    final List<ByteRange> ranges = new ArrayList<>();

    /** For each class, the numbers of its ranges. */
    final List<int[]> classes = new ArrayList<>();

    int markStreams = 1;

    /** The walk through what has been compiled so far, and in the end through a whole match. */
    Hop walk = Hop.END;

    /** The class of all ASCII bytes if a walk may pass no others, or else -1. */
    int asciiClass = -1;

    /** Whether a class has bytes outside ASCII, where it may let too much through. */
    private boolean isVagueBeyondAscii;

    /** The expected share of positions that end up marked. */
    private double frequency;

    private final List<ByteSet> sets = new ArrayList<>();

    /** Whether all of the shape is there, and no class is wider than its set. */
    private boolean isExact = true;

    private Streams() {}

    /** Returns the program for as long a prefix as fits, or null if none does or it would be of no use. */
    static @Nullable Streams of(Shape shape) {
        for (int length = MAX_PREFIX; length > 0; length -= Math.max(1, length / 4)) {
            Streams streams = new Streams();
            streams.add(Operation.FILL, 0, 0, 0);
            streams.frequency = streams.compile(streams.prefix(shape, length), 0, true);
            streams.walk = (streams.isExact && !shape.addFirstBytesTo(new ByteSet())) ? streams.walk : Hop.GIVE_UP;
            if (!streams.isTooLarge()) {
                if (streams.isVagueBeyondAscii && streams.canWalk()) {
                    streams.asciiClass = streams.classOf(new ByteSet().addAscii(-1, -1));
                }
                return (streams.frequency < 0.5 || streams.canWalk()) ? streams : null;
            }
        }
        return null;
    }

    /** Returns the expected time in nanoseconds for each byte of text. */
    double cost() {
        return 0.01
                + 0.008 * ranges.size()
                + 0.003 * instructions.size()
                + (canWalk() ? 0 : Factor.HIT_COST * Math.min(frequency, 0.01));
    }

    boolean canWalk() {
        return walk.kind() != Hop.Kind.GIVE_UP;
    }

    /** Cuts each sequence at the top of a shape to a length. */
    private Shape prefix(Shape shape, int length) {
        if (shape instanceof Shape.Either either) {
            List<Shape> options = new ArrayList<>();
            for (Shape option : either.options()) {
                options.add(prefix(option, length));
            }
            return new Shape.Either(options);
        }
        List<Shape> items = shape.inSequence();
        isExact &= items.size() <= (length <= 2 ? 1 : length);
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
                walk = walk.afterOneByte();
                yield TextModel.PROSE.frequency(one.set());
            }
            case Shape.Between between -> {
                add(Operation.BETWEEN, marks, classOf(between.before()), classOf(between.after()));
                walk = between.look() == null ? walk : walk.afterCheck(between.look());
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
        Hop after = walk, rest = walk;
        int firstStream = markStreams;
        markStreams += options.size();
        double share = 0;
        for (int i = options.size() - 1; i >= 0 && !isTooLarge(); i--) {
            add(Operation.COPY, firstStream + i, marks, 0);
            walk = after;
            share += compile(options.get(i), firstStream + i, last);
            rest = (i == options.size() - 1 || isSame(walk, rest)) ? walk : walk.ifMarked(firstStream + i, rest);
        }
        for (int i = 0; i < options.size() && !isTooLarge(); i++) {
            add(i == 0 ? Operation.COPY : Operation.OR, marks, firstStream + i, 0);
        }
        walk = rest;
        return Math.min(1, share);
    }

    private double loop(Shape.Loop loop, int marks, boolean last) {
        int unrolled = Math.min(loop.min(), MAX_UNROLLED), optional = loop.max() - unrolled;
        if (optional > 0 && loop.body() instanceof Shape.One one) {
            run(one.set(), optional, loop.greedy(), marks, last);
        } else if (optional == 1) {
            List<Shape> options = List.of(loop.body(), new Shape.Chain(List.of()));
            either(loop.greedy() ? options : options.reversed(), marks, last);
        } else if (optional > 0) {
            // Any run of the body's bytes stands for a run of bodies, which would take a pass for each.
            ByteSet bytes = new ByteSet();
            loop.body().addBytesTo(bytes);
            if (!last) {
                add(Operation.STAR, marks, classOf(bytes), markStreams++);
            }
            walk = Hop.GIVE_UP;
        }
        // Java ends a loop at an empty round, even a required one.
        isExact &= unrolled == loop.min() && (loop.max() < 2 || !loop.body().addFirstBytesTo(new ByteSet()));
        double share = 1;
        for (int i = 0; i < unrolled; i++) {
            share *= compile(loop.body(), marks, last && i == 0);
        }
        return share;
    }

    /**
     * Up to some number of bytes of a set. No walk passes a byte outside ASCII, so a set of only those needs no hop.
     */
    private void run(ByteSet set, int most, boolean greedy, int marks, boolean last) {
        boolean walked = set.next(0) < CharSet.ASCII;
        if (last) {
            walk = (greedy && walked) ? walk.afterRun(Hop.Kind.CAPPED_RUN, ~classOf(set), most) : walk;
        } else if (greedy && most <= MAX_OPTIONAL) {
            for (int i = 0; i < most; i++) {
                walk = walked ? walk.afterRun(Hop.Kind.CAPPED_RUN, markStreams, 1) : walk;
                add(Operation.OPTIONAL_STEP, marks, classOf(set), markStreams++);
            }
        } else {
            walk = walked ? walk.afterRun(Hop.Kind.RUN, markStreams, most) : walk;
            add(greedy ? Operation.STAR : Operation.LAZY_STAR, marks, classOf(set), markStreams++);
        }
        isVagueBeyondAscii |= !walked;
    }

    @SuppressWarnings("ReferenceEquality") // Hops share their ends, so comparing them by value could take very long.
    private static boolean isSame(Hop a, Hop b) {
        return a == b;
    }

    private int classOf(ByteSet set) {
        for (int i = 0; i < sets.size(); i++) {
            if (sets.get(i).sameAs(set)) {
                return i;
            }
        }
        List<ByteRange> cover = ByteRange.cover(set);
        int[] numbers = new int[cover.size()];
        int covered = 0;
        for (int i = 0; i < numbers.length; i++) {
            covered += cover.get(i).size();
            if (!ranges.contains(cover.get(i))) {
                ranges.add(cover.get(i));
            }
            numbers[i] = ranges.indexOf(cover.get(i));
        }
        isExact &= covered == set.size();
        isVagueBeyondAscii |= set.next(CharSet.ASCII) < 256;
        sets.add(set);
        classes.add(numbers);
        return classes.size() - 1;
    }

    private void add(Operation operation, int marks, int first, int second) {
        instructions.add(new Instruction(operation, marks, first, second));
    }
}
