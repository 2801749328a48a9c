package org.uwram.word.formula.compiler;

import static java.lang.classfile.Opcode.IFNE;
import static java.lang.classfile.Opcode.IF_ICMPGE;
import static java.lang.classfile.Opcode.LSUB;
import static java.lang.classfile.Opcode.LXOR;

import java.lang.classfile.CodeBuilder;
import java.lang.classfile.Label;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.uwram.word.formula.loop.Loop;
import org.uwram.word.formula.loop.Op;
import org.uwram.word.formula.loop.Value;

/**
 * Writes the instructions of a {@link Loop} as bytecode. A subclass says where the rows are in memory, and runs the
 * turns as one or more {@link Stretch}es. Between stretches, carries and totals are in ordinary variables, so each
 * stretch can have a width of its own.
 */
public abstract class LoopWriter {
    protected final Loop loop;
    protected final Locals locals;
    protected final CodeBuilder code;
    final Words ordinary;

    private final HiddenClass owner;

    /** The ordinary words that are computed once. */
    private final Map<Value, Expression> outside = new HashMap<>();

    /** Carries, shifted bits and totals. */
    private final Map<Value, Locals.Variable> states = new HashMap<>();

    protected LoopWriter(Loop loop, HiddenClass owner, CodeBuilder code) {
        this.loop = loop;
        this.owner = owner;
        this.code = code;
        locals = new Locals(code);
        ordinary = new Words(locals);
    }

    /** Returns the value of {@code ARGUMENT}, {@code NUMBER}, {@code KEEP} or {@code DISTANCE}. */
    protected abstract Expression fromCaller(Value value);

    /** Writes what comes before the first turn. */
    protected final void begin() {
        for (Value value : loop.values()) {
            if (!value.varies && !value.awaitsTotal && !value.runsWide() && !needsStretch(value)) {
                outside.put(value, locals.keep(computeOnce(value)));
            } else if (value.op == Op.ADVANCE) {
                states.put(value, locals.declare(known(value.inputs.get(1))));
            } else if (value.op == Op.CHAINED_ADD || value.op.reduces()) {
                states.put(value, locals.declare(Expression.of(Words.nothingYet(value.op))));
            }
        }
    }

    /** Writes what comes after the last turn, and returns the result. */
    protected final void end() {
        for (Value value : loop.values()) {
            if (value.awaitsTotal) {
                outside.put(value, locals.keep(computeOnce(value)));
            }
        }
        locals.run(loop.results().stream().map(this::known).reduce(Expression.of(0), (a, b) -> a.with(LXOR, b)));
        code.lreturn();
    }

    /** Returns an ordinary word that does not vary. */
    protected final Expression known(Value value) {
        return Objects.requireNonNull(outside.get(value));
    }

    /** Returns an int that is not zero once a search has found a set bit. */
    final Expression hasFound(Value search) {
        return ordinary.test(state(search).value().with(LXOR, Expression.of(Words.nothingYet(search.op))));
    }

    private boolean needsStretch(Value value) {
        return value.op == Op.GATHER || value.inputs.stream().anyMatch(input -> !outside.containsKey(input));
    }

    private Expression computeOnce(Value value) {
        return switch (value.op) {
            case CONSTANT -> Expression.of(value.number);
            case ARGUMENT, NUMBER, KEEP, DISTANCE -> fromCaller(value);
            case TOTAL ->
                ordinary.total(
                        value.inputs.getFirst().op,
                        state(value.inputs.getFirst()).value());
            default ->
                arithmetic(
                        value, ordinary, value.inputs.stream().map(this::known).toList());
        };
    }

    private Expression arithmetic(Value value, Words words, List<Expression> inputs) {
        Expression x = inputs.getFirst();
        return switch (value.op) {
            // JDK 25.0.3 on x86 multiplies only 32 bits of lanes that were masked with a negative constant
            // (JDK-8384963). So a loop that multiplies has no vector that C2 knows to be constant.
            // A loop that checks addresses has no vectors at all.
            case BROADCAST -> {
                boolean hides = loop.has(Op.TIMES) && !loop.has(Op.ADDRESS);
                yield words.broadcast(hides ? x.with(LXOR, owner.opaqueZero()) : x);
            }
            case EQUAL ->
                loop.has(Op.ADDRESS) ? words.equalByBranch(x, inputs.get(1)) : words.binary(Op.EQUAL, x, inputs.get(1));
            case TRAILING_ZEROS -> Words.count("numberOfTrailingZeros", x);
            case LEADING_ZEROS -> Words.count("numberOfLeadingZeros", x);
            case BIT_COUNT -> Words.count("bitCount", x);
            case ADD -> words.add(x, inputs.get(1));
            case COMPRESS -> words.compress(x);
            case SPREAD -> words.spread(x);
            default -> words.binary(value.op, x, inputs.get(1));
        };
    }

    /** The bits of a comparison, whose blocks are 0 or 1, are counted by adding the blocks up. */
    private static Op methodOf(Value reduction) {
        Value word = reduction.inputs.getFirst();
        if (reduction.op != Op.COUNT_BITS || word.op != Op.AND || word.inputs.get(1).op != Op.BROADCAST) {
            return reduction.op;
        }
        Value mask = word.inputs.get(1).inputs.getFirst();
        return (mask.op == Op.CONSTANT && mask.number == 1) ? Op.PLUS : Op.COUNT_BITS;
    }

    private Locals.Variable state(Value value) {
        return Objects.requireNonNull(states.get(value));
    }

