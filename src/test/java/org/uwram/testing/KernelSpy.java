package org.uwram.testing;

import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import net.bytebuddy.jar.asm.ClassReader;
import net.bytebuddy.jar.asm.ClassVisitor;
import net.bytebuddy.jar.asm.ClassWriter;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Opcodes;
import net.bytebuddy.jar.asm.Type;
import org.junit.platform.launcher.LauncherSession;
import org.junit.platform.launcher.LauncherSessionListener;
import org.uwram.Engine;

/**
 * Tells which kernels have run, with no help from the product. Before the first test, JUnit has it load a copy of each
 * kernel that sets a flag wherever it loads or stores a vector. The JVM then uses the copies in place of the originals.
 *
 * <p>A kernel is named by its class, as {@code ProbeKernel}, or by one of its methods, as {@code ProbeKernel.refine}.
 */
public final class KernelSpy implements LauncherSessionListener {
    /** One flag for each of {@link #METHODS}. Public because the copies write to it. */
    @SuppressWarnings("MutablePublicArray")
    public static final boolean[] RAN = new boolean[1024];

    private static final String VECTOR_API = "jdk/incubator/vector/";
    private static final List<String> METHODS = new ArrayList<>();

    @Override
    public void launcherSessionOpened(LauncherSession session) {
        install();
    }

    /** For a program that runs without JUnit. No kernel may have been loaded yet. */
    public static void install() {
        if (METHODS.isEmpty() && Engine.current().isVector()) {
            try {
                for (byte[] original : LibraryClasses.mentioning(VECTOR_API).values()) {
                    loadCopy(new ClassReader(original));
                }
                Widths.letInTwoLaneKernelsIfAsked();
            } catch (IOException | ReflectiveOperationException | URISyntaxException e) {
                throw new IllegalStateException("cannot watch the kernels", e);
            }
        }
    }

    /** Returns the names of all the kernels. */
    public static Set<String> known() {
        return names(false);
    }

    /** Returns the names of the kernels that have run since {@link #forget}. */
    public static Set<String> ran() {
        return names(true);
    }

    public static void forget() {
        Arrays.fill(RAN, false);
    }

    private static Set<String> names(boolean onlyIfRan) {
        Set<String> names = new TreeSet<>();
        for (int i = 0; i < METHODS.size(); i++) {
            if (RAN[i] || !onlyIfRan) {
                String method = METHODS.get(i);
                names.add(method);
                names.add(method.substring(0, method.indexOf('.')));
            }
        }
        return names;
    }

    private static void loadCopy(ClassReader original) throws ReflectiveOperationException {
        String name = original.getClassName().replace('/', '.');
        int dot = name.lastIndexOf('.'), methodsBefore = METHODS.size();
        ClassWriter copy = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        original.accept(
                new ClassVisitor(Opcodes.ASM9, copy) {
                    @Override
                    public MethodVisitor visitMethod(
                            int access, String method, String descriptor, String signature, String[] exceptions) {
                        MethodVisitor code = super.visitMethod(access, method, descriptor, signature, exceptions);
                        return method.equals("<clinit>")
                                ? code
                                : new FlagSetter(code, name.substring(dot + 1) + "." + method);
                    }
                },
                0);
        if (METHODS.size() > methodsBefore) {
            Class<?> neighbour = Class.forName(name.substring(0, dot) + ".package-info");
            MethodHandles.privateLookupIn(neighbour, MethodHandles.lookup()).defineClass(copy.toByteArray());
        }
    }

    /** Writes {@code RAN[i] = true} before each {@code fromArray}, {@code intoMemorySegment} and the like. */
    private static final class FlagSetter extends MethodVisitor {
        private final String method;

        FlagSetter(MethodVisitor code, String method) {
            super(Opcodes.ASM9, code);
            this.method = method;
        }

        @Override
        public void visitMethodInsn(int opcode, String owner, String called, String descriptor, boolean isInterface) {
            if (owner.startsWith(VECTOR_API) && (called.startsWith("from") || called.startsWith("into"))) {
                if (!METHODS.contains(method)) {
                    METHODS.add(method);
                }
                super.visitFieldInsn(Opcodes.GETSTATIC, Type.getInternalName(KernelSpy.class), "RAN", "[Z");
                super.visitIntInsn(Opcodes.SIPUSH, METHODS.indexOf(method));
                super.visitInsn(Opcodes.ICONST_1);
                super.visitInsn(Opcodes.BASTORE);
            }
            super.visitMethodInsn(opcode, owner, called, descriptor, isInterface);
        }
    }
}
