package org.uwram.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.uwram.cli.shell.Terminal;

/**
 * Runs the commands on tiny input, so that the launcher's start-up cache holds the classes they load. Nothing here is
 * large enough to load the Vector API, which the JVM cannot cache.
 */
final class Rehearsal {
    private static final String[] COMMANDS = {
        "search ab FILE",
        "search -c ab LARGE",
        "search -r -l ab FOLDER",
        "search -E -c [a-z]+[0-9]{2}|(x|y).*z$ FILE",
        "search -E -c \\bab+c LARGE",
        "search -P -o -w -i a\\w+ FILE",
        "search -G -k 1 ab*cd FILE",
        "search -n --color=always ab FILE",
        "search -c -i -w -e ab -e cd FILE",
        "search -o -k 1 --json abcd FILE",
        "search -r -C 1 --include *.tmp --classes [ab]c FILE",
        "locate -p ACGTACGTACGTR --mismatches 1 FILE",
        "locate -p ACGTACGTACGT -k 1 FILE",
        "locate -k 5" + " -p ACGTACGTACGT".repeat(12) + " FILE",
        "locate -k 2 -f MOTIFS FILE",
        "distance --align --plain FILE FILE",
        "diff FILE FILE",
        "match --clean FILE FILE",
        "info --help",
        "subset-sum --skip 2 --skip-last 3 --target 5 FILE",
        "subset-sum --skip 4 --skip-totals --target 5 FILE",
        "partition --skip 4 --json FILE",
    };

    /** Opening the jar for one missing class costs 15 ms, so the cache gets all of these that need no Vector API. */
    private static final String SEARCH_CLASSES =
            "org/uwram/(search|regex|text|align|runtime|cli/(grep|jobs))/(?!.*(Kernel|Lanes|-info)).*\\.class";

    private Rehearsal() {}

    /** The argument is "search" or "other". A search has a cache of its own, since a small cache loads faster. */
    public static void main(String[] arguments) throws IOException, ClassNotFoundException {
        if (arguments[0].equals("search")) {
            loadSearchClasses();
        }
        Path folder = Files.createTempDirectory("uw"), file = folder.resolve("f.tmp"), large = folder.resolve("large");
        Path motifs = folder.resolve("motifs");
        try {
            // FASTA, a list and a table in one file. Each command reads its own part, or stops where that ends.
            Files.writeString(file, ">ab abcd\n" + "ACGT".repeat(100) + "\n2\n3\nName,Amount\na,2.00\nb,3.00\n");
            Files.writeString(large, ("-".repeat(999) + "\n").repeat(17_000));
            Files.writeString(motifs, (">motif\n" + "ACGT".repeat(24) + "T\n").repeat(100));
            Map<String, Path> paths = Map.of("FILE", file, "LARGE", large, "MOTIFS", motifs, "FOLDER", folder);
            for (String command : COMMANDS) {
                String[] words = command.split(" ", -1);
                Arrays.setAll(words, i -> paths.containsKey(words[i]) ? String.valueOf(paths.get(words[i])) : words[i]);
                if (words[0].equals("search") == arguments[0].equals("search")) {
                    Main.run(words, new Terminal(OutputStream.nullOutputStream(), System.err, false, false));
                }
            }
        } finally {
            Files.deleteIfExists(file);
            Files.deleteIfExists(large);
            Files.deleteIfExists(motifs);
            Files.delete(folder);
        }
    }

    private static void loadSearchClasses() throws IOException, ClassNotFoundException {
        try (ZipFile jar = new ZipFile(System.getProperty("java.class.path"))) {
            for (ZipEntry entry : Collections.list(jar.entries())) {
                if (entry.getName().matches(SEARCH_CLASSES)) {
                    Class.forName(
                            entry.getName().replace(".class", "").replace('/', '.'),
                            false,
                            Rehearsal.class.getClassLoader());
                }
            }
        }
    }
}
