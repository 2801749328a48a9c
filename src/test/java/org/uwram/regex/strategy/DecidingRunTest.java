package org.uwram.regex.strategy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.uwram.regex.syntax.JavaParser;

class DecidingRunTest {
    private static final List<String> ATOMS =
            List.of("a", "b", "[ab]", "\\d", "[^a]", "(a)", "(?i:k)", "(?:a1)", "(?:a|1)", "(?=a)", "(?:\\b)", "é");
    private static final List<String> REPEATS =
            List.of("", "", "", "+", "*", "?", "{2}", "{0}", "{2,3}", "+?", "++", "*+");

    @Test
    void theQuickTestGivesJavasAnswer() {
        Random random = new Random(1);
        int found = 0, missing = 0;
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
                if (compiled.hasQuickTestFor(text)) {
                    boolean expected = java.matcher(text).find();
                    assertThat(compiled.quicklyContains(text))
                            .as(pattern + " in " + text)
                            .isEqualTo(expected);
                    if (expected) {
                        found++;
                    } else {
                        missing++;
                    }
                }
            }
        }
        assertThat(List.of(found, missing)).allMatch(count -> count > 5000);
    }
}
