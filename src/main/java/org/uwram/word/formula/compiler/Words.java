package org.uwram.word.formula.compiler;

import static java.lang.classfile.Opcode.IADD;
import static java.lang.classfile.Opcode.IFEQ;
import static java.lang.classfile.Opcode.IFNE;
import static java.lang.classfile.Opcode.ISHR;
import static java.lang.classfile.Opcode.LADD;
import static java.lang.classfile.Opcode.LAND;
import static java.lang.classfile.Opcode.LCMP;
import static java.lang.classfile.Opcode.LMUL;
import static java.lang.classfile.Opcode.LOR;
import static java.lang.classfile.Opcode.LSHL;
import static java.lang.classfile.Opcode.LSHR;
import static java.lang.classfile.Opcode.LSUB;
import static java.lang.classfile.Opcode.LUSHR;
import static java.lang.classfile.Opcode.LXOR;
import static org.uwram.word.formula.compiler.Expression.callStatic;
import static org.uwram.word.formula.compiler.Expression.ofInt;

import java.lang.classfile.Label;
import org.uwram.word.formula.loop.Op;

/**
 * How the instructions are done on words of one width. This class is for ordinary words, and for wide ones of one
 * block.
 */
sealed class Words permits VectorWords {
    /** A reduction while its loop runs. */
    interface Accumulator {
        /** Takes in the word whose lowest block has this index in the row. */
        void add(Expression word, Expression position);

        /** Brings the reduction's ordinary variable up to date. */
        default void finish() {}
    }

    final Locals locals;

    Words(Locals locals) {
        this.locals = locals;
    }

    Expression broadcast(Expression word) {
        return word;
    }

    /** Returns the word that has j in block j. */
    Expression numbers() {
        return Expression.of(0);
    }

    Expression binary(Op op, Expression a, Expression b) {
        return switch (op) {
            case AND -> a.with(LAND, b);
            case OR -> a.with(LOR, b);
            case XOR -> a.with(LXOR, b);
            case PLUS -> a.with(LADD, b);
            case MINUS -> a.with(LSUB, b);
            case TIMES -> a.with(LMUL, b);
            case UP -> a.with(LSHL, b.as(int.class));
            case DOWN -> a.with(LUSHR, b.as(int.class));
            case LESS ->
                callStatic(Long.class, "compareUnsigned", a, b)
                        .with(ISHR, ofInt(31))
                        .as(long.class);
            case EQUAL -> {
                Expression difference = locals.keep(a.with(LXOR, b));
                yield not(Expression.of(0).with(LSUB, difference).with(LOR, difference))
                        .with(LSHR, ofInt(63));
            }
            default -> throw new IllegalArgumentException(op + " is not binary");
        };
    }

    /** Does {@code EQUAL} on ordinary words by a branch. C2 keeps it if it is easy to predict, and else drops it. */
    final Expression equalByBranch(Expression a, Expression b) {
        Locals.Variable mask = locals.declare(Expression.of(0));
        Label differ = locals.code.newLabel();
        locals.jump(IFNE, differ, a.with(LCMP, b));
        mask.set(Expression.of(-1));
        locals.code.labelBinding(differ);
        return mask.value();
    }

    Expression add(Expression a, Expression b) {
        return a.with(LADD, b);
    }

    /** Java has no add with carry, so the carry out comes from the top bits. */
    Expression chainedAdd(Expression a, Expression b, Locals.Variable carry) {
        Expression sum = locals.keep(a.with(LADD, b).with(LADD, carry.value()));
        Expression lost = a.with(LOR, b).with(LAND, not(sum));
        locals.setAfterTurn(carry, a.with(LAND, b).with(LOR, lost).with(LUSHR, ofInt(63)));
        return sum;
    }

    /** The first block of the variable holds the bits that come in. */
    final Expression advance(Expression word, int bits, Locals.Variable lastTops) {
        boolean isWhole = bits == Long.SIZE;
        Expression tops = locals.keep(rotate(isWhole ? word : binary(Op.DOWN, word, Expression.of(Long.SIZE - bits))));
        Expression incoming = withFirstBlockOf(lastTops.value(), tops);
        locals.setAfterTurn(lastTops, tops);
        return isWhole ? incoming : binary(Op.OR, binary(Op.UP, word, Expression.of(bits)), incoming);
    }

    /** Moves each block up by one, and the last to the first. */
    Expression rotate(Expression word) {
        return word;
    }

    Expression withFirstBlockOf(Expression first, Expression rest) {
        return first;
    }

    Expression firstBlock(Expression word) {
        return word;
    }

    Expression compress(Expression word) {
        return word.with(LAND, Expression.of(1));
    }

    Expression spread(Expression bits) {
        return bits.with(LAND, Expression.of(1));
    }

    /** Returns an int that is zero if the word is. */
    Expression test(Expression word) {
        return word.with(LCMP, Expression.of(0));
    }

    /** Returns what the variable of a reduction starts as. */
    static long nothingYet(Op reduction) {
        return switch (reduction) {
            case FIND_LOWEST -> Long.MAX_VALUE;
            case FIND_HIGHEST -> -1;
            default -> 0;
        };
    }

    /** Returns the result of a reduction from its variable. */
    final Expression total(Op reduction, Expression variable) {
        return switch (reduction) {
            case FIND_ANY -> binary(Op.EQUAL, variable, Expression.of(0)).with(LADD, Expression.of(1));
            case FIND_LOWEST ->
                binary(Op.EQUAL, variable, Expression.of(Long.MAX_VALUE)).with(LOR, variable);
            default -> variable;
        };
    }

    Accumulator accumulator(Op reduction, Locals.Variable total, boolean descends) {
        return (word, position) -> {
            switch (reduction) {
                case COUNT_BITS -> total.set(count("bitCount", word).with(LADD, total.value()));
                case PLUS -> total.set(word.with(LADD, total.value()));
                case FIND_ANY -> total.set(word.with(LOR, total.value()));
                default -> offer(reduction, total, word, position.as(long.class));
            }
        };
    }

    /** Lets a bit of an ordinary word, which has this index in the row, become the lowest or highest so far. */
    final void offer(Op reduction, Locals.Variable best, Expression word, Expression index) {
        boolean lowest = reduction == Op.FIND_LOWEST;
        Expression bit = lowest
                ? count("numberOfTrailingZeros", word)
                : Expression.of(63).with(LSUB, count("numberOfLeadingZeros", word));
        Label empty = locals.code.newLabel();
        locals.jump(IFEQ, empty, word.with(LCMP, Expression.of(0)));
        best.set(callStatic(
                Math.class,
                lowest ? "min" : "max",
                best.value(),
                index.with(LSHL, ofInt(6)).with(LADD, bit)));
        locals.code.labelBinding(empty);
    }

    Expression read(Expression array, Expression index) {
        return array.element(index);
    }

    void write(Expression array, Expression index, Expression word) {
        locals.store(array, index, word);
    }

    Expression gather(Expression array, Expression base, Expression offsets) {
        return array.element(base.with(IADD, offsets.as(int.class)));
    }

    void scatter(Expression array, Expression base, Expression offsets, Expression word) {
        locals.store(array, base.with(IADD, offsets.as(int.class)), word);
    }

    static Expression count(String methodOfLong, Expression word) {
        return callStatic(Long.class, methodOfLong, word).as(long.class);
    }

    private static Expression not(Expression word) {
        return word.with(LXOR, Expression.of(-1));
    }
}
