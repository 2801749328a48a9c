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
 *
 * <p>A <em>class</em> is a stream with a bit for each byte of the text that is in some set. Beside the instructions,
 * the compiler builds a <em>walk</em>: the {@link Hop}s that lead from the start of a match to its end.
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

    /** The most required rounds of a loop, and optional bytes of a run, that are written out one by one. */
    private static final int MAX_UNROLLED = 40, MAX_OPTIONAL = 3;

    private static final int MAX_PREFIX = 64;

    /** Marks that are more common than this skip too little, unless a walk also finds the matches. */
    private static final double MAX_USEFUL_FREQUENCY = 0.5;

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
    private boolean isExact;

    private Streams() {}

    /**
     * Returns the program for as long a prefix as fits, or null if none does or it would be of no use.
     *
     * @param isWholeTruth whether in ASCII text the shape has just the matches of its expression, so that a walk is
     *     sure
     */
    static @Nullable Streams of(Shape shape, boolean isWholeTruth) {
        for (int length = MAX_PREFIX; length > 0; length -= Math.max(1, length / 4)) {
            Streams streams = new Streams();
            streams.isExact = isWholeTruth && !shape.mayBeEmpty();
            streams.add(Operation.FILL, 0, 0, 0);
            streams.frequency = streams.compile(streams.prefix(shape, length), 0, true);
            if (!streams.isTooLarge()) {
                streams.finishWalk();
                return (streams.frequency < MAX_USEFUL_FREQUENCY || streams.canWalk()) ? streams : null;
            }
        }
        return null;
    }

    private void finishWalk() {
        if (!isExact) {
            walk = Hop.GIVE_UP;
        }
        if (isVagueBeyondAscii && canWalk()) {
            asciiClass = classOf(new ByteSet().addAscii(-1, -1));
        }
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
        if (items.size() > 1 && length <= 2 && items.getFirst() instanceof Shape.Either) {
            // Even the first item may be too large, so its options are cut instead.
            isExact = false;
            return prefix(items.getFirst(), 2 * length);
        }
        isExact &= items.size() <= length;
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
                if (between.look() != null) {
                    walk = walk.afterCheck(between.look());
                }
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

    /** Each option works on its own copy of the marks, and the results are joined. */
    private double either(List<Shape> options, int marks, boolean last) {
        int firstStream = markStreams;
        markStreams += options.size();
        Hop afterOptions = walk, throughLaterOptions = null;
        double share = 0;
        for (int i = options.size() - 1; i >= 0 && !isTooLarge(); i--) {
            add(Operation.COPY, firstStream + i, marks, 0);
            walk = afterOptions;
            share += compile(options.get(i), firstStream + i, last);
            // A walk takes the first option whose stream is marked. Two that it would walk alike need no test.
            if (throughLaterOptions != null && !isSame(walk, throughLaterOptions)) {
                walk = walk.ifMarked(firstStream + i, throughLaterOptions);
            }
            throughLaterOptions = walk;
        }
        for (int i = 0; i < options.size() && !isTooLarge(); i++) {
            add(i == 0 ? Operation.COPY : Operation.OR, marks, firstStream + i, 0);
        }
        return Math.min(1, share);
    }

    /** The rounds that must be there are written out. The optional ones follow them, and so are compiled first. */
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
        // Java ends a loop at an empty round, even a required one, and the streams would not.
        if (unrolled < loop.min() || (loop.max() > 1 && loop.body().mayBeEmpty())) {
            isExact = false;
        }
        double share = 1;
        for (int i = 0; i < unrolled; i++) {
            share *= compile(loop.body(), marks, last && i == 0);
        }
        return share;
    }

    /** Compiles up to some number of bytes of a set, perhaps none. */
    private void run(ByteSet set, int most, boolean greedy, int marks, boolean last) {
        if (set.next(0) >= CharSet.ASCII) {
            isVagueBeyondAscii = true;
        }
        if (last) {
            // It matches everywhere, so the marks stay as they are. Only the walk has to know how far it goes.
            if (greedy && set.next(0) < CharSet.ASCII) {
                walkOver(set, Hop.Kind.CAPPED_RUN, ~classOf(set), most);
            }
        } else if (greedy && most <= MAX_OPTIONAL) {
            for (int i = 0; i < most; i++) {
                walkOver(set, Hop.Kind.CAPPED_RUN, markStreams, 1);
                add(Operation.OPTIONAL_STEP, marks, classOf(set), markStreams++);
            }
        } else {
            // A star has no upper limit, so the walk gives up on a run that is too long.
            walkOver(set, Hop.Kind.RUN, markStreams, most);
            add(greedy ? Operation.STAR : Operation.LAZY_STAR, marks, classOf(set), markStreams++);
        }
    }

    /** No walk passes a byte outside ASCII, so a run of only those needs no hop. */
    private void walkOver(ByteSet set, Hop.Kind kind, int stream, int most) {
        if (set.next(0) < CharSet.ASCII) {
            walk = walk.afterRun(kind, stream, most);
        }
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
