package org.uwram.word.formula.loop;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * An inner loop, as the list of the instructions of one turn. A turn works on one wide word of each row, and the list
 * is the same at every width.
 */
public final class Loop {
    /** The {@link #number}s that a formula's caller gives: its own, and the length of the rows. Others are kept. */
    public static final int GIVEN = 0, LENGTH = 1, FIRST_KEPT = 2;

    private final List<Value> values = new ArrayList<>();
    private final List<Value> results = new ArrayList<>();
    private boolean descends;
    private @Nullable Value idleWords;

    private Loop() {}

    public static Loop of(Consumer<Loop> body) {
        Loop loop = new Loop();
        body.accept(loop);
        return loop;
    }

    public Value constant(long value) {
        return append(Op.CONSTANT, false, value);
    }

    /** In a formula this is an array. In the study, whose rows share one array, it is an address or any other int. */
    public Value argument(int index) {
        return append(Op.ARGUMENT, false, index);
    }

    /** Returns an ordinary word that comes from a formula's caller, or that an earlier loop has kept. */
    public Value number(int index) {
        return append(Op.NUMBER, false, index);
    }

    /** Makes the loop return an ordinary word, as it is after the last turn. */
    public void returns(Value word) {
        results.add(word);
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

    /** Makes the turns go from the top of the rows down. */
    public void descend() {
        descends = true;
    }

    public boolean descends() {
        return descends;
    }

    /** Says that the turns on this many words at the end of the pass change nothing, and so need not run. */
    public void isIdleOnLast(Value words) {
        idleWords = words;
    }

    public Optional<Value> idleWords() {
        return Optional.ofNullable(idleWords);
    }

    /** Returns all values, in order. */
    public List<Value> values() {
        return Collections.unmodifiableList(values);
    }

    /** Returns the values whose xor the loop returns. */
    public List<Value> results() {
        return Collections.unmodifiableList(results);
    }

    public boolean has(Op op) {
        return values.stream().anyMatch(value -> value.op == op);
    }

    /** Returns whether the loop only searches, and in such a direction that the first set bit settles its result. */
    public boolean endsAtFirstHit() {
        List<Op> effects = values.stream()
                .map(value -> value.op)
                .filter(op -> op.reduces() || op == Op.WRITE || op == Op.SCATTER || op == Op.ADDRESS)
                .toList();
        return effects.equals(List.of(Op.FIND_ANY))
                || effects.equals(List.of(descends ? Op.FIND_HIGHEST : Op.FIND_LOWEST));
    }

    Value append(Op op, boolean wide, long number, Value... inputs) {
        values.add(new Value(this, op, wide, number, inputs));
        return values.getLast();
    }
}
