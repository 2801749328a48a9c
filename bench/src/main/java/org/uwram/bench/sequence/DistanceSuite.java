package org.uwram.bench.sequence;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.LongSupplier;
import org.uwram.bench.baseline.Sliced;
import org.uwram.bench.harness.Corpus;
import org.uwram.bench.harness.Native;
import org.uwram.bench.harness.Suite;
import org.uwram.sequence.Comparison;
import org.uwram.sequence.EditDistance;

public final class DistanceSuite extends Suite {
    private static final String[] PEERS = {"Edlib", "RapidFuzz", "RapidFuzz, doubling", "WFA2"};

    public DistanceSuite() {
        super("distance", "Edit distance and alignment", "ms", """
                Phage P1 (94,481 bases) against Edlib's mutated copies, and unrelated stretches of E. coli. No side is
                told the distance. RapidFuzz runs both as it comes and with a hint that makes it double a band. WFA2 is
                in exact mode.
                """);
        add("Unrelated, 100,000 bases", () -> LcsSuite.strings(Corpus.DNA, 100_000, 1));
        cases.getLast()
                .against("Sliced", () -> LcsSuite.baseline(Sliced::distance, LcsSuite.strings(Corpus.DNA, 100_000, 1)));
        for (int percent : new int[] {60, 70, 80, 90, 97, 99}) {
            add("Phage, " + percent + " % alike", () -> phage(percent));
        }
        add(
                        "Alignment, 90 % alike",
                        1, () -> {
                            List<byte[]> pair = phage(90);
                            return () -> Comparison.of(pair.get(0), pair.get(1))
                                    .alignment()
                                    .cost();
                        })
                .against("Edlib", () -> call("edlib", phage(90), 1));
        summary("Edit distance of 100,000 bases", "the fastest of Edlib, RapidFuzz and WFA2", "Unrelated|Phage", PEERS);
        String[] bitParallel = Arrays.copyOf(PEERS, 3);
        each("Unrelated, against the faster of Edlib and RapidFuzz", 10, "Unrelated", bitParallel);
        onAvx2(5);
    }

    private void add(String name, Callable<List<byte[]>> pairs) {
        add(name, 1, () -> {
                    List<byte[]> pair = pairs.call();
                    return () -> EditDistance.between(pair.get(0), pair.get(1));
                })
                .against(PEERS[0], () -> call("edlib", pairs.call(), 0))
                .against(PEERS[1], () -> call("rapidfuzz", pairs.call(), -1))
                .against(PEERS[2], () -> call("rapidfuzz", pairs.call(), 31))
                .against(PEERS[3], () -> call("wfa2", pairs.call(), 0));
    }

    private static LongSupplier call(String peer, List<byte[]> pair, long option) {
        byte[] a = pair.get(0), b = pair.get(1);
        return Native.call(peer, "distance", Native.copy(a), a.length, Native.copy(b), b.length, option);
    }

    private static List<byte[]> phage(int percent) throws IOException {
        return List.of(bases("Enterobacteria_phage_1"), bases("mutated_" + percent + "_perc"));
    }

    private static byte[] bases(String name) throws IOException {
        return Corpus.bases(Files.readAllBytes(Corpus.data("edlib/phage/" + name + ".fasta")));
    }
}
