import java.io.IOException;
import java.lang.classfile.ClassFile;
import java.lang.classfile.ClassFileVersion;
import java.lang.classfile.ClassHierarchyResolver;
import java.lang.classfile.ClassModel;
import java.lang.classfile.ClassTransform;
import java.lang.classfile.CodeTransform;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.stream.Stream;

/**
 * Rewrites the Java 5 classes in a jar as Java 8 classes. picocli ships as Java 5, which the JVM's start-up cache
 * refuses to hold, and loading it from the jar would be a third of a short run of uw.
 */
public final class UpgradeClasses {
    private UpgradeClasses() {}

    public static void main(String[] arguments) throws IOException {
        Path jar = Path.of(arguments[0]);
        try (FileSystem zip = FileSystems.newFileSystem(jar);
                URLClassLoader loader =
                        new URLClassLoader(new URL[] {jar.toUri().toURL()});
                Stream<Path> entries = Files.list(zip.getPath("picocli"))) {
            ClassFile format = ClassFile.of(
                    ClassFile.StackMapsOption.GENERATE_STACK_MAPS,
                    ClassFile.ClassHierarchyResolverOption.of(ClassHierarchyResolver.ofResourceParsing(loader)));
            int upgraded = 0;
            for (Path entry : entries.sorted().toList()) {
                ClassModel old = format.parse(entry);
                if (old.majorVersion() >= ClassFile.JAVA_8_VERSION) {
                    continue;
                }
                upgraded++;
                FileTime time = Files.getLastModifiedTime(entry);
                ClassTransform newVersion = (builder, element) -> builder.with(
                        element instanceof ClassFileVersion
                                ? ClassFileVersion.of(ClassFile.JAVA_8_VERSION, 0)
                                : element);
                Files.write(
                        entry,
                        format.transformClass(
                                old,
                                newVersion.andThen(ClassTransform.transformingMethodBodies(CodeTransform.ACCEPT_ALL))));
                Files.setLastModifiedTime(entry, time);
            }
            if (upgraded == 0) {
                throw new IllegalStateException(jar + " has no old class of picocli: remove this step from the build");
            }
        }
    }
}
