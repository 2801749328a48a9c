package org.uwram.util.regex;

import java.util.Arrays;
import java.util.ConcurrentModificationException;
import java.util.Map;
import java.util.Objects;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.uwram.regex.strategy.Compiled;
import org.uwram.regex.strategy.Cursor;
import org.uwram.regex.syntax.Replacement;

/**
 * Searches one text with a {@link Pattern}. It has the members and the behaviour of {@link java.util.regex.Matcher},
 * which documents them in full. It is for one thread, and it ignores interrupts, except while it waits
 * for memory in a nearly full heap.
 *
 * <p>A matcher reads ahead. If its text is changed, reset it, or go on with {@link #find(int)}.
 */
public final class Matcher implements MatchResult {
    private static final long[] NO_BOUNDS = {};

    /** Most matchers find one match, and fail to find a second. */
    private static final int LOANS = 2;

    private Pattern pattern;
    private CharSequence text;
    private int groupCount;
    private int regionStart;
    private int regionEnd;
    private boolean transparent;
    private boolean anchoring = true;

    /** The start of the match, or -1 if there is none. The end then stays that of the last one. */
    private int start = -1;

    private int end;

    /** The start and the end of each group. They are worked out when one is first asked for. */
    private long[] bounds = NO_BOUNDS;

    private boolean hasBounds;

    /** Whether the pattern has been told so. */
    private boolean groupsAreUsed;

    private int appendedUpTo;

    /** Counts the searches and resets. */
    private long steps;

    /** Counts every change, to catch a callback that makes one. */
    private int changes;

    private final Request lastSearch;

    /** How many more searches borrow a cursor before this matcher makes its own. */
    private int loansLeft = LOANS;

    private @Nullable Cursor ownCursor;

    /** The number of the search after which that cursor stands ready for the next match, or -1. */
    private long lastFind = -1;

    private @Nullable JavaSearch inJava;
    private @Nullable Replacement replacement;

    Matcher(Pattern pattern, CharSequence text) {
        this.pattern = pattern;
        this.text = text;
        groupCount = pattern.groupCount();
        regionEnd = text.length();
        lastSearch = new Request(pattern, text);
    }

    /** {@return a replacement that stands for just this text} */
    public static String quoteReplacement(String s) {
        return java.util.regex.Matcher.quoteReplacement(s);
    }

    /** {@return the pattern in use} */
    public Pattern pattern() {
        return pattern;
    }

    /** Changes the pattern. The place in the text stays, and the groups of the last match are lost. */
    public Matcher usePattern(Pattern newPattern) {
        if (newPattern == null) {
            throw new IllegalArgumentException("Pattern cannot be null");
        }
        pattern = newPattern;
        groupCount = newPattern.groupCount();
        ownCursor = null;
        loansLeft = LOANS;
        groupsAreUsed = false;
        replacement = null;
        clearGroups();
        changes++;
        return this;
    }

    /** Starts again, with the whole text as the region. */
    public Matcher reset() {
        start = -1;
        end = appendedUpTo = regionStart = 0;
        regionEnd = text.length();
        steps++;
        changes++;
        return this;
    }

    /** Starts again on another text. */
    public Matcher reset(CharSequence input) {
        text = Objects.requireNonNull(input);
        if (ownCursor != null) {
            ownCursor.on(input, 0, 0);
        }
        return reset();
    }

    /** Starts again, and limits the search to a range. */
    public Matcher region(int start, int end) {
        Objects.checkFromToIndex(start, end, text.length());
        reset();
        regionStart = start;
        regionEnd = end;
        return this;
    }

    /** {@return where the region starts} */
    public int regionStart() {
        return regionStart;
    }

    /** {@return one past where the region ends} */
    public int regionEnd() {
        return regionEnd;
    }

    /** {@return whether look-around and word edges see past the region} */
    public boolean hasTransparentBounds() {
        return transparent;
    }

    /** Sets whether look-around and word edges see past the region. At first they do not. */
    public Matcher useTransparentBounds(boolean b) {
        if (b != transparent) {
            lastFind = -1;
        }
        transparent = b;
        return this;
    }

