package org.uwram.util.regex;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.regex.MatchResult;

/** One of our matchers and one of Java's, which are given the same calls and must give the same answers. */
final class Twins {
    final Matcher ours;
    final java.util.regex.Matcher theirs;

    /** Whether to compare the groups too, or only the whole match. */
    boolean withGroups;

    private final List<String> calls = new ArrayList<>();

    Twins(String pattern, int flags, CharSequence text, Pattern compiled) {
        ours = compiled.matcher(text);
        theirs = java.util.regex.Pattern.compile(pattern, flags).matcher(text);
        calls.add(pattern + " with flags " + flags + " in " + text);
    }

    /** Returns the answer, or the class of the exception. */
    Object both(String name, Function<Matcher, ?> onOurs, Function<java.util.regex.Matcher, ?> onTheirs) {
        calls.add(name);
        Object expected = outcome(() -> onTheirs.apply(theirs));
        assertThat(outcome(() -> onOurs.apply(ours))).as(this::story).isEqualTo(expected);
        return expected;
    }

    void compareMatch() {
        assertThat(describe(ours)).as(this::story).isEqualTo(describe(theirs));
    }

    List<Object> describe(MatchResult match) {
        List<Object> facts = new ArrayList<>(
                List.of(match.hasMatch(), match.groupCount(), outcome(match::start), outcome(match::end)));
        for (int i = 0; i <= ((withGroups && match.hasMatch()) ? match.groupCount() : 0); i++) {
            int group = i;
            facts.add(outcome(() -> match.start(group) + "-" + match.end(group) + " " + match.group(group)));
        }
        return facts;
    }

    private String story() {
        return calls.toString().replace("\n", "\\n").replace("\r", "\\r");
    }

    private static Object outcome(Callable<?> call) {
        try {
            Object answer = call.call();
            return (answer instanceof Matcher || answer instanceof java.util.regex.Matcher) ? "itself" : answer;
        } catch (Exception e) {
            return e instanceof IndexOutOfBoundsException ? IndexOutOfBoundsException.class : e.getClass();
        }
    }
}
