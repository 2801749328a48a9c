package org.uwram.regex.automata;

import org.uwram.runtime.Ticker;

/**
 * Finds one group of a match of any length, by moving all threads in step (Pike, in Cox, "Regular Expression Matching:
 * the Virtual Machine Approach", 2009). Watching a single group keeps its memory in proportion to the program.
 */
public final class PikeVm {
    /** Where a group starts and ends, or -1 twice. */
    public record Span(long start, long end) {}

    private static final Span UNSET = new Span(-1, -1);

    private PikeVm() {}

    /**
     * Returns a group of the preferred match that has this end, which must exist. It starts at {@code from}, but for
     * group 0 it may start later.
     */
    public static Span find(Program program, Text text, long from, long end, int group) {
        Closure closure = new Closure(program, group);
        int[] threads = new int[program.size + 1];
        Span[] spans = new Span[threads.length], reachedSpans = new Span[threads.length];
        int size = 0;
        for (long at = from; ; at += text.width) {
            Ticker.stopIfInterrupted();
            if (at == from || group == 0) {
                threads[size] = program.start;
                spans[size++] = group == 0 ? new Span(at, end) : UNSET;
            }
            closure.begin(text.sideBefore(at, program.sides), text.sideAfter(at, program.sides));
            for (int t = 0, i = 0; t < size; t++) {
                for (closure.follow(threads[t]); i < closure.size; i++) {
                    reachedSpans[i] = saving(spans[t], closure.saved[i], at);
                }
            }
            int c = at < end ? text.read(at) : -1;
            size = 0;
            for (int i = 0; i < closure.size; i++) {
                int instruction = closure.reached[i];
                boolean matched = program.operation[instruction] == Program.MATCH;
                if (matched && at == end) {
                    return reachedSpans[i];
                }
                if (!matched && at < end && program.accepts(instruction, c)) {
                    threads[size] = program.next[instruction];
                    spans[size++] = reachedSpans[i];
                }
            }
        }
    }

    private static Span saving(Span span, int saved, long at) {
        return saved == 0
                ? span
                : new Span(
                        (saved & Closure.OPENED) != 0 ? at : span.start, (saved & Closure.CLOSED) != 0 ? at : span.end);
    }
}
