package org.uwram.study.problems;

import java.util.Arrays;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import org.uwram.study.loops.Runner;
import org.uwram.word.formula.loop.Loop;
import org.uwram.word.formula.loop.Value;

/**
 * Shift-And or Shift-Or with one automaton that fills a row, mirrored: {@code V = (V >> 1 | top) & Y[c]} (Theorem 4).
 * The text is a symbol and then the start of the pattern. The answer is the sum of the lengths of the prefixes that end
 * with the text.
 */
final class WideAutomaton extends Problem {
    private static final Loop AND = symbol(Value::and), OR = symbol(Value::or);

    final int length;
    final int[] text;
    private final long inactive;
    private final int states;
    private final int[] masks;

    WideAutomaton(int words, int steps, boolean or) {
        super(steps);
        length = share(words, 3);
        inactive = or ? -1 : 0;
        text = random.ints(steps, 0, 2).toArray();
        states = allocate(length);
        masks = new int[] {allocate(length), allocate(length)};
    }

    private static Loop symbol(BinaryOperator<Value> step) {
        return Loop.of(loop -> {
            Value v = loop.argument(0);
            v.write(step.apply(
                    v.read(0).down(1).or(v.read(1).up(63)), loop.argument(1).read(0)));
        });
    }

    @Override
    void fill(long[] memory) {
        Arrays.fill(memory, states, states + length, inactive);
        memory[states + length] = ~inactive;
        for (int i = 1; i < Math.min(steps, (long) length * Long.SIZE); i++) {
            memory[masks[1] + length - 1 - (i - 1) / Long.SIZE] |= (long) text[i] << -i;
        }
        for (int j = 0; j < length; j++) {
            memory[masks[1] + j] ^= inactive;
            memory[masks[0] + j] = ~memory[masks[1] + j];
        }
    }

    @Override
    public void run(Runner runner) {
        for (int symbol : text) {
            runner.sweep(inactive == 0 ? AND : OR, length, states, masks[symbol]);
        }
    }

    @Override
    public long answer(long[] memory) {
        return IntStream.rangeClosed(1, Math.min(steps, length * Long.SIZE))
                .filter(size ->
                        (((memory[states + length - 1 - (size - 1) / Long.SIZE] ^ inactive) >>> -size) & 1) != 0)
                .sum();
    }
}
