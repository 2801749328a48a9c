package org.uwram.regex;

import java.util.ArrayList;
import java.util.List;

/**
 * A replacement as {@link java.util.regex.Matcher#appendReplacement} reads it: texts, with a group between each two.
 */
final class Replacement {
    final List<String> texts = new ArrayList<>();
    final List<Integer> groups = new ArrayList<>();

    private final String template;
    private int at;

    Replacement(String template, Regex regex) {
        this.template = template;
        StringBuilder text = new StringBuilder();
        while (at < template.length()) {
            char c = template.charAt(at++);
            if ((c == '\\' || c == '$') && at == template.length()) {
                throw fault("ends in " + c + "; write \\" + c + " for that character");
            }
            if (c == '$') {
                texts.add(text.toString());
                text.setLength(0);
                groups.add(template.charAt(at) == '{' ? named(regex) : numbered(regex));
            } else {
                text.append(c == '\\' ? template.charAt(at++) : c);
            }
        }
        texts.add(text.toString());
    }

    void appendTo(StringBuilder result, CharSequence text, Groups match) {
        for (int i = 0; i < groups.size(); i++) {
            int start = (int) match.start(groups.get(i));
            result.append(texts.get(i)).append(text, Math.max(0, start), Math.max(0, (int) match.end(groups.get(i))));
        }
        result.append(texts.getLast());
    }

    private int named(Regex regex) {
        int end = template.indexOf('}', at);
        Integer number = end < 0 ? null : regex.namedGroups().get(template.substring(at + 1, end));
        if (number == null) {
            throw fault(end < 0 ? "lacks a closing brace" : "names no group in $" + template.substring(at, end + 1));
        }
        at = end + 1;
        return number;
    }

    /** Further digits count for as long as there is such a group. */
    private int numbered(Regex regex) {
        int number = digit();
        if (number < 0) {
            throw fault("has a $ before neither a digit nor a {name}; write \\$ for a dollar sign");
        }
        for (at++; digit() >= 0 && 10 * number + digit() <= regex.groupCount(); at++) {
            number = 10 * number + digit();
        }
        if (number > regex.groupCount()) {
            throw new IndexOutOfBoundsException("there is no group " + number);
        }
        return number;
    }

    private int digit() {
        return at < template.length() ? "0123456789".indexOf(template.charAt(at)) : -1;
    }

    private IllegalArgumentException fault(String problem) {
        return new IllegalArgumentException("the replacement \"" + template + "\" " + problem);
    }
}
