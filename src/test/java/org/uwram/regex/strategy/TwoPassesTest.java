package org.uwram.regex.strategy;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.uwram.regex.NaiveRegex;
import org.uwram.regex.RandomRegex;
import org.uwram.regex.automata.Budget;
import org.uwram.regex.automata.Text;
import org.uwram.regex.syntax.Expression;
import org.uwram.regex.syntax.JavaParser;
import org.uwram.regex.twopass.FoundMatches;
import org.uwram.regex.twopass.Graph;
import org.uwram.regex.twopass.TwoPassSearch;
import org.uwram.testing.Seeds;

class TwoPassesTest {
    private static final String FIELDS =
            "(?<![\\w.])(\\w+)=(?:\"((?>\\\\.|[^\\\\\"])*)\"|(\\d+(?:\\.\\d+)?)(?!\\w)|(\\w))";

    /** Forced to run by themselves, they have the matches and all the groups of {@link NaiveRegex}. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theyAgreeWithPlainRecursion(boolean toTheEnd) {
        int seeds = Seeds.upTo(10_000), compared = 0;
        for (int seed = 0; seed < seeds; seed++) {
            RandomRegex source = new RandomRegex(new Random(seed), seed % 4 > 0);
            String pattern = source.pattern();
            Expression expression = JavaParser.parse(pattern, 0);
            Optional<Graph> graph = Graph.of(expression.root(), toTheEnd);
            if (graph.isEmpty()) {
                continue;
            }
            Expression reference = toTheEnd ? JavaParser.parse("(?:" + pattern + ")\\z", 0) : expression;
            TwoPassSearch search =
                    new TwoPassSearch(graph.get(), expression.groupCount(), new Budget(1L << 40).open(() -> false));
            for (int length : new int[] {0, 2, 5, 14, 40}) {
                String text = source.text(length, false).replaceAll("\\P{ASCII}", "k");
                if (agrees(search, reference, text, seed + ": " + pattern + " in " + text)) {
                    compared++;
                }
            }
        }
        assertThat(compared).isGreaterThan(2 * seeds);
    }

    /** Returns false if either side gave up. */
    private static boolean agrees(TwoPassSearch search, Expression expression, String string, String name) {
        // The text lies inside an array, to show that nothing around it is read.
        Text text = new Text();
        text.set(("a" + string + "a").getBytes(UTF_8), 1, 1 + string.length());
        FoundMatches found = new FoundMatches();
        for (int tries = 0; tries < 1000 && !found.isComplete(); tries++) {
            search.search(text, false, found);
        }
        long[] bounds = new long[2 * expression.groupCount() + 2];
        try {
            for (long[] expected = NaiveRegex.find(expression, string, 0); expected != null && found.isComplete(); ) {
                assertThat(found.advance()).as(name).isTrue();
                found.writeGroups(bounds);
                bounds[0] = found.start();
                bounds[1] = found.end();
                assertThat(Arrays.stream(bounds).map(at -> Math.max(-1, at - 1)).toArray())
                        .as(name)
                        .isEqualTo(expected);
                expected = NaiveRegex.find(expression, string, (int) Math.max(expected[0] + 1, expected[1]));
            }
        } catch (CancellationException e) {
            return false;
        }
        assertThat(found.isComplete() && found.advance()).as(name).isFalse();
        return found.isComplete();
    }

    /** Some lines are not ASCII, and some have more matches than are kept at once. */
    @Test
    void theyTakeOverWhileLinesAreHardAndGiveJavasGroups() {
        Compiled compiled = Compiled.of(JavaParser.parse(FIELDS, 0), FIELDS.length());
        Pattern java = Pattern.compile(FIELDS);
        Random random = new Random(1);
        List<String> values = List.of("1", "2.5", "\"a\"", "\"\\\"\"", "x", "7up", "\"");
        int inTwoPasses = 0;
        for (int i = 0; i < 2000; i++) {
            StringBuilder line = new StringBuilder(i % 50 == 0 ? "é " : "");
            for (int fields = i % 100 == 7 ? 300 : 8; fields > 0; fields--) {
                line.append("k=")
                        .append(values.get(random.nextInt(values.size())))
                        .append(' ');
            }
            Cursor cursor = new Cursor(compiled, line.toString(), 0, line.length());
            assertThat(groups(cursor))
                    .isEqualTo(java.matcher(line)
                            .results()
                            .map(m -> List.of(m.start(), m.end(), m.start(1), m.end(2), m.end(4)))
                            .toList());
            if (cursor.foundInTwoPasses != null && cursor.foundInTwoPasses.isComplete()) {
                inTwoPasses++;
            }
        }
        assertThat(inTwoPasses).isBetween(1500, 1960);

        String easy = " ".repeat(200);
        for (int i = 0; i < 1000; i++) {
            assertThat(new Cursor(compiled, easy, 0, easy.length()).next()).isFalse();
        }
        assertThat(compiled.usage.leadOfHardTexts).isZero();
    }

    @Test
    void theyAlsoTellWhetherAllOfALineMatchesOrItsStartDoes() {
        String pattern = "(?:(\\w)(\\d)?,)+?(\\w\\d)";
        Compiled compiled = Compiled.of(JavaParser.parse(pattern, 0), pattern.length());
        compiled.noteGroupsAreUsed();
        for (int i = 0; i < 500; i++) {
            String line = "a,".repeat(20) + "b1,c2" + (i % 3 == 0 ? "!" : "");
            Cursor cursor = new Cursor(compiled, line, 0, line.length());
            assertThat(cursor.matches(true)).isEqualTo(i % 3 != 0);
            assertThat(cursor.within(0, line.length()).lookingAt()).isTrue();
            assertThat(cursor.end()).isEqualTo(42);
            assertThat(i < 400 || cursor.foundInTwoPasses != null).isTrue();
        }
    }

    private static List<List<Integer>> groups(Cursor cursor) {
        List<List<Integer>> all = new ArrayList<>();
        long[] bounds = new long[10];
        while (cursor.next()) {
            cursor.writeGroups(bounds);
            all.add(List.of((int) bounds[0], (int) bounds[1], (int) bounds[2], (int) bounds[5], (int) bounds[9]));
        }
        return all;
    }
}
