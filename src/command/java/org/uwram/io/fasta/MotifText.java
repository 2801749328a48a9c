package org.uwram.io.fasta;

import java.util.function.IntPredicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.uwram.text.Nucleotides;

/** Reads one motif as it is printed in a paper or on an order form, such as {@code 5'-GAT [TC]AC I-3'}. */
public final class MotifText {
    private static final Pattern ENDS =
            Pattern.compile("(?:([53])\\h*['\u2019\u2032\u00B4`])?(.*?)(?:([53])\\h*['\u2019\u2032\u00B4`])?");

    /** Spaces and dashes set groups apart, and a star marks a modified bond. */
    private static final Pattern SPACING = Pattern.compile("[\\h\\p{Pd}\u2212\u00AD\u200B]+|(?<=\\S)\\*");

    private static final Pattern CHOICE = Pattern.compile("\\[([A-Za-z/,]+)]|\\(([A-Za-z](?:/[A-Za-z])+)\\)");

    private MotifText() {}

    /** Returns IUPAC codes from the 5' end on, or throws with what is wrong. */
    public static String bases(String text) {
        if (isOnlyCodes(text)) {
            return text;
        }
        Matcher ends = ENDS.matcher(text.strip());
        String body = SPACING.matcher(ends.matches() ? ends.group(2) : text).replaceAll("");
        // Inosine pairs with every base.
        String codes = CHOICE.matcher(body)
                .replaceAll(MotifText::codeOfChoice)
                .replace('I', 'N')
                .replace('i', 'n');
        requireAll(text, codes, c -> Nucleotides.bases(c) != 0, "an IUPAC code; for amino acids, use --protein");
        boolean backwards = ends.matches() && ("3".equals(ends.group(1)) || "5".equals(ends.group(3)));
        return backwards ? new StringBuilder(codes).reverse().toString() : codes;
    }

    /** Returns one-letter codes, or throws with what is wrong. */
    public static String aminoAcids(String text) {
        String codes = text.replaceAll("[\\h\\p{Pd}]+", "");
        requireAll(text, codes, c -> c == '*' || (c < 0x80 && Character.isLetter(c)), "an amino acid");
        return codes;
    }

    /** Tells a sequence, even a mistyped one, from a name. */
    static boolean looksLikeBases(String cell) {
        long letters = cell.chars().filter(Character::isLetter).count();
        long plain = cell.chars()
                .filter(c -> Integer.bitCount(Nucleotides.bases(c)) == 1)
                .count();
        return letters >= 4
                && 5 * plain >= 3 * letters
                && !cell.matches("(?s).*(_|\\p{L}\\d(?!\\h*['\u2019\u2032])).*");
    }

    /** On a file of long reads, the expressions above would take as long as the search. */
    private static boolean isOnlyCodes(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (Nucleotides.bases(c) == 0) {
                return false;
            }
        }
        return !text.isEmpty();
    }

    private static String codeOfChoice(MatchResult choice) {
        String members = choice.group().replaceAll("\\P{L}", "");
        boolean known = members.chars().allMatch(c -> Nucleotides.bases(c) != 0);
        return known
                ? String.valueOf(
                        Nucleotides.code(members.chars().map(Nucleotides::bases).reduce(0, (a, b) -> a | b)))
                : Matcher.quoteReplacement(choice.group());
    }

    private static void requireAll(String text, String codes, IntPredicate valid, String what) {
        if (codes.isEmpty()) {
            throw new IllegalArgumentException("the motif '" + text + "' is empty");
        }
        for (int c : codes.codePoints().toArray()) {
            if (!valid.test(c)) {
                throw new IllegalArgumentException("the motif '" + text + "', position " + text.indexOf(c) + ": '"
                        + Character.toString(c) + "' is not " + what);
            }
        }
    }
}
