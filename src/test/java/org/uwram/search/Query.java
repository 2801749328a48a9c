package org.uwram.search;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.uwram.search.scan.Boundary;

/** A search described twice: as a builder, and as the slow, obvious computation that judges it. */
final class Query {
    static final int INVALID = -1;

    final List<String> sources = new ArrayList<>();
    final List<List<IntPredicate>> patterns = new ArrayList<>();
    boolean bytes;
    boolean ignoreCase;
    boolean classes;
    boolean iupac;
    boolean withinLines;
    boolean edits;
    boolean allEnds;
    int k;
    Boundary boundary = Boundary.ANY;
    Overlap overlap = Overlap.ALL;
    Algorithm algorithm = Algorithm.AUTOMATIC;

    Searcher.Builder builder() {
        Searcher.Builder b = Searcher.builder().overlap(overlap).algorithm(algorithm);
        for (String source : sources) {
            if (bytes) {
                b.pattern(source.getBytes(ISO_8859_1));
            } else {
                b.pattern(source);
            }
        }
        if (ignoreCase) {
            b.ignoreCase();
        }
        if (classes) {
            b.classes();
        }
        if (iupac) {
            b.iupac();
        }
        if (withinLines) {
            b.withinLines();
        }
        if (boundary == Boundary.WORD) {
            b.wholeWords();
        } else if (boundary == Boundary.LINE) {
            b.wholeLines();
        }
        if (allEnds) {
            b.allEnds();
        }
        return edits ? b.maxEdits(k) : b.maxMismatches(k);
    }

    List<Match> expected(byte[] text) {
        List<int[]> symbols = symbols(text);
        List<Match> all = new ArrayList<>();
        for (int p = 0; p < patterns.size(); p++) {
            all.addAll((edits && k > 0) ? withEdits(p, symbols) : withMismatches(p, symbols));
        }
        all.sort(Comparator.comparingLong(Match::start)
                .thenComparingLong(Match::end)
                .thenComparingInt(Match::pattern));
        return switch (overlap) {
            case ALL -> all;
            case CHEAPEST -> cheapest(all);
            case LEFTMOST_LONGEST, LEFTMOST_FIRST -> leftmost(all);
        };
    }

    /** Returns {symbol, start, end} for each symbol of the text. */
    List<int[]> symbols(byte[] text) {
        List<int[]> symbols = new ArrayList<>();
        for (int at = 0; at < text.length; at = symbols.getLast()[2]) {
            symbols.add((bytes || iupac || text[at] >= 0) ? new int[] {text[at] & 0xFF, at, at + 1} : decode(text, at));
        }
        return symbols;
    }

    private static int[] decode(byte[] text, int at) {
        int leadingOnes = Integer.numberOfLeadingZeros(~text[at] << 24);
        int width = Math.min(text.length - at, Math.clamp(leadingOnes, 2, 4));
        try {
            String character =
                    UTF_8.newDecoder().decode(ByteBuffer.wrap(text, at, width)).toString();
            return new int[] {character.codePointAt(0), at, at + width};
        } catch (CharacterCodingException e) {
            return new int[] {INVALID, at, at + 1};
        }
    }

    private boolean separates(List<int[]> symbols, int i) {
        if (boundary == Boundary.ANY || i < 0 || i == symbols.size()) {
            return true;
        }
        int symbol = symbols.get(i)[0];
        return boundary == Boundary.LINE ? symbol == '\n' : symbol == INVALID || !Character.isLetter(symbol);
    }

    private boolean isBarrier(int[] symbol) {
        return withinLines && symbol[0] == '\n';
    }

