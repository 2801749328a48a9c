package org.uwram.text;

import java.nio.CharBuffer;

/** What {@code CharSequence} lacks on JDK 21. */
public final class CharSequences {
    private CharSequences() {}

    /** Copies a range of chars, in bulk where the class has a way to. */
    @SuppressWarnings("IfChainToSwitch") // A switch on types takes a cold JVM milliseconds to link.
    public static void getChars(CharSequence text, int from, int to, char[] target, int at) {
        if (text instanceof String string) {
            string.getChars(from, to, target, at);
        } else if (text instanceof StringBuilder builder) {
            builder.getChars(from, to, target, at);
        } else if (text instanceof StringBuffer buffer) {
            buffer.getChars(from, to, target, at);
        } else if (text instanceof CharBuffer buffer) {
            buffer.get(buffer.position() + from, target, at, to - from);
        } else {
            for (int i = from; i < to; i++) {
                target[at + i - from] = text.charAt(i);
            }
        }
    }
}
