package org.uwram.cli.grep;

import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uwram.cli.grep.walk.NameFilter;
import org.uwram.cli.shell.ErrorOptions;
import org.uwram.cli.shell.Flags;
import org.uwram.cli.shell.FormatOptions;
import org.uwram.search.pattern.Syntax;

/**
 * What the flags of {@code uw search} ask for.
 *
 * @param maxCount the most lines to select in a file, or a negative number for all
 * @param withNames whether to print file names, or null to do so if there are several
 * @param hasContext whether groups of lines are set apart, as they are even by {@code -C 0}
 */
record SearchOptions(
        List<String> patterns,
        List<String> patternFiles,
        List<String> files,
        Syntax syntax,
        ErrorOptions errors,
        boolean ignoreCase,
        boolean invert,
        boolean wholeWords,
        boolean wholeLines,
        Report report,
        boolean onlyMatching,
        boolean lineNumbers,
        boolean byteOffsets,
        boolean noMessages,
        long maxCount,
        boolean recursive,
        boolean followsLinks,
        boolean binaryAsText,
        boolean skipsBinary,
        boolean nulEndsLines,
        boolean nulEndsNames,
        @Nullable String label,
        boolean lineBuffered,
        boolean hasContext,
        int before,
        int after,
        boolean coloured,
        @Nullable Boolean withNames,
        NameFilter filter,
        boolean json,
        @Nullable Charset encoding) {
    enum Syntax {
        FIXED,
        CLASSES,
        BASIC,
        EXTENDED,
        PERL
    }

    /** What is printed of each file. */
    enum Report {
        LINES,
        COUNT,
        NAME_IF_FOUND,
        NAME_IF_NOT_FOUND,
        NOTHING
    }

    static SearchOptions of(Flags flags, boolean wantsColour) {
        List<String> patterns = flags.texts("-e"), files = flags.operands();
        if (!flags.has("-e") && !flags.has("-f")) {
            if (files.isEmpty()) {
                throw new IllegalArgumentException("give a PATTERN (see uw search --help)");
            }
            patterns = files.subList(0, 1);
            files = files.subList(1, files.size());
        }
        FormatOptions format = FormatOptions.of(flags);
        Report report = report(flags);
        boolean hasContext = report == Report.LINES
                && !format.json()
                && !flags.inOrder("-A", "-B", "-C").isEmpty();
        int around = flags.count("-C", 0), before = flags.count("-B", around), after = flags.count("-A", around);
        String names = flags.lastOf("-H", "-h");
        return new SearchOptions(
                patterns,
                flags.texts("-f"),
                files,
                syntax(flags),
                ErrorOptions.of(flags),
                flags.has("-i"),
                flags.has("-v"),
                flags.has("-w"),
                flags.has("-x"),
                report,
                flags.has("-o"),
                flags.has("-n"),
                flags.has("-b"),
                flags.has("-s"),
                flags.number("-m", -1),
                flags.has("-r") || flags.has("-R"),
                flags.has("-R"),
                flags.lastOf("-a", "-I").equals("-a") || flags.has("-z"),
                flags.lastOf("-a", "-I").equals("-I"),
                flags.has("-z"),
                flags.has("-Z"),
                flags.text("--label"),
                flags.has("--line-buffered"),
                hasContext,
                hasContext ? before : 0,
                hasContext ? after : 0,
                isColoured(flags.text("--color", "auto"), wantsColour) && !format.json(),
                names.isEmpty() ? null : names.equals("-H"),
                NameFilter.of(flags),
                format.json(),
                format.encoding());
    }

    boolean isRegex() {
        return syntax != Syntax.FIXED && syntax != Syntax.CLASSES;
    }

    boolean printsLines() {
        return report == Report.LINES;
    }

    boolean stopsAtFirstLine() {
        return report != Report.LINES && report != Report.COUNT;
    }

    boolean quiet() {
        return report == Report.NOTHING;
    }

    private static Syntax syntax(Flags flags) {
        String chosen = flags.oneOf("-E", "-G", "-P", flags.has("--classes") ? "--classes" : "-F");
        if (chosen.equals("--classes") && flags.has("-z")) {
            throw new IllegalArgumentException("-z does not go with --classes; use -P");
        }
        return switch (chosen) {
            case "-E" -> Syntax.EXTENDED;
            case "-G" -> Syntax.BASIC;
            case "-P" -> Syntax.PERL;
            case "--classes" -> Syntax.CLASSES;
            default -> Syntax.FIXED;
        };
    }

    private static Report report(Flags flags) {
        if (flags.has("-q")) {
            return Report.NOTHING;
        }
        return switch (flags.lastOf("-l", "-L")) {
            case "-l" -> Report.NAME_IF_FOUND;
            case "-L" -> Report.NAME_IF_NOT_FOUND;
            default -> flags.has("-c") ? Report.COUNT : Report.LINES;
        };
    }

    private static boolean isColoured(String when, boolean wantsColour) {
        return switch (when) {
            case "never" -> false;
            case "always" -> true;
            case "auto" -> wantsColour;
            default -> throw new IllegalArgumentException("--color: '" + when + "' is not never, always or auto");
        };
    }
}