    private List<Match> withMismatches(int p, List<int[]> symbols) {
        List<IntPredicate> pattern = patterns.get(p);
        List<Match> matches = new ArrayList<>();
        for (int i = 0; i + pattern.size() <= symbols.size(); i++) {
            int cost = 0;
            for (int j = 0; j < pattern.size() && cost <= k; j++) {
                if (isBarrier(symbols.get(i + j))) {
                    cost = k + 1;
                } else if (!pattern.get(j).test(symbols.get(i + j)[0])) {
                    cost++;
                }
            }
            if (cost <= k && separates(symbols, i - 1) && separates(symbols, i + pattern.size())) {
                matches.add(new Match(symbols.get(i)[1], symbols.get(i + pattern.size() - 1)[2], p, cost, ""));
            }
        }
        return matches;
    }

    /** Each cell holds its cost in the high half and its start in the low, so the minimum is the earliest best. */
    private List<Match> withEdits(int p, List<int[]> symbols) {
        List<IntPredicate> pattern = patterns.get(p);
        int m = pattern.size(), n = symbols.size();
        long edit = 1L << 32;
        long[] column = new long[m + 1], best = new long[n + 1];
        for (int i = 0; i <= n; i++) {
            long[] next = new long[m + 1];
            next[0] = separates(symbols, i - 1) ? i : column[0] + edit;
            for (int j = 1; j <= m; j++) {
                next[j] = next[j - 1] + edit;
                if (i > 0 && !isBarrier(symbols.get(i - 1))) {
                    long diagonal = column[j - 1] + (pattern.get(j - 1).test(symbols.get(i - 1)[0]) ? 0 : edit);
                    next[j] = Math.min(next[j], Math.min(diagonal, column[j] + edit));
                }
            }
            column = next;
            best[i] = separates(symbols, i) ? next[m] : 999 * edit;
        }
        List<Match> matches = new ArrayList<>();
        for (int i = 1; i <= n; i++) {
            int cost = (int) (best[i] >> 32), before = i;
            while (cost <= k && best[before] >> 32 == cost) {
                before--;
            }
            boolean site = best[before] >> 32 > cost && (i == n || best[i + 1] >> 32 > cost);
            if (cost <= k && (allEnds || site || overlap == Overlap.CHEAPEST)) {
                matches.add(new Match(symbols.get((int) best[i])[1], symbols.get(i - 1)[2], p, cost, ""));
            }
        }
        return matches;
    }

    private static List<Match> cheapest(List<Match> all) {
        TreeMap<Long, Match> chosen = new TreeMap<>();
        Comparator<Match> preference = Comparator.comparingInt(Match::cost)
                .thenComparingLong(Match::start)
                .thenComparingLong(match -> -match.end());
        for (Match match : all.stream().sorted(preference).toList()) {
            Map.Entry<Long, Match> before = chosen.lowerEntry(match.end());
            if (before == null || before.getValue().end() <= match.start()) {
                chosen.put(match.start(), match);
            }
        }
        return List.copyOf(chosen.values());
    }

    private List<Match> leftmost(List<Match> all) {
        Comparator<Match> longest = Comparator.comparingLong(match -> -match.end());
        Comparator<Match> first = Comparator.comparingInt(Match::pattern).thenComparingInt(Match::cost);
        Comparator<Match> preference = overlap == Overlap.LEFTMOST_LONGEST
                ? longest.thenComparingInt(Match::cost)
                : first.thenComparing(longest);
        List<Match> chosen = new ArrayList<>();
        for (Match match : all.stream()
                .sorted(Comparator.comparingLong(Match::start).thenComparing(preference))
                .toList()) {
            if (chosen.isEmpty() || match.start() >= chosen.getLast().end()) {
                chosen.add(match);
            }
        }
        return chosen;
    }

    @Override
    public String toString() {
        return "%s bytes=%b ignoreCase=%b iupac=%b withinLines=%b k=%d edits=%b allEnds=%b %s %s"
                .formatted(
                        sources.subList(0, Math.min(5, sources.size())),
                        bytes,
                        ignoreCase,
                        iupac,
                        withinLines,
                        k,
                        edits,
                        allEnds,
                        overlap,
                        algorithm);
    }
}
