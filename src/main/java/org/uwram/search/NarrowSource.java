package org.uwram.search;

import org.jspecify.annotations.Nullable;
import org.uwram.text.Narrowing;

/** A {@code CharSequence} at one byte a char, for a {@link NarrowPlan}. */
final class NarrowSource extends Source {
    /** Asking how a string is stored allocates a few bytes, which only a long one is worth. */
    private static final int MIN_COPIED = 16384;

    /** A copy is searched while it is in the first-level cache. */
    private static final int MAX_COPY = 16384;

    private char[] chunk = {};
    private boolean latin1;
    private CharSequence text = "";
    private @Nullable NarrowPlan plan;
    private int from;
    private int next;

    NarrowSource open(NarrowPlan narrowPlan, CharSequence chars, int offset) {
        plan = narrowPlan;
        text = chars;
        boolean isLong = chars.length() - offset >= MIN_COPIED;
        latin1 = isLong && Narrowing.isLatin1(chars);
        from = offset;
        base = next = (isLong && !latin1 && chars instanceof String string) ? narrowPlan.skip(string, offset) : offset;
        if (chunk.length < Math.min(text.length() - from, EncodingSource.MAX_CHUNK)) {
            chunk = new char[(int) Math.min(2L * (text.length() - from), EncodingSource.MAX_CHUNK)];
        }
        return this;
    }

    @Override
    void close() {
        text = "";
        plan = null;
    }

    @Override
    long sizeHint() {
        return (long) text.length() - next;
    }

    @Override
    boolean isExhausted() {
        return next == text.length();
    }

    @Override
    int read(byte[] buffer, int at, int room) {
        int count = Math.min(Math.min(room, latin1 ? MAX_COPY : chunk.length), text.length() - next);
        if (latin1) {
            Narrowing.copyLowBytes((String) text, next, count, buffer, at);
        } else {
            Narrowing.narrow(text, next, count, chunk, buffer, at);
        }
        next += count;
        return count > 0 ? count : -1;
    }

    @Override
    boolean needsConfirming() {
        return plan != null && !plan.decisive;
    }

    @Override
    boolean confirms(int pattern, int start) {
        return plan != null && plan.confirms(pattern, text, from, (int) base + start);
    }
}
