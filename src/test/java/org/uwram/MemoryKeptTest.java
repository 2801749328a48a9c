package org.uwram;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.uwram.regex.Regex;
import org.uwram.regex.automata.Budget;
import org.uwram.search.Searcher;
import org.uwram.sequence.EditQuery;
import org.uwram.sequence.Lexicon;
import org.uwram.sequence.Scorer;
import org.uwram.testing.Kernel;
import org.uwram.util.regex.Pattern;

/** What stays on the heap for each object that a program keeps after using it. */
@Tag("release")
class MemoryKeptTest {
    private static final int KB = 1024;

    /** Holds objects until the test ends, so that the collector cannot take them early. */
    private final List<Object> kept = new ArrayList<>();

    private final Random random = new Random(24);
    private final String text = String.join(" ", words(6000));
    private final byte[] bytes = text.getBytes(UTF_8);

    @Test
    void aSearcherKeepsOnlyItsTables() throws Exception {
        assertKeeps("one word", 8 * KB, 100, () -> used(Searcher.builder().pattern(word())));
        assertKeeps("five words", 64 * KB, 30, () -> used(Searcher.builder().patterns(words(5))));
        assertKeeps("1,000 words", 1500 * KB, 3, () -> used(Searcher.builder().patterns(words(1000))));
        assertKeeps(
                "edits",
                32 * KB,
                30,
                () -> used(Searcher.builder().pattern(word()).maxEdits(1)));
    }

    @Test
    void theSharedPoolKeepsNoLargeListOfMatches() {
        Searcher copies =
                Searcher.builder().patterns(Collections.nCopies(200_000, "a")).build();
        long before = heapInUse();
        assertThat(copies.find("a".getBytes(UTF_8))).isPresent();
        assertThat(heapInUse() - before).isLessThan(1024 * KB);
        kept.add(copies);
    }

    @Test
    void aRegexKeepsABoundedAutomaton() throws Exception {
        assertKeeps("an everyday regex", 128 * KB, 20, () -> used(Regex.of("\\b[a-z]+ing\\b|\\d+\\.\\d+")));
        assertKeeps("a regex with endless states", 1024 * KB, 2, () -> used(Regex.of("[a-z]{2}e.{0,40}\\d")));
    }

    @Test
    void aRegexThatIsSeldomUsedKeepsNoTables() throws Exception {
        assertKeeps("a regex used once", 4 * KB, 200, () -> {
            Regex regex = Regex.of("(\\w+)@([a-z]+)\\.org|\\d+\\.\\d+");
            assertThat(regex.replaceAll("mail ann@example.org", "$2")).isEqualTo("mail example");
            return regex;
        });
    }

    @Test
    void busyRegexesShareOneBudget() {
        int count = 700;
        long before = heapInUse();
        IntStream.range(0, count)
                .parallel()
                .mapToObj(i -> {
                    Regex regex = Regex.of("[a-z]{2}e.{0,12}[" + (char) ('a' + i % 26)
                            + "-z]\\b\\W?+|(?:q|zz)\\w+".replace("?+", i % 2 == 0 ? "?" : "?+"));
                    assertThat(regex.count(text.substring(0, 20_000))).isPositive();
                    return regex;
                })
                .forEachOrdered(kept::add);
        assertThat(Budget.SHARED.used()).isBetween(Budget.SHARED.limit() / 2, Budget.SHARED.limit());
        assertThat(heapInUse() - before).isLessThan(Budget.SHARED.limit() + 6L * KB * count);
    }

    /** Only the vector engine builds shelves. */
    @Kernel
    @Test
    void aLexiconKeepsItsShelvesAndAQueryItsMasks() throws Exception {
        List<String> names = words(1000);
        assertKeeps("a lexicon of 1,000 words", 640 * KB, 3, () -> {
            Lexicon lexicon = Lexicon.of(names);
            for (Scorer scorer : Scorer.values()) {
                lexicon.join(names.subList(0, 3), scorer, 3, 0);
            }
            return lexicon;
        });
        Lexicon lexicon = Lexicon.of(names);
        assertKeeps("a query", 4 * KB, 100, () -> {
            EditQuery query = EditQuery.of(word());
            query.distances(lexicon);
            query.nearest(lexicon, 3, 2);
            query.distance(text.substring(0, 5000));
            return query;
        });
    }

    @Test
    void nothingKeepsTheText() {
        Searcher searcher = Searcher.builder().patterns(words(5)).build();
        Regex regex = Regex.of("([a-z]+)ing");
        EditQuery query = EditQuery.of("needle");
        List<Consumer<StringBuilder>> onChars =
                List.of(searcher::count, searcher::find, regex::count, regex::contains, query::distance);
        for (Consumer<StringBuilder> use : onChars) {
            assertIsLetGo(new WeakReference<>(usedBy(use, new StringBuilder(text))));
        }
        for (Consumer<byte[]> use : List.<Consumer<byte[]>>of(searcher::count, searcher::find, regex::count)) {
            assertIsLetGo(new WeakReference<>(usedBy(use, bytes.clone())));
        }
        Pattern pattern = Pattern.compile("(?<=[a-z])\\d");
        Consumer<StringBuilder> inRegion = chars -> pattern.matcher(chars)
                .region(1, 9999)
                .useTransparentBounds(true)
                .find();
        for (int use = 0; use < 20; use++) {
            inRegion.accept(new StringBuilder(text).insert(9000, "a1"));
        }
        assertIsLetGo(new WeakReference<>(usedBy(inRegion, new StringBuilder(text).insert(9000, "a1"))));
        kept.addAll(List.of(searcher, regex, query, pattern));
    }

    private static <T> T usedBy(Consumer<T> use, T text) {
        use.accept(text);
        return text;
    }

    private static void assertIsLetGo(WeakReference<?> text) {
        System.gc();
        assertThat(text.refersTo(null)).as("the text was collected").isTrue();
    }

    private Searcher used(Searcher.Builder builder) throws Exception {
        Searcher searcher = builder.build();
        searcher.count(bytes);
        searcher.count(new ByteArrayInputStream(bytes));
        searcher.contains(text.substring(0, 100));
        searcher.replaceAll(text, "x");
        return searcher;
    }

    private Regex used(Regex regex) {
        regex.count(bytes);
        regex.replaceAll(text, "x");
        return regex;
    }

    /** The first object is not counted, since it also loads classes and fills the pools that all share. */
    private void assertKeeps(String name, long maxBytesEach, int count, Callable<?> makeAndUse) throws Exception {
        kept.add(makeAndUse.call());
        long before = heapInUse();
        for (int i = 0; i < count; i++) {
            kept.add(makeAndUse.call());
        }
        long each = (heapInUse() - before) / count;

        assertThat(each).as("bytes kept by " + name).isLessThan(maxBytesEach);
        kept.clear();
    }

    private static long heapInUse() {
        long least = Long.MAX_VALUE;
        // The serial collector leaves some garbage in place, except at every fourth collection.
        for (int i = 0; i < 4; i++) {
            System.gc();
            least = Math.min(
                    least,
                    ManagementFactory.getMemoryPoolMXBeans().stream()
                            .filter(pool -> pool.getType() == MemoryType.HEAP)
                            .mapToLong(pool -> pool.getCollectionUsage().getUsed())
                            .sum());
        }
        return least;
    }

    private List<String> words(int count) {
        return Stream.generate(this::word).limit(count).toList();
    }

    private String word() {
        return random.ints(8, 'a', 'z' + 1).mapToObj(Character::toString).collect(Collectors.joining());
    }
}
