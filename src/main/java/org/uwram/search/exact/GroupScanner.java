package org.uwram.search.exact;

import java.util.ArrayList;
import java.util.List;
import org.uwram.runtime.BuiltOnFirstUse;
import org.uwram.search.pattern.Pattern;
import org.uwram.search.pattern.TextModel;
import org.uwram.search.scan.Scan;
import org.uwram.search.scan.Scanner;
import org.uwram.search.sieve.BucketSieve;
import org.uwram.search.sieve.Fingerprint;
import org.uwram.search.sieve.ProbeSieve;
import org.uwram.search.sieve.Sieve;

/** Finds a few patterns of one unit, of any kind, by their fingerprints. */
final class GroupScanner extends FilterScanner {
    /** Tables are slower than probes, so they must pass this many times less to be chosen. */
    private static final int COST_OF_TABLES = 4;

    /** Rough costs. The higher the automaton's is, the longer a struggling sieve is kept. */
    private static final int AUTOMATON_CYCLES = 12;

    private static final int CANDIDATE_CYCLES = 8;
    private static final int PATTERN_CYCLES = 6;

    /** Probes that pass less than this are good enough, however much better tables would be. */
    private static final double NEGLIGIBLE_PASS_RATE = 1e-5;

    private final Fingerprint[][] buckets;
    private final BucketSieve tables;
    private final boolean decisive;
    private final int shortestTail;
    private final long automatonStartCycles;
    private final BuiltOnFirstUse<Scanner> automaton = new BuiltOnFirstUse<>() {
        @Override
        protected Scanner build() {
            List<Pattern> patterns = new ArrayList<>();
            boolean plain = true;
            for (Fingerprint[] bucket : buckets) {
                for (Fingerprint member : bucket) {
                    patterns.add(member.pattern);
                    plain &= member.pattern.plain;
                }
            }
            return plain ? new AhoCorasick(new Trie(patterns)) : new ShiftAndScanner(patterns);
        }
    };

    private GroupScanner(List<List<Fingerprint>> members, BucketSieve tables, Sieve sieve, boolean decisive) {
        super(sieve, lead(members), AUTOMATON_CYCLES);
        this.tables = tables;
        this.decisive = decisive;
        buckets = new Fingerprint[members.size()][];
        int shortest = Integer.MAX_VALUE;
        long longest = 0, positions = 0;
        boolean plain = true;
        for (int b = 0; b < buckets.length; b++) {
            buckets[b] = members.get(b).toArray(new Fingerprint[0]);
            for (Fingerprint member : buckets[b]) {
                shortest = Math.min(shortest, member.sets.length);
                longest = Math.max(longest, member.pattern.length());
                positions += member.pattern.length();
                plain &= member.pattern.plain;
            }
        }
        shortestTail = shortest;
        // The wide automaton reads the longest pattern past the range, and steps through all its words for each symbol.
        automatonStartCycles = plain ? 0 : longest * (positions / Long.SIZE);
    }

    /** Returns a scanner for one pattern: by probes, which are cheaper, unless they would pass too much. */
    static GroupScanner single(Pattern pattern, TextModel model) {
        Fingerprint wide = Fingerprint.forProbes(pattern, model);
        ProbeSieve probes = new ProbeSieve(wide.sets, model);
        if (probes.passRate() > NEGLIGIBLE_PASS_RATE) {
            GroupScanner byTables = of(List.of(Fingerprint.forTables(pattern, model)), model);
            if (probes.passRate() > COST_OF_TABLES * byTables.passRate()) {
                return byTables;
            }
        }
        List<List<Fingerprint>> members = List.of(List.of(wide));
        BucketSieve tables = new BucketSieve(members, model, false);
        return new GroupScanner(members, tables, probes, probes.isDecisive() && wide.isWholePattern());
    }

    static GroupScanner parallelAutomata(Pattern pattern, TextModel model) {
        List<List<Fingerprint>> members = List.of(List.of(Fingerprint.forTables(pattern, model)));
        BucketSieve tables = new BucketSieve(members, model, true);
        return new GroupScanner(members, tables, tables, false);
    }

    /** Neighbours share a bucket, so the fingerprints should be sorted by likeness. */
    static GroupScanner of(List<Fingerprint> sorted, TextModel model) {
        List<List<Fingerprint>> members = new ArrayList<>();
        int count = Math.min(BucketSieve.BUCKETS, sorted.size());
        for (int b = 0; b < count; b++) {
            members.add(sorted.subList(b * sorted.size() / count, (b + 1) * sorted.size() / count));
        }
        BucketSieve tables = new BucketSieve(members, model, false);
        return new GroupScanner(members, tables, tables, false);
    }

    private static int lead(List<List<Fingerprint>> members) {
        int lead = 0;
        for (List<Fingerprint> bucket : members) {
            for (Fingerprint member : bucket) {
                lead = Math.max(lead, member.anchor * member.pattern.unit.maxWidth());
            }
        }
        return lead;
    }

    double passRate() {
        return tables.passRate();
    }

    @Override
    long verify(Scan scan, int at, long bits, int from, int to) {
        long cycles = 0;
        for (; bits != 0; bits &= bits - 1) {
            int position = at + Long.numberOfTrailingZeros(bits);
            cycles += CANDIDATE_CYCLES;
            for (int live = tables.buckets(scan.text, position, scan.hi); live != 0; live &= live - 1) {
                for (Fingerprint member : buckets[Integer.numberOfTrailingZeros(live)]) {
                    member.verify(scan, position, from, to);
                    cycles += PATTERN_CYCLES + member.pattern.length();
                }
            }
        }
        return cycles;
    }

    @Override
    boolean sieveDecides() {
        return decisive;
    }

    @Override
    Scanner retired() {
        return automaton.get();
    }

    @Override
    long automatonStartCycles() {
        return automatonStartCycles;
    }

    @Override
    int shortestTail() {
        return shortestTail;
    }
}
