package org.uwram.bench.search;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.uwram.bench.harness.Corpus;
import org.uwram.bench.harness.Native;
import org.uwram.bench.harness.Processes;
import org.uwram.bench.harness.Suite;
import org.uwram.search.Searcher;
import org.uwram.text.Nucleotides;

public final class ReadSuite extends Suite {
    private static final String EDLIB = "Edlib";
    private static final int BARCODES = 96, BARCODE_LENGTH = 24, BARCODE_EDITS = 3, BASES_OF_READS = 30_000;
    private static final int LONG_READS = 600, LONG_READ_EDITS = 35, TARGET_LENGTH = 100_000;

    /** As in {@code edlib.c}: the answer for one pattern is its least cost times this, plus the ends that have it. */
    private static final long COST_WEIGHT = 1_000_000;

    public ReadSuite() {
        super("reads", "Many patterns with edits", "ms", """
                Each read is cut from the E. coli genome, 30,000 bases in all, and starts with one of 96 random barcodes
                of 24 bases that has up to 3 edits. Edlib takes a barcode at a time. The last case runs whole processes:
                600 reads of 150 to 400 bases, from both strands of 100,000 bases and with an edit for every 12, are
                sought there with up to 35. `edlib-aligner -m HW` gets each read in both directions, and the answer is
                the number of reads found.
                """);
        for (int length : new int[] {150, 1000, 10_000}) {
            add("barcodes, reads of %,d".formatted(length), 1, () -> {
                        Searcher searcher = Searcher.builder()
                                .patterns(barcodes())
                                .maxEdits(BARCODE_EDITS)
                                .allEnds()
                                .build();
                        List<byte[]> reads = barcodedReads(length).stream()
                                .map(read -> read.getBytes(ISO_8859_1))
                                .toList();
                        return () -> reads.stream()
                                .mapToLong(read -> bestEnds(searcher, read))
                                .sum();
                    })
                    .againstScalar()
                    .against(
                            EDLIB,
                            () -> Native.call(
                                    "edlib",
                                    "best_ends_of_each",
                                    Native.copy(String.join("", barcodedReads(length))
                                            .getBytes(ISO_8859_1)),
                                    Native.copy(String.join("", barcodes()).getBytes(ISO_8859_1)),
                                    Native.copy(new long[] {BASES_OF_READS / length, length, BARCODES, BARCODE_LENGTH}),
                                    BARCODE_EDITS));
        }
        String edits = Integer.toString(LONG_READ_EDITS);
        add(
                        "`uw locate -k 35`, 600 reads",
                        1,
                        () -> Processes.call(
                                List.of(Processes.UW, "locate", "-k", edits, "-f", longReads(false), target()),
                                lines -> lines.skip(1)
                                        .map(line -> line.split("\t", -1)[2])
                                        .distinct()
                                        .count()))
                .against(
                        EDLIB,
                        () -> Processes.call(
                                List.of("edlib-aligner", "-m", "HW", "-k", edits, longReads(true), target()),
                                lines -> lines.filter(line -> line.startsWith("#"))
                                        .map(line -> Integer.parseInt(line.substring(1, line.indexOf(':'))) / 2)
                                        .distinct()
                                        .count()));
        summary("96 barcodes with 3 edits", EDLIB, "barcodes", EDLIB);
        summary("`uw locate` of 600 long reads with 35 edits", "edlib-aligner", "locate", EDLIB);
        each("96 barcodes with 3 edits, against Edlib", 20, "barcodes", EDLIB);
        each("`uw locate` of 600 long reads, against edlib-aligner", 1.5, "locate", EDLIB);
    }

    private static long bestEnds(Searcher searcher, byte[] read) {
        Map<Integer, Long> best = new HashMap<>();
        searcher.stream(read)
                .forEach(match -> best.merge(
                        match.pattern(),
                        match.cost() * COST_WEIGHT + 1,
                        (old, next) -> old / COST_WEIGHT == next / COST_WEIGHT ? old + 1 : Math.min(old, next)));
        return best.values().stream().mapToLong(Long::longValue).sum();
    }

    private static List<String> barcodes() {
        Random random = new Random(BARCODES);
        return Stream.generate(() -> IntStream.range(0, BARCODE_LENGTH)
                        .mapToObj(i -> base(random))
                        .collect(Collectors.joining()))
                .limit(BARCODES)
                .toList();
    }

    private static List<String> barcodedReads(int length) throws IOException {
        Random random = new Random(length);
        String genome = Corpus.DNA.excerpt(BASES_OF_READS);
        List<String> reads = new ArrayList<>(), barcodes = barcodes();
        for (int at = 0; at < BASES_OF_READS; at += length) {
            String barcode = edited(barcodes.get(random.nextInt(BARCODES)), random.nextInt(BARCODE_EDITS + 1), random);
            reads.add(barcode + genome.substring(at + barcode.length(), at + length));
        }
        return reads;
    }

    private static String longReads(boolean inBothDirections) throws IOException {
        Random random = new Random(LONG_READS);
        String genome = Corpus.DNA.excerpt(TARGET_LENGTH);
        List<String> records = new ArrayList<>();
        for (int i = 0; i < LONG_READS; i++) {
            int length = random.nextInt(150, 401), from = random.nextInt(TARGET_LENGTH - length);
            String read = edited(genome.substring(from, from + length), length / 12, random);
            String turned = Nucleotides.reverseComplement(read, false);
            List<String> directions = random.nextBoolean() ? List.of(read, turned) : List.of(turned, read);
            for (String direction : directions.subList(0, inBothDirections ? 2 : 1)) {
                records.add(">read" + i + "\n" + direction);
            }
        }
        return write(inBothDirections ? "reads-both.fa" : "reads.fa", records);
    }

    private static String target() throws IOException {
        return write("target.fa", List.of(">target", Corpus.DNA.excerpt(TARGET_LENGTH)));
    }

    private static String write(String name, List<String> lines) throws IOException {
        Path file = Native.PEERS.resolve(name);
        return Files.write(file, lines).toString();
    }

    /** Substitutions, insertions and deletions are equally likely. */
    private static String edited(String bases, int edits, Random random) {
        StringBuilder result = new StringBuilder(bases);
        for (int i = 0; i < edits; i++) {
            int at = random.nextInt(result.length());
            switch (random.nextInt(3)) {
                case 0 -> result.replace(at, at + 1, base(random));
                case 1 -> result.insert(at, base(random));
                default -> result.deleteCharAt(at);
            }
        }
        return result.toString();
    }

    private static String base(Random random) {
        return String.valueOf("ACGT".charAt(random.nextInt(4)));
    }
}
