package org.uwram.util.regex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.regex.PatternSyntaxException;
import org.junit.jupiter.api.Test;
import org.uwram.regex.Impatient;
import org.uwram.regex.NaiveRegex;
import org.uwram.regex.RandomRegex;
import org.uwram.testing.Kernel;
import org.uwram.testing.Seeds;

/** Seeded expressions, and seeded sequences of calls, against {@code java.util.regex}. */
@SuppressWarnings({"JdkObsolete", "UnnecessaryStringBuilder"}) // Every member is compared, on every kind of text.
class DropInPropertyTest {
    private static final int SEEDS = Seeds.upTo(10_000);
    private static final String[] REPLACEMENTS = {"", "x", "<$0>", "\\$\\\\", "$9", "${none}", "$", "a\\", "$x"};

    /** Pieces that make well-formed, odd and malformed expressions alike. */
    private static final String[] TOKENS = (" \n a a b B ß é 😀 1 2 _ - , : = ! < > & && ^ $ . * + ? | ( ( ) ) [ [ ] ]"
                    + " { } # (?: (?= (?! (?<= (?<! (?> (?<n> (?i) (?iu) (?x) (?-x) (?s: (?U) (?m) (?d) [^ {2}"
                    + " {1,} {0,1} a-c \\ \\Q \\E \\b \\B \\d \\W \\s \\R \\v \\h \\1 \\k<n> \\G \\Z \\z \\A"
                    + " \\p{L} \\pL \\P{Lu} \\p \\x41 \\x \\x{1F600} \\u0061 \\uD83D \\uDE00 \\0 \\01 \\c \\t"
                    + " \\n \\e \\- \\] \\# \\N \\X")
            .split("(?<!^) ", -1);

    @Test
    void anySequenceOfCallsHasJavasAnswers() {
        checkCalls(SEEDS, 14);
    }

    @Kernel
    @Test
    void soItHasInTextThatIsLongEnoughToFilter() {
        checkCalls(Math.max(40, SEEDS / 20), 1500);
    }

    @Test
    void anySyntaxIsReadOrRefusedAsJavaDoes() {
        int accepted = 0, linear = 0;
        for (int seed = 0; seed < 20 * SEEDS; seed++) {
            Random random = new Random(seed);
            StringBuilder written = new StringBuilder();
            for (int n = 1 + random.nextInt(7); n > 0; n--) {
                written.append(TOKENS[random.nextInt(TOKENS.length)]);
            }
            String pattern = written.toString();
            int flags = random.nextInt(3) == 0 ? (1 << random.nextInt(9)) | (2 << random.nextInt(8)) : 0;
            java.util.regex.Pattern expected;
            try {
                expected = java.util.regex.Pattern.compile(pattern, flags);
            } catch (PatternSyntaxException e) {
                assertThatThrownBy(() -> Pattern.compile(pattern, flags), "%s with flags %d", pattern, flags)
                        .isInstanceOf(PatternSyntaxException.class)
                        .hasMessage(e.getMessage());
                continue;
            }
            Pattern ours = Pattern.compile(pattern, flags);
            assertThat(ours.flags()).as(pattern).isEqualTo(expected.flags());
            assertThat(ours.namedGroups()).as(pattern).isEqualTo(expected.namedGroups());
            Twins twins = new Twins(pattern, flags, "aab Bßẞ ssé😀😀1_-,:&^#]\r\n\u0001\t A" + pattern + "\n", ours);
            twins.both("replaceAll", matcher -> matcher.replaceAll("<$0>"), matcher -> matcher.replaceAll("<$0>"));
            accepted++;
            if (ours.isLinear()) {
                linear++;
            }
        }
        assertThat(accepted).isGreaterThan(4 * SEEDS);
        assertThat(linear).isGreaterThan(accepted * 2 / 3);
    }

    private static void checkCalls(int seeds, int length) {
        int checked = 0, withGroups = 0;
        for (int seed = 0; seed < seeds; seed++) {
            RandomRegex source = new RandomRegex(new Random(seed), seed % 2 == 0);
            String pattern = source.pattern(), other = source.pattern();
            String text = source.text(source.random().nextInt(length), true), otherText = source.text(length / 2, true);
            if (!javaEnds(pattern, text + otherText) || !javaEnds(other, text + otherText)) {
                continue;
            }
            Pattern compiled = Pattern.compile(pattern);
            assertThat(compiled.isLinear()).as(pattern).isTrue();
            if (seed % 4 > 1) {
                compiled.compiled().expectWork(Integer.MAX_VALUE);
            }
            Twins twins = new Twins(pattern, 0, seed % 5 == 0 ? new StringBuilder(text) : text, compiled);
            twins.withGroups = !NaiveRegex.javaMayKeepAbandonedGroups(pattern);
            if (twins.withGroups && twins.ours.groupCount() > 0) {
                withGroups++;
            }
            compareSplits(compiled, twins.theirs.pattern(), text);
            for (int call = 0; call < 25; call++) {
                makeCall(twins, source.random(), other, otherText, text.length());
            }
            checked++;
        }
        assertThat(checked).isGreaterThan(seeds * 2 / 3);
        assertThat(withGroups).isGreaterThan(checked / 20);
    }

