package org.uwram.io.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The words that tell what a table's columns and rows are. They are data, in vocabulary.txt. */
enum Vocabulary {
    AMOUNT,
    QUANTITY,
    OTHER_MONEY,
    OWED,
    HEADING,
    PART,
    TOTAL,
    BALANCE,
    QUALIFIER,
    DEBIT,
    CREDIT,
    SIGN,
    FROM,
    TO;

    private static final Pattern NOT_LETTERS = Pattern.compile("\\P{L}+");
    private static final Properties WORDS = load();

    /** Returns the words of this kind. Debits and credits come in pairs, in the same order. */
    List<String> words() {
        return List.of(Objects.requireNonNull(WORDS.getProperty(name())).split(" +", -1));
    }

    static Set<String> union(Vocabulary... kinds) {
        return Stream.of(kinds).flatMap(kind -> kind.words().stream()).collect(Collectors.toSet());
    }

    boolean isIn(String cell) {
        return !Collections.disjoint(words(), wordsOf(cell));
    }

    static List<String> wordsOf(String cell) {
        return NOT_LETTERS
                .splitAsStream(cell.toLowerCase(Locale.ROOT))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    private static Properties load() {
        try (Reader in = new InputStreamReader(
                Objects.requireNonNull(Vocabulary.class.getResourceAsStream("vocabulary.txt")), UTF_8)) {
            Properties words = new Properties();
            words.load(in);
            return words;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
