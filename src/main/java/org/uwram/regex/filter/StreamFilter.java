package org.uwram.regex.filter;

import java.util.Arrays;
import org.uwram.regex.automata.Text;
import org.uwram.runtime.OutOfLine;

/** Runs {@link Streams} on one block of text at a time, and hands out the positions that stay marked. */
final class StreamFilter {
    private static final int MAX_WORDS = 64, MIN_WORDS = 8;

    private static final OutOfLine.Pass<ByteRange, byte[]> CLASSIFY = StreamKernel::classify;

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
            classes[c] = program.classes.get(c).length == 1 ? ranges[program.classes.get(c)[0]] : classes[c];
        }
    }

    void reset() {
        scanned = 0;
        words = 0;
    }

    /** Returns a position before which no match starts. */
    long next(Text text, long from) {
        long[] starts = marks[0];
        for (; from < text.end; from = scanned) {
            if (from >= scanned) {
                scan(text, from);
            }
            int offset = (int) (from - base), j = words - offset / Long.SIZE;
            long word = starts[j] & (-1L >>> offset);
            while (word == 0) {
                word = starts[--j];
            }
            if (j > 0) {
                return Math.min(text.end, base + (long) (words - j) * Long.SIZE + Long.numberOfLeadingZeros(word));
            }
        }
        return text.end;
    }

    private void scan(Text text, long from) {
        // Blocks grow, so that an early match costs little.
        long wanted = Math.min(Math.clamp(4L * words, MIN_WORDS, MAX_WORDS), Math.ceilDiv(text.end - from, Long.SIZE));
        words = (int) Math.ceilDiv(wanted, StreamKernel.WORDS_A_VECTOR) * StreamKernel.WORDS_A_VECTOR;
        base = from;
        scanned = from + (long) words * Long.SIZE;
        window.load(text, from, words * Long.SIZE);
        classify();
        for (Streams.Instruction instruction : instructions) {
            execute(instruction, marks[instruction.marks()], instruction.first());
        }
    }

    private void classify() {
        for (int r = 0; r < ranges.length; r++) {
            ByteRange range = program.ranges.get(r);
            if (!range.isEverything()) {
                absentRanges[r] = OutOfLine.run(CLASSIFY, range, window.bytes, window.offset, words, ranges[r]) == 0;
                StreamKernel.reverseBits(ranges[r], absentRanges[r] ? 0 : words);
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
            case STEP -> StreamKernel.step(stream, classes[operand], 0, words);
            case OPTIONAL_STEP -> StreamKernel.step(stream, classes[operand], -1, absentClasses[operand] ? 0 : words);
            case STAR -> StreamKernel.star(stream, classes[operand], absentClasses[operand] ? 0 : words);
            case BETWEEN -> StreamKernel.between(stream, classes[operand], classes[instruction.second()], words);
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
