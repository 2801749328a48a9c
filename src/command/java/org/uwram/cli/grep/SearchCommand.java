package org.uwram.cli.grep;

import org.uwram.cli.grep.walk.FileWalk;
import org.uwram.cli.jobs.Pipeline;
import org.uwram.cli.shell.ErrorOptions;
import org.uwram.cli.shell.Flags;
import org.uwram.cli.shell.FormatOptions;
import org.uwram.cli.shell.Subcommand;
import org.uwram.cli.shell.Terminal;
import org.uwram.cli.shell.Usage;

public final class SearchCommand implements Subcommand {
    /** A part, and the system's copy of it, fit in the second-level cache. */
    private static final int PART_BYTES = 256 << 10;

    private final int partBytes;

    public SearchCommand() {
        this(PART_BYTES);
    }

    SearchCommand(int partBytes) {
        this.partBytes = partBytes;
    }

    @Override
    public void describe(Usage usage) {
        usage.about(
                "Print lines that contain a pattern, as grep does, or that nearly do.",
                "uw search [OPTION...] PATTERN [FILE...]");
        usage.examples(
                "uw search -n timeout server.log.gz",
                "uw search -r -i -k 2 --include '*.md' accommodate docs",
                "uw search -o -E '[0-9]{4}-[0-9]{2}-[0-9]{2}' notes.txt");
        usage.operands("FILE", "The pattern unless -e or -f gives one, then the files. Default: standard input.");
        usage.value("-e --regexp", "PATTERN", "Search for this pattern. May be repeated.");
        usage.value("-f --file", "FILE", "Search for each line of FILE.");
        usage.flag("-F --fixed-strings", "Patterns are literal. This is the default.");
        usage.flag("-E --extended-regexp", "Patterns are grep's extended regular expressions.");
        usage.flag("-G --basic-regexp", "Patterns are grep's basic regular expressions.");
        usage.flag("-P --perl-regexp", "Patterns are Perl's regular expressions.");
        usage.flag("--classes", "Patterns may hold [a-z], [^x], ., {n} and backslash escapes.");
        ErrorOptions.describe(usage);
        usage.flag("-i --ignore-case", "Ignore case.");
        usage.flag("-v --invert-match", "Select the lines that do not match.");
        usage.flag("-w --word-regexp", "Match whole words only.");
        usage.flag("-x --line-regexp", "Match whole lines only.");
        usage.flag("-c --count", "Print only the number of selected lines in each file.");
        usage.flag("-o --only-matching", "Print only the matches, one a line.");
        usage.flag("-n --line-number", "Print line numbers.");
        usage.flag("-b --byte-offset", "Print byte offsets.");
        usage.flag("-q --quiet --silent", "Print nothing, and stop at the first match.");
        usage.flag("-s --no-messages", "Say nothing of files that cannot be read.");
        usage.value("-m --max-count", "N", "Stop after N selected lines in each file.");
        usage.flag("-r --recursive", "Search directories. Symbolic links inside them are skipped.");
        usage.flag("-R --dereference-recursive", "Search directories, and follow symbolic links.");
        usage.flag("-a --text", "Print lines of binary files too.");
        usage.flag("-I", "Take binary files to have no match.");
        usage.flag("-z --null-data", "Lines end in NUL, in the input and the output.");
        usage.value("-A --after-context", "N", "Print N lines after each match.");
        usage.value("-B --before-context", "N", "Print N lines before each match.");
        usage.value("-C --context", "N", "Print N lines before and after each match. -N does the same.");
        usage.digitsMean("--context");
        usage.attached("--color --colour", "WHEN", "auto", "Colour matches: never, always or auto, the default.");
        usage.flag("-l --files-with-matches", "Print only the names of files with a selected line.");
        usage.flag("-L --files-without-match", "Print only the names of files with none.");
        usage.flag("-H --with-filename", "Print file names.");
        usage.flag("-h --no-filename", "Print no file names.");
        usage.flag("-Z --null", "Print NUL after each file name.");
        usage.value("--label", "NAME", "Call standard input NAME.");
        usage.flag("--line-buffered", "Print each line as soon as it is found.");
        usage.value("--include", "GLOB", "Search only files whose name matches.");
        usage.value("--exclude", "GLOB", "Skip files whose name matches.");
        usage.value("--exclude-dir", "GLOB", "Skip directories whose name matches.");
        usage.lastValueCounts("-m", "-A", "-B", "-C", "--color", "--label");
        FormatOptions.describe(usage);
    }

    @Override
    public int run(Flags flags, Terminal terminal) {
        SearchOptions options = SearchOptions.of(flags, terminal.wantsColour);
        Patterns patterns = new Patterns(options);
        LineSelector selector = new LineSelector(options, patterns);
        if (options.report() != SearchOptions.Report.NAME_IF_NOT_FOUND
                && (options.maxCount() == 0 || selector.selectsNothing())) {
            return NOT_FOUND;
        }
        Pipeline pipeline = new Pipeline(options.errors().threads());
        SearchReport report = new SearchReport(options, patterns, selector, terminal, pipeline);
        FileWalk walk = new FileWalk(options.files(), options.recursive(), options.followsLinks(), options.filter());
        pipeline.run(new SearchJobs(options, partBytes, walk, selector, report, pipeline));
        return report.finish();
    }
}
