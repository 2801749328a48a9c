package org.uwram.cli.grep.walk;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.uwram.cli.shell.Flags;

/** The globs of --include and --exclude. The last that matches decides; if none does, the first's opposite. */
public final class NameFilter {
    private record Rule(Pattern glob, boolean admits) {}

    private final List<Rule> files = new ArrayList<>();
    private final List<Rule> directories = new ArrayList<>();

    private NameFilter() {}

    public static NameFilter of(Flags flags) {
        NameFilter filter = new NameFilter();
        for (Flags.Given rule : flags.inOrder("--include", "--exclude")) {
            filter.files.add(new Rule(Glob.compile(rule.value()), rule.is("--include")));
        }
        for (String glob : flags.texts("--exclude-dir")) {
            filter.directories.add(new Rule(Glob.compile(glob.replaceAll("(?<=.)/+$", "")), false));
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
        if (rules.isEmpty()) {
            return true;
        }
        // As in grep, an operand keeps a slash at its end, so that "vendor/" is searched though "vendor" is excluded.
        String path = entry.operand().replaceAll("/+$", "/");
        for (Rule rule : rules.reversed()) {
            // An operand matches by any of its endings, and a file in a directory only by its own name.
            int from = entry.inDirectory() ? path.lastIndexOf('/') + 1 : 0;
            do {
                if (rule.glob.matcher(path).region(from, path.length()).matches()) {
                    return rule.admits;
                }
                from = path.indexOf('/', from) + 1;
            } while (from > 0);
        }
        return !rules.getFirst().admits;
    }
}
