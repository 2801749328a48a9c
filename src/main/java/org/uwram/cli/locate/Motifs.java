package org.uwram.cli.locate;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.uwram.io.bytes.Contents;
import org.uwram.io.bytes.InputException;
import org.uwram.io.fasta.SequenceReader;
import org.uwram.search.Match;
import org.uwram.search.Searcher;
import org.uwram.text.Nucleotides;

/** What locate looks for. The reverse strand is searched as each motif's reverse complement on the forward one. */
final class Motifs {

    final Searcher searcher;

    /** The most bases that a match can have. */
    final int reach;

    private final List<String> labels = new ArrayList<>();
    private final List<String> sequences = new ArrayList<>();

    Motifs(LocateOptions options) {
        options.patterns().forEach(pattern -> add(pattern, pattern));
        options.patternFiles().forEach(file -> read(Contents.read(file, options.encoding())));
        if (labels.isEmpty()) {
            throw new IllegalArgumentException("give a motif with -p or -f (see uw locate --help)");
        }

        Searcher.Builder builder = options.errors().apply(Searcher.builder()).withinLines();
        if (options.protein()) {
            builder.classes().ignoreCase();
            sequences.forEach(
                    sequence -> builder.pattern(proteinClasses(sequence).getBytes(ISO_8859_1)));
        } else {
            builder.iupac().patterns(sequences);
            for (int i = 0; !options.forward() && i < sequences.size(); i++) {
                builder.pattern(Nucleotides.reverseComplement(sequences.get(i), false));
            }
        }
        Searcher.Builder tuned = (options.nMatchesAny() && !options.protein()) ? builder.nMatchesAny() : builder;
        tuned = options.allEnds() ? tuned.allEnds() : tuned;
        searcher = ((options.filter() || options.bed()) ? tuned : tuned.alignments()).build();
        reach = sequences.stream().mapToInt(String::length).max().orElseThrow()
                + options.errors().count();
    }

    String label(Match match) {
        return labels.get(match.pattern() % labels.size());
    }

    boolean isReverse(Match match) {
        return match.pattern() >= labels.size();
    }

    private void add(String label, String sequence) {
        labels.add(label);
        sequences.add(sequence);
    }

    private void read(Contents file) {
        String text = file.text("name its encoding with --encoding");
        if (!file.startsAsFasta()) {
            text.lines().map(String::strip).filter(line -> !line.isEmpty()).forEach(line -> add(line, line));
            return;
        }
        SequenceReader records = new SequenceReader(file.name(), new ByteArrayInputStream(file.utf8("")));
        while (records.next()) {
            String sequence = new String(records.readAll(), ISO_8859_1);
            if (sequence.isEmpty()) {
                throw new InputException(file.name(), "the motif '" + records.name() + "' is empty");
            }
            add(records.name(), sequence);
        }
    }

    private static String proteinClasses(String motif) {
        StringBuilder classes = new StringBuilder();
        for (int i = 0; i < motif.length(); i++) {
            String residue = motif.substring(i, i + 1).toUpperCase(Locale.ROOT);
            if (motif.charAt(i) >= 0x80 || !residue.matches("[A-Z*]")) {
                throw new IllegalArgumentException("pattern \"" + motif + "\", position " + i + ": '" + motif.charAt(i)
                        + "' is not an amino acid");
            }
            classes.append(
                    switch (residue) {
                        case "X" -> "[A-Z]";
                        case "B" -> "[BDN]";
                        case "Z" -> "[ZEQ]";
                        case "J" -> "[JIL]";
                        default -> residue;
                    });
        }
        return classes.toString();
    }
}
