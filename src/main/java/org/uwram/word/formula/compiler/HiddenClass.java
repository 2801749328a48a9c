package org.uwram.word.formula.compiler;

import static java.lang.classfile.ClassFile.ACC_FINAL;
import static java.lang.classfile.ClassFile.ACC_PUBLIC;
import static java.lang.classfile.ClassFile.ACC_STATIC;
import static java.lang.constant.ConstantDescs.CD_long;
import static java.lang.constant.ConstantDescs.CLASS_INIT_NAME;
import static java.lang.constant.ConstantDescs.INIT_NAME;
import static java.lang.constant.ConstantDescs.MTD_void;
import static org.uwram.word.formula.compiler.Expression.describe;

import java.lang.classfile.ClassBuilder;
import java.lang.classfile.ClassFile;
import java.lang.classfile.CodeBuilder;
import java.lang.constant.ClassDesc;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/**
 * A class that is being written, to implement the method {@code run} of an abstract class. Nothing but its instance
 * refers to it, so it is unloaded once that is dropped.
 */
public final class HiddenClass {
    private static final String OPAQUE_ZERO = "opaqueZero";

    private final MethodHandles.Lookup home;
    private final ClassDesc self;
    private final Map<String, Expression> constants = new LinkedHashMap<>();
    private byte[] bytes = {};

    private HiddenClass(MethodHandles.Lookup home, String name) {
        this.home = home;
        self = ClassDesc.of(home.lookupClass().getPackageName(), name);
    }

    /** Writes a class for the package of a lookup. */
    public static HiddenClass write(
            MethodHandles.Lookup home, String name, Class<?> parent, BiConsumer<HiddenClass, CodeBuilder> body) {
        HiddenClass hidden = new HiddenClass(home, name);
        Method run = Stream.of(parent.getMethods())
                .filter(method -> method.getName().equals("run"))
                .findFirst()
                .orElseThrow();
        hidden.bytes = ClassFile.of().build(hidden.self, type -> {
            type.withSuperclass(describe(parent))
                    .withMethodBody(
                            INIT_NAME,
                            MTD_void,
                            ACC_PUBLIC,
                            code -> code.aload(0)
                                    .invokespecial(describe(parent), INIT_NAME, MTD_void)
                                    .return_())
                    .withMethodBody("run", describe(run), ACC_PUBLIC, code -> body.accept(hidden, code));
            hidden.declareFields(type);
        });
        return hidden;
    }

    byte[] bytes() {
        return bytes.clone();
    }

    /** Loads the class, and returns its instance. */
    public Object load() {
        try {
            return home.defineHiddenClass(bytes, true)
                    .lookupClass()
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Returns a static final field with this value, which C2 takes as a constant. */
    Expression constant(String name, Expression value) {
        constants.putIfAbsent(name, value);
        return new Expression(value.type(), code -> code.getstatic(self, name, describe(value.type())));
    }

    /** Returns a zero that C2 cannot see through. */
    Expression opaqueZero() {
        return new Expression(long.class, code -> code.getstatic(self, OPAQUE_ZERO, CD_long));
    }

    private void declareFields(ClassBuilder type) {
        type.withField(OPAQUE_ZERO, CD_long, ACC_STATIC);
        constants.forEach((name, value) -> type.withField(name, describe(value.type()), ACC_STATIC | ACC_FINAL));
        type.withMethodBody(CLASS_INIT_NAME, MTD_void, ACC_STATIC, code -> {
            constants.forEach((name, value) -> {
                value.push().accept(code);
                code.putstatic(self, name, describe(value.type()));
            });
            code.return_();
        });
    }
}
