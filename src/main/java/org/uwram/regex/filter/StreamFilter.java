package org.uwram.regex.filter;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.uwram.lanes.Lanes;
import org.uwram.regex.automata.Text;
import org.uwram.runtime.OutOfLine;

/** Runs {@link Streams} on one block of text at a time, and walks from the positions that stay marked. */
final class StreamFilter {
    private static final int MAX_WORDS = 256, MIN_WORDS = 8;

    private static final OutOfLine.Pass<ByteRange, byte[]> CLASSIFY =
            Lanes.FAST_BITS_FROM_MASK ? StreamKernel::classify : TransposingKernel::classify;

    private final Streams program;
    private final Streams.Instruction[] instructions;
    private final Window window;
    private final long[][] ranges;
    private final long[][] classes;
    private final long[][] marks;

    /** Which ranges and classes have no byte in the block. */
    private final boolean[] absentRanges;

    private final boolean[] absentClasses;

    private long base;
    private long scanned;
    private int words;

    StreamFilter(Streams program, Window window) {
        this.program = program;
        this.window = window;
        instructions = program.instructions.toArray(new Streams.Instruction[0]);
        ranges = streams(program.ranges.size());
        classes = streams(program.classes.size());
        marks = streams(program.markStreams);
        absentRanges = new boolean[ranges.length];
        absentClasses = new boolean[classes.length];
        for (int c = 0; c < classes.length; c++) {
            if (program.classes.get(c).length == 1) {
                classes[c] = ranges[program.classes.get(c)[0]];
            }
        }
    }

    long bytes() {
        return (long) Long.BYTES * MAX_WORDS * (ranges.length + classes.length + marks.length);
    }

    void reset() {
        scanned = 0;
        words = 0;
    }

    /**
     * Returns a position before which no match starts. If it is sure of matches from there on, they are in the batch.
     */
    long next(Text text, long from, @Nullable Batch sure) {
        for (; from < text.end; from = scanned) {
            if (from >= scanned) {
                scan(text, from);
            }
            int start = nextMark((int) (from - base));
            if (start < words * Long.SIZE) {
                if (sure != null && program.canWalk()) {
                    sure.clear();
                    collect(text, start, sure);
                }
                return Math.min(text.end, base + start);
            }
        }
        return text.end;
    }

    private void collect(Text text, int start, Batch sure) {
        int limit = (int) (Math.min(scanned, text.end) - base);
        // Nothing is known of what precedes the block or follows it.
        for (int end; start > 0 && start < limit && (end = walk(text, start, limit)) < limit; start = nextMark(end)) {
            int span = end - start + 2;
            boolean vague = program.asciiClass >= 0 && runOfOnes(classes[program.asciiClass], start - 1, span) < span;
            if (vague || !sure.add(base + start, base + end)) {
                return;
            }
        }
    }

    /** Returns the first start from an offset in the block on, or an offset past the block. */
    private int nextMark(int offset) {
        long[] starts = marks[0];
        int j = words - (offset >>> 6);
        long word = starts[j] & (-1L >>> offset);
        while (word == 0) {
            word = starts[--j];
        }
        return (words - j) * Long.SIZE + Long.numberOfLeadingZeros(word);
    }

    /** Returns the end of the match from a marked offset, or at least the limit to give up. */
    private int walk(Text text, int at, int limit) {
        for (Hop hop = program.walk; hop != null && (at += hop.skip()) < limit; ) {
            Hop.Kind kind = hop.kind();
            if (kind == Hop.Kind.END) {
                return at;
            }
            if (kind == Hop.Kind.GIVE_UP || kind == Hop.Kind.CHECK) {
                hop = (hop.look() != null && text.holds(hop.look(), base + at)) ? hop.next() : null;
                continue;
            }
            long[] stream = hop.stream() < 0 ? classes[~hop.stream()] : marks[hop.stream()];
            if (kind == Hop.Kind.BRANCH) {
                hop = (stream[words - (at >>> 6)] << at) < 0 ? hop.next() : hop.otherwise();
                continue;
            }
            int run = runOfOnes(stream, at, hop.most());
            at += Math.min(run, hop.most());
            hop = (kind == Hop.Kind.RUN && run > hop.most()) ? null : hop.next();
        }
        return limit;
    }

