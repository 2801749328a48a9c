package org.uwram.regex.strategy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.uwram.regex.syntax.JavaParser;

class QuickSearchTest {
    private static final List<String> ATOMS = List.of(
            "a",
            "b",
            "[ab]",
            "\\d",
            "[^a]",
            "(a)",
            "(b(1){2})",
            "(()\\d{2})",
            "(?i:k)",
            "(?:a1)",
            "(?:a|1)",
            "(?=a)",
            "(?:\\b)",
            "é");
    private static final List<String> REPEATS =
            List.of("", "", "", "+", "*", "?", "{2}", "{0}", "{2,3}", "+?", "++", "*+");

    @Test
    void givesJavasAnswerAndGroups() {
        Random random = new Random(1);
        int found = 0, missing = 0, withGroups = 0;
        for (int i = 0; i < 20_000; i++) {
            StringBuilder pattern = new StringBuilder();
            for (int items = 1 + random.nextInt(4); items > 0; items--) {
                pattern.append(ATOMS.get(random.nextInt(ATOMS.size())));
                pattern.append(REPEATS.get(random.nextInt(REPEATS.size())));
            }
            Compiled compiled = Compiled.of(JavaParser.parse(pattern.toString(), 0), pattern.length());
            compiled.expectWork(1 << 30);
            Pattern java = Pattern.compile(pattern.toString());
            for (int length = 0; length < 12; length++) {
                String text = random.ints(length, 0, 8)
                        .mapToObj(c -> "aab1Kéš ".substring(c, c + 1))
                        .reduce("", String::concat);
                QuickSearch quick = compiled.quickSearchFor(text);
                if (quick == null) {
                    continue;
                }
                Matcher matcher = java.matcher(text);
                boolean expected = matcher.find();
                assertThat(quick.contains(text)).as(pattern + " in " + text).isEqualTo(expected);
                found += expected ? 1 : 0;
                missing += expected ? 0 : 1;
                if (quick.canFind()) {
                    long[] bounds = matcher.find(length / 4) ? bounds(matcher) : null;
                    assertThat(quick.find(text, length / 4))
                            .as(pattern + " in " + text)
                            .isEqualTo(bounds);
                    withGroups += (bounds != null && bounds.length > 2) ? 1 : 0;
                }
            }
        }
        assertThat(withGroups).isGreaterThan(500);
        assertThat(List.of(found, missing)).allMatch(count -> count > 5000);
    }

    private static long[] bounds(Matcher matcher) {
        return IntStream.rangeClosed(0, matcher.groupCount())
                .flatMap(group -> IntStream.of(matcher.start(group), matcher.end(group)))
                .asLongStream()
                .toArray();
    }
}