    /** {@return whether {@code ^} and {@code $} match at the region's ends} */
    public boolean hasAnchoringBounds() {
        return anchoring;
    }

    /** Sets whether {@code ^} and {@code $} match at the region's ends. At first they do. */
    public Matcher useAnchoringBounds(boolean b) {
        if (b != anchoring) {
            lastFind = -1;
        }
        anchoring = b;
        return this;
    }

    /** {@return whether the whole region matches} */
    public boolean matches() {
        return search(Request.Kind.MATCHES);
    }

    /** {@return whether a match starts where the region does} */
    public boolean lookingAt() {
        return search(Request.Kind.LOOKING_AT);
    }

    /** Moves on to the next match, and returns whether there is one. */
    public boolean find() {
        if (Request.nextStart(start, end, regionStart) > regionEnd) {
            clearGroups();
            return false;
        }
        return (ownCursor != null && lastFind == steps) ? findNext(ownCursor) : search(Request.Kind.FIND);
    }

    /** Starts again, and returns whether there is a match from an offset on. */
    public boolean find(int start) {
        Objects.checkFromToIndex(start, text.length(), text.length());
        // A loop that starts again where its last match ended keeps what the cursor knows of the text ahead.
        boolean goesOn = lastFind == steps
                && this.start < end
                && end == start
                && text instanceof String
                && lastSearch.isWholeText();
        reset();
        end = start;
        boolean found = (goesOn && ownCursor != null) ? findNext(ownCursor) : search(Request.Kind.FIND);
        if (!found) {
            end = 0;
        }
        return found;
    }

    /** {@return the matches that are left, found as they are consumed} */
    public Stream<MatchResult> results() {
        return StreamSupport.stream(new Results(), false);
    }

    /**
     * {@return whether the last search read to the end of the region} To answer, {@code java.util.regex} repeats that
     * search on the text as it is now, which can take any time or overflow the stack.
     */
    @SuppressWarnings("JdkObsolete")
    public boolean hitEnd() {
        return lastSearch.number > 0 && inJava().after(lastSearch).hitEnd();
    }

    /** {@return whether more text could undo the last match} It is answered as {@link #hitEnd} is. */
    @SuppressWarnings("JdkObsolete")
    public boolean requireEnd() {
        return lastSearch.number > 0 && inJava().after(lastSearch).requireEnd();
    }

    @Override
    public boolean hasMatch() {
        return start >= 0;
    }

    @Override
    public int start() {
        Snapshot.checkMatch(start);
        return start;
    }

    @Override
    public int start(int group) {
        return bound(group, 0);
    }

    @Override
    public int start(String name) {
        return start(numberOf(name));
    }

    @Override
    public int end() {
        Snapshot.checkMatch(start);
        return end;
    }

    @Override
    public int end(int group) {
        return bound(group, 1);
    }

    @Override
    public int end(String name) {
        return end(numberOf(name));
    }

    @Override
    @SuppressWarnings("NullAway") // As in Java, it is null only after usePattern, or a search from past the end.
    public String group() {
        return group(0);
    }

    @Override
    public @Nullable String group(int group) {
        int from = start(group);
        return from < 0 ? null : text.subSequence(from, end(group)).toString();
    }

    @Override
    public @Nullable String group(String name) {
        return group(numberOf(name));
    }

    @Override
    public int groupCount() {
        return groupCount;
    }

    @Override
    public Map<String, Integer> namedGroups() {
        return pattern.namedGroups();
    }

    /** {@return the present match, as a result that later searches do not change} */
    public MatchResult toMatchResult() {
        long[] copy = start >= 0 ? bounds().clone() : new long[2 * groupCount + 2];
        return new Snapshot(start, end, copy, namedGroups(), text);
    }

