package org.uwram.bench.search;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.uwram.bench.harness.Setting.JAVA;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.uwram.bench.baseline.Mapped;
import org.uwram.bench.harness.Case;
import org.uwram.bench.harness.Corpus;
import org.uwram.bench.harness.Native;
import org.uwram.bench.harness.Processes;
import org.uwram.bench.harness.Setting;
import org.uwram.bench.harness.Suite;

public final class CommandSuite extends Suite {
    private static final String UW = Processes.UW;
    private static final String GREP = "GNU grep";
    private static final String RIPGREP = "ripgrep";
    private static final String PRIMER = "GTGYCAGCMGCCGCGGTAA";
    private static final String PLAIN_PRIMER = "GTGCCAGCAGCCGCGGTAA";
    private static final String WORD = "incomprehensible";
    private static final String NO_LITERAL = "[A-Z][a-z]+[ ,.]+[A-Z][a-z]+[^a-z]+[0-9]";
    private static final String NEARLY = "(in|un)compre[a-z]+ible";

    public CommandSuite() {
        super("commands", "Whole commands", "ms", """
    Whole processes on both cores, with a warm page cache and output to a pipe. Files are Webster's dictionary
    or the E. coli genome, repeated, or 8,000 of the JDK's sources. The answer is the count, or the number of lines
    printed. Two cases cannot share one: the one-line Java program searches nothing, and `ugrep -Z` misses errors
    in the first letter, so that case counts the lines that hold the word unchanged. "Mapped" is a bare Java loop
    over a mapped file.
    """);
        add("`search`, 100 KB", 1, side(() -> english(100_000), "", UW, "search", "00-database-url"))
                .against("one-line Java program", side(CommandSuite::oneLiner, "", JAVA, "-cp"));
        Callable<Path> gigabyte = () -> english(1_000_000_000);
        grep("1 GB, `-c` of a rare word", gigabyte, "-c", "Sherlock")
                .against(
                        "Mapped",
                        side(gigabyte, "", JAVA, "-cp", oneLiner().toString(), Mapped.class.getName(), "Sherlock"));
        grep("1 GB, `-c the`", gigabyte, "-c", "the");
        grep("1 GB, `-n -i whale`", gigabyte, "-n", "-i", "whale");
        grep("1 GB, five words", gigabyte, "-n", "-eSherlock", "-eWatson", "-eharbour", "-edetective", "-epistol");
        grep("4 GB, a rare word", () -> english(4_000_000_000L), "Sherlock");
        add(
                        "`search -r -l`, 8,000 files",
                        1,
                        side(CommandSuite::sources, "", UW, "search", "-r", "-l", "ConcurrentHashMap"))
                .against(GREP, side(CommandSuite::sources, "", "grep", "-F", "-r", "-l", "ConcurrentHashMap"))
                .against(RIPGREP, side(CommandSuite::sources, "", "rg", "-uu", "-F", "-l", "ConcurrentHashMap"));
        add("`search -k 2`, 1 GB", 1, side(gigabyte, WORD, UW, "search", "-k2", WORD))
                .against("ugrep", side(gigabyte, WORD, "ugrep", "-F", "-Z2", WORD));
        add("`search -k 2`, 100 MB", 1, side(() -> english(100_000_000), "", UW, "search", "-k2", WORD))
                .against(
                        "tre-agrep",
                        side(() -> english(100_000_000), "", "env", "LC_ALL=C", "tre-agrep", "-k", "-2", WORD));
        add("`search -E -c`, no literal, 1 GB", 1, side(gigabyte, "", UW, "search", "-E", "-c", NO_LITERAL))
                .against(RIPGREP, side(gigabyte, "", "rg", "--no-unicode", "-c", NO_LITERAL));
        add(
                        "`search -E -k 1`, 100 MB",
                        1,
                        side(() -> english(100_000_000), "", UW, "search", "-E", "-k1", "-c", NEARLY))
                .against(
                        "tre-agrep",
                        side(() -> english(100_000_000), "", "env", "LC_ALL=C", "tre-agrep", "-1", "-c", NEARLY));
        add("`locate`, IUPAC primer, 100 MB", 1, side(CommandSuite::genome, "", UW, "locate", "-p", PRIMER))
                .against("seqkit", side(CommandSuite::genome, "", "seqkit", "locate", "-j2", "-d", "-p", PRIMER));
        add(
                        "`locate`, 2 mismatches, 100 MB",
                        1,
                        side(CommandSuite::genome, "", UW, "locate", "--mismatches", "2", "-p", PLAIN_PRIMER))
                .against(
                        "seqkit", side(CommandSuite::genome, "", "seqkit", "locate", "-j2", "-m2", "-p", PLAIN_PRIMER));
        summary("`uw search` for words, 1 to 4 GB", "ripgrep", "^[14] GB", RIPGREP);
        summary("The same", "GNU grep", "^[14] GB", GREP);
        summary("`uw search -r -l` over 8,000 files", "GNU grep", "-r -l", GREP);
        summary("`uw search` with two edits", "ugrep; tre-agrep", "-k 2", "ugrep", "tre-agrep");
        summary("`uw search -E` with no literal, 1 GB", "ripgrep", "no literal", RIPGREP);
        summary("`uw locate`", "seqkit", "locate", "seqkit");
    }

