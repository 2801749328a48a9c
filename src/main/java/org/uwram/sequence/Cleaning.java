package org.uwram.sequence;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import org.uwram.text.Words;

/** What {@link Scorer#clean} does. */
final class Cleaning {
    /** Letters with a stroke, and ligatures, which Unicode does not take apart; and how each is spelt. */
    private static final String WHOLE_LETTERS = "øłđðħæœþς";

    private static final List<String> SPELLINGS = List.of("o", "l", "d", "d", "h", "ae", "oe", "th", "σ");
    private static final String APOSTROPHES = "'`\u2018\u2019\u02BC";

    private Cleaning() {}

    static String clean(CharSequence text) {
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKD)
                .toLowerCase(Locale.ROOT)
                .toUpperCase(Locale.ROOT)
                .toLowerCase(Locale.ROOT);
        StringBuilder clean = new StringBuilder();
        boolean gap = false;
        for (int at = 0, c; at < plain.length(); at += Character.charCount(c)) {
            c = plain.codePointAt(at);
            // Marks outside this block are vowels and the like, which are part of their words.
            if ((c >= 0x300 && c <= 0x36F) || APOSTROPHES.indexOf(c) >= 0 || Character.getType(c) == Character.FORMAT) {
                continue;
            }
            boolean kept = c != '_' && Words.isPartOfWord(c);
            if (kept) {
                int whole = WHOLE_LETTERS.indexOf(c);
                clean.append((gap && !clean.isEmpty()) ? " " : "")
                        .append(whole < 0 ? Character.toString(c) : SPELLINGS.get(whole));
            }
            gap = !kept;
        }
        return Normalizer.normalize(clean, Normalizer.Form.NFC);
    }
}
