package org.uwram.bench.harness;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodHandles.Lookup.ClassOption;
import java.util.function.LongSupplier;

/**
 * Gives a side its own copy of a loop's code. The JIT then inlines that side's operations, as in a program that uses
 * one data structure. In a loop that all sides shared, each operation would be an indirect call, and take twice as
 * long.
 */
public final class OwnCopy {
    private OwnCopy() {}

    /** Calls the only constructor of a fresh copy of a class that is nested in the caller's. */
    public static LongSupplier of(Lookup caller, Class<? extends LongSupplier> loop, Object... arguments) {
        try (InputStream code = loop.getResourceAsStream("/" + loop.getName().replace('.', '/') + ".class")) {
            Lookup copy = caller.defineHiddenClass(code.readAllBytes(), true, ClassOption.NESTMATE);
            var constructor = copy.lookupClass().getDeclaredConstructors()[0];
            constructor.setAccessible(true);
            return (LongSupplier) constructor.newInstance(arguments);
        } catch (IOException | ReflectiveOperationException e) {
            throw new IllegalStateException("cannot copy " + loop, e);
        }
    }
}