    /**
     * Appends the text since the last such call, and then a replacement for the match. In that, {@code $1} and
     * <code>${name}</code> stand for groups, and a backslash makes the next character literal.
     */
    public Matcher appendReplacement(StringBuilder sb, String replacement) {
        Snapshot.checkMatch(start);
        Objects.checkFromToIndex(appendedUpTo, start, text.length());
        Replacement parts = parse(replacement);
        sb.append(text, appendedUpTo, start);
        for (int i = 0; i < parts.groups.size(); i++) {
            int group = parts.groups.get(i);
            sb.append(parts.texts.get(i)).append(text, Math.max(0, start(group)), Math.max(0, end(group)));
        }
        sb.append(parts.texts.getLast());
        appendedUpTo = end;
        changes++;
        return this;
    }

    /** Like {@link #appendReplacement(StringBuilder, String)}. */
    @SuppressWarnings("JdkObsolete") // The JDK's matcher has it.
    public Matcher appendReplacement(StringBuffer sb, String replacement) {
        StringBuilder part = new StringBuilder();
        appendReplacement(part, replacement);
        sb.append(part);
        return this;
    }

    /** Appends the text after the last replaced match, and returns the builder. */
    public StringBuilder appendTail(StringBuilder sb) {
        return sb.append(text, appendedUpTo, text.length());
    }

    /** Like {@link #appendTail(StringBuilder)}. */
    @SuppressWarnings("JdkObsolete")
    public StringBuffer appendTail(StringBuffer sb) {
        return sb.append(text, appendedUpTo, text.length());
    }

    /** {@return the text with each match replaced} See {@link #appendReplacement(StringBuilder, String)}. */
    public String replaceAll(String replacement) {
        return replace(true, match -> replacement);
    }

    /** {@return the text with each match replaced by what a function gives for it} */
    public String replaceAll(Function<MatchResult, String> replacer) {
        return replace(true, Objects.requireNonNull(replacer));
    }

    /** {@return the text with its first match replaced} See {@link #appendReplacement(StringBuilder, String)}. */
    public String replaceFirst(String replacement) {
        Objects.requireNonNull(replacement, "replacement");
        return replace(false, match -> replacement);
    }

    /** {@return the text with its first match replaced by what a function gives for it} */
    public String replaceFirst(Function<MatchResult, String> replacer) {
        return replace(false, Objects.requireNonNull(replacer));
    }

    /** {@return the pattern, the region and the last match, for debugging} */
    @Override
    public String toString() {
        String match = start >= 0 ? Objects.toString(group(0), "") : "";
        return getClass().getName() + "[pattern=" + pattern + " region=" + regionStart + "," + regionEnd + " lastmatch="
                + match + "]";
    }

    private boolean search(Request.Kind kind) {
        Request request = lastSearch;
        request.ask(kind, pattern, text);
        request.regionStart = regionStart;
        request.regionEnd = regionEnd;
        request.transparent = transparent;
        request.anchoring = anchoring;
        beginSearch();
        Compiled compiled = pattern.compiled();
        // Some of Java's constructs match the half of a pair that ends a region, and others do not.
        return (compiled == null || request.isInsidePair(regionEnd)) ? searchInJava() : searchInLinearTime(compiled);
    }

    /** For a search that follows a successful one of the same cursor, with no setting changed since. */
    private boolean findNext(Cursor cursor) {
        beginSearch();
        return take(cursor, LinearSearch.find(cursor, lastSearch));
    }

    private void beginSearch() {
        lastSearch.previousStart = start;
        lastSearch.previousEnd = end;
        lastSearch.number = ++steps;
        changes++;
        start = -1;
        hasBounds = false;
    }

    private boolean searchInLinearTime(Compiled compiled) {
        Request request = lastSearch;
        boolean isFind = request.kind == Request.Kind.FIND;
        if (compiled.rulesOut(text, request.from(), regionEnd, !isFind)) {
            return false;
        }
        if (ownCursor == null && loansLeft > 0 && !(isFind && compiled.cursorsAreKept())) {
            loansLeft--;
            try (Cursor lent = compiled.lend(text, 0, 0)) {
                return take(lent, LinearSearch.run(lent, request));
            }
        }
        if (ownCursor == null) {
            ownCursor = compiled.cursorToKeep(text);
        }
        return take(ownCursor, LinearSearch.run(ownCursor, request));
    }

