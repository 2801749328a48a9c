package org.uwram.cli.grep;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.uwram.io.bytes.Input;

/** A file being searched, and the line number and offset of places in its current buffer. */
final class SearchedFile {
    final Input input;
    final String name;
    final boolean named;

    private long firstLine = 1;
    private long firstOffset;

    /** The last place asked about, relative to the buffer's first line. Places are asked about in order. */
    private int known;

    private long knownLines;
    private long knownBytes;

    SearchedFile(Input input, String name, boolean named) {
        this.name = name;
        this.input = input;
        this.named = named;
        firstOffset = input.markLength();
    }

    /** Moves on to the next buffer. */
    void pass(Lines lines) {
        firstLine += lines.lineCount;
        firstOffset += lines.fileBytes;
        known = 0;
        knownLines = knownBytes = 0;
    }

    /** Returns the number of the current buffer's first line. */
    long line() {
        return firstLine;
    }

    long line(Lines lines, int at) {
        advance(lines, at);
        return firstLine + knownLines;
    }

    long offset(Lines lines, int at) {
        advance(lines, at);
        return firstOffset + knownBytes;
    }

    /** Like {@link #offset}, for a place that is asked about out of order. */
    long offsetOfAny(Lines lines, int at) {
        return firstOffset + bytesInFile(lines.text, lines.from, at);
    }

    /** Returns how many bytes some of the text took before it was turned into UTF-8. */
    int bytesInFile(byte[] text, int from, int to) {
        return (input.charset().equals(UTF_8) || !input.charset().canEncode())
                ? to - from
                : new String(text, from, to - from, UTF_8).getBytes(input.charset()).length;
    }

    private void advance(Lines lines, int at) {
        knownLines += lines.lineFeeds(lines.from + known, at);
        knownBytes += bytesInFile(lines.text, lines.from + known, at);
        known = at - lines.from;
    }
}
