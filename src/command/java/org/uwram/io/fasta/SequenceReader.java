package org.uwram.io.fasta;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.uwram.io.fasta.LineCursor.END;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;
import org.uwram.io.bytes.InputException;
import org.uwram.text.Unit;

/** Reads FASTA or FASTQ a piece at a time, so that a record may be larger than memory. */
public final class SequenceReader {
    public static final int MAX_NAME_BYTES = 1 << 16;

    private final String file;
    private final LineCursor cursor;
    private final byte[] nameBytes = new byte[MAX_NAME_BYTES + 1];
    private int marker;
    private String name = "";
    private long length;
    private long gaps;
    private boolean inSequence;
    private boolean atLineStart;
    private @Nullable OutputStream echo;

    public SequenceReader(String file, InputStream utf8) {
        this.file = file;
        cursor = new LineCursor(utf8);
    }

    /** Copies the records from here on, byte for byte, as they are read. */
    public void echoTo(OutputStream destination) {
        echo = destination;
        flushEcho();
    }

    /** Moves to the next record, once the last has been read to its end, and returns whether there is one. */
    public boolean next() {
        try {
            cursor.echoTo(null);
            int c;
            while ((c = cursor.peek()) != END && (isBlank(c) || c == ';')) {
                skipBlankOrComment(c);
            }
            if (c == END) {
                return false;
            }
            if (marker == 0 && c != '>' && c != '@') {
                throw fault("neither FASTA nor FASTQ: a record starts with > or @");
            }
            if (marker != 0 && c != marker) {
                throw fault("a FASTQ record must start with @");
            }
            marker = c;
            cursor.echoTo(echo);
            readHeader();
            return true;
        } catch (IOException e) {
            throw new InputException(file, cursor.line(), e);
        }
    }

    /** Returns the header up to its first space. */
    public String name() {
        return name;
    }

    public long line() {
        return cursor.line();
    }

    /** Returns whether the records have qualities, and so prove complete only at their end. */
    public boolean isFastq() {
        return marker == '@';
    }

    /** Returns how many gaps of an alignment have been passed in this record. */
    public long gaps() {
        return gaps;
    }

    /** Reads residues with no gap between them, and returns how many, or -1 at the record's end. */
    public int read(byte[] destination, int offset, int most) {
        int count = 0;
        try {
            while (inSequence && count < most) {
                int c = cursor.peek();
                if (c == END || (atLineStart && (isFastq() ? c == '+' || c == '@' : c == '>'))) {
                    if (count > 0) {
                        break;
                    }
                    finishRecord(c);
                } else if (c <= ' ' || (atLineStart && c == ';')) {
                    atLineStart = skipBlankOrComment(c);
                } else if (isFastq() || c == '*') {
                    count += cursor.takeRun(destination, offset + count, isFastq() ? most - count : 1);
                    atLineStart = false;
                } else if (LineCursor.isLetter(c)) {
                    count += cursor.takeLetters(destination, offset + count, most - count);
                    atLineStart = false;
                } else if (count > 0) {
                    // The caller gets the residues first, in case this is a fault.
                    break;
                } else {
                    skipDecoration(c);
                }
            }
        } catch (IOException e) {
            // A broken stream throws again at the next call, after the caller has what came before.
            if (count == 0) {
                throw new InputException(file, cursor.line(), e);
            }
        }
        length += count;
        flushEcho();
        return (count > 0 || inSequence) ? count : -1;
    }

    /** Reads the rest of the sequence. */
    public byte[] readAll() {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        byte[] piece = new byte[1 << 12];
        for (int count; (count = read(piece, 0, piece.length)) >= 0; ) {
            all.write(piece, 0, count);
        }
        return all.toByteArray();
    }

    private void readHeader() throws IOException {
        cursor.skip();
        while (cursor.peek() == ' ' || cursor.peek() == '\t') {
            cursor.skip();
        }
        int count = 0;
        while (cursor.peek() > ' ') {
            count += cursor.takeRun(nameBytes, count, nameBytes.length - count);
            if (count > MAX_NAME_BYTES) {
                throw fault("the record's name is over the limit of " + MAX_NAME_BYTES + " bytes");
            }
        }
        name = new String(nameBytes, 0, count, UTF_8);
        cursor.skipLine();
        length = gaps = 0;
        inSequence = atLineStart = true;
    }

    private void finishRecord(int next) throws IOException {
        inSequence = false;
        if (!isFastq()) {
            return;
        }
        if (next != '+') {
            throw fault("the FASTQ record " + name + " is cut short: it has no + line");
        }
        cursor.skipLine();
        // Only the count of qualities ends a record, because a line of them may start with @.
        long qualities = 0, firstLine = cursor.line();
        do {
            while (!cursor.takeLineBreak()) {
                if (cursor.peek() <= ' ') {
                    cursor.skip();
                } else {
                    qualities += cursor.takeRun(null, 0, Integer.MAX_VALUE);
                }
            }
        } while (qualities < length && cursor.peek() != END);
        if (qualities != length) {
            String problem = qualities < length
                    ? " is cut short: it has " + length + " bases but " + qualities + " qualities"
                    : " has " + length + " bases but another number of qualities";
            throw new InputException(file, firstLine, "the FASTQ record " + name + problem);
        }
    }

    /** Passes the numbers of a printed sequence, the gaps of an alignment, and the invisible marks of pasted text. */
    private void skipDecoration(int c) throws IOException {
        if (c >= 0x80) {
            ByteArrayOutputStream character = new ByteArrayOutputStream();
            do {
                character.write(cursor.peek());
                cursor.skip();
            } while (character.size() < 4 && Unit.isContinuation((byte) cursor.peek()));
            if (!character.toString(UTF_8).matches("[\\h\\p{Cf}]")) {
                throw fault("'" + character.toString(UTF_8) + "' is not a residue");
            }
        } else if (Character.isDigit(c) || c == '/' || isGap(c)) {
            if (isGap(c)) {
                gaps++;
            }
            cursor.skip();
            atLineStart = false;
        } else {
            throw fault(
                    c == '>'
                            ? "> stands inside a sequence; were two files joined without a line break?"
                            : "'" + (char) c + "' is not a residue");
        }
    }

    /** Returns whether a new line starts next. */
    private boolean skipBlankOrComment(int c) throws IOException {
        if (c == ';') {
            cursor.skipLine();
            return true;
        }
        if (!isBlank(c)) {
            throw fault("a control character (code " + c
                    + ") is not part of a sequence; if the file is UTF-16, use --encoding");
        }
        if (cursor.takeLineBreak()) {
            return true;
        }
        cursor.skip();
        return false;
    }

    private static boolean isGap(int c) {
        return c == '-' || c == '.' || c == '~';
    }

    /** Includes the end-of-file mark of DOS. */
    private static boolean isBlank(int c) {
        return c == ' ' || (c >= '\t' && c <= '\r') || c == 0x1A;
    }

    private void flushEcho() {
        try {
            cursor.echoTo(echo);
        } catch (IOException e) {
            throw new InputException(file, cursor.line(), e);
        }
    }

    private InputException fault(String problem) {
        return new InputException(file, cursor.line(), problem);
    }
}
