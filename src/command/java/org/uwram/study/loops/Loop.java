package org.uwram.study.loops;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * An inner loop, as the list of the instructions of one turn. The model counts the same list that {@link LoopCompiler}
 * turns into code, so the two cannot differ.
 */
public final class Loop {
    public static final int MAX_REAL_BLOCKS = 8;

    /** Running the loop once, over a whole row, is called a pass. */
    interface Code {
        long run(long[] memory, int turns, int[] arguments);
    }

    private final List<Value> values = new ArrayList<>();
    private final @Nullable Code[] compiled = new Code[MAX_REAL_BLOCKS + 1];
    final int[] passes = new int[MAX_REAL_BLOCKS + 1];
    private final List<Value> results = new ArrayList<>();

    private Loop() {}

    public static Loop of(Consumer<Loop> body) {
        Loop loop = new Loop();
        body.accept(loop);
        return loop;
    }

    public Value constant(long value) {
        return append(Op.CONSTANT, false, value);
    }

    public Value argument(int index) {
        return append(Op.ARGUMENT, false, index);
    }

    /** Makes the loop return the total of an ordinary word over its turns. */
    public void returnsTotalOf(Value word) {
        Value total = constant(0).carried();
        total.becomes(total.plus(word));
        results.add(total);
    }

    /** Makes the result depend on carried variables, so that the compiler must compute them. */
    public void keepsAlive(List<Value> variables) {
        results.addAll(variables);
    }

    /** Returns the values that cost an instruction in every turn. */
    public List<Value> instructions() {
        return values.stream()
                .filter(value -> value.varies && value.op.cost != null)
                .toList();
    }

    /** Returns all values, in order. */
    public List<Value> values() {
        return Collections.unmodifiableList(values);
    }

    List<Value> results() {
        return results;
    }

    Code code(int blocks) {
        Code code = compiled[blocks];
        if (code == null) {
            code = LoopCompiler.compile(this, blocks);
            compiled[blocks] = code;
        }
        return code;
    }

    Value append(Op op, boolean wide, long number, Value... inputs) {
        values.add(new Value(this, op, wide, number, inputs));
        return values.getLast();
    }
}
