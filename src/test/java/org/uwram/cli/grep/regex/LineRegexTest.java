package org.uwram.cli.grep.regex;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.uwram.text.Bytes;

class LineRegexTest {
    /** With a gap of 20, the joined automaton would need a million states. */
    @ParameterizedTest
    @CsvSource({"2, false", "20, true"})
    void manyExpressionsBecomeASetJustIfTheirStatesMultiply(int gap, boolean becomesASet) {
        Random random = new Random(gap);
        List<String> patterns = new ArrayList<>(List.of("^$"));
        IntStream.range(10, 40).forEach(i -> patterns.add("a[ab]{" + gap + "}=" + i + "$"));
        List<String> lines = IntStream.range(0, 20_000)
                .mapToObj(i -> random.ints(random.nextInt(60), 'a', 'c')
                                .mapToObj(Character::toString)
                                .collect(Collectors.joining())
                        + (i % 3 == 0 ? "=" + random.nextInt(99) : ""))
                .toList();
        byte[] text = (String.join("\n", lines) + "\n").getBytes(UTF_8);
        LineRegex regex = new LineRegex(
                patterns.stream()
                        .map(pattern -> PosixParser.parse(pattern, true, false))
                        .toList(),
                new LineRegex.Options(true, 0, false, false));

        List<Integer> ends = new ArrayList<>();
        regex.search(text, 0, text.length, end -> {
            ends.add(Bytes.indexOf(text, end, text.length, (byte) '\n'));
            return ends.getLast() + 1;
        });

        Pattern any = Pattern.compile(String.join("|", patterns));
        List<Integer> expected = new ArrayList<>();
        int lineEnd = -1;
        for (String line : lines) {
            lineEnd += line.length() + 1;
            if (any.matcher(line).find()) {
                expected.add(lineEnd);
            }
        }
        assertThat(ends).hasSizeGreaterThan(500).isEqualTo(expected);
        assertThat(regex.usesSet).isEqualTo(becomesASet);
    }
}
