package org.uwram.regex;

import java.util.concurrent.CancellationException;

/** A text that stops an engine which reads it too often. */
public final class Impatient implements CharSequence {
    private final String text;
    private long readsLeft;

    public Impatient(String text) {
        this(text, 1_000_000);
    }

    public Impatient(String text, long mostReads) {
        this.text = text;
        readsLeft = mostReads;
    }

    @Override
    public char charAt(int index) {
        if (--readsLeft < 0) {
            throw new CancellationException("the text was read too often");
        }
        return text.charAt(index);
    }

    @Override
    public int length() {
        return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
        return text.substring(start, end);
    }

    @Override
    public String toString() {
        return text;
    }
}
