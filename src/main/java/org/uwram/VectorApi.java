package org.uwram;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.util.Objects;
import jdk.incubator.vector.LongVector;

/**
 * The Vector API of this JDK. It is incubating, so any JDK may rename a part of it, and a kernel would find that out
 * only in the middle of a search. vector-api.txt lists the parts that the kernels use, so that they are looked up
 * first.
 */
final class VectorApi {
    /** The list leaves this out before a member's class, and writes it as ~ in a descriptor. */
    static final String PACKAGE = "jdk/incubator/vector/";

    private VectorApi() {}

    static int preferredBits() {
        return LongVector.SPECIES_PREFERRED.vectorBitSize();
    }

    static boolean links() {
        try (InputStream list = VectorApi.class.getResourceAsStream("vector-api.txt")) {
            for (String line : new String(Objects.requireNonNull(list).readAllBytes(), UTF_8).split("\n", -1)) {
                if (!line.isBlank()
                        && !line.startsWith("#")
                        && !exists(line.strip().split(" ", -1))) {
                    return false;
                }
            }
            // Lanes looks this one up by name, so no class file refers to it.
            String unsignedLess = Runtime.version().feature() == 21 ? "UNSIGNED_LT" : "ULT";
            return exists("VectorOperators", unsignedLess, "L~VectorOperators$Comparison;");
        } catch (IOException | ReflectiveOperationException | TypeNotPresentException | LinkageError e) {
            return false;
        }
    }

    private static boolean exists(String... member) throws ReflectiveOperationException {
        ClassLoader loader = VectorApi.class.getClassLoader();
        Class<?> owner = Class.forName((PACKAGE + member[0]).replace('/', '.'), false, loader);
        String name = member[1], descriptor = member[2].replace("~", PACKAGE);
        if (!descriptor.startsWith("(")) {
            return owner.getField(name).getType().descriptorString().equals(descriptor);
        }
        MethodType type = MethodType.fromMethodDescriptorString(descriptor, loader);
        Method method = owner.getMethod(name, type.parameterArray());
        return type.returnType().isAssignableFrom(method.getReturnType());
    }
}
