package org.uwram.cli.grep.walk;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.uwram.cli.shell.Arguments;
import org.uwram.io.bytes.Input;
import org.uwram.io.bytes.InputException;

/** The files that a search names, in grep's order and under grep's names. */
public final class FileWalk {
    /**
     * A file or directory.
     *
     * @param named whether grep would print the file's name without being asked
     * @param size the size of a regular file in a directory, or else -1
     */
    public record Entry(String operand, boolean named, boolean inDirectory, long size) {}

    private record Child(String operand, Path path) {}

    private record Directory(String prefix, @Nullable Object key) {}

    /** A link leads back to a directory that is being searched. As in grep, that is worth a warning and is no error. */
    public static final class Loop extends RuntimeException {
        private static final long serialVersionUID = 1;

        Loop(String directory) {
            super(directory + ": warning: recursive directory loop");
        }
    }

    private final Deque<Entry> pending = new ArrayDeque<>();
    private final Deque<Directory> listed = new ArrayDeque<>();
    private final boolean recursive;
    private final boolean followsLinks;
    private final NameFilter filter;
    private boolean startsHere;

    public FileWalk(List<String> operands, boolean recursive, boolean followsLinks, NameFilter filter) {
        this.recursive = recursive;
        this.followsLinks = followsLinks;
        this.filter = filter;
        startsHere = operands.isEmpty() && recursive;
        for (String operand : (operands.isEmpty() && !recursive) ? List.of(Input.STANDARD_INPUT) : operands) {
            pending.add(new Entry(operand, operands.size() > 1, false, -1));
        }
    }

    /** Returns the next file, or null. After throwing for a directory that cannot be listed, it goes on. */
    public @Nullable Entry next() {
        if (startsHere) {
            startsHere = false;
            list("");
        }
        for (Entry entry; (entry = pending.poll()) != null; ) {
            if (entry.operand.equals(Input.STANDARD_INPUT) && !entry.inDirectory) {
                return entry;
            }
            if (!isDirectory(entry)) {
                // An operand that is absent is an error, whatever the globs say.
                if (filter.admitsFile(entry) || (!entry.inDirectory && !new File(entry.operand).exists())) {
                    return entry;
                }
            } else if (filter.admitsDirectory(entry)) {
                if (!recursive) {
                    return entry;
                }
                if (!entry.inDirectory) {
                    listed.clear();
                }
                if (followsLinks && entry.inDirectory && isOwnAncestor(entry.operand)) {
                    throw new Loop(entry.operand);
                }
                list(entry.operand.endsWith("/") ? entry.operand.replaceAll("/+$", "/") : entry.operand + "/");
            }
        }
        return null;
    }

    private static boolean isDirectory(Entry entry) {
        return entry.size < 0 && Arguments.isText(entry.operand) && new File(entry.operand).isDirectory();
    }

    /** The entries above this one were listed last at each depth, since the walk goes depth first. */
    private boolean isOwnAncestor(String directory) {
        BasicFileAttributes kind = kindOf(Path.of(directory));
        while (!listed.isEmpty() && !directory.startsWith(listed.peek().prefix)) {
            listed.pop();
        }
        return kind != null
                && kind.fileKey() != null
                && listed.stream().anyMatch(above -> kind.fileKey().equals(above.key));
    }

    private void list(String prefix) {
        BasicFileAttributes own = followsLinks ? kindOf(Path.of(prefix)) : null;
        if (own != null) {
            listed.push(new Directory(prefix, own.fileKey()));
        }
        List<Child> children = childrenOf(prefix);
        for (int i = children.size() - 1; i >= 0; i--) {
            String operand = children.get(i).operand;
            BasicFileAttributes kind = kindOf(children.get(i).path);
            // Links could loop, and devices could block.
            if (kind == null || kind.isRegularFile() || kind.isDirectory()) {
                pending.addFirst(new Entry(
                        operand.equals(Input.STANDARD_INPUT) ? "./-" : operand,
                        true,
                        true,
                        (kind != null && kind.isRegularFile()) ? kind.size() : -1));
            }
        }
    }

    /** File.list is far less code to compile, but it cannot tell why it fails, or keep a name that is not UTF-8. */
    private static List<Child> childrenOf(String prefix) {
        String[] names = new File(prefix.isEmpty() ? "." : prefix).list();
        if (names == null) {
            return streamedChildrenOf(prefix);
        }
        Path directory = Path.of(prefix);
        List<Child> children = new ArrayList<>(names.length);
        for (String name : names) {
            if (name.indexOf('\uFFFD') >= 0) {
                return streamedChildrenOf(prefix);
            }
            children.add(new Child(prefix.concat(name), directory.resolve(name)));
        }
        return children;
    }

    private static List<Child> streamedChildrenOf(String prefix) {
        try (Stream<Path> paths = Files.list(Path.of(prefix))) {
            return paths.map(path -> new Child(prefix + path.getFileName(), path))
                    .toList();
        } catch (IOException e) {
            throw new InputException(prefix, 0, e);
        } catch (UncheckedIOException e) {
            throw new InputException(prefix, String.valueOf(e.getMessage()));
        }
    }

    private @Nullable BasicFileAttributes kindOf(Path path) {
        try {
            return followsLinks
                    ? Files.readAttributes(path, BasicFileAttributes.class)
                    : Files.readAttributes(path, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
        } catch (IOException e) {
            // Opening it will report the cause.
            return null;
        }
    }
}
