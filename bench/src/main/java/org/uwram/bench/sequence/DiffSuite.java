package org.uwram.bench.sequence;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.github.difflib.DiffUtils;
import com.github.difflib.algorithm.myers.MyersDiffWithLinearSpace;
import com.github.difflib.patch.Patch;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.uwram.bench.harness.Case;
import org.uwram.bench.harness.Corpus;
import org.uwram.bench.harness.Suite;
import org.uwram.sequence.Diff;

public final class DiffSuite extends Suite {
    private static final String PEER = "java-diff-utils";
    private static final String LINEAR_PEER = "java-diff-utils, linear space";

    public DiffSuite() {
        super("diff", "Diff of 50,000 lines", "ms", """
                Distinct lines of the dictionary, against a copy with 250 lines changed, added or removed, or against a
                shuffle. On the shuffle only the peer's linear-space algorithm is run, as its default keeps a path for
                each of billions of steps.
                """);
        add("Similar", false).against(PEER, () -> {
            List<String> a = lines(), b = changed(a, false);
            return () -> size(DiffUtils.diff(a, b));
        });
        add("Shuffled", true);
        summary("Diff", "java-diff-utils", "", PEER, LINEAR_PEER);
    }

    private Case add(String name, boolean shuffled) {
        return add(name, 1, () -> {
                    List<String> a = lines(), b = changed(a, shuffled);
                    return () -> Diff.of(a, b).changedLines();
                })
                .against(LINEAR_PEER, () -> {
                    List<String> a = lines(), b = changed(a, shuffled);
                    return () -> size(DiffUtils.diff(a, b, new MyersDiffWithLinearSpace<>()));
                });
    }

    private static long size(Patch<String> patch) {
        return patch.getDeltas().stream()
                .mapToLong(delta -> delta.getSource().size() + delta.getTarget().size())
                .sum();
    }

    private static List<String> lines() throws IOException {
        return new String(Corpus.ENGLISH.bytes(), US_ASCII)
                .lines()
                .distinct()
                .limit(50_000)
                .toList();
    }

    /** The lines are new objects, as they would be if read from a second file. */
    private static List<String> changed(List<String> lines, boolean shuffled) {
        List<String> copy = new ArrayList<>(String.join("\n", lines).lines().toList());
        Random random = new Random(1);
        if (shuffled) {
            Collections.shuffle(copy, random);
        }
        for (int i = 0; !shuffled && i < 250; i++) {
            int at = random.nextInt(copy.size());
            switch (i % 3) {
                case 0 -> copy.set(at, "changed " + i);
                case 1 -> copy.add(at, "added " + i);
                default -> copy.remove(at);
            }
        }
        return copy;
    }
}
