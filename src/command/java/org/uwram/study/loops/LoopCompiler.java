package org.uwram.study.loops;

import static java.lang.constant.ConstantDescs.CD_Object;
import static java.lang.constant.ConstantDescs.CD_int;
import static java.lang.constant.ConstantDescs.CD_long;
import static java.lang.constant.ConstantDescs.INIT_NAME;
import static java.lang.constant.ConstantDescs.MTD_void;

import java.lang.classfile.ClassFile;
import java.lang.classfile.CodeBuilder;
import java.lang.classfile.Label;
import java.lang.classfile.Opcode;
import java.lang.constant.ClassDesc;
import java.lang.constant.MethodTypeDesc;
import java.lang.invoke.MethodHandles;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/**
 * Writes a {@link Loop} as the Java method that one would write by hand for one width: on longs, or with the Vector
 * API. Nothing is interpreted, and each width has call sites of its own, so one JVM can interleave them all.
 */
final class LoopCompiler {
    private static final Expression TURNS = new Expression(int.class, code -> code.iload(2)),
            ARGUMENTS = new Expression(int[].class, code -> code.aload(3));

    private final CodeBuilder code;
    private final Locals locals;
    private final int blocks;
    private final Words ordinary;
    private final Words wide;
    private final Locals.Variable turn;
    private final Label stopped;
    private final Map<Value, Expression> results = new HashMap<>();

    /** Carried variables, and the carries of additions and shifts. */
    private final Map<Value, Locals.Variable> kept = new HashMap<>();

    private LoopCompiler(CodeBuilder code, int blocks) {
        this.code = code;
        this.blocks = blocks;
        locals = new Locals(code);
        ordinary = new Words(locals);
        wide = blocks == 1 ? ordinary : new VectorWords(locals, blocks);
        turn = locals.declare(Expression.ofInt(0));
        stopped = code.newLabel();
    }

    static Loop.Code compile(Loop loop, int blocks) {
        MethodTypeDesc signature = MethodTypeDesc.of(CD_long, CD_long.arrayType(), CD_int, CD_int.arrayType());
        byte[] bytes = ClassFile.of()
                .build(
                        ClassDesc.of(Loop.class.getPackageName(), "CompiledLoop"),
                        type -> type.withInterfaceSymbols(Expression.describe(Loop.Code.class))
                                .withMethodBody(
                                        INIT_NAME,
                                        MTD_void,
                                        ClassFile.ACC_PUBLIC,
                                        code -> code.aload(0)
                                                .invokespecial(CD_Object, INIT_NAME, MTD_void)
                                                .return_())
                                .withMethodBody(
                                        "run",
                                        signature,
                                        ClassFile.ACC_PUBLIC,
                                        code -> new LoopCompiler(code, blocks).write(loop)));
        try {
            return (Loop.Code) MethodHandles.lookup()
                    .defineHiddenClass(bytes, true)
                    .lookupClass()
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private void write(Loop loop) {
        loop.values().stream().filter(value -> !value.varies).forEach(this::compute);
        for (Value value : loop.values()) {
            switch (value.op) {
                case CARRIED -> kept.put(value, locals.declare(input(value, 0)));
                case CHAINED_ADD -> kept.put(value, locals.declare(Expression.of(0)));
                case ADVANCE -> kept.put(value, locals.declare(wide.broadcast(Expression.of(0))));
                default -> {}
            }
        }

        Label top = code.newBoundLabel(), end = code.newLabel();
        locals.run(turn.value());
        locals.run(TURNS);
        code.if_icmpge(end);
        loop.values().stream().filter(value -> value.varies).forEach(this::compute);
        loop.values().stream()
                .filter(value -> value.op == Op.CARRIED)
                .forEach(value -> variable(value).set(result(value.next())));
        code.iinc(turn.slot(), 1).goto_(top).labelBinding(end);

        locals.run(loop.results().stream()
                .map(value -> (value.wide ? wide : ordinary)
                        .firstBlock(variable(value).value()))
                .reduce(Expression.of(0), (a, b) -> a.with(Opcode.LXOR, b)));
        code.lreturn();
        if (loop.values().stream().anyMatch(value -> value.op == Op.STOP_UNLESS_ZERO)) {
            code.labelBinding(stopped).loadConstant(-1L).lreturn();
        }
    }

    private void compute(Value value) {
        Words words = value.runsWide() ? wide : ordinary;
        switch (value.op) {
            case WRITE -> words.write(address(value), input(value, 1));
            case SCATTER -> words.scatter(input(value, 0).as(int.class), input(value, 1), input(value, 2));
            case STOP_UNLESS_ZERO -> {
                locals.run(words.test(input(value, 0)));
                code.ifne(stopped);
            }
            default -> results.put(value, locals.keep(expression(value, words)));
        }
    }

    private Expression expression(Value value, Words words) {
        return switch (value.op) {
            case CONSTANT -> Expression.of(value.number);
            case ARGUMENT ->
                ARGUMENTS.element(Expression.ofInt((int) value.number)).as(long.class);
            case CARRIED -> variable(value).value();
            case BROADCAST -> words.broadcast(input(value, 0));
            case TRAILING_ZEROS -> count("numberOfTrailingZeros", value);
            case LEADING_ZEROS -> count("numberOfLeadingZeros", value);
            case BIT_COUNT -> count("bitCount", value);
            case ADD -> words.add(input(value, 0), input(value, 1));
            case CHAINED_ADD -> words.chainedAdd(input(value, 0), input(value, 1), variable(value));
            case ADVANCE -> words.advance(input(value, 0), variable(value));
            case COMPRESS -> words.compress(input(value, 0));
            case SPREAD -> words.spread(input(value, 0));
            case READ -> words.read(address(value));
            case READ_AT -> words.read(input(value, 0).as(int.class));
            case GATHER, GATHER_ONWARDS -> words.gather(input(value, 0).as(int.class), input(value, 1));
            default -> words.binary(value.op, input(value, 0), input(value, 1));
        };
    }

    private Expression count(String method, Value value) {
        return Expression.callStatic(Long.class, method, input(value, 0)).as(long.class);
    }

    private Expression address(Value access) {
        return turn.value()
                .with(Opcode.IMUL, Expression.ofInt(access.wide ? blocks : 1))
                .with(Opcode.IADD, input(access, 0).as(int.class))
                .with(Opcode.IADD, Expression.ofInt((int) access.number));
    }

    private Expression input(Value value, int index) {
        return result(value.inputs.get(index));
    }

    private Expression result(Value value) {
        return Objects.requireNonNull(results.get(value));
    }

    private Locals.Variable variable(Value value) {
        return Objects.requireNonNull(kept.get(value));
    }
}
