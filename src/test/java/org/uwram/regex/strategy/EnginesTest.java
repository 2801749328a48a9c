package org.uwram.regex.strategy;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.uwram.regex.NaiveRegex;
import org.uwram.regex.RandomRegex;
import org.uwram.regex.automata.Text;
import org.uwram.regex.backtrack.Backtracker;
import org.uwram.regex.backtrack.Steps;
import org.uwram.regex.syntax.Expression;
import org.uwram.regex.syntax.JavaParser;
import org.uwram.testing.Seeds;

/** Each engine, forced to run by itself, has the matches and all the groups of {@link NaiveRegex}. */
class EnginesTest {
    private static final int SEEDS = Seeds.upTo(20_000);

    /** So much work on its account makes a backtracker keep its outcomes from the first step on. */
    private static final long MUCH_WORK = 1L << 40;

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void allAgree(boolean withLookAround) {
        int compared = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            RandomRegex source = new RandomRegex(new Random(seed), withLookAround);
            String pattern = source.pattern();
            Expression expression = JavaParser.parse(pattern, 0);
            Steps steps = Steps.of(expression.root(), expression.groupCount());
            for (int length : new int[] {5, 14, 90}) {
                String text = source.text(length, false), name = seed + ": " + pattern + " in " + text;
                List<String> expected;
                try {
                    expected = naively(expression, text);
                } catch (CancellationException | StackOverflowError e) {
                    continue;
                }
                assertThat(byBacktracking(expression, steps, text, text.length(), 0))
                        .as(name)
                        .isEqualTo(expected);
                assertThat(byBacktracking(expression, steps, text, text.length(), MUCH_WORK))
                        .as(name)
                        .isEqualTo(expected);
                byte[] bytes = text.getBytes(UTF_8);
                assertThat(byBacktracking(expression, steps, bytes, bytes.length, MUCH_WORK))
                        .as(name)
                        .hasSameSizeAs(expected)
                        .isEqualTo(byBacktracking(expression, steps, bytes, bytes.length, 0));
                if (!withLookAround) {
                    assertThat(byAutomata(expression, text)).as(name).isEqualTo(expected);
                }
                compared++;
            }
        }
        assertThat(compared).isGreaterThan(3 * SEEDS * 9 / 10);
    }

    private static List<String> naively(Expression expression, String text) {
        List<String> matches = new ArrayList<>();
        for (long[] found = NaiveRegex.find(expression, text, 0); found != null; ) {
            matches.add(Arrays.toString(found));
            found = NaiveRegex.find(expression, text, (int) Math.max(found[0] + 1, found[1]));
        }
        return matches;
    }

    private static List<String> byBacktracking(
            Expression expression, Steps steps, Object searched, int length, long work) {
        Text text = new Text();
        text.set(searched, 0, length);
        Backtracker backtracker = new Backtracker(steps, text);
        backtracker.begin(0, length, false, null);
        backtracker.work = work;
        List<String> matches = new ArrayList<>();
        long[] bounds = new long[2 * expression.groupCount() + 2];
        for (long at = 0; at <= length; ) {
            long end = backtracker.attempt(at, true, false);
            if (end == Backtracker.FAILED) {
                at = backtracker.startAfter(at);
            } else {
                backtracker.writeGroups(bounds);
                bounds[0] = at;
                bounds[1] = end;
                matches.add(Arrays.toString(bounds));
                at = end > at ? end : text.align(end + 1, end);
            }
        }
        return matches;
    }

    private static List<String> byAutomata(Expression expression, String text) {
        Compiled compiled = Compiled.forAutomata(expression.root(), true);
        List<String> matches = new ArrayList<>();
        long[] bounds = new long[2 * expression.groupCount() + 2];
        for (Cursor cursor = new Cursor(compiled, text, 0, text.length()); cursor.next(); ) {
            cursor.writeGroups(bounds);
            matches.add(Arrays.toString(bounds));
        }
        return matches;
    }
}
