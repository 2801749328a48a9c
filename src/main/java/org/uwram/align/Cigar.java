package org.uwram.align;

import java.util.Arrays;
import java.util.List;

/** An alignment as runs of like steps. It prints as an extended CIGAR, such as {@code 3=1X2I}. */
public final class Cigar {
    private static final List<Step> STEPS = List.of(Step.values());

    /** A run's length, above two bits for its step. */
    private int[] runs = new int[8];

    private int size;

    /** Returns a CIGAR with a letter for each step: {@code ==X} for {@code 2=1X}. */
    public static String spellOut(String cigar) {
        StringBuilder steps = new StringBuilder();
        for (int i = 0, length = 0; i < cigar.length(); i++) {
            char c = cigar.charAt(i);
            if (Character.isDigit(c)) {
                length = 10 * length + c - '0';
            } else {
                steps.repeat(c, length);
                length = 0;
            }
        }
        return steps.toString();
    }

    public void add(Step step, int count) {
        if (size > 0 && step(size - 1) == step) {
            runs[size - 1] += count << 2;
        } else if (count > 0) {
            if (size == runs.length) {
                runs = Arrays.copyOf(runs, 2 * size);
            }
            runs[size++] = (count << 2) | STEPS.indexOf(step);
        }
    }

    public int runs() {
        return size;
    }

    public Step step(int run) {
        return STEPS.get(runs[run] & 3);
    }

    public int length(int run) {
        return runs[run] >>> 2;
    }

    /** Returns this as an alignment of b with a. */
    public Cigar swapped() {
        Cigar swapped = new Cigar();
        for (int run = 0; run < size; run++) {
            swapped.add(step(run).swapped(), length(run));
        }
        return swapped;
    }

    public Cigar reversed() {
        Cigar reversed = new Cigar();
        for (int run = size - 1; run >= 0; run--) {
            reversed.add(step(run), length(run));
        }
        return reversed;
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        for (int run = 0; run < size; run++) {
            text.append(length(run)).append(step(run).letter);
        }
        return text.toString();
    }
}
