package org.uwram.regex.strategy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.uwram.regex.Regex;
import org.uwram.regex.syntax.JavaParser;

class OneRunTest {
    @ParameterizedTest
    @ValueSource(strings = {"[^ ]*", "\\w+", ".*", "(?U)\\w*", "(?i)a+", "é*", "[?@]{1,}"})
    void countsAsJavaDoes(String pattern) {
        assertThat(Compiled.of(JavaParser.parse(pattern, 0), pattern.length()).get())
                .isInstanceOf(OneRun.class);
        Regex regex = Regex.of(pattern);
        Random random = new Random(1);
        for (int length = 0; length < 600; length++) {
            String letters = length % 5 == 0 ? "aA1 é" : "aA1 !\n?@\0\177";
            String text = random.ints(length / 2, 0, letters.length())
                    .mapToObj(i -> letters.substring(i, i + 1))
                    .collect(Collectors.joining());
            assertThat(regex.count(text))
                    .as(text)
                    .isEqualTo(Pattern.compile(pattern).matcher(text).results().count());
        }
    }
}
