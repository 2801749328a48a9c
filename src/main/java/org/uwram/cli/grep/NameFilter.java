package org.uwram.cli.grep;

import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.PatternSyntaxException;
import org.uwram.cli.shell.Arguments;
import org.uwram.cli.shell.Flags;

/** The globs of --include and --exclude. The last that matches decides; if none does, the first's opposite. */
final class NameFilter {
    private record Rule(PathMatcher glob, boolean admits) {}

    private final List<Rule> files = new ArrayList<>();
    private final List<Rule> directories = new ArrayList<>();

    private NameFilter() {}

    static NameFilter of(Flags flags) {
        NameFilter filter = new NameFilter();
        for (Flags.Given rule : flags.inOrder("--include", "--exclude")) {
            filter.files.add(new Rule(compile(rule.value()), rule.is("--include")));
        }
        for (String glob : flags.texts("--exclude-dir")) {
            filter.directories.add(new Rule(compile(glob.replaceAll("/+$", "")), false));
        }
        return filter;
    }

    boolean admitsFile(FileWalk.Entry entry) {
        return admits(files, entry);
    }

    boolean admitsDirectory(FileWalk.Entry entry) {
        return admits(directories, entry);
    }

    private static boolean admits(List<Rule> rules, FileWalk.Entry entry) {
        if (rules.isEmpty() || !Arguments.isText(entry.operand())) {
            return true;
        }
        Path path = Path.of(entry.operand());
        int names = path.getNameCount();
        for (Rule rule : rules.reversed()) {
            // An operand matches by any of its endings, and a file in a directory only by its own name.
            for (int first = entry.inDirectory() ? names - 1 : 0; first < names; first++) {
                if (rule.glob.matches(path.subpath(first, names))
                        || (!entry.inDirectory() && rule.glob.matches(path))) {
                    return rule.admits;
                }
            }
        }
        return !rules.getFirst().admits;
    }

    private static PathMatcher compile(String glob) {
        try {
            return FileSystems.getDefault().getPathMatcher("glob:" + glob.replace("[^", "[!"));
        } catch (PatternSyntaxException e) {
            throw new IllegalArgumentException("the glob " + glob + " is malformed: " + e.getDescription(), e);
        }
    }
}
