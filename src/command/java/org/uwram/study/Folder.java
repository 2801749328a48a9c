package org.uwram.study;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The folder that a study writes to, and the names of its files. */
record Folder(Path path, List<String> names) {
    void requireWritable() throws IOException {
        if (Files.exists(path) && !Files.isDirectory(path)) {
            throw new FileSystemException(path.toString(), null, "Not a directory");
        }
        Files.delete(Files.createTempFile(Files.createDirectories(path), ".uw", null));
        for (String name : names) {
            if (Files.isDirectory(path.resolve(name))) {
                throw new FileSystemException(path.toString(), null, name + " is a directory");
            }
        }
    }

    /** Nothing is replaced until everything is written, and each file is then replaced whole. */
    void publish(List<String> contents) throws IOException {
        List<Path> drafts = names.stream()
                .map(name ->
                        path.resolve("." + name + "." + ProcessHandle.current().pid()))
                .toList();
        try {
            for (int i = 0; i < drafts.size(); i++) {
                Files.writeString(drafts.get(i), contents.get(i));
            }
            for (int i = 0; i < drafts.size(); i++) {
                Files.move(drafts.get(i), path.resolve(names.get(i)), ATOMIC_MOVE);
            }
        } finally {
            for (Path draft : drafts) {
                Files.deleteIfExists(draft);
            }
        }
    }
}
