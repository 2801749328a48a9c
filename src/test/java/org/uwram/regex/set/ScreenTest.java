package org.uwram.regex.set;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.uwram.regex.RandomRegex;
import org.uwram.regex.Regex;
import org.uwram.regex.automata.Budget;
import org.uwram.regex.automata.Text;
import org.uwram.regex.syntax.Expression;
import org.uwram.regex.syntax.JavaParser;
import org.uwram.testing.Seeds;

class ScreenTest {
    @Test
    void itKeepsEveryExpressionThatIsFoundAndDropsMostOthers() {
        int found = 0, dropped = 0, keptInVain = 0;
        for (int seed = 0; seed < Seeds.upTo(500); seed++) {
            RandomRegex source = new RandomRegex(new Random(seed), seed % 2 == 0);
            List<String> patterns = Stream.generate(source::pattern).limit(50).toList();
            List<Regex> each = patterns.stream().map(Regex::of).toList();
            Screen screen = new Screen(parse(patterns));
            for (int length = 0; length < 30; length++) {
                String text = source.text(length, true);
                BitSet kept = candidates(screen, text);
                for (int i = 0; i < patterns.size(); i++) {
                    if (each.get(i).contains(text)) {
                        assertThat(kept.get(i))
                                .as("%s in %s", each.get(i), text)
                                .isTrue();
                        found++;
                    } else if (kept.get(i)) {
                        keptInVain++;
                    } else {
                        dropped++;
                    }
                }
            }
        }
        assertThat(found).isPositive();
        assertThat(dropped).isGreaterThan(2 * keptInVain);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            (Chrome|CriOS)/\\d+ .* Safari          ; CriOS/1 x Safari            ; CriOS/1 x
            (?iu)привет                            ; ПРИВЕТ                      ; пока
            ^VLC                                   ; VLC 3                       ; a VLC
            \\d{3}[-.]\\d{4}                       ; 555.1234                    ; 55-1234 555-123
            [1-4]\\d?[ .]?\\d+x*[a-c]             ; 17xxb                       ; 1 x 7b
            ^[A-Z]{2}\\d{2,4}$                     ; AB123                       ; AB12345
            [a-f]{20}\\d                           ; abcdefabcdefabcdefab1       ; abcdefabcdef1
            (?:one|two\\s+2)(?=x)                  ; two 2x                      ; on tw 2x
            a word that is longer than a term \\d+ ; a word that is longer than a term 1 ; a word that is longer
            """)
    void itTellsTheseApart(String pattern, String kept, String dropped) {
        Screen screen = new Screen(parse(List.of(pattern)));
        assertThat(Regex.of(pattern).contains(kept)).isTrue();
        assertThat(candidates(screen, kept).get(0)).isTrue();
        assertThat(candidates(screen, dropped).get(0)).isFalse();
    }

    @Test
    void theBudgetTakesAnIdleScreenAndUseEarnsItBack() {
        Shortlist shortlist = new Shortlist(
                parse(IntStream.range(0, 100).mapToObj(i -> "word" + i + "!").toList()));
        assertThat(shortlist.candidatesIn("word7!", 0, 6).next()).isEqualTo(7);

        Budget.Account other = Budget.SHARED.open(() -> false);
        other.add(Budget.SHARED.limit());
        other.add(-Budget.SHARED.limit());
        assertThat(IntStream.range(0, 100)
                        .map(i -> shortlist.candidatesIn("word7!", 0, 6).next()))
                .startsWith(0)
                .endsWith(7);
    }

    private static List<Expression> parse(List<String> patterns) {
        return patterns.stream().map(pattern -> JavaParser.parse(pattern, 0)).toList();
    }

    private static BitSet candidates(Screen screen, String string) {
        Text text = new Text();
        text.set(string, 0, string.length());
        return screen.candidatesIn(text);
    }
}
