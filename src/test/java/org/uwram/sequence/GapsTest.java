package org.uwram.sequence;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.uwram.search.Searcher;
import org.uwram.testing.Naive;

/** Alignments keep their gaps together and on the left, wherever they are made. */
class GapsTest {
    private final Random random = new Random(3);

    @ParameterizedTest
    @CsvSource({
        "John Smith, John Jonathan Smith, 3=9D7=",
        "GCAAAAT, GCAAAT, 2=1I4=",
        "GTCACACAG, GTCACACACACAG, 2=4D7=",
        "ab, ba, 2X",
        "kitten, sitting, 1X3=1X1=1D"
    })
    void aComparisonAndASearchAgree(String a, String b, String cigar) {
        assertThat(Comparison.of(a, b).alignment().cigar()).isEqualTo(cigar);
        Searcher searcher = Searcher.builder()
                .pattern("<" + a + ">")
                .maxEdits(EditDistance.between(a, b))
                .wholeLines()
                .alignments()
                .build();
        assertThat(searcher.find("<" + b + ">").orElseThrow().cigar())
                .isEqualTo(
                        Comparison.of("<" + a + ">", "<" + b + ">").alignment().cigar());
    }

    @Test
    void noShortAlignmentOfThatCostHasFewerGaps() {
        for (int round = 0; round < 2000; round++) {
            byte[] a = Naive.string(random, random.nextInt(8), 2), b = Naive.string(random, random.nextInt(8), 3);
            Alignment alignment = Comparison.of(a, b).alignment();
            assertThat(100L * alignment.cost() + gaps(alignment).size()).isEqualTo(best(a, b, 0, 0, '='));
        }
    }

    @Test
    void longInsertionsStayWholeAndGoLeft() {
        for (int round = 0; round < 20; round++) {
            StringBuilder a = new StringBuilder(), b = new StringBuilder();
            for (int part = 0; part < 5; part++) {
                String common = bases(3000);
                a.append(common);
                b.append(common).append(part < 4 ? bases(1 + random.nextInt(600)) : "");
            }
            assertThat(gaps(Comparison.of(a, b).alignment()))
                    .hasSize(4)
                    .allMatch(gap -> b.charAt(gap.startB() - 1) != b.charAt(gap.endB() - 1));
        }
    }

    private String bases(int length) {
        return random.ints(length, 0, 4)
                .mapToObj(i -> "ACGT".substring(i, i + 1))
                .collect(Collectors.joining());
    }

    private static List<Edit> gaps(Alignment alignment) {
        return alignment.edits().stream()
                .filter(edit -> edit.kind() == Edit.Kind.ONLY_IN_A || edit.kind() == Edit.Kind.ONLY_IN_B)
                .toList();
    }

    /** Tries every alignment: 100 for an edit and 1 for a gap. */
    private static int best(byte[] a, byte[] b, int i, int j, char last) {
        int best = (i == a.length && j == b.length) ? 0 : Integer.MAX_VALUE;
        best = (i < a.length && j < b.length) ? best(a, b, i + 1, j + 1, '=') + (a[i] == b[j] ? 0 : 100) : best;
        best = i < a.length ? Math.min(best, best(a, b, i + 1, j, 'I') + (last == 'I' ? 100 : 101)) : best;
        return j < b.length ? Math.min(best, best(a, b, i, j + 1, 'D') + (last == 'D' ? 100 : 101)) : best;
    }
}
