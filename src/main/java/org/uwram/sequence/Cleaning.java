package org.uwram.sequence;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.uwram.text.Words;

/** What {@link Scorer#clean} does, in linear time. */
final class Cleaning {
    /** Letters with a stroke, and ligatures, which Unicode does not take apart; and how each is spelt. */
    private static final String WHOLE_LETTERS = "øłđðħæœþ";

    private static final List<String> SPELLINGS = List.of("o", "l", "d", "d", "h", "ae", "oe", "th");
    private static final String APOSTROPHES = "'`\u2018\u2019\u02BC";

    /** Far more combining marks than any language puts on one letter. */
    private static final int MAX_MARKS = 100;

    /** The two half-width signs of Japanese count as letters, but decompose into marks. */
    private static final Pattern RUN_OF_MARKS = Pattern.compile("[\\p{M}\uFF9E\uFF9F]{" + MAX_MARKS + "}");

    private Cleaning() {}

    static String clean(CharSequence text) {
        String plain = foldCase(normalize(text, Normalizer.Form.NFKD));
        StringBuilder clean = new StringBuilder();
        boolean gap = false;
        for (int at = 0, c; at < plain.length(); at += Character.charCount(c)) {
            c = plain.codePointAt(at);
            if (isAccent(c) || APOSTROPHES.indexOf(c) >= 0 || Character.getType(c) == Character.FORMAT) {
                continue;
            }
            if (c == '_' || !Words.isPartOfWord(c)) {
                gap = true;
                continue;
            }
            if (gap && !clean.isEmpty()) {
                clean.append(' ');
            }
            gap = false;
            int whole = WHOLE_LETTERS.indexOf(c);
            clean.append(whole < 0 ? Character.toString(c) : SPELLINGS.get(whole));
        }
        return normalize(clean, Normalizer.Form.NFC);
    }

    /** Marks outside this block are vowels and the like, which are part of their words. */
    private static boolean isAccent(int c) {
        return c >= 0x300 && c <= 0x36F;
    }

    /**
     * Goes a letter at a time. Given a whole text, the JDK copies it for every ß that becomes SS, and reads the word
     * again for every Σ.
     */
    private static String foldCase(String text) {
        StringBuilder folded = new StringBuilder(text.length());
        for (int at = 0, c; at < text.length(); at += Character.charCount(c)) {
            c = text.codePointAt(at);
            if (c < 0x80) {
                folded.appendCodePoint(Character.toLowerCase(c));
            } else {
                String upper = Character.toString(Character.toLowerCase(c)).toUpperCase(Locale.ROOT);
                folded.append(upper.toLowerCase(Locale.ROOT));
            }
        }
        return folded.toString();
    }

    /** The JDK sorts a run of combining marks in quadratic time, so it gets a long run in pieces. */
    private static String normalize(CharSequence text, Normalizer.Form form) {
        if (text.length() <= MAX_MARKS) {
            return Normalizer.normalize(text, form);
        }
        StringBuilder normal = new StringBuilder();
        int from = 0;
        for (Matcher run = RUN_OF_MARKS.matcher(text); run.find(); from = run.end()) {
            normal.append(Normalizer.normalize(text.subSequence(from, run.end()), form));
        }
        return normal.append(Normalizer.normalize(text.subSequence(from, text.length()), form))
                .toString();
    }
}