    private static void makeCall(Twins twins, Random random, String other, String otherText, int length) {
        int from = random.nextInt(length + 2), to = from + random.nextInt(length + 2 - from);
        boolean flag = random.nextBoolean();
        String replacement = REPLACEMENTS[random.nextInt(REPLACEMENTS.length)];
        int kind = random.nextInt(24);
        Object answer = switch (kind) {
            case 0, 1 -> twins.both("matches", Matcher::matches, java.util.regex.Matcher::matches);
            case 2, 3 -> twins.both("lookingAt", Matcher::lookingAt, java.util.regex.Matcher::lookingAt);
            case 4 -> twins.both("find " + from, m -> m.find(from), m -> m.find(from));
            case 5, 6, 7 -> twins.both("region " + from + " " + to, m -> m.region(from, to), m -> m.region(from, to));
            case 8 ->
                twins.both("transparent " + flag, m -> m.useTransparentBounds(flag), m -> m.useTransparentBounds(flag));
            case 9 -> twins.both("anchoring " + flag, m -> m.useAnchoringBounds(flag), m -> m.useAnchoringBounds(flag));
            case 10 ->
                flag
                        ? twins.both("reset", m -> m.reset(), m -> m.reset())
                        : twins.both("reset " + otherText, m -> m.reset(otherText), m -> m.reset(otherText));
            case 11 -> {
                twins.withGroups = !NaiveRegex.javaMayKeepAbandonedGroups(other);
                yield twins.both(
                        "use " + other,
                        m -> m.usePattern(Pattern.compile(other)),
                        m -> m.usePattern(java.util.regex.Pattern.compile(other)));
            }
            case 12, 13 ->
                twins.both("hitEnd", m -> m.hitEnd() + " " + m.requireEnd(), m -> m.hitEnd() + " " + m.requireEnd());
            case 14 ->
                twins.both(
                        "append " + replacement,
                        m -> m.appendReplacement(new StringBuffer(), replacement)
                                .appendTail(new StringBuilder())
                                .toString(),
                        m -> m.appendReplacement(new StringBuffer(), replacement)
                                .appendTail(new StringBuilder())
                                .toString());
            case 15 -> twins.both("replaceAll", m -> m.replaceAll("<$0>"), m -> m.replaceAll("<$0>"));
            case 16 ->
                twins.both(
                        "replaceFirst " + replacement,
                        m -> m.replaceFirst(replacement),
                        m -> m.replaceFirst(replacement));
            case 17 ->
                twins.both(
                        "results",
                        m -> m.results().map(twins::describe).toList(),
                        m -> m.results().map(twins::describe).toList());
            default -> twins.both("find", Matcher::find, java.util.regex.Matcher::find);
        };
        twins.compareMatch();
        boolean searched = kind < 5 || kind > 14;
        if (searched && !twins.theirs.hasMatch() && !(answer instanceof Class<?>)) {
            // After a failure, Java's matcher stands wherever some part of the expression last matched.
            twins.both("hitEnd", Matcher::hitEnd, java.util.regex.Matcher::hitEnd);
            int start = twins.theirs.regionStart(), end = twins.theirs.regionEnd();
            twins.both("same region", m -> m.region(start, end), m -> m.region(start, end));
        }
    }

    private static void compareSplits(Pattern ours, java.util.regex.Pattern theirs, String text) {
        for (int limit = -1; limit < 4; limit++) {
            assertThat(ours.split(text, limit)).as("%s in %s", ours, text).isEqualTo(theirs.split(text, limit));
            assertThat(ours.splitWithDelimiters(text, limit))
                    .as("%s in %s", ours, text)
                    .isEqualTo(theirs.splitWithDelimiters(text, limit));
        }
        assertThat(ours.splitAsStream(text).toList())
                .as("%s in %s", ours, text)
                .isEqualTo(theirs.splitAsStream(text).toList());
    }

    private static boolean javaEnds(String pattern, String text) {
        try {
            java.util.regex.Matcher matcher =
                    java.util.regex.Pattern.compile("(?:" + pattern + ")(?!)").matcher(new Impatient(text));
            return !matcher.find();
        } catch (CancellationException | StackOverflowError e) {
            return false;
        }
    }
}
