package org.uwram.io.bytes;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * How one file spells its text.
 *
 * @param markLength how many bytes its byte-order mark takes, or 0
 * @param declared whether a mark or the user chose the character set
 * @param suspected UTF-16 in one of its byte orders, if the file looks like that but does not say so
 */
public record Encoding(
        Charset charset,
        int markLength,
        boolean declared,
        @Nullable Charset suspected) {
    private static final String[] MARKS = {"efbbbf", "fffe0000", "0000feff", "fffe", "feff"};
    private static final String[] MARKED = {"UTF-8", "UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE"};

    /**
     * A byte-order mark decides, since each file has its own encoding. But two bytes can pass for a mark by chance, so
     * against an encoding that the user named, the text must bear the mark out.
     */
    static Encoding of(Head head, @Nullable Charset named) throws IOException {
        for (int i = 0; i < MARKS.length && head.startsWithAnyOf("\u00EF\u00FF\0\u00FE"); i++) {
            if (head.startsWith(MARKS[i])) {
                Charset marked = Charset.forName(MARKED[i]);
                if (named == null
                        || i == 0
                        || (isWide(named) && named.name().regionMatches(0, MARKED[i], 0, "UTF-16".length()))
                        || isText(head.sample(), marked)) {
                    return new Encoding(marked, MARKS[i].length() / 2, true, null);
                }
            }
        }
        if (named == null) {
            return new Encoding(UTF_8, 0, false, head.hasZero() ? byteOrder(head.sample(), "UTF-16") : null);
        }
        boolean orderIsOpen = named.name().equals("UTF-16") || named.name().equals("UTF-32");
        Charset found = orderIsOpen ? byteOrder(head.sample(), named.name()) : named;
        return new Encoding(found != null ? found : Charset.forName(named.name() + "BE"), 0, true, null);
    }

    /** Returns whether ASCII takes more than a byte a character. */
    static boolean isWide(Charset charset) {
        return charset.name().contains("UTF-16") || charset.name().contains("UTF-32");
    }

    private static @Nullable Charset byteOrder(byte[] sample, String family) {
        // The top byte of most characters is zero. It comes first in big-endian text, and last in little-endian.
        int width = family.equals("UTF-16") ? 2 : 4, zerosFirst = 0, zerosLast = 0;
        for (int i = 0; i < sample.length; i++) {
            if (sample[i] == 0 && i % width == 0) {
                zerosFirst++;
            } else if (sample[i] == 0 && i % width == width - 1) {
                zerosLast++;
            }
        }
        int more = Math.max(zerosFirst, zerosLast), fewer = Math.min(zerosFirst, zerosLast);
        if (more < 2 || more <= 2 * fewer) {
            return null;
        }
        Charset order = Charset.forName(family + (zerosLast > zerosFirst ? "LE" : "BE"));
        return isText(sample, order) ? order : null;
    }

    /** Real text has some ASCII, if only its line breaks, and no odd control characters. */
    private static boolean isText(byte[] sample, Charset charset) {
        String text = new String(sample, charset);
        int ascii = 0;
        // The sample may end inside a character.
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if ((c < ' ' && "\t\n\f\r\033".indexOf(c) < 0) || (c == '\uFFFD' && i < text.length() - 1)) {
                return false;
            }
            if (c < 0x80) {
                ascii++;
            }
        }
        return ascii > text.length() / 16;
    }
}
