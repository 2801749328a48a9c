package org.uwram.study.loops;

import static org.uwram.study.loops.Expression.callStatic;
import static org.uwram.study.loops.Expression.field;
import static org.uwram.study.loops.Expression.ofInt;

import java.lang.classfile.Opcode;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;

/**
 * The instructions as calls of the Vector API. What an instruction set lacks is done a lane at a time: masks, rotation
 * and gathers with two lanes, and scatters with fewer than eight.
 */
final class VectorWords extends Words {
    /** The API takes a gather's offsets only from an array. */
    static final int[] OFFSETS = new int[Loop.MAX_REAL_BLOCKS];

    private final int blocks;
    private final Expression species;
    private final Expression numbers;
    private final Expression below;
    private final Expression firstBlock;
    private final Expression otherBlocks;

    VectorWords(Locals locals, int blocks) {
        super(locals);
        this.blocks = blocks;
        species = field(LongVector.class, "SPECIES_" + blocks * Long.SIZE);
        numbers = locals.keep(broadcast(Expression.of(0)).call("addIndex", ofInt(1)));
        below = locals.keep(numbers.call("sub", Expression.of(1)).call("and", Expression.of(blocks - 1)));
        firstBlock = locals.keep(broadcast(Expression.of(0)).call("withLane", ofInt(0), Expression.of(-1)));
        otherBlocks = locals.keep(firstBlock.call("not"));
    }

    @Override
    Expression broadcast(Expression word) {
        return callStatic(LongVector.class, "broadcast", species, word);
    }

    @Override
    Expression binary(Op op, Expression a, Expression b) {
        return a.call(
                "lanewise",
                operator(
                        switch (op) {
                            case PLUS -> "ADD";
                            case MINUS -> "SUB";
                            case UP -> "LSHL";
                            case DOWN -> "LSHR";
                            default -> op.name();
                        }),
                b);
    }

    @Override
    Expression add(Expression a, Expression b) {
        return chainedAdd(a, b, locals.declare(Expression.of(0)));
    }

    /** See {@code Lanes.carries}. */
    @Override
    Expression chainedAdd(Expression a, Expression b, Locals.Variable carry) {
        Expression sum = locals.keep(binary(Op.PLUS, a, b));
        Expression propagate = locals.keep(
                blocks > 2
                        ? sum.call("eq", Expression.of(-1)).call("toLong")
                        : topBits(binary(
                                Op.AND, sum, sum.call("add", Expression.of(1)).call("not"))));
        Expression generate = blocks > 2
                ? sum.call("compare", operator("ULT"), a).call("toLong")
                : topBits(binary(Op.OR, binary(Op.AND, a, b), binary(Op.AND, binary(Op.OR, a, b), sum.call("not"))));
        Expression carries = locals.keep(generate.with(Opcode.LSHL, ofInt(1))
                .with(Opcode.LADD, propagate)
                .with(Opcode.LADD, carry.value())
                .with(Opcode.LXOR, propagate));
        carry.set(carries.with(Opcode.LUSHR, ofInt(blocks)));
        return binary(Op.PLUS, sum, spread(carries));
    }

    @Override
    Expression rotate(Expression word) {
        Expression kept = locals.keep(word);
        return blocks > 2
                ? below.call("selectFrom", kept)
                : broadcast(lane(kept, 0)).call("withLane", ofInt(0), lane(kept, 1));
    }

    @Override
    Expression withFirstBlockOf(Expression first, Expression rest) {
        return binary(Op.OR, binary(Op.AND, firstBlock, first), binary(Op.AND, otherBlocks, rest));
    }

    @Override
    Expression firstBlock(Expression word) {
        return lane(word, 0);
    }

    @Override
    Expression compress(Expression word) {
        Expression bits = locals.keep(word.call("and", Expression.of(1)));
        return blocks > 2
                ? bits.call("eq", Expression.of(1)).call("toLong")
                : lane(bits, 0).with(Opcode.LOR, lane(bits, 1).with(Opcode.LSHL, ofInt(1)));
    }

    @Override
    Expression spread(Expression bits) {
        return binary(Op.DOWN, broadcast(bits), numbers).call("and", Expression.of(1));
    }

    @Override
    Expression test(Expression word) {
        return blocks > 2
                ? word.call("compare", operator("NE"), Expression.of(0)).call("anyTrue")
                : super.test(lane(word, 0).with(Opcode.LOR, lane(word, 1)));
    }

    @Override
    Expression read(Expression address) {
        return callStatic(LongVector.class, "fromArray", species, MEMORY, address);
    }

    @Override
    void write(Expression address, Expression word) {
        locals.run(word.call("intoArray", MEMORY, address));
    }

    @Override
    Expression gather(Expression base, Expression offsets) {
        return blocks > 2
                ? callStatic(LongVector.class, "fromArray", species, MEMORY, base, asArray(offsets), ofInt(0))
                : broadcast(super.gather(base, lane(offsets, 0)))
                        .call("withLane", ofInt(1), super.gather(base, lane(offsets, 1)));
    }

    @Override
    void scatter(Expression base, Expression offsets, Expression word) {
        if (blocks == Loop.MAX_REAL_BLOCKS) {
            locals.run(word.call("intoArray", MEMORY, base, asArray(offsets), ofInt(0)));
            return;
        }
        for (int j = 0; j < blocks; j++) {
            super.scatter(base, lane(offsets, j), lane(word, j));
        }
    }

    private Expression asArray(Expression offsets) {
        Expression array = field(VectorWords.class, "OFFSETS"),
                ints = field(IntVector.class, "SPECIES_" + blocks * Integer.SIZE);
        locals.run(offsets.call("convertShape", operator("L2I"), ints, ofInt(0))
                .as(IntVector.class)
                .call("intoArray", array, ofInt(0)));
        return array;
    }

    private Expression topBits(Expression word) {
        return compress(binary(Op.DOWN, word, Expression.of(63)));
    }

    private static Expression lane(Expression word, int j) {
        return word.call("lane", ofInt(j));
    }

    private static Expression operator(String name) {
        return field(VectorOperators.class, name);
    }
}
