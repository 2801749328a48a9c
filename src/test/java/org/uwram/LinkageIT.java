package org.uwram;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import java.lang.invoke.VarHandle;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.uwram.testing.Run;

/** The library is compiled against JDK 25's classes, so nothing but this shows that it needs only those of JDK 21. */
class LinkageIT {
    /**
     * The one exception. It needs java.lang.classfile, so on JDK 21 it is never loaded and formulas are interpreted.
     */
    private static final String COMPILER = "org/uwram/word/formula/compiler/";

    @Test
    @Tag("jdk21")
    void everyReferenceLinksOnJdk21(@TempDir Path folder) throws IOException, URISyntaxException {
        List<String> references =
                new ArrayList<>(References.ofLibrary(file -> !file.toString().contains(COMPILER)));
        references.removeIf(line -> line.startsWith(COMPILER));
        assertThat(references).hasSizeGreaterThan(1000);
        List<String> tooNew = List.of(
                "java/lang/IO",
                "java/lang/CharSequence getChars (II[CI)V",
                "jdk/incubator/vector/VectorOperators UMIN Ljdk/incubator/vector/VectorOperators$Associative;");
        references.addAll(tooNew);
        Run run = Run.of(
                Run.ROOT,
                List.of(
                        System.getProperty("uwram.jdk21") + "/bin/java",
                        "--add-modules=jdk.incubator.vector",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Linker.class.getName(),
                        Files.write(folder.resolve("references"), references).toString()));
        assertThat(run.out).as(run.err).isEqualTo("21\n" + String.join("\n", tooNew) + "\n");
    }

    @Test
    void theEngineLooksUpAllThatTheKernelsUseOfTheVectorApi() throws IOException, URISyntaxException {
        List<String> used = References.ofLibrary().stream()
                .filter(line -> line.startsWith(VectorApi.PACKAGE) && line.contains(" "))
                .map(line -> line.replace(VectorApi.PACKAGE, "~").substring(1))
                .toList();
        List<String> listed = Files.readAllLines(Path.of("src/main/resources/org/uwram/vector-api.txt"));
        assertThat(used).isNotEmpty();
        assertThat(used.stream().filter(line -> !listed.contains(line)))
                .as("lines to add to vector-api.txt")
                .isEmpty();
    }

    /** Prints the JDK's version, and then each line of a file of {@link References} that does not link. */
    static final class Linker {
        private Linker() {}

        public static void main(String[] arguments) throws IOException {
            System.out.println(Runtime.version().feature());
            Files.readAllLines(Path.of(arguments[0])).stream()
                    .filter(line -> !links(line.split(" ", -1)))
                    .forEach(System.out::println);
        }

        private static boolean links(String[] reference) {
            try {
                Class<?> owner = Class.forName(reference[0].replace('/', '.'), false, Linker.class.getClassLoader());
                return reference.length == 1 || has(owner, reference[1], reference[2]);
            } catch (ClassNotFoundException | LinkageError e) {
                return false;
            }
        }

        private static boolean has(Class<?> type, String name, String descriptor) {
            if (Stream.of(type.getDeclaredFields())
                    .anyMatch(field -> field.getName().equals(name)
                            && isVisible(type, field.getModifiers())
                            && field.getType().descriptorString().equals(descriptor))) {
                return true;
            }
            if (name.equals("<init>")) {
                return Stream.of(type.getDeclaredConstructors()).anyMatch(made -> fits(made, void.class, descriptor));
            }
            for (Method method : type.getDeclaredMethods()) {
                if (method.getName().equals(name) && fits(method, method.getReturnType(), descriptor)) {
                    return true;
                }
            }
            Class<?> parent = type.isInterface() ? Object.class : type.getSuperclass();
            return Stream.concat(Stream.ofNullable(parent), Stream.of(type.getInterfaces()))
                    .anyMatch(above -> has(above, name, descriptor));
        }

        private static boolean fits(Executable code, Class<?> result, String descriptor) {
            Class<?> owner = code.getDeclaringClass();
            boolean takesAnySignature =
                    (owner == MethodHandle.class || owner == VarHandle.class) && Modifier.isNative(code.getModifiers());
            String own = MethodType.methodType(result, code.getParameterTypes()).descriptorString();
            return isVisible(owner, code.getModifiers()) && (takesAnySignature || own.equals(descriptor));
        }

        private static boolean isVisible(Class<?> owner, int modifiers) {
            return owner.getName().startsWith("org.uwram.")
                    || Modifier.isPublic(modifiers)
                    || Modifier.isProtected(modifiers);
        }
    }
}
