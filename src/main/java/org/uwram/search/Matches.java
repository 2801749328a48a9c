package org.uwram.search;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Optional;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** Hands out a cursor's matches in the forms that {@link Searcher} offers. */
final class Matches implements Spliterator<Match> {
    private final WindowCursor cursor;

    Matches(WindowCursor cursor) {
        this.cursor = cursor;
    }

    /** Runs a search that reads, and throws what a failed read did. */
    static <T> T reading(Supplier<T> search) throws IOException {
        try {
            return search.get();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    Optional<Match> first() {
        Optional<Match> first = cursor.advance() ? Optional.of(cursor.match()) : Optional.empty();
        cursor.close();
        return first;
    }

    void forEachWhile(Predicate<? super Match> action) {
        Objects.requireNonNull(action);
        while (cursor.advance() && action.test(cursor.match())) {}
        cursor.close();
    }

    /** What the action itself throws is not taken for a failed read. */
    void readEachWhile(Predicate<? super Match> action) throws IOException {
        Objects.requireNonNull(action);
        while (reading(cursor::advance) && action.test(cursor.match())) {}
        cursor.close();
    }

    String replace(CharSequence text, Function<? super Match, ? extends CharSequence> replacement) {
        StringBuilder replaced = new StringBuilder();
        int copied = 0;
        while (cursor.advance()) {
            Match match = cursor.match();
            // Matches of bytes grow to whole characters, and two of them may then share one.
            if (match.start() >= copied) {
                replaced.append(text, copied, (int) match.start())
                        .append(Objects.requireNonNull(replacement.apply(match)));
                copied = (int) match.end();
            }
        }
        cursor.close();
        return copied == 0
                ? text.toString()
                : replaced.append(text, copied, text.length()).toString();
    }

    Stream<Match> stream() {
        return StreamSupport.stream(this, false);
    }

    @Override
    public boolean tryAdvance(Consumer<? super Match> action) {
        boolean found = cursor.advance();
        if (found) {
            action.accept(cursor.match());
        }
        return found;
    }

    /** Never splits, because only one thread may read a confined segment. */
    @Override
    public @Nullable Spliterator<Match> trySplit() {
        return null;
    }

    @Override
    public long estimateSize() {
        return Long.MAX_VALUE;
    }

    @Override
    public int characteristics() {
        return ORDERED | NONNULL;
    }
}