    /** Counts no further than the end of the block, or than it must to pass a length. */
    private int runOfOnes(long[] stream, int from, int enough) {
        int j = words - (from >>> 6);
        long zeros = ~stream[j] & (-1L >>> from);
        while (zeros == 0 && j > 1 && (words - j + 1) * Long.SIZE - from <= enough) {
            zeros = ~stream[--j];
        }
        return (words - j) * Long.SIZE + Long.numberOfLeadingZeros(zeros) - from;
    }

    private void scan(Text text, long from) {
        // Blocks grow, so that an early match costs little.
        long wanted = Math.min(Math.clamp(4L * words, MIN_WORDS, MAX_WORDS), Math.ceilDiv(text.end - from, Long.SIZE));
        words = (int) Math.ceilDiv(wanted, StreamKernel.WORDS_A_VECTOR) * StreamKernel.WORDS_A_VECTOR;
        base = from;
        scanned = from + (long) words * Long.SIZE;
        window.load(text, from, words * Long.SIZE);
        classify();
        window.release();
        for (Streams.Instruction instruction : instructions) {
            execute(instruction, marks[instruction.marks()], instruction.first());
        }
    }

    private void classify() {
        for (int r = 0; r < ranges.length; r++) {
            ByteRange range = program.ranges.get(r);
            if (range.size() < 256) {
                absentRanges[r] = OutOfLine.run(CLASSIFY, range, window.bytes, window.offset, words, ranges[r]) == 0;
                if (Lanes.FAST_BITS_FROM_MASK) {
                    StreamKernel.reverseBits(ranges[r], absentRanges[r] ? 0 : words);
                }
            }
        }
        for (int c = 0; c < classes.length; c++) {
            int[] parts = program.classes.get(c);
            absentClasses[c] = absentRanges[parts[0]];
            for (int i = 1; i < parts.length; i++) {
                StreamKernel.or(i == 1 ? ranges[parts[0]] : classes[c], ranges[parts[i]], classes[c], words);
                absentClasses[c] &= absentRanges[parts[i]];
            }
            classes[c][words + 1] = -1;
        }
    }

    private void execute(Streams.Instruction instruction, long[] stream, int operand) {
        switch (instruction.operation()) {
            case FILL -> Arrays.fill(stream, 1, words + 1, -1);
            case COPY -> System.arraycopy(marks[operand], 1, stream, 1, words);
            case OR -> StreamKernel.or(stream, marks[operand], stream, words);
            case STEP -> StreamKernel.step(stream, classes[operand], words);
            case OPTIONAL_STEP, STAR, LAZY_STAR ->
                repeat(instruction.operation(), stream, operand, marks[instruction.second()]);
            case BETWEEN -> StreamKernel.between(stream, classes[operand], classes[instruction.second()], words);
        }
    }

    private void repeat(Streams.Operation operation, long[] stream, int members, long[] taken) {
        if (absentClasses[members]) {
            Arrays.fill(taken, 1, words + 1, 0);
        } else if (operation == Streams.Operation.OPTIONAL_STEP) {
            StreamKernel.optionalStep(stream, classes[members], taken, words);
        } else {
            StreamKernel.star(
                    stream, classes[members], taken, operation == Streams.Operation.LAZY_STAR ? -1 : 0, words);
        }
    }

    private static long[][] streams(int count) {
        long[][] streams = new long[count][MAX_WORDS + 2];
        for (long[] stream : streams) {
            Arrays.fill(stream, -1);
        }
        return streams;
    }
}
