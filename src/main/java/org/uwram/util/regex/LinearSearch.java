package org.uwram.util.regex;

import org.jspecify.annotations.Nullable;
import org.uwram.regex.automata.Text;
import org.uwram.regex.backtrack.Surroundings;
import org.uwram.regex.strategy.Cursor;
import org.uwram.regex.strategy.Input;

/** Runs a matcher's searches on a {@link Cursor}. */
final class LinearSearch {
    private LinearSearch() {}

    /** Returns whether there is a match, which the cursor then holds. */
    static boolean run(Cursor cursor, Request request) {
        prepare(cursor, request);
        return switch (request.kind) {
            case LOOKING_AT -> cursor.lookingAt();
            case MATCHES -> cursor.matches(true);
            case FIND -> find(cursor, request);
        };
    }

    static void prepare(Cursor cursor, Request request) {
        setBounds(cursor.input, request);
        cursor.input.text.ignoresInterrupts = true;
        cursor.input.startsInsidePairs = request.pattern.mayStartInsidePairs();
        cursor.within(request.from(), request.regionEnd);
    }

    /** The cursor must be prepared, or stand after the previous match. */
    static boolean find(Cursor cursor, Request request) {
        boolean found = cursor.next();
        if (found
                && cursor.input.startsInsidePairs
                && cursor.start() > request.from()
                && request.isInsidePair((int) cursor.start())
                && !request.pattern.startsInsidePairs()) {
            cursor.input.startsInsidePairs = false;
            found = cursor.within(cursor.start() + 1, request.regionEnd).next();
        }
        return found;
    }

    /** The usual kinds of region are simply a text of their own, or the rest of the whole text. */
    private static void setBounds(Input input, Request request) {
        int start = request.regionStart, end = request.regionEnd;
        boolean seesAll = request.transparent && !request.anchoring,
                seesNothing = !request.transparent && request.anchoring;
        if (end == request.text.length() && (start == 0 || seesAll)) {
            input.text.setRange(0, end);
            input.surroundings = null;
        } else {
            input.text.setRange(start, end);
            boolean isOwnText = seesNothing && !cutsTwoChars(request, start);
            input.surroundings = isOwnText ? null : surroundingsOf(request, input.surroundings);
        }
    }

    /** Java looks across a region's start to see a surrogate pair or a CR LF whole. */
    private static boolean cutsTwoChars(Request request, int at) {
        return request.isInsidePair(at) || (at > 0 && request.text.charAt(at - 1) == '\r');
    }

    private static Surroundings surroundingsOf(Request request, @Nullable Surroundings last) {
        Surroundings surroundings =
                (last != null && last.transparent() == request.transparent && last.anchoring() == request.anchoring)
                        ? last
                        : new Surroundings(new Text(), request.transparent, request.anchoring);
        surroundings.whole().set(request.text, 0, request.text.length());
        return surroundings;
    }
}
