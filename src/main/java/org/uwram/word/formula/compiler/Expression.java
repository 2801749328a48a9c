package org.uwram.word.formula.compiler;

import java.lang.classfile.CodeBuilder;
import java.lang.classfile.Opcode;
import java.lang.classfile.TypeKind;
import java.lang.classfile.instruction.OperatorInstruction;
import java.lang.constant.ClassDesc;
import java.lang.constant.MethodTypeDesc;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A Java expression, as the bytecode that computes it. */
public record Expression(Class<?> type, Consumer<CodeBuilder> push) {
    static final Expression TRUE = new Expression(boolean.class, CodeBuilder::iconst_1);

    public static Expression local(Class<?> type, int slot) {
        return new Expression(type, code -> code.loadLocal(TypeKind.from(type), slot));
    }

    static Expression newInts(int length) {
        return new Expression(int[].class, code -> code.loadConstant(length).newarray(TypeKind.INT));
    }

    public static Expression of(long value) {
        return new Expression(long.class, code -> code.loadConstant(value));
    }

    public static Expression ofInt(int value) {
        return new Expression(int.class, code -> code.loadConstant(value));
    }

    static Expression field(Class<?> owner, String name) {
        Class<?> type = typeOfField(owner, name);
        return new Expression(type, code -> code.getstatic(describe(owner), name, describe(type)));
    }

    public static Expression callStatic(Class<?> owner, String name, Expression... arguments) {
        return invoke(Opcode.INVOKESTATIC, owner, name, code -> {}, arguments);
    }

    static ClassDesc describe(Class<?> type) {
        return type.describeConstable().orElseThrow();
    }

    static MethodTypeDesc describe(Method method) {
        return MethodType.methodType(method.getReturnType(), method.getParameterTypes())
                .describeConstable()
                .orElseThrow();
    }

    Expression call(String name, Expression... arguments) {
        return invoke(Opcode.INVOKEVIRTUAL, type, name, push, arguments);
    }

    /** Applies an instruction that gives a number of this one's type. */
    public Expression with(Opcode operator, Expression other) {
        return new Expression(
                type, push.andThen(other.push).andThen(code -> code.with(OperatorInstruction.of(operator))));
    }

    public Expression as(Class<?> other) {
        return new Expression(other, push.andThen(code -> {
            if (other.isPrimitive()) {
                code.conversion(kind(), TypeKind.from(other));
            } else {
                code.checkcast(describe(other));
            }
        }));
    }

    public Expression length() {
        return new Expression(int.class, push.andThen(CodeBuilder::arraylength));
    }

    Expression field(String name) {
        Class<?> held = typeOfField(type, name);
        return new Expression(held, push.andThen(code -> code.getfield(describe(type), name, describe(held))));
    }

    public Expression element(Expression index) {
        return new Expression(
                type.componentType(),
                push.andThen(index.push).andThen(code -> code.arrayLoad(TypeKind.from(type.componentType()))));
    }

    TypeKind kind() {
        return TypeKind.from(type);
    }

    private static Expression invoke(
            Opcode opcode, Class<?> owner, String name, Consumer<CodeBuilder> receiver, Expression... arguments) {
        Method method = Stream.of(owner.getMethods())
                .filter(each ->
                        each.getName().equals(name) && !each.isBridge() && accepts(each.getParameterTypes(), arguments))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("no method " + name));
        return new Expression(method.getReturnType(), receiver.andThen(code -> {
            Stream.of(arguments).forEach(argument -> argument.push.accept(code));
            code.invoke(opcode, describe(owner), name, describe(method), false);
        }));
    }

    private static Class<?> typeOfField(Class<?> owner, String name) {
        try {
            return owner.getField(name).getType();
        } catch (NoSuchFieldException e) {
            throw new IllegalStateException(e);
        }
    }

    private static boolean accepts(Class<?>[] parameters, Expression... arguments) {
        return parameters.length == arguments.length
                && IntStream.range(0, parameters.length)
                        .allMatch(i -> parameters[i].isAssignableFrom(arguments[i].type));
    }
}
