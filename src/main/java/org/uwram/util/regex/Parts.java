package org.uwram.util.regex;

import java.util.Spliterators;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The parts of a text between the matches, less any empty ones at the end. It first reads the text when it is used. */
final class Parts extends Spliterators.AbstractSpliterator<String> {
    private final Pattern pattern;
    private final CharSequence text;
    private @Nullable Matcher matcher;
    private int from;

    /** Empty parts are held back until one follows that is not. */
    private int emptyParts;

    private @Nullable String waiting;

    Parts(Pattern pattern, CharSequence text) {
        super(Long.MAX_VALUE, ORDERED | NONNULL);
        this.pattern = pattern;
        this.text = text;
    }

    @Override
    public boolean tryAdvance(Consumer<? super String> action) {
        if (matcher == null) {
            matcher = pattern.matcher(text);
            waiting = text.isEmpty() ? "" : null;
        }
        while (waiting == null && from < text.length()) {
            readPart(matcher);
        }
        if (waiting == null) {
            return false;
        }
        if (emptyParts > 0) {
            emptyParts--;
            action.accept("");
        } else {
            String part = waiting;
            waiting = null;
            action.accept(part);
        }
        return true;
    }

    private void readPart(Matcher matcher) {
        boolean found = matcher.find();
        int end = found ? matcher.start() : text.length();
        if (from < end) {
            waiting = text.subSequence(from, end).toString();
        } else if (matcher.end() > 0) {
            emptyParts++;
        }
        from = found ? matcher.end() : text.length();
    }
}
