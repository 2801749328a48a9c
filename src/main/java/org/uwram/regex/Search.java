package org.uwram.regex;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.uwram.LimitExceededException;
import org.uwram.regex.strategy.Cursor;
import org.uwram.regex.strategy.QuickSearch;
import org.uwram.regex.syntax.Replacement;
import org.uwram.runtime.Memory;

/** The ways to go through the matches in one text, which is a {@code CharSequence}, a byte array or a segment. */
record Search(Regex regex, Object text, long length) {
    interface Cut<T> {
        T part(long from, long to);
    }

    boolean contains() {
        QuickSearch quick = quickSearch();
        if (quick != null) {
            return quick.contains((String) text);
        }
        if (isRuledOut(0, false)) {
            return false;
        }
        try (Cursor cursor = lend()) {
            return cursor.anyEnd(0) >= 0;
        }
    }

    boolean matches() {
        if (isRuledOut(0, true)) {
            return false;
        }
        try (Cursor cursor = lend()) {
            return cursor.matches(false);
        }
    }

    long count() {
        try (Cursor cursor = lend()) {
            return cursor.count();
        }
    }

    @Nullable
    Groups find(long from) {
        Objects.checkFromToIndex(from, length, length);
        QuickSearch quick = quickSearch();
        if (quick != null && quick.canFind()) {
            long[] bounds = quick.find((String) text, (int) from);
            return bounds == null ? null : new Groups(this, bounds[0], bounds[1], 0, bounds);
        }
        if (isRuledOut(from, false)) {
            return null;
        }
        try (Cursor cursor = lend()) {
            return cursor.within(from, length).next() ? found(cursor) : null;
        }
    }

    /** It never splits, so that even a parallel stream reads the text from one thread. */
    <T> Stream<T> stream(Function<Groups, T> result) {
        return StreamSupport.stream(
                new Spliterators.AbstractSpliterator<T>(Long.MAX_VALUE, Spliterator.ORDERED | Spliterator.NONNULL) {
                    private final Cursor cursor = open();
                    private boolean hasEnded;

                    @Override
                    public boolean tryAdvance(Consumer<? super T> action) {
                        hasEnded = hasEnded || !cursor.next();
                        if (!hasEnded) {
                            action.accept(result.apply(found(cursor)));
                        }
                        return !hasEnded;
                    }

                    @Override
                    public @Nullable Spliterator<T> trySplit() {
                        return null;
                    }
                },
                false);
    }

    String replaceInChars(long most, BiConsumer<StringBuilder, Groups> replacement) {
        CharSequence chars = (CharSequence) text;
        Cursor cursor = open();
        if (!cursor.next()) {
            return chars.toString();
        }
        StringBuilder result = new StringBuilder(chars.length());
        int copied = 0;
        do {
            replacement.accept(result.append(chars, copied, (int) cursor.start()), found(cursor));
            copied = (int) cursor.end();
        } while (--most > 0 && cursor.next());
        return result.append(chars, copied, chars.length()).toString();
    }

    byte[] replaceInBytes(MemorySegment bytes, Replacement replacement) {
        List<MemorySegment> texts = replacement.texts.stream()
                .map(part -> MemorySegment.ofArray(part.getBytes(UTF_8)))
                .toList();
        GrowingBytes result = new GrowingBytes(length);
        long copied = 0;
        for (Cursor cursor = open(); cursor.next(); copied = cursor.end()) {
            Groups match = found(cursor);
            result.append(bytes, copied, cursor.start());
            for (int i = 0; i < texts.size(); i++) {
                result.append(texts.get(i), 0, texts.get(i).byteSize());
                if (i < replacement.groups.size()) {
                    result.append(bytes, match.start(replacement.groups.get(i)), match.end(replacement.groups.get(i)));
                }
            }
        }
        result.append(bytes, copied, length);
        return Arrays.copyOf(result.bytes, result.size);
    }

    /** By the rules of {@link java.util.regex.Pattern#split(CharSequence, int)}. */
    <T> List<T> split(int limit, Cut<T> cut) {
        List<T> parts = new ArrayList<>();
        long from = 0;
        int filled = 0;
        for (Cursor cursor = open(); parts.size() != limit - 1 && cursor.next(); ) {
            if (cursor.end() > 0) {
                parts.add(cut.part(from, cursor.start()));
                if (from < cursor.start()) {
                    filled = parts.size();
                }
                from = cursor.end();
            }
        }
        parts.add(cut.part(from, length));
        return Collections.unmodifiableList(
                (limit != 0 || from < length || from == 0) ? parts : parts.subList(0, filled));
    }

    private @Nullable QuickSearch quickSearch() {
        return text instanceof String string ? regex.compiled().quickSearchFor(string) : null;
    }

    private boolean isRuledOut(long from, boolean mustStartThere) {
        return length <= Integer.MAX_VALUE && regex.compiled().rulesOut(text, (int) from, (int) length, mustStartThere);
    }

    private Cursor lend() {
        return regex.compiled().lend(text, 0, length);
    }

    /** For a search that runs the caller's code between its matches, or may never be finished. */
    private Cursor open() {
        return new Cursor(regex.compiled(), text, 0, length);
    }

    private Groups found(Cursor cursor) {
        if (!cursor.hasSavedGroups() || regex.groupCount() == 0) {
            return new Groups(this, cursor.start(), cursor.end(), 0, null);
        }
        int firstSlot = cursor.firstSavedSlot();
        return new Groups(this, cursor.start(), cursor.end(), firstSlot, cursor.copySavedBounds(firstSlot));
    }

    private static final class GrowingBytes {
        byte[] bytes;
        int size;

        GrowingBytes(long expected) {
            bytes = new byte[(int) Math.min(expected, 1 << 20)];
        }

        void append(MemorySegment source, long from, long to) {
            long needed = size + to - from;
            if (needed > Memory.MAX_ARRAY_LENGTH) {
                throw new LimitExceededException("the length in bytes of the result", needed, Memory.MAX_ARRAY_LENGTH);
            }
            if (needed > bytes.length) {
                int capacity = (int) Math.min(Memory.MAX_ARRAY_LENGTH, Math.max(needed, 2L * size));
                Memory.require("the result", capacity);
                bytes = Arrays.copyOf(bytes, capacity);
            }
            MemorySegment.copy(source, JAVA_BYTE, Math.max(0, from), bytes, size, (int) (to - from));
            size = (int) needed;
        }
    }
}
