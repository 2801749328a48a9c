package org.uwram.sequence;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.uwram.Engine;
import org.uwram.sequence.EditQuery.Suggestion;
import org.uwram.testing.AfterC2;
import org.uwram.testing.Compiled;
import org.uwram.testing.Kernel;
import org.uwram.testing.Kernels;
import org.uwram.testing.Naive;

@Kernel
class EditQueryTest {
    private static final int[] LETTERS = "abc\0éя😀".codePoints().toArray();

    private final Random random = new Random(9);

    @AfterC2
    @Test
    void agreesWithTheTableBeforeAndAfterCompilation() {
        List<String> words = Stream.generate(() -> word(random.nextInt(10) == 0 ? random.nextInt(90) : 5))
                .limit(3000)
                .toList();
        Lexicon lexicon = Lexicon.of(words);
        check(lexicon);

        Lexicon shortWords =
                Lexicon.of(words.stream().filter(word -> word.length() < 20).toList());
        EditQuery query = EditQuery.of("abcabc");
        long expected = shortWords.strings().stream().mapToInt(query::distance).sum();
        Compiled.assertSettles(
                "shelves",
                Kernels.of("ShelfKernel"),
                Engine.current().isVector() ? 20_000 : Long.MAX_VALUE,
                expected,
                () -> Arrays.stream(query.distances(shortWords)).sum());
        check(lexicon);
    }

    private void check(Lexicon lexicon) {
        List<String> words = lexicon.strings();
        for (int length : new int[] {0, 1, 5, 31, 32, 33, 64, 65}) {
            String query = word(length);
            int[] expected = words.stream()
                    .mapToInt(word -> Naive.distance(
                            query.codePoints().toArray(), word.codePoints().toArray()))
                    .toArray();
            assertThat(EditQuery.of(query).distances(lexicon)).isEqualTo(expected);
            int limit = length * 2 / 3 + 1;
            assertThat(EditQuery.of(query).nearest(lexicon, 7, limit))
                    .isEqualTo(IntStream.range(0, words.size())
                            .mapToObj(i -> new Suggestion(i, words.get(i), expected[i]))
                            .filter(neighbour -> neighbour.distance() <= limit)
                            .sorted(Comparator.comparingInt(Suggestion::distance))
                            .limit(7)
                            .toList());
        }
    }

    private String word(int length) {
        return new String(
                random.ints(length, 0, LETTERS.length).map(i -> LETTERS[i]).toArray(), 0, length);
    }
}
