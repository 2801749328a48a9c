package org.uwram;

import java.io.IOException;
import java.lang.classfile.ClassFile;
import java.lang.classfile.constantpool.ClassEntry;
import java.lang.classfile.constantpool.MemberRefEntry;
import java.lang.classfile.constantpool.PoolEntry;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Lists what the library's class files refer to. This needs JDK 25. */
final class References {
    private References() {}

    /** Returns the folder or the jar. */
    static Path library() throws URISyntaxException {
        return Path.of(
                Engine.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    }

    /** Returns a line "class" for each class, and "class name descriptor" for each field and method. */
    static SortedSet<String> ofLibrary() throws IOException, URISyntaxException {
        return ofLibrary(file -> true);
    }

    /** The same, for only some of the class files. */
    static SortedSet<String> ofLibrary(Predicate<Path> files) throws IOException, URISyntaxException {
        if (Files.isDirectory(library())) {
            return under(library(), files);
        }
        try (FileSystem jar = FileSystems.newFileSystem(library())) {
            return under(jar.getPath("/"), files);
        }
    }

    private static SortedSet<String> under(Path root, Predicate<Path> files) throws IOException {
        SortedSet<String> references = new TreeSet<>();
        try (Stream<Path> tree = Files.walk(root.resolve("org"))) {
            for (Path file :
                    tree.filter(References::isLibraryClass).filter(files).toList()) {
                for (PoolEntry entry : ClassFile.of().parse(file).constantPool()) {
                    if (entry instanceof MemberRefEntry member) {
                        references.add(member.owner().asInternalName() + " " + member.name() + " " + member.type());
                    } else if (entry instanceof ClassEntry type) {
                        references.add(type.asInternalName());
                    }
                }
            }
        }
        return references;
    }

    /** An IDE may compile the command into the same folder. */
    private static boolean isLibraryClass(Path file) {
        return file.toString().matches("(?!.*/org/uwram/(cli|io|study)/).*\\.class");
    }
}