    /** Some turns in a row, at one width. */
    protected abstract class Stretch {
        protected final int blocks;
        final Words wide;

        private final Map<Value, Expression> results = new HashMap<>();
        private final Map<Value, Locals.Variable> carried = new HashMap<>();
        private final Map<Value, Words.Accumulator> accumulators = new HashMap<>();
        private final List<Runnable> endings = new ArrayList<>();
        private final Label end = code.newLabel();

        protected Stretch(int blocks) {
            this.blocks = blocks;
            wide = blocks == 1 ? ordinary : new VectorWords(owner, locals, blocks);
        }

        /** Returns the index in the rows of this turn's lowest block. */
        protected abstract Expression position();

        /** Returns the array that an instruction accesses. */
        protected abstract Expression array(Value access);

        /** Returns where in that array it accesses a word, or where its table starts. */
        protected abstract Expression index(Value access);

        /** Returns the value of {@code WITHIN} or {@code ADDRESS}. */
        protected abstract Expression bounded(Value value);

        /** Returns whether to leave it, with the turn undone, when a search meets a set bit. */
        boolean leavesAtHit() {
            return false;
        }

        /** Writes a loop that raises a counter by a step, for as long as it is below a limit. */
        public final void run(Locals.Variable counter, Expression limit, int step) {
            for (Value value : loop.values()) {
                if (!value.varies && !value.awaitsTotal && !outside.containsKey(value)) {
                    compute(value);
                }
            }
            loop.values().forEach(this::prepare);
            Label top = code.newBoundLabel();
            locals.jump(IF_ICMPGE, end, counter.value(), limit);
            loop.values().stream().filter(value -> value.varies).forEach(this::compute);
            locals.endTurn();
            code.iinc(counter.slot(), step).goto_(top).labelBinding(end);
            endings.forEach(Runnable::run);
        }

        protected final Expression input(Value value, int index) {
            return result(value.inputs.get(index));
        }

        /** Returns the bits of a wide word that are set in an ordinary one. */
        protected final Expression masked(Expression word, Expression mask) {
            return wide.binary(Op.AND, word, wide.broadcast(mask));
        }

        /** Returns the value of {@code PLACED}. */
        Expression placed(Value value) {
            Expression block =
                    wide.broadcast(input(value, 1).with(LSUB, position().as(long.class)));
            return wide.binary(Op.AND, input(value, 0), wide.binary(Op.EQUAL, block, wide.numbers()));
        }

        private void prepare(Value value) {
            if (value.op == Op.CARRIED) {
                Locals.Variable variable = locals.declare(input(value, 0));
                carried.put(value, variable);
                if (loop.results().contains(value)) {
                    endings.add(
                            () -> outside.put(value, locals.keep(wordsOf(value).firstBlock(variable.value()))));
                }
            } else if (value.op == Op.ADVANCE) {
                Locals.Variable tops =
                        locals.declare(wide.broadcast(state(value).value()));
                carried.put(value, tops);
                endings.add(() -> state(value).set(wide.firstBlock(tops.value())));
            } else if (value.op.reduces() && !leavesAtHit()) {
                Words.Accumulator accumulator = wide.accumulator(methodOf(value), state(value), loop.descends());
                accumulators.put(value, accumulator);
                endings.add(accumulator::finish);
            }
        }

        private void compute(Value value) {
            Words words = wordsOf(value);
            switch (value.op) {
                case WRITE -> words.write(array(value), index(value), input(value, 1));
                case SCATTER -> words.scatter(array(value), index(value), input(value, 1), input(value, 2));
                case STOP_UNLESS_ZERO -> locals.jump(IFNE, stop(), words.test(input(value, 0)));
                case COUNT_BITS, FIND_ANY, FIND_LOWEST, FIND_HIGHEST -> reduce(value);
                default -> results.put(value, locals.keep(expression(value, words)));
            }
        }

        /** Returns where {@code STOP_UNLESS_ZERO} goes. */
        protected Label stop() {
            return end;
        }

        private void reduce(Value value) {
            if (leavesAtHit()) {
                locals.jump(IFNE, end, wide.test(input(value, 0)));
                return;
            }
            Objects.requireNonNull(accumulators.get(value)).add(input(value, 0), position());
            afterReducing(value);
        }

        void afterReducing(Value reduction) {}

        private Expression expression(Value value, Words words) {
            return switch (value.op) {
                case CARRIED -> {
                    Locals.Variable variable = variable(value);
                    locals.setAfterTurn(
                            variable, new Expression(variable.type(), later -> locals.run(result(value.next()))));
                    yield variable.value();
                }
                case CHAINED_ADD -> words.chainedAdd(input(value, 0), input(value, 1), state(value));
                case ADVANCE -> words.advance(input(value, 0), (int) value.number, variable(value));
                case PLACED -> placed(value);
                case WITHIN, ADDRESS -> bounded(value);
                case READ, READ_AT -> words.read(array(value), index(value));
                case GATHER, GATHER_ONWARDS -> words.gather(array(value), index(value), input(value, 1));
                default ->
                    arithmetic(
                            value,
                            words,
                            value.inputs.stream().map(this::result).toList());
            };
        }

        private Words wordsOf(Value value) {
            return value.runsWide() ? wide : ordinary;
        }

        private Expression result(Value value) {
            return results.containsKey(value) ? Objects.requireNonNull(results.get(value)) : known(value);
        }

        private Locals.Variable variable(Value value) {
            return Objects.requireNonNull(carried.get(value));
        }
    }
}
