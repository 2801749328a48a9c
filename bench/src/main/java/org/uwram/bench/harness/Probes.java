package org.uwram.bench.harness;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.function.LongSupplier;
import javax.tools.ToolProvider;

/** Calls into peers whose classes are loaded at run time. */
public final class Probes {

    private Probes() {}

    /** Compiles one of the throwaway programs that lie beside the data, and returns its class path. */
    public static Path compile(String name) {
        Path classes = Native.PEERS.resolve("probes");
        if (ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                OutputStream.nullOutputStream(),
                                OutputStream.nullOutputStream(),
                                "--add-modules",
                                "jdk.incubator.vector",
                                "-d",
                                classes.toString(),
                                Corpus.data("../probes/" + name + ".java").toString())
                != 0) {
            throw new Missing(name + " does not compile");
        }
        return classes;
    }

    public static Class<?> load(String name) throws IOException, ClassNotFoundException {
        return new URLClassLoader(new URL[] {compile(name).toUri().toURL()}).loadClass(name);
    }

    public static LongSupplier reflective(Method method, Object receiver, Object... arguments) {
        return () -> {
            try {
                return (long) method.invoke(receiver, arguments);
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException(e);
            }
        };
    }
}