    private Case grep(String name, Callable<Path> file, String... arguments) {
        Function<List<String>, Case.Side> with = program -> side(
                file, "", Stream.concat(program.stream(), Stream.of(arguments)).toArray(String[]::new));
        return add(name, 1, with.apply(List.of(UW, "search")))
                .against(RIPGREP, with.apply(List.of("rg", "-F")))
                .against(GREP, with.apply(List.of("env", "LC_ALL=C", "grep", "-F")));
    }

    private static Path sources() throws IOException {
        Path folder = Native.PEERS.resolve("sources");
        if (!Files.exists(folder)) {
            try (ZipFile zip = Corpus.jdkSources()) {
                for (ZipEntry entry : zip.stream()
                        .filter(entry -> !entry.isDirectory())
                        .limit(8000)
                        .toList()) {
                    Files.createDirectories(folder.resolve(entry.getName()).getParent());
                    Files.copy(zip.getInputStream(entry), folder.resolve(entry.getName()));
                }
            }
        }
        return folder;
    }

    /** Runs a command on a file, and counts the lines of its output that hold a text. */
    private static Case.Side side(Callable<Path> file, String counted, String... words) {
        return () -> {
            List<String> command = new ArrayList<>(List.of(words));
            command.add(file.call().toString());
            if (words[0].equals(JAVA) && words.length == 2) {
                command.add(OneLine.class.getName());
            }
            return Processes.call(
                    command,
                    lines -> lines.filter(line -> line.contains(counted))
                            .mapToLong(line -> line.matches("\\d+") ? Long.parseLong(line) : 1)
                            .sum());
        };
    }

    private static Path oneLiner() {
        return Setting.ROOT.resolve("bench/target/classes");
    }

    private static Path english(long size) throws IOException {
        Path file = Native.PEERS.resolve("english-" + size + ".txt");
        if (!Files.exists(file) || Files.size(file) != size) {
            byte[] text = Corpus.ENGLISH.bytes(40_000_000);
            try (OutputStream out = Files.newOutputStream(file)) {
                for (long left = size; left > 0; left -= text.length) {
                    out.write(text, 0, (int) Math.min(left, text.length));
                }
            }
        }
        return file;
    }

    private static Path genome() throws IOException {
        Path file = Native.PEERS.resolve("genome.fa");
        if (!Files.exists(file)) {
            String record = new String(Corpus.DNA.bytes(5_000_000), ISO_8859_1).replaceAll(".{1,70}", "$0\n");
            Files.write(
                    file,
                    IntStream.range(0, 20)
                            .mapToObj(i -> ">copy" + i + "\n" + record.strip())
                            .toList());
        }
        return file;
    }

    /** What a JVM costs before any program of ours. */
    static final class OneLine {
        private OneLine() {}

        public static void main(String[] arguments) {
            System.out.println("one line");
        }
    }
}
