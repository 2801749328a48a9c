package org.uwram.cli.locate;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.uwram.io.bytes.Contents;
import org.uwram.io.bytes.Input;
import org.uwram.io.bytes.InputException;
import org.uwram.io.fasta.MotifFile;
import org.uwram.io.fasta.MotifText;
import org.uwram.search.Match;
import org.uwram.search.Searcher;
import org.uwram.search.approximate.Aligner;
import org.uwram.search.pattern.CaseFolding;
import org.uwram.search.pattern.Pattern;
import org.uwram.search.pattern.PatternSources;
import org.uwram.search.pattern.Syntax;
import org.uwram.text.Nucleotides;

/** What locate looks for. Motif i of n has the id i on the forward strand, and n + i on the reverse one. */
final class Motifs {
    /** The most bases that a match can have. */
    final int reach;

    private final LocateOptions options;
    private final List<MotifFile.Motif> motifs = new ArrayList<>();
    private final Searcher searcher;

    /** A searcher's own alignments would be made for every end, and only one end of each site is printed. */
    private final Map<Integer, Pattern> aligned = new HashMap<>();

    private final Syntax syntax;

    Motifs(LocateOptions options) {
        this.options = options;
        for (String pattern : options.patterns()) {
            motifs.add(new MotifFile.Motif(
                    pattern, options.protein() ? MotifText.aminoAcids(pattern) : MotifText.bases(pattern)));
        }
        for (String file : options.patternFiles()) {
            motifs.addAll(MotifFile.read(Contents.readBeside(file, options.encoding()), options.protein()));
        }
        if (motifs.isEmpty() && !options.patternFiles().isEmpty()) {
            throw new InputException(Input.nameOf(options.patternFiles().getFirst()), "the file holds no motif");
        }
        if (motifs.isEmpty()) {
            throw new IllegalArgumentException("give a motif with -p or -f (see uw locate --help)");
        }
        Searcher.Builder builder = builder();
        int strands = (options.forward() || turnsText()) ? 1 : 2;
        for (int id = 0; id < strands * motifs.size(); id++) {
            builder.pattern(textOf(id));
        }
        searcher = builder.build();
        boolean isProtein = options.protein();
        syntax = new Syntax(CaseFolding.ASCII, isProtein, !isProtein, options.nMatchesAny(), true);
        reach = motifs.stream().mapToInt(motif -> motif.codes().length()).max().orElseThrow()
                + options.errors().count();
    }

    String label(int id) {
        return motifs.get(id % motifs.size()).label();
    }

    boolean isReverse(int id) {
        return id >= motifs.size();
    }

    /**
     * Returns the position by which a match is sorted and given to one batch. With edits that is where the motif ends,
     * since the search reports one match for each end.
     */
    int anchor(Match match) {
        return (int)
                ((options.errors().allowsIndels() && !isReverse(match.pattern())) ? match.end() - 1 : match.start());
    }

    /**
     * Returns the matches anchored in a range of a batch, in the order of their anchors, or null if there are too many.
     */
    @Nullable
    List<Match> find(RecordBatch batch, int from, int to, int most) {
        int lo = Math.max(0, from - reach), hi = Math.min(batch.size, to + reach);
        List<Match> matches = new ArrayList<>();
        Predicate<Match> collect =
                match -> anchor(match) < from || anchor(match) >= to || (matches.add(match) && matches.size() <= most);
        searcher.forEachWhile(batch.bases, lo, hi, collect);
        if (turnsText() && !options.forward()) {
            searcher.forEachWhile(
                    Nucleotides.reverseComplement(batch.bases, lo, hi),
                    match -> collect.test(new Match(
                            hi - match.end(), hi - match.start(), motifs.size() + match.pattern(), match.cost(), "")));
        }
        matches.sort(Comparator.comparingInt(this::anchor).thenComparingInt(Match::pattern));
        return matches.size() <= most ? matches : null;
    }

    /** Aligns a motif with all of some bases of the forward strand. One thread calls this at a time. */
    String cigar(int id, int cost, String bases) {
        if (cost == 0) {
            return bases.length() + "=";
        }
        Pattern pattern = aligned.computeIfAbsent(id, this::parse);
        return Aligner.cigar(
                pattern, options.errors().allowsIndels(), bases.getBytes(ISO_8859_1), 0, bases.length(), cost);
    }

    /** Reads a motif as {@link #builder} does. */
    private Pattern parse(int id) {
        PatternSources source = new PatternSources();
        source.add(textOf(id));
        return source.parse(syntax, 0, false).getFirst();
    }

    /**
     * Returns whether the reverse strand is searched by reversing the text rather than the motifs. A search with edits
     * reports matches by their ends, so a reversed motif would give other rows than a reversed record does.
     */
    private boolean turnsText() {
        return options.errors().allowsIndels();
    }

    private Searcher.Builder builder() {
        Searcher.Builder builder =
                options.errors().apply(Searcher.builder()).withinLines().allEnds();
        if (options.protein()) {
            return builder.classes().ignoreCase();
        }
        return options.nMatchesAny() ? builder.nMatchesAny() : builder.iupac();
    }

    private byte[] textOf(int id) {
        String codes = motifs.get(id % motifs.size()).codes();
        if (options.protein()) {
            return codes.toUpperCase(Locale.ROOT)
                    .replace("B", "[BDN]")
                    .replace("Z", "[ZEQ]")
                    .replace("J", "[JIL]")
                    .replace("X", "[A-Z]")
                    .getBytes(ISO_8859_1);
        }
        return (isReverse(id) ? Nucleotides.reverseComplement(codes, false) : codes).getBytes(ISO_8859_1);
    }
}
