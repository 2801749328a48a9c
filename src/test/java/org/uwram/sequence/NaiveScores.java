package org.uwram.sequence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.uwram.testing.Naive;

/** Each score straight from its definition. */
final class NaiveScores {
    private NaiveScores() {}

    static double of(Scorer scorer, String a, String b) {
        int[] x = a.codePoints().toArray(), y = b.codePoints().toArray();
        double longer = Math.max(1, Math.max(x.length, y.length));
        return switch (scorer) {
            case LEVENSHTEIN -> 1 - Naive.distance(x, y) / longer;
            case OSA -> 1 - withSwaps(x, y) / longer;
            case JARO -> jaro(x, y);
            case JARO_WINKLER -> {
                int differing = Arrays.mismatch(x, y);
                yield jaro(x, y)
                        + (jaro(x, y) > 0.7 ? Math.min(4, differing < 0 ? 4 : differing) * 0.1 * (1 - jaro(x, y)) : 0);
            }
            case RATIO -> ratio(x, y);
            case PARTIAL_RATIO -> Math.max(windows(x, y), windows(y, x));
            case TOKEN_SORT_RATIO -> of(Scorer.RATIO, join(words(a)), join(words(b)));
            case TOKEN_SET_RATIO ->
                tokenSet(words(a).distinct().toList(), words(b).distinct().toList());
            case WEIGHTED_RATIO ->
                (a.isEmpty() || b.isEmpty()) ? 0 : weighted(a, b, longer / Math.min(x.length, y.length));
        };
    }

    private static double weighted(String a, String b, double lengths) {
        double plain = of(Scorer.RATIO, a, b), scale = lengths <= 8 ? 0.9 : 0.6;
        if (lengths < 1.5) {
            return Math.max(
                    plain, 0.95 * Math.max(of(Scorer.TOKEN_SORT_RATIO, a, b), of(Scorer.TOKEN_SET_RATIO, a, b)));
        }
        double byWords = words(a).anyMatch(words(b).toList()::contains)
                ? 1
                : Math.max(
                        of(Scorer.PARTIAL_RATIO, join(words(a)), join(words(b))),
                        of(Scorer.PARTIAL_RATIO, join(words(a).distinct()), join(words(b).distinct())));
        return Math.max(plain, scale * Math.max(of(Scorer.PARTIAL_RATIO, a, b), 0.95 * byWords));
    }

    private static double tokenSet(List<String> a, List<String> b) {
        String both = join(a.stream().filter(b::contains));
        String first = (both + " " + join(a.stream().filter(word -> !b.contains(word)))).strip(),
                second = (both + " " + join(b.stream().filter(word -> !a.contains(word)))).strip();
        return (a.isEmpty() || b.isEmpty())
                ? 0
                : Math.max(
                        of(Scorer.RATIO, first, second),
                        Math.max(of(Scorer.RATIO, both, first), of(Scorer.RATIO, both, second)));
    }

    private static double windows(int[] part, int[] text) {
        double best = part.length + text.length == 0 ? 1 : 0;
        for (int start = 1 - part.length;
                start < text.length && part.length > 0 && part.length <= text.length;
                start++) {
            best = Math.max(
                    best,
                    ratio(
                            part,
                            Arrays.copyOfRange(text, Math.max(0, start), Math.min(text.length, start + part.length))));
        }
        return best;
    }

    private static double ratio(int[] a, int[] b) {
        return a.length + b.length == 0 ? 1 : 2.0 * Naive.lcs(a, b) / (a.length + b.length);
    }

    private static double jaro(int[] a, int[] b) {
        int reach = Math.max(0, Math.max(a.length, b.length) / 2 - 1);
        boolean[] taken = new boolean[b.length];
        List<Integer> fromA = new ArrayList<>();
        for (int i = 0; i < a.length; i++) {
            for (int j = Math.max(0, i - reach); j < Math.min(b.length, i + reach + 1); j++) {
                if (!taken[j] && a[i] == b[j]) {
                    taken[j] = true;
                    fromA.add(a[i]);
                    break;
                }
            }
        }
        int[] fromB = IntStream.range(0, b.length)
                .filter(j -> taken[j])
                .map(j -> b[j])
                .toArray();
        long swaps = IntStream.range(0, fromB.length)
                        .filter(k -> fromB[k] != fromA.get(k))
                        .count()
                / 2;
        double m = fromB.length;
        return a.length + b.length == 0 ? 1 : m == 0 ? 0 : (m / a.length + m / b.length + (m - (double) swaps) / m) / 3;
    }

    private static int withSwaps(int[] a, int[] b) {
        int[][] d = new int[a.length + 1][b.length + 1];
        for (int i = 0; i <= a.length; i++) {
            for (int j = 0; j <= b.length; j++) {
                d[i][j] = (i == 0 || j == 0)
                        ? i + j
                        : Math.min(
                                Math.min(d[i - 1][j], d[i][j - 1]) + 1,
                                d[i - 1][j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
                    d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
                }
            }
        }
        return d[a.length][b.length];
    }

    private static Stream<String> words(String text) {
        return Pattern.compile("(?U)\\s")
                .splitAsStream(text)
                .filter(word -> !word.isEmpty())
                .sorted(Comparator.comparing(word -> word.codePoints().toArray(), Arrays::compare));
    }

    private static String join(Stream<String> words) {
        return words.collect(Collectors.joining(" "));
    }
}
