package org.uwram.study.loops;

import static java.lang.classfile.Opcode.IADD;
import static java.lang.classfile.Opcode.IMUL;
import static java.lang.classfile.Opcode.ISUB;
import static org.uwram.word.formula.compiler.Expression.callStatic;
import static org.uwram.word.formula.compiler.Expression.ofInt;

import java.lang.classfile.CodeBuilder;
import java.lang.classfile.Label;
import java.lang.invoke.MethodHandles;
import org.uwram.word.formula.compiler.Expression;
import org.uwram.word.formula.compiler.HiddenClass;
import org.uwram.word.formula.compiler.LoopWriter;
import org.uwram.word.formula.loop.Loop;
import org.uwram.word.formula.loop.Op;
import org.uwram.word.formula.loop.Value;

/**
 * Has the formulas' compiler write a loop for the study's memory, which is one array with room between its rows.
 *
 * <p>A formula's loop is only timed here, so whatever its rows hold, it is kept inside them: a distance is cut to
 * {@link Runner#REACH} words, and an address to a table of that size.
 */
final class LoopCompiler extends LoopWriter {
    /** Running the loop once, over a whole row, is called a pass. */
    abstract static class Code {
        public abstract long run(long[] memory, int turns, int[] arguments);
    }

    private static final Expression MEMORY = Expression.local(long[].class, 1),
            TURNS = Expression.local(int.class, 2),
            ARGUMENTS = Expression.local(int[].class, 3);

    private LoopCompiler(Loop loop, HiddenClass owner, CodeBuilder code) {
        super(loop, owner, code);
    }

    static Code compile(Loop loop, int blocks) {
        return (Code) HiddenClass.write(
                        MethodHandles.lookup(),
                        "CompiledLoop",
                        Code.class,
                        (owner, code) -> new LoopCompiler(loop, owner, code).write(blocks))
                .load();
    }

    private void write(int width) {
        Label stopped = code.newLabel();
        var turn = locals.declare(ofInt(0));
        begin();
        new Stretch(width) {
            @Override
            protected Expression position() {
                return row().with(IMUL, ofInt(blocks));
            }

            private Expression row() {
                return loop.descends() ? TURNS.with(ISUB, ofInt(1)).with(ISUB, turn.value()) : turn.value();
            }

            @Override
            protected Expression array(Value access) {
                return MEMORY;
            }

            @Override
            protected Expression index(Value access) {
                Expression base = input(access, 0).as(int.class);
                if (access.op != Op.READ && access.op != Op.WRITE) {
                    return base;
                }
                boolean isMoved = access.op == Op.READ && access.inputs.size() > 1;
                return (access.wide ? position() : row())
                        .with(IADD, base)
                        .with(IADD, isMoved ? input(access, 1).as(int.class) : ofInt((int) access.number));
            }

            @Override
            protected Expression bounded(Value value) {
                return value.op == Op.WITHIN
                        ? input(value, 0)
                        : masked(input(value, 0), Expression.of(Runner.REACH - 1));
            }

            @Override
            protected Label stop() {
                return stopped;
            }
        }.run(turn, TURNS, 1);
        end();
        if (loop.has(Op.STOP_UNLESS_ZERO)) {
            code.labelBinding(stopped).loadConstant(-1L).lreturn();
        }
    }

    @Override
    protected Expression fromCaller(Value value) {
        return switch (value.op) {
            case ARGUMENT -> ARGUMENTS.element(ofInt((int) value.number)).as(long.class);
            case NUMBER ->
                ARGUMENTS.element(ARGUMENTS.length().with(ISUB, ofInt(1))).as(long.class);
            case DISTANCE ->
                callStatic(
                        Math.class,
                        "clamp",
                        known(value.inputs.getFirst()),
                        Expression.of(0),
                        Expression.of((long) Long.SIZE * Runner.REACH));
            default -> known(value.inputs.getFirst());
        };
    }
}
