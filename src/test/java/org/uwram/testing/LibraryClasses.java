package org.uwram.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.uwram.Engine;

/** Finds the library's classes by what their class files mention, without loading them. */
public final class LibraryClasses {
    private LibraryClasses() {}

    /** Returns the class files that hold a text, by the names of their classes. */
    public static Map<String, byte[]> mentioning(String text) throws IOException, URISyntaxException {
        Path library = Path.of(
                Engine.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        if (Files.isDirectory(library)) {
            return mentioning(text, library);
        }
        try (FileSystem jar = FileSystems.newFileSystem(library)) {
            return mentioning(text, jar.getPath("/"));
        }
    }

    private static Map<String, byte[]> mentioning(String text, Path root) throws IOException {
        Map<String, byte[]> found = new TreeMap<>();
        try (Stream<Path> tree = Files.walk(root.resolve("org/uwram"))) {
            for (Path file : tree.toList()) {
                String name = root.relativize(file).toString().replace('/', '.');
                // The command's classes may lie beside the library's, and its study has vector code of its own.
                if (name.endsWith(".class") && !name.startsWith("org.uwram.study.")) {
                    byte[] bytes = Files.readAllBytes(file);
                    if (new String(bytes, ISO_8859_1).contains(text)) {
                        found.put(name.substring(0, name.lastIndexOf('.')), bytes);
                    }
                }
            }
        }
        return found;
    }
}
