package org.uwram.regex.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * A replacement as {@link java.util.regex.Matcher#appendReplacement} reads it: texts, with a group between each two.
 */
public final class Replacement {
    public final List<String> texts = new ArrayList<>();
    public final List<Integer> groups = new ArrayList<>();

    public final String template;
    private int at;

    public Replacement(String template, int groupCount, Map<String, Integer> names) {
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
                groups.add(template.charAt(at) == '{' ? named(names) : numbered(groupCount));
            } else {
                text.append(c == '\\' ? template.charAt(at++) : c);
            }
        }
        texts.add(text.toString());
    }

    private int named(Map<String, Integer> names) {
        int end = template.indexOf('}', at);
        Integer number = end < 0 ? null : names.get(template.substring(at + 1, end));
        if (number == null) {
            throw fault(end < 0 ? "lacks a closing brace" : "names no group in $" + template.substring(at, end + 1));
        }
        at = end + 1;
        return number;
    }

    /** Further digits count for as long as there is such a group. */
    private int numbered(int groupCount) {
        int number = digit();
        if (number < 0) {
            throw fault("has a $ before neither a digit nor a {name}; write \\$ for a dollar sign");
        }
        for (at++; digit() >= 0 && 10 * number + digit() <= groupCount; at++) {
            number = 10 * number + digit();
        }
        if (number > groupCount) {
            throw new IndexOutOfBoundsException("No group " + number);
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
