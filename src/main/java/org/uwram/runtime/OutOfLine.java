package org.uwram.runtime;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.function.Consumer;
import java.util.function.ToLongBiFunction;

/**
 * Calls that C2 never inlines. A loop that is inlined into a large caller, which has mostly seen short input, counts as
 * cold and keeps its counters on the stack, at a third of the speed. And a slow path that is inlined can make a fast
 * one too large to be inlined in its turn.
 */
public final class OutOfLine {
    /** A loop over some blocks of a text, which writes a mask for each. */
    public interface Pass<P, T> {
        long run(P parameters, T text, long from, int blocks, long[] masks);
    }

    /** A call on an object and a number. */
    public interface Step<T> {
        long run(T object, long number);
    }

    // C2 does not look through a handle that is not final.
    @SuppressWarnings("FieldCanBeFinal")
    private static MethodHandle pass =
            find(Pass.class, "run", Object.class, Object.class, long.class, int.class, long[].class);

    @SuppressWarnings("FieldCanBeFinal")
    private static MethodHandle function = find(ToLongBiFunction.class, "applyAsLong", Object.class, Object.class);

    @SuppressWarnings("FieldCanBeFinal")
    private static MethodHandle step = find(Step.class, "run", Object.class, long.class);

    private OutOfLine() {}

    public static <T> long step(Step<T> call, T object, long number) {
        try {
            return (long) step.invokeExact(call, object, number);
        } catch (Throwable e) {
            throw unchecked(e);
        }
    }

    public static <P, T> long run(Pass<P, T> loop, P parameters, T text, long from, int blocks, long[] masks) {
        try {
            return (long) pass.invokeExact(loop, parameters, text, from, blocks, masks);
        } catch (Throwable e) {
            throw unchecked(e);
        }
    }

    public static <A, B> long apply(ToLongBiFunction<A, B> call, A a, B b) {
        try {
            return (long) function.invokeExact(call, a, b);
        } catch (Throwable e) {
            throw unchecked(e);
        }
    }

    public static <T> void run(Consumer<T> action, T argument) {
        apply(
                (Consumer<T> called, T given) -> {
                    called.accept(given);
                    return 0;
                },
                action,
                argument);
    }

    private static RuntimeException unchecked(Throwable thrown) {
        if (thrown instanceof Error error) {
            throw error;
        }
        return thrown instanceof RuntimeException exception ? exception : new IllegalStateException(thrown);
    }

    private static MethodHandle find(Class<?> type, String name, Class<?>... parameters) {
        try {
            return MethodHandles.lookup().findVirtual(type, name, MethodType.methodType(long.class, parameters));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("no method " + name, e);
        }
    }
}
