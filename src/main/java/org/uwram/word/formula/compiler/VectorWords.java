package org.uwram.word.formula.compiler;

import static org.uwram.word.formula.compiler.Expression.callStatic;
import static org.uwram.word.formula.compiler.Expression.field;
import static org.uwram.word.formula.compiler.Expression.ofInt;

import java.lang.classfile.Opcode;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorShuffle;
import org.uwram.lanes.Lanes;
import org.uwram.word.formula.loop.Op;

/**
 * The instructions as calls of the Vector API. What an instruction set lacks is done by arithmetic or a lane at a
 * time: masks, rotation and gathers with two lanes, and scatters with fewer than eight.
 *
 * <p>A vector that is carried from turn to turn is only ever an argument of a call. As its receiver, it would need a
 * type profile, without which C2 allocates it.
 */
final class VectorWords extends Words {
    private static final int LANES_WITH_SCATTER = 8;

    private final HiddenClass owner;
    private final int blocks;
    private final Expression species;
    private final Expression zero;
    private final Expression numbers;

    VectorWords(HiddenClass owner, Locals locals, int blocks) {
        super(locals);
        this.owner = owner;
        this.blocks = blocks;
        species = field(LongVector.class, blocks > 8 ? "SPECIES_MAX" : "SPECIES_" + blocks * Long.SIZE);
        zero = broadcast(Expression.of(0));
        numbers = owner.constant("NUMBERS", zero.call("addIndex", ofInt(1)));
    }

    @Override
    Expression broadcast(Expression word) {
        return callStatic(LongVector.class, "broadcast", species, word);
    }

    @Override
    Expression numbers() {
        return numbers;
    }

    @Override
    Expression binary(Op op, Expression a, Expression b) {
        return switch (op) {
            case PLUS -> lanewise("ADD", a, b);
            case MINUS -> lanewise("SUB", a, b);
            case TIMES -> lanewise("MUL", a, b);
            case UP -> lanewise("LSHL", a, b);
            case DOWN -> lanewise("LSHR", a, b);
            case LESS, EQUAL -> blocks > 2 ? compareByMask(op, a, b) : compareByArithmetic(op, a, b);
            default -> lanewise(op.name(), a, b);
        };
    }

    private Expression compareByMask(Op op, Expression a, Expression b) {
        return zero.call("blend", Expression.of(-1), op == Op.LESS ? less(a, b) : a.call("compare", operator("EQ"), b));
    }

    /** The answer is worked out in the top bit of each lane, and then spread over it. */
    private Expression compareByArithmetic(Op op, Expression a, Expression b) {
        Expression differing = locals.keep(lanewise("XOR", a, b));
        Expression top = op == Op.LESS
                ? select(differing, b, lanewise("SUB", a, b))
                : lanewise("OR", lanewise("SUB", zero, differing), differing).call("not");
        return lanewise("ASHR", top, Expression.of(63));
    }

    /** Takes the bits of one word where a third has ones, and those of the other elsewhere. */
    private static Expression select(Expression where, Expression ifSet, Expression ifClear) {
        return lanewise("OR", lanewise("AND", where, ifSet), lanewise("AND", where.call("not"), ifClear));
    }

    @Override
    Expression add(Expression a, Expression b) {
        return chainedAdd(a, b, locals.declare(Expression.of(0)));
    }

    /** See {@link Lanes#carries}. */
    @Override
    Expression chainedAdd(Expression a, Expression b, Locals.Variable carry) {
        Expression sum = locals.keep(binary(Op.PLUS, a, b)), propagate, generate;
        if (blocks > 2) {
            propagate = locals.keep(sum.call("eq", Expression.of(-1)).call("toLong"));
            generate = less(sum, a).call("toLong");
        } else {
            Expression next = sum.call("add", Expression.of(1));
            propagate = locals.keep(topBits(binary(Op.AND, sum, next.call("not"))));
            generate =
                    topBits(binary(Op.OR, binary(Op.AND, a, b), binary(Op.AND, binary(Op.OR, a, b), sum.call("not"))));
        }
        Expression carries = locals.keep(generate.with(Opcode.LSHL, ofInt(1))
                .with(Opcode.LADD, propagate)
                .with(Opcode.LADD, carry.value())
                .with(Opcode.LXOR, propagate));
        locals.setAfterTurn(carry, carries.with(Opcode.LUSHR, ofInt(blocks)));
        return binary(Op.PLUS, sum, spread(carries));
    }

    @Override
    Expression rotate(Expression word) {
        Expression kept = locals.keep(word);
        if (blocks == 2) {
            return broadcast(lane(kept, 0)).call("withLane", ofInt(0), lane(kept, 1));
        }
        Expression upwards = callStatic(VectorShuffle.class, "iota", species, ofInt(-1), ofInt(1), Expression.TRUE);
        return kept.call("rearrange", owner.constant("UPWARDS", upwards));
    }

    @Override
    Expression withFirstBlockOf(Expression first, Expression rest) {
        if (blocks == 2) {
            return select(owner.constant("FIRST", zero.call("withLane", ofInt(0), Expression.of(-1))), first, rest);
        }
        Expression isFirst = owner.constant("IS_FIRST", numbers.call("eq", Expression.of(0)));
        return rest.call("blend", first, isFirst);
    }

