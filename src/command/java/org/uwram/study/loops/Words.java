package org.uwram.study.loops;

import java.lang.classfile.Opcode;

/**
 * How the instructions are done on words of one width. This class is for ordinary words, and for wide ones of one
 * block.
 */
sealed class Words permits VectorWords {
    static final Expression MEMORY = new Expression(long[].class, code -> code.aload(1));

    final Locals locals;

    Words(Locals locals) {
        this.locals = locals;
    }

    Expression broadcast(Expression word) {
        return word;
    }

    Expression binary(Op op, Expression a, Expression b) {
        return switch (op) {
            case AND -> a.with(Opcode.LAND, b);
            case OR -> a.with(Opcode.LOR, b);
            case XOR -> a.with(Opcode.LXOR, b);
            case PLUS -> a.with(Opcode.LADD, b);
            case MINUS -> a.with(Opcode.LSUB, b);
            case UP -> a.with(Opcode.LSHL, b.as(int.class));
            case DOWN -> a.with(Opcode.LUSHR, b.as(int.class));
            default -> throw new IllegalArgumentException(op + " is not binary");
        };
    }

    Expression add(Expression a, Expression b) {
        return a.with(Opcode.LADD, b);
    }

    /** Java has no add with carry, so the carry out comes from the top bits. */
    Expression chainedAdd(Expression a, Expression b, Locals.Variable carry) {
        Expression sum = locals.keep(a.with(Opcode.LADD, b).with(Opcode.LADD, carry.value()));
        Expression lost = a.with(Opcode.LOR, b).with(Opcode.LAND, sum.with(Opcode.LXOR, Expression.of(-1)));
        carry.set(a.with(Opcode.LAND, b).with(Opcode.LOR, lost).with(Opcode.LUSHR, Expression.ofInt(63)));
        return sum;
    }

    final Expression advance(Expression word, Locals.Variable lastTops) {
        Expression tops = locals.keep(rotate(binary(Op.DOWN, word, Expression.of(63))));
        Expression result = locals.keep(
                binary(Op.OR, binary(Op.UP, word, Expression.of(1)), withFirstBlockOf(lastTops.value(), tops)));
        lastTops.set(tops);
        return result;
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
        return word.with(Opcode.LAND, Expression.of(1));
    }

    Expression spread(Expression bits) {
        return bits.with(Opcode.LAND, Expression.of(1));
    }

    /** Returns an int that is zero if the word is. */
    Expression test(Expression word) {
        return word.with(Opcode.LCMP, Expression.of(0));
    }

    Expression read(Expression address) {
        return MEMORY.element(address);
    }

    void write(Expression address, Expression word) {
        locals.store(MEMORY, address, word);
    }

    Expression gather(Expression base, Expression offsets) {
        return MEMORY.element(base.with(Opcode.IADD, offsets.as(int.class)));
    }

    void scatter(Expression base, Expression offsets, Expression word) {
        locals.store(MEMORY, base.with(Opcode.IADD, offsets.as(int.class)), word);
    }
}