    private boolean take(Cursor cursor, boolean found) {
        if (!found) {
            return false;
        }
        start = (int) cursor.start();
        end = (int) cursor.end();
        if (ownCursor != null && lastSearch.kind == Request.Kind.FIND) {
            lastFind = lastSearch.number;
        }
        // A lent cursor is about to go, and any text but a string may change before a group is asked for.
        if (groupCount > 0 && ((ownCursor == null && cursor.hasSavedGroups()) || !(text instanceof String))) {
            makeRoomForBounds();
            cursor.writeGroups(bounds);
        }
        return true;
    }

    private boolean searchInJava() {
        java.util.regex.Matcher matcher = inJava().after(lastSearch);
        if (!inJava().found()) {
            return false;
        }
        start = matcher.start();
        end = matcher.end();
        makeRoomForBounds();
        for (int group = 0; group <= groupCount; group++) {
            bounds[2 * group] = matcher.start(group);
            bounds[2 * group + 1] = matcher.end(group);
        }
        return true;
    }

    private JavaSearch inJava() {
        if (inJava == null) {
            inJava = new JavaSearch();
        }
        return inJava;
    }

    private int bound(int group, int side) {
        Snapshot.checkMatch(start);
        Snapshot.checkGroup(group, groupCount);
        if (group == 0 && !hasBounds) {
            return side == 0 ? start : end;
        }
        return (int) (group == 0 ? bounds : bounds())[2 * group + side];
    }

    private long[] bounds() {
        if (!groupsAreUsed) {
            groupsAreUsed = true;
            Compiled compiled = pattern.compiled();
            if (compiled != null && groupCount > 0) {
                compiled.noteGroupsAreUsed();
            }
        }
        if (!hasBounds) {
            makeRoomForBounds();
            findGroups(Objects.requireNonNull(pattern.compiled()));
        }
        return bounds;
    }

    private void findGroups(Compiled compiled) {
        if (ownCursor != null) {
            ownCursor.writeGroups(bounds);
            return;
        }
        try (Cursor lent = compiled.lend(text, 0, 0)) {
            LinearSearch.prepare(lent, lastSearch);
            lent.at(start, end).writeGroups(bounds);
        }
    }

    private void clearGroups() {
        makeRoomForBounds();
        Arrays.fill(bounds, -1);
    }

    private void makeRoomForBounds() {
        if (bounds.length != 2 * groupCount + 2) {
            bounds = new long[2 * groupCount + 2];
        }
        hasBounds = true;
    }

    private int numberOf(String name) {
        Objects.requireNonNull(name, "Group name");
        Snapshot.checkMatch(start);
        Integer number = namedGroups().get(name);
        if (number == null) {
            throw new IllegalArgumentException("No group with name <" + name + ">");
        }
        return number;
    }

    /** A loop of replacements usually gives the same one each time. */
    private Replacement parse(String template) {
        if (replacement == null || !replacement.template.equals(template)) {
            replacement = new Replacement(template, groupCount, namedGroups());
        }
        return replacement;
    }

    private String replace(boolean all, Function<MatchResult, String> replacer) {
        if (!reset().find()) {
            return text.toString();
        }
        StringBuilder result = new StringBuilder();
        do {
            int expectedChanges = changes;
            String template = replacer.apply(this);
            checkUnchanged(expectedChanges);
            appendReplacement(result, template);
        } while (all && find());
        return appendTail(result).toString();
    }

    private void checkUnchanged(int expectedChanges) {
        if (changes != expectedChanges) {
            throw new ConcurrentModificationException();
        }
    }

    private final class Results extends Spliterators.AbstractSpliterator<MatchResult> {
        private boolean hasBegun;
        private boolean hasEnded;
        private int expectedChanges;

        Results() {
            super(Long.MAX_VALUE, Spliterator.ORDERED | Spliterator.NONNULL);
        }

        @Override
        public boolean tryAdvance(Consumer<? super MatchResult> action) {
            if (hasBegun && !hasEnded) {
                checkUnchanged(expectedChanges);
            }
            hasBegun = true;
            hasEnded = hasEnded || !find();
            expectedChanges = changes;
            if (!hasEnded) {
                action.accept(toMatchResult());
            }
            return !hasEnded;
        }
    }
}
