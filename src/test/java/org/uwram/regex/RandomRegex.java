package org.uwram.regex;

import java.util.Random;
import java.util.StringJoiner;
import org.uwram.regex.syntax.Expression;
import org.uwram.regex.syntax.JavaParser;

/** Seeded expressions in Java's syntax, and texts made of the same few characters. */
public record RandomRegex(Random random, boolean withLookAround) {
    private static final String[] LETTERS = {
        "a", "a", "b", "b", "c", "A", "k", " ", "1", "\n", "\r", "-", "é", "я", "Я", "ſ", "\u0301", "夏", "😀", "\u2028"
    };
    private static final String[] SETS = {
        ".",
        ".",
        "[ab]",
        "[^a]",
        "[a-c]",
        "\\w",
        "\\W",
        "\\d",
        "\\s",
        "\\S",
        "\\p{L}",
        "\\P{Lu}",
        "[\\w&&[^b]]",
        "[^\\s1[я]]",
        "[é-я]",
        "[J-L]",
        "[a😀]",
        "\\Qa-\\E",
        "\\x61",
        "\\h",
        "\\v",
        "[]a-]"
    };
    private static final String[] ANCHORS = {"^", "$", "\\b", "\\B", "\\A", "\\z", "\\Z", ""};
    private static final String[] REPEATS = {
        "*", "+", "?", "*", "+", "?", "{2}", "{0,2}", "{1,3}", "{2,}", "{0}", "{3,9}"
    };
    private static final String[] FLAGS = {"", "", "", "(?i)", "(?iu)", "(?m)", "(?s)", "(?md)", "(?d)", "(?U)"};

    public String pattern() {
        String pattern = pick(FLAGS) + choice(2 + random.nextInt(2));
        return JavaParser.parse(pattern, 0).has(Expression.JAVA_MAY_DIFFER) ? pattern() : pattern;
    }

    /** A text holds surrogate pairs only if asked to. */
    public String text(int length, boolean pairs) {
        StringBuilder text = new StringBuilder();
        int kinds = 1 + random.nextInt(LETTERS.length);
        while (text.length() < length) {
            String letter = LETTERS[random.nextInt(kinds)];
            text.append((pairs || letter.length() == 1) ? letter : "\r\n");
            text.repeat("-", (length > 100 && random.nextInt(8) == 0) ? random.nextInt(60) : 0);
        }
        return text.toString();
    }

    private String choice(int depth) {
        StringJoiner options = new StringJoiner("|");
        int count = random.nextInt(3) > 0 ? 1 : random.nextInt(12) > 0 ? 2 + random.nextInt(2) : 12;
        for (int i = 0; i < count; i++) {
            StringBuilder items = new StringBuilder();
            for (int n = random.nextInt(10) == 0 ? 0 : 1 + random.nextInt(4); n > 0; n--) {
                items.append(count > 3 ? LETTERS[random.nextInt(6)] : item(depth));
            }
            options.add(items);
        }
        return options.toString();
    }

    private String item(int depth) {
        int kind = random.nextInt(depth > 0 ? 12 : 9);
        if (kind == 8) {
            return pick(ANCHORS);
        }
        if (withLookAround && depth > 0 && random.nextInt(5) == 0) {
            return random.nextInt(3) == 0 ? behind() : pick(new String[] {"(?=", "(?!"}) + choice(depth - 1) + ")";
        }
        String atom;
        if (kind < 5) {
            atom = LETTERS[random.nextInt(random.nextBoolean() ? 5 : LETTERS.length)];
        } else if (kind < 8) {
            atom = pick(SETS);
        } else {
            atom = pick(new String[] {"(", "(", "(?:", withLookAround ? "(?>" : "(?:"}) + choice(depth - 1) + ")";
        }
        String manner = pick(new String[] {"", "", "", "?", withLookAround ? "+" : ""});
        return random.nextInt(5) < 2 ? atom + pick(REPEATS) + manner : atom;
    }

    /** Java takes only a body whose longest match it can tell, or one with a single endless run. */
    private String behind() {
        String first = random.nextBoolean() ? pick(SETS) : pick(LETTERS), second = pick(SETS);
        String body = switch (random.nextInt(9)) {
            case 0 -> first + second;
            case 1 -> "(" + first + "|" + second + pick(LETTERS) + ")";
            case 2 -> first + pick(ANCHORS) + second + pick(new String[] {"?", "{1,3}", "{0,2}?", "{1,2}+"});
            case 3 -> pick(LETTERS) + pick(new String[] {"[ab]*", "\\w+", "[^-]*"}) + pick(new String[] {"", "a"});
            case 4 -> first + "(?=" + choice(0) + ")";
            case 5 -> "^|" + first;
            default -> first;
        };
        return pick(new String[] {"(?<=", "(?<!"}) + body + ")";
    }

    private String pick(String[] choices) {
        return choices[random.nextInt(choices.length)];
    }
}