    @Override
    Expression firstBlock(Expression word) {
        return lane(afresh(word), 0);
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
    Accumulator accumulator(Op reduction, Locals.Variable total, boolean descends) {
        return switch (reduction) {
            case COUNT_BITS, PLUS, FIND_ANY -> new Sum(reduction, total);
            default -> new Search(reduction, total, descends);
        };
    }

    /** Adds up the words of each lane or their bit counts, or joins them by or. */
    private final class Sum implements Accumulator {
        private final boolean counts;
        private final boolean adds;
        private final Locals.Variable total;
        private final Locals.Variable lanes = locals.declare(zero);

        Sum(Op reduction, Locals.Variable total) {
            counts = reduction == Op.COUNT_BITS;
            adds = reduction != Op.FIND_ANY;
            this.total = total;
        }

        @Override
        public void add(Expression word, Expression position) {
            Expression part = counts ? word.call("lanewise", operator("BIT_COUNT")) : word;
            lanes.set(lanewise(adds ? "ADD" : "OR", part, lanes.value()));
        }

        @Override
        public void finish() {
            Expression all = afresh(lanes.value()).call("reduceLanes", operator(adds ? "ADD" : "OR"));
            total.set(all.with(adds ? Opcode.LADD : Opcode.LOR, total.value()));
        }
    }

    /** Keeps the first or the last word that is not zero in each lane, and the position of its turn. */
    private final class Search implements Accumulator {
        private final Op reduction;
        private final Locals.Variable best;
        private final boolean keepsFirst;
        private final Locals.Variable words = locals.declare(zero), positions = locals.declare(zero);

        Search(Op reduction, Locals.Variable best, boolean descends) {
            this.reduction = reduction;
            this.best = best;
            keepsFirst = descends == (reduction == Op.FIND_HIGHEST);
        }

        @Override
        public void add(Expression word, Expression position) {
            Expression here = broadcast(position.as(long.class));
            if (blocks == 2) {
                Expression isZero = locals.keep(binary(Op.EQUAL, zero, keepsFirst ? words.value() : word));
                Expression moves = locals.keep(keepsFirst ? isZero : isZero.call("not"));
                words.set(select(moves, word, words.value()));
                positions.set(select(moves, here, positions.value()));
                return;
            }
            Expression stays = locals.keep(
                    keepsFirst
                            ? zero.call("compare", operator("NE"), words.value())
                            : word.call("compare", operator("EQ"), zero));
            words.set(word.call("blend", words.value(), stays));
            positions.set(here.call("blend", positions.value(), stays));
        }

        @Override
        public void finish() {
            Expression found = locals.keep(afresh(words.value()));
            Expression indexes = locals.keep(lanewise("ADD", numbers, positions.value()));
            for (int j = 0; j < blocks; j++) {
                offer(reduction, best, locals.keep(lane(found, j)), locals.keep(lane(indexes, j)));
            }
        }
    }

    @Override
    Expression read(Expression array, Expression index) {
        return callStatic(LongVector.class, "fromArray", species, array, index);
    }

    @Override
    void write(Expression array, Expression index, Expression word) {
        locals.run(word.call("intoArray", array, index));
    }

    @Override
    Expression gather(Expression array, Expression base, Expression offsets) {
        return blocks > 2
                ? callStatic(LongVector.class, "fromArray", species, array, base, asArray(offsets), ofInt(0))
                : broadcast(super.gather(array, base, lane(offsets, 0)))
                        .call("withLane", ofInt(1), super.gather(array, base, lane(offsets, 1)));
    }

    @Override
    void scatter(Expression array, Expression base, Expression offsets, Expression word) {
        if (blocks == LANES_WITH_SCATTER) {
            locals.run(word.call("intoArray", array, base, asArray(offsets), ofInt(0)));
            return;
        }
        for (int j = 0; j < blocks; j++) {
            super.scatter(array, base, lane(offsets, j), lane(word, j));
        }
    }

    /** The API takes a gather's offsets only from an array. The class has just one, so this code is for one thread. */
    private Expression asArray(Expression offsets) {
        Expression array = owner.constant("OFFSETS", Expression.newInts(blocks)),
                ints = field(IntVector.class, "SPECIES_" + blocks * Integer.SIZE);
        locals.run(offsets.call("convertShape", operator("L2I"), ints, ofInt(0))
                .as(IntVector.class)
                .call("intoArray", array, ofInt(0)));
        return array;
    }

    /** Returns a carried vector as the result of a call, so that it can be a receiver. */
    private Expression afresh(Expression carried) {
        return lanewise("OR", zero, carried);
    }

    private Expression topBits(Expression word) {
        return compress(binary(Op.DOWN, word, Expression.of(63)));
    }

    private static Expression less(Expression a, Expression b) {
        return a.call("compare", field(Lanes.class, "UNSIGNED_LESS"), b);
    }

    private static Expression lanewise(String operator, Expression a, Expression b) {
        return a.call("lanewise", operator(operator), b);
    }

    private static Expression lane(Expression word, int j) {
        return word.call("lane", ofInt(j));
    }

    private static Expression operator(String name) {
        return field(VectorOperators.class, name);
    }
}
