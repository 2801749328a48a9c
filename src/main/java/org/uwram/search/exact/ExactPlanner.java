package org.uwram.search.exact;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.uwram.search.pattern.Pattern;
import org.uwram.search.pattern.TextModel;
import org.uwram.search.scan.Scanner;
import org.uwram.search.scan.UnionScanner;
import org.uwram.search.sieve.BucketSieve;
import org.uwram.search.sieve.Fingerprint;
import org.uwram.text.Unit;

/** Picks the scanners that find a set of patterns without errors. */
public final class ExactPlanner {
    /** Rough cycles a byte, from the "sets" benchmarks: one pass of a bucket sieve, and one of the prefix sieve. */
    private static final double GROUP_CYCLES = 0.25;

    private static final double DICTIONARY_CYCLES = 2.5;
    private static final double CANDIDATE_CYCLES = 100;
    /** With more patterns in one sieve, its buckets pass nearly everything. */
    private static final int MAX_GROUP = 64;

    /** More plain patterns than this are never worth trying in groups. */
    private static final int MAX_GROUPED = 256;

    /** If more patterns than this can match at one place, listing them all takes longer than a dictionary does. */
    private static final int MAX_NESTED = 16;

    private final TextModel model;
    private final ForcedAlgorithm algorithm;
    private final List<Scanner> scanners = new ArrayList<>();

    private ExactPlanner(TextModel model, ForcedAlgorithm algorithm) {
        this.model = model;
        this.algorithm = algorithm;
    }

    public static Scanner plan(List<Pattern> patterns, TextModel model, ForcedAlgorithm algorithm, Wanted wanted) {
        boolean allLiteral = true;
        for (Pattern pattern : patterns) {
            allLiteral = allLiteral && pattern.isLiteral();
        }
        if (algorithm == ForcedAlgorithm.HORSPOOL && !allLiteral) {
            throw new IllegalArgumentException("HORSPOOL finds only literals: no classes, codes or ignored case");
        }
        List<Pattern> bytes = new ArrayList<>(), characters = new ArrayList<>();
        for (Pattern pattern : patterns) {
            Pattern simplest = allLiteral ? pattern.asBytes() : pattern;
            (simplest.unit == Unit.BYTE ? bytes : characters).add(simplest);
        }
        ExactPlanner planner = new ExactPlanner(model, algorithm);
        // A scanner can choose among matches only if it sees them all.
        Wanted ofEach = (bytes.isEmpty() || characters.isEmpty()) ? wanted : Wanted.ALL;
        planner.add(bytes, ofEach);
        planner.add(characters, ofEach);
        return UnionScanner.of(planner.scanners);
    }

    private void add(List<Pattern> patterns, Wanted wanted) {
        if (patterns.isEmpty()) {
            return;
        }
        if (algorithm == ForcedAlgorithm.WIDE_SHIFT_AND) {
            scanners.add(new ShiftAndScanner(patterns));
        } else if (algorithm != ForcedAlgorithm.AUTOMATIC || patterns.size() == 1) {
            for (Pattern pattern : patterns) {
                scanners.add(single(pattern));
            }
        } else {
            addSet(patterns, wanted);
        }
    }

    private Scanner single(Pattern pattern) {
        if (algorithm == ForcedAlgorithm.HORSPOOL) {
            return LiteralScanner.horspool(pattern, model);
        }
        if (algorithm == ForcedAlgorithm.PARALLEL_SHIFT_OR) {
            return GroupScanner.parallelAutomata(pattern, model);
        }
        return pattern.isLiteral() ? LiteralScanner.of(pattern, model) : GroupScanner.single(pattern, model);
    }

    private void addSet(List<Pattern> patterns, Wanted wanted) {
        List<Pattern> plain = new ArrayList<>(), others = new ArrayList<>();
        for (Pattern pattern : patterns) {
            (pattern.plain ? plain : others).add(pattern);
        }
        Wanted ofPlain = others.isEmpty() ? wanted : Wanted.ALL;
        if (plain.size() <= MAX_GROUPED && (ofPlain == Wanted.ALL || !areNested(plain))) {
            List<GroupScanner> groups = groups(patterns);
            if (plain.size() <= BucketSieve.BUCKETS || cycles(groups) < DICTIONARY_CYCLES + exactCycles(plain)) {
                scanners.addAll(groups);
                return;
            }
        }
        scanners.add(new DictionaryScanner(plain, ofPlain));
        scanners.addAll(groups(others));
    }

    private static boolean areNested(List<Pattern> plain) {
        return plain.size() > MAX_NESTED && new Trie(plain).mostMatchesAtOnce() > MAX_NESTED;
    }

    /** Larger groups need fewer passes but let more through. Returns the cheapest division. */
    private List<GroupScanner> groups(List<Pattern> patterns) {
        List<Fingerprint> sorted = new ArrayList<>();
        int shortest = Integer.MAX_VALUE;
        for (Pattern pattern : patterns) {
            shortest = Math.min(shortest, pattern.length());
        }
        boolean shortestLimitsFirstPass = patterns.size() <= BucketSieve.BUCKETS
                && shortest >= BucketSieve.FIRST_PASS
                && shortest < BucketSieve.SPAN;
        for (Pattern pattern : patterns) {
            sorted.add(
                    shortestLimitsFirstPass
                            ? Fingerprint.forTables(pattern, model, shortest)
                            : Fingerprint.forTables(pattern, model));
        }
        sorted.sort(new ByLikeness());
        List<GroupScanner> best = List.of();
        for (int size = MAX_GROUP; size >= BucketSieve.BUCKETS && !sorted.isEmpty(); size /= 2) {
            List<GroupScanner> groups = new ArrayList<>();
            long total = sorted.size(), count = Math.ceilDiv(total, size);
            for (long g = 0; g < count; g++) {
                groups.add(GroupScanner.of(
                        sorted.subList((int) (g * total / count), (int) ((g + 1) * total / count)), model));
            }
            if (best.isEmpty() || cycles(groups) < cycles(best)) {
                best = groups;
            }
        }
        return best;
    }

    private static double cycles(List<GroupScanner> groups) {
        double cycles = 0;
        for (GroupScanner group : groups) {
            cycles += GROUP_CYCLES + CANDIDATE_CYCLES * group.passRate();
        }
        return cycles;
    }

    /** Returns what verifying the true matches costs a byte, whichever sieve finds them. */
    private double exactCycles(List<Pattern> patterns) {
        double cycles = 0;
        for (Pattern pattern : patterns) {
            cycles += CANDIDATE_CYCLES * model.frequency(pattern);
        }
        return cycles;
    }

    /**
     * Sorts by length first. Past the end of a short fingerprint, its bucket has to accept every byte. With few bytes
     * left to test, most positions would then pass for the longer patterns in that bucket too.
     */
    private static final class ByLikeness implements Comparator<Fingerprint> {
        @Override
        public int compare(Fingerprint a, Fingerprint b) {
            int order = a.sets.length - b.sets.length;
            for (int j = 0; order == 0 && j < a.sets.length; j++) {
                order = a.sets[j].next(0) - b.sets[j].next(0);
            }
            return order;
        }
    }
}
