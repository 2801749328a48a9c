package org.uwram.bench.harness;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;

import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SymbolLookup;
import java.lang.invoke.MethodHandle;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.LongSupplier;

/** Calls the functions in {@code bench/peers}. Each takes up to five numbers or addresses, and returns one. */
public final class Native {
    public static final Path PEERS = Setting.ROOT.resolve("bench/target/peers");

    private static final MethodHandle CALL = Linker.nativeLinker()
            .downcallHandle(FunctionDescriptor.of(JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG));

    private Native() {}

    public static LongSupplier call(String peer, String function, long... arguments) {
        Path library =
                PEERS.resolve(Setting.ISA.equals("avx2") ? "avx2" : "native").resolve(peer + ".so");
        if (!Files.exists(library)) {
            throw new Missing(peer + " was not built");
        }
        MemorySegment address =
                SymbolLookup.libraryLookup(library, Arena.global()).findOrThrow(function);
        long[] a = Arrays.copyOf(arguments, 5);
        return (Case.Foreign) () -> {
            try {
                return (long) CALL.invokeExact(address, a[0], a[1], a[2], a[3], a[4]);
            } catch (Throwable e) {
                throw new IllegalStateException(e);
            }
        };
    }

    /** Returns the address of a copy that is aligned to a cache line, and followed by zeros. */
    public static long copy(byte[] bytes) {
        MemorySegment copy = Arena.global().allocate(bytes.length + 64L, 64);
        MemorySegment.copy(bytes, 0, copy, JAVA_BYTE, 0, bytes.length);
        return copy.address();
    }

    public static long copy(int[] ints) {
        return Arena.global().allocateFrom(JAVA_INT, ints).address();
    }

    public static long copy(long[] longs) {
        return Arena.global().allocateFrom(JAVA_LONG, longs).address();
    }
}
