package org.uwram.regex.strategy;

import static org.uwram.regex.filter.Skipper.NOWHERE;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uwram.regex.automata.Text;
import org.uwram.regex.backtrack.Starts;
import org.uwram.regex.filter.Skipper;
import org.uwram.regex.syntax.Look;
import org.uwram.regex.syntax.Node;

/**
 * Finds the next place where a match could start. It first uses what needs no tables: an anchor at the start, the
 * length of the shortest match, a literal that every match holds, and the first character. Once the expression is no
 * longer cold, a {@link Skipper} takes over on long text.
 */
final class Prefilter {
    /** {@code String.indexOf} may compare this much at every position. */
    private static final int MAX_LITERAL = 64;

    /** A shorter literal says less about a text than the {@link RequiredBytes} around it. */
    private static final int MIN_RARE_LITERAL = 3;

    /** In less text, setting up a filter costs more than it saves. It pays sooner where it also finds many matches. */
    private static final int MIN_LENGTH_TO_FILTER = 256, MIN_LENGTH_AFTER_A_MATCH = 64;

    /** From this length, it pays to ask first whether a short text has any of the words that a match needs. */
    private static final int MIN_LENGTH_TO_SCREEN = 32;

    /** A caller who starts anew inside a text often finds a match close by. So no filter is set up for this much. */
    private static final int NEAR = 64;

    /** A cold expression skips no more than this at once, so that it can warm up on the way. */
    private static final int COLD_STRETCH = 4 << 10;

    /** {@code String.indexOf} passes about this many chars in a nanosecond. */
    private static final int LITERAL_SPEED = 4;

    private final @Nullable Starts starts;
    private final Usage usage;
    private final boolean anchored;
    private final int minLength;

    /** The longest run of plain characters in every match. It may be empty. */
    private final String literal;

    private final boolean startsWithLiteral;
    private final Node root;

    /** Made once the expression is no longer cold. Threads that race to do so make equal ones. */
    private @Nullable RequiredBytes requiredBytes;

    Prefilter(Node root, @Nullable Starts starts, Usage usage) {
        this.starts = starts;
        this.usage = usage;
        this.root = root;
        anchored = isAnchored(root);
        minLength = root.minLength();
        List<Node> items = anchored ? List.of() : root.inSequence();
        int bestStart = 0, bestEnd = 0, firstTaking = items.size();
        for (int i = 0, start = 0; i < items.size(); i++) {
            if (firstTaking > i && !takesNothing(items.get(i))) {
                firstTaking = i;
            }
            if (plain(items.get(i)) < 0) {
                start = i + 1;
            } else if (i + 1 - start > bestEnd - bestStart && i - start < MAX_LITERAL) {
                bestStart = start;
                bestEnd = i + 1;
            }
        }
        StringBuilder run = new StringBuilder(bestEnd - bestStart);
        for (int i = bestStart; i < bestEnd; i++) {
            run.appendCodePoint(plain(items.get(i)));
        }
        literal = run.toString();
        startsWithLiteral = bestStart == firstTaking;
    }

    /** Returns true only if a range of a text has no match. It takes no cursor, which would cost more than it does. */
    boolean rulesOut(Object text, int from, int to, boolean mustStartAtFrom) {
        if (to - from < minLength) {
            return true;
        }
        if (text instanceof String string) {
            if (mustStartAtFrom || anchored) {
                return starts != null && from < to && !starts.mayStartWith(string.charAt(from));
            }
            if (literal.length() < MIN_RARE_LITERAL && (literal.isEmpty() || !usage.isCold())) {
                return requiredBytes().areMissingFrom(string, from, to);
            }
            return to - from < MIN_LENGTH_TO_FILTER && indexOfLiteral(string, from, to) < 0;
        }
        return text instanceof byte[] bytes && !anchored && requiredBytes().areMissingFrom(bytes, from, to);
    }

    private RequiredBytes requiredBytes() {
        RequiredBytes known = requiredBytes;
        if (known == null && !usage.isCold()) {
            known = RequiredBytes.of(root, (starts == null || minLength == 0) ? null : starts.asciiFirst());
            requiredBytes = known;
        }
        return known != null ? known : RequiredBytes.NONE;
    }

