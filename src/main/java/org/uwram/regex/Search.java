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
import org.uwram.regex.find.Finder;
import org.uwram.runtime.Memory;
import org.uwram.search.Searcher;

/** The ways to go through the matches in one text, which is a {@code CharSequence}, a byte array or a segment. */
record Search(Regex regex, Object text, long length) {
    interface Cut<T> {
        T part(long from, long to);
    }

    boolean contains() {
        try (Finder finder = open(0)) {
            return finder.earliestEnd(0) >= 0;
        }
    }

    boolean matches() {
        try (Finder finder = open(0)) {
            return finder.matches();
        }
    }

    long count() {
        Searcher words = regex.plan().searcherFor(length);
        if (words != null) {
            return text instanceof CharSequence chars
                    ? words.count(chars)
                    : text instanceof byte[] bytes ? words.count(bytes) : words.count((MemorySegment) text);
        }
        try (Finder finder = open(0)) {
            return finder.count();
        }
    }

    @Nullable
    Groups find(long from) {
        Objects.checkFromToIndex(from, length, length);
        try (Finder finder = open(from)) {
            long[] bounds = regex.groupsAreUsed ? finder.groupsOfFirstCandidate(regex.groupCount()) : null;
            if (bounds != null) {
                return new Groups(regex, text, length, bounds[0], bounds[1], bounds);
            }
            return finder.next() ? found(finder) : null;
        }
    }

    /** It never splits, so that even a parallel stream reads the text from one thread. */
    <T> Stream<T> stream(Function<Groups, T> result) {
        return StreamSupport.stream(
                new Spliterators.AbstractSpliterator<T>(Long.MAX_VALUE, Spliterator.ORDERED | Spliterator.NONNULL) {
                    private @Nullable Finder finder = open(0);

                    @Override
                    public boolean tryAdvance(Consumer<? super T> action) {
                        if (finder != null && finder.next()) {
                            action.accept(result.apply(found(finder)));
                            return true;
                        }
                        if (finder != null) {
                            finder.close();
                            finder = null;
                        }
                        return false;
                    }

                    @Override
                    public @Nullable Spliterator<T> trySplit() {
                        return null;
                    }
                },
                false);
    }

    String replaceInChars(BiConsumer<StringBuilder, Groups> replacement) {
        CharSequence chars = (CharSequence) text;
        try (Finder finder = open(0)) {
            if (!finder.next()) {
                return chars.toString();
            }
            StringBuilder result = new StringBuilder(chars.length());
            int copied = 0;
            do {
                replacement.accept(result.append(chars, copied, (int) finder.start()), found(finder));
                copied = (int) finder.end();
            } while (finder.next());
            return result.append(chars, copied, chars.length()).toString();
        }
    }

    byte[] replaceInBytes(MemorySegment bytes, Replacement replacement) {
        List<MemorySegment> texts = replacement.texts.stream()
                .map(part -> MemorySegment.ofArray(part.getBytes(UTF_8)))
                .toList();
        GrowingBytes result = new GrowingBytes(length);
        long copied = 0;
        try (Finder finder = open(0)) {
            for (; finder.next(); copied = finder.end()) {
                Groups match = found(finder);
                result.append(bytes, copied, finder.start());
                for (int i = 0; i < texts.size(); i++) {
                    result.append(texts.get(i), 0, texts.get(i).byteSize());
                    if (i < replacement.groups.size()) {
                        result.append(
                                bytes, match.start(replacement.groups.get(i)), match.end(replacement.groups.get(i)));
                    }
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
        try (Finder finder = open(0)) {
            while (parts.size() != limit - 1 && finder.next()) {
                if (finder.end() > 0) {
                    parts.add(cut.part(from, finder.start()));
                    filled = from < finder.start() ? parts.size() : filled;
                    from = finder.end();
                }
            }
        }
        parts.add(cut.part(from, length));
        return Collections.unmodifiableList(
                (limit != 0 || from < length || from == 0) ? parts : parts.subList(0, filled));
    }

    private Finder open(long from) {
        return regex.plan().open(text, 0, length).within(from, length);
    }

    private Groups found(Finder finder) {
        return new Groups(regex, text, length, finder.start(), finder.end(), null);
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
