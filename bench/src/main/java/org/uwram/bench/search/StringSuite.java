package org.uwram.bench.search;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.uwram.bench.harness.Case;
import org.uwram.bench.harness.Corpus;
import org.uwram.bench.harness.Suite;
import org.uwram.search.Searcher;

public final class StringSuite extends Suite {
    private static final String CONTAINS = "String.contains";
    private static final String REGEX = "java.util.regex";
    private static final int CHARS_A_CALL = 400_000;

    public StringSuite() {
        super("strings", "Strings", "G chars/s", """
                Which of many `String`s of one length contain a word, or any of five. They are cut from English, from
                Russian, which Java keeps at two bytes a char, and from a log. Few of them hold a match. The regular
                expression reuses its `Matcher`.
                """);
        for (int length : new int[] {16, 40, 200, 2000, 100_000}) {
            words(Corpus.ENGLISH, length, "Sherlock");
            words(Corpus.RUSSIAN, length, "Мориарти");
            words(Corpus.LOG, length, "deadlock");
        }
        for (int length : new int[] {40, 200, 2000}) {
            words(Corpus.ENGLISH, length, "Sherlock", "Watson", "harbour", "detective", "pistol");
            words(Corpus.RUSSIAN, length, "Мориарти", "Лестрейд", "гавань", "сыщик", "револьвер");
            words(Corpus.LOG, length, "deadlock", "FATAL", "refused", "OutOfMemory", "panic");
            caseless(Corpus.ENGLISH, length, "sherlock", Pattern.CASE_INSENSITIVE);
            caseless(Corpus.RUSSIAN, length, "мориарти", Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
        }
        summary("One word in `String`s of 16 to 200 chars", "`String.contains`", "One word.* (16|40|200) ", CONTAINS);
        summary("One word in longer `String`s", "`String.contains`", "One word.*,000", CONTAINS);
        summary("Five words in `String`s", "five `contains`", "Five", CONTAINS);
        summary("A word in any case, in `String`s", "`java.util.regex`", "Any case", REGEX);
    }

    private void words(Corpus corpus, int length, String... words) {
        add(
                        words.length == 1 ? "One word" : "Five words",
                        corpus,
                        length,
                        Searcher.builder().patterns(List.of(words)))
                .against(CONTAINS, () -> {
                    String[] texts = pieces(corpus, length);
                    return () -> {
                        long count = 0;
                        for (String text : texts) {
                            for (String word : words) {
                                if (text.contains(word)) {
                                    count++;
                                    break;
                                }
                            }
                        }
                        return count;
                    };
                });
    }

    private void caseless(Corpus corpus, int length, String word, int flags) {
        add("Any case", corpus, length, Searcher.builder().pattern(word).ignoreCase())
                .against(REGEX, () -> {
                    String[] texts = pieces(corpus, length);
                    Matcher matcher = Pattern.compile(word, flags).matcher("");
                    return () -> {
                        long count = 0;
                        for (String text : texts) {
                            if (matcher.reset(text).find()) {
                                count++;
                            }
                        }
                        return count;
                    };
                });
    }

    private Case add(String kind, Corpus corpus, int length, Searcher.Builder builder) {
        return add("%s, %s, %,d chars".formatted(kind, corpus.label, length), CHARS_A_CALL, () -> {
            String[] texts = pieces(corpus, length);
            Searcher searcher = builder.build();
            return () -> {
                long count = 0;
                for (String text : texts) {
                    if (searcher.contains(text)) {
                        count++;
                    }
                }
                return count;
            };
        });
    }

    private static String[] pieces(Corpus corpus, int length) throws IOException {
        String text = new String(corpus.bytes(), UTF_8);
        return IntStream.range(0, CHARS_A_CALL / length)
                .mapToObj(i -> text.substring(i * length, (i + 1) * length))
                .toArray(String[]::new);
    }
}