    boolean mayStartAt(Input input, long at) {
        return input.to - at >= minLength
                && (starts == null || at == input.to || starts.mayStartWith(input.text.unit(at)));
    }

    /**
     * Returns the start of a character before which no match starts, or {@link Skipper#NOWHERE}. It may also fill the
     * cursor's batch with the matches from there on.
     */
    long next(Input input, Cursor cursor, long from) {
        Text text = input.text;
        if (input.to - from < minLength || (anchored && from != text.start)) {
            return NOWHERE;
        }
        long at = anchored ? from : skip(input, cursor, from);
        if (input.to - at < minLength) {
            return NOWHERE;
        }
        return (at == from || input.startsInsidePairs) ? at : text.align(at, from);
    }

    private long skip(Input input, Cursor cursor, long from) {
        Text text = input.text;
        boolean cold = usage.isCold();
        long length = text.end - from;
        int minLengthToFilter = cursor.hasFoundBefore() ? MIN_LENGTH_AFTER_A_MATCH : MIN_LENGTH_TO_FILTER;
        if (cursor.isFiltering() || (length >= minLengthToFilter && !cold && cursor.mayFilter(from))) {
            long nearEnd = (cursor.origin > 0 && !cursor.hasFoundBefore()) ? cursor.origin + NEAR : 0;
            if (from < nearEnd && starts != null) {
                from = starts.first(text, from, nearEnd);
                if (from < nearEnd) {
                    return from;
                }
            }
            Skipper skipper = cursor.skipperForLongText(from);
            if (skipper != null) {
                return skipper.next(text, from, cursor.batchIfUseful());
            }
        }
        if (text.string != null && !literal.isEmpty()) {
            long found = nextLiteral(text.string, (int) from, (int) text.end, cursor);
            if (found == NOWHERE || startsWithLiteral) {
                return found;
            }
        }
        boolean suitsScreen = from == cursor.origin && length >= MIN_LENGTH_TO_SCREEN && length < MIN_LENGTH_TO_FILTER;
        // With fewer than one start to try, trying it is quicker than the screen.
        if (suitsScreen
                && !cold
                && length * requiredBytes().shareOfStarts >= 1
                && cursor.cache().skipper(text.isUtf16()).screensOut(text, from)) {
            return NOWHERE;
        }
        if (starts == null) {
            return cursor.cache().skipper(text.isUtf16()).nextFirstByte(text, from);
        }
        long at = starts.first(text, from, cold ? Math.min(text.end, from + COLD_STRETCH) : text.end);
        usage.spend(at - from);
        return at;
    }

    /** The cursor keeps the place, or each attempt before it would look for it again. */
    private long nextLiteral(String string, int from, int to, Cursor cursor) {
        if (cursor.literalAt < from) {
            cursor.literalAt = indexOfLiteral(string, from, to);
            usage.spend(((cursor.literalAt < 0 ? to : cursor.literalAt) - from) / LITERAL_SPEED);
        }
        return cursor.literalAt < 0 ? NOWHERE : cursor.literalAt;
    }

    private int indexOfLiteral(String string, int from, int to) {
        return to == string.length() ? string.indexOf(literal, from) : string.indexOf(literal, from, to);
    }

    /** Returns the one character that a node matches, or -1. Half a surrogate pair must not be found in a whole one. */
    private static int plain(Node node) {
        int c = node instanceof Node.Chars chars ? chars.set().single() : -1;
        return (c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE) ? -1 : c;
    }

    private static boolean takesNothing(Node node) {
        return node instanceof Node.Anchor || node instanceof Node.Ahead || node instanceof Node.Behind;
    }

    private static boolean isAnchored(Node node) {
        return switch (node) {
            case Node.Anchor anchor -> anchor.look() == Look.TEXT_START;
            case Node.Group group -> isAnchored(group.body());
            case Node.Atomic atomic -> isAnchored(atomic.body());
            case Node.Sequence sequence ->
                !sequence.items().isEmpty() && isAnchored(sequence.items().getFirst());
            case Node.Choice choice -> {
                for (Node option : choice.options()) {
                    if (!isAnchored(option)) {
                        yield false;
                    }
                }
                yield true;
            }
            case Node.Chars chars -> false;
            case Node.Repeat repeat -> false;
            case Node.Ahead ahead -> false;
            case Node.Behind behind -> false;
        };
    }
}
