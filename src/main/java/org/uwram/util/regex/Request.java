package org.uwram.util.regex;

/** All that decides the result of one of a matcher's searches. */
final class Request {
    enum Kind {
        FIND,
        LOOKING_AT,
        MATCHES
    }

    Kind kind = Kind.FIND;
    Pattern pattern;
    CharSequence text;
    int regionStart;
    int regionEnd;
    boolean transparent;
    boolean anchoring;

    /** The match before it, as {@link Matcher} keeps that. */
    int previousStart;

    int previousEnd;

    /** Counts the matcher's searches and resets. An engine that ran the number before this one can just go on. */
    long number;

    Request(Pattern pattern, CharSequence text) {
        this.pattern = pattern;
        this.text = text;
    }

    /** Returns where a search goes on after a match. After an empty one, that is a char later. */
    static int nextStart(int start, int end, int regionStart) {
        return Math.max(regionStart, start == end ? end + 1 : end);
    }

    /** Storing a reference in a long-lived object costs the collector's bookkeeping, so this stores only changes. */
    @SuppressWarnings("ReferenceEquality")
    void ask(Kind newKind, Pattern newPattern, CharSequence newText) {
        if (kind != newKind) {
            kind = newKind;
        }
        if (pattern != newPattern) {
            pattern = newPattern;
        }
        if (text != newText) {
            text = newText;
        }
    }

    int from() {
        return kind == Kind.FIND ? nextStart(previousStart, previousEnd, regionStart) : regionStart;
    }

    boolean isWholeText() {
        return regionStart == 0 && regionEnd == text.length();
    }

    boolean isInsidePair(int at) {
        return at > 0
                && at < text.length()
                && Character.isLowSurrogate(text.charAt(at))
                && Character.isHighSurrogate(text.charAt(at - 1));
    }
}
