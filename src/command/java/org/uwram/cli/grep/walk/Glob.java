package org.uwram.cli.grep.walk;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Turns a glob, as grep reads it, into a regular expression. {@code {a,b}} stands for either, too. */
final class Glob {
    private static final Pattern TOKEN =
            Pattern.compile("(?s)\\\\(.)|\\[([!^]?+)(]?+(?:\\[:[a-z]+:]|\\\\.|[^]])*+)]|.");
    private static final Pattern MEMBER = Pattern.compile("(?s)\\[:([a-z]+):]|\\\\?(.)(?:-\\\\?(.))?");
    private static final Pattern CHOICE = Pattern.compile("\\{[^{},]*+,[^{}]*+}");

    private Glob() {}

    static Pattern compile(String glob) {
        StringBuilder regex = new StringBuilder("(?sU)");
        boolean inChoice = false;
        for (Matcher token = TOKEN.matcher(glob); token.find(); ) {
            String text = token.group();
            if (token.group(3) != null) {
                regex.append(token.group(2).isEmpty() ? "[" : "[^")
                        .append(members(token.group(3)))
                        .append(']');
            } else if (text.equals("*") || text.equals("?")) {
                regex.append(text.equals("*") ? ".*" : ".");
            } else if (text.equals("{")
                    && CHOICE.matcher(glob).region(token.start(), glob.length()).lookingAt()) {
                inChoice = true;
                regex.append("(?:");
            } else if (inChoice && (text.equals(",") || text.equals("}"))) {
                inChoice = text.equals(",");
                regex.append(inChoice ? '|' : ')');
            } else {
                regex.append(escaped(token.group(1) != null ? token.group(1) : text));
            }
        }
        try {
            return Pattern.compile(regex.toString());
        } catch (PatternSyntaxException e) {
            throw new IllegalArgumentException("the glob " + glob + " is malformed: " + e.getDescription(), e);
        }
    }

    private static String members(String list) {
        StringBuilder members = new StringBuilder();
        for (Matcher member = MEMBER.matcher(list); member.find(); ) {
            members.append(member.group(1) != null ? "\\p{" + member.group(1) + "}" : escaped(member.group(2)));
            members.append(member.group(3) != null ? "-" + escaped(member.group(3)) : "");
        }
        return members.toString();
    }

    private static String escaped(String character) {
        return "\\x{" + Integer.toHexString(character.codePointAt(0)) + "}";
    }
}
