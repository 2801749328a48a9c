package org.uwram.io.bytes;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A file or standard input, opened the one way that every command opens them: gzip and encoding go by content. */
public final class Input implements AutoCloseable {
    public static final String STANDARD_INPUT = "-";

    private static final byte[] GZIP = {0x1F, (byte) 0x8B, 8};
    private static final byte[] UTF_8_MARK = {(byte) 0xEF, (byte) 0xBB, (byte) 0xBF};
    private static final byte[] UTF_16LE_MARK = {(byte) 0xFF, (byte) 0xFE};
    private static final byte[] UTF_16BE_MARK = {(byte) 0xFE, (byte) 0xFF};
    private static final byte[] UTF_32LE_MARK = {(byte) 0xFF, (byte) 0xFE, 0, 0};
    private static final byte[] UTF_32BE_MARK = {0, 0, (byte) 0xFE, (byte) 0xFF};
    private static final int LONGEST_MARK = 4;

    private final String name;
    private final FileInputStream file;
    private final boolean owned;
    private final long size;
    private final boolean compressed;
    private final PushbackInputStream bytes;
    private final Charset charset;
    private final boolean declared;
    private final int markLength;

    private Input(String name, FileInputStream file, InputStream content, long size, @Nullable Charset encoding)
            throws IOException {
        this.name = name;
        this.file = file;
        owned = !FileDescriptor.in.equals(file.getFD());
        this.size = size;
        PushbackInputStream raw = new PushbackInputStream(content, LONGEST_MARK);
        compressed = startsWith(raw, GZIP);
        bytes = compressed ? new PushbackInputStream(Gzip.open(raw), LONGEST_MARK) : raw;
        byte[][] marks = {UTF_8_MARK, UTF_32LE_MARK, UTF_32BE_MARK, UTF_16LE_MARK, UTF_16BE_MARK};
        int mark = 0;
        while (mark < marks.length && !startsWith(bytes, marks[mark])) {
            mark++;
        }
        markLength = mark < marks.length ? marks[mark].length : 0;
        declared = markLength > 0 || encoding != null;
        charset = switch (mark) {
            case 0 -> UTF_8;
            case 1 -> Charset.forName("UTF-32LE");
            case 2 -> Charset.forName("UTF-32BE");
            case 3 -> UTF_16LE;
            case 4 -> UTF_16BE;
            default -> encoding == null ? UTF_8 : encoding.name().equals("UTF-16") ? UTF_16BE : encoding;
        };
    }

    /** Opens a file, or standard input for "-". A byte-order mark overrides the encoding, which is UTF-8 if null. */
    public static Input open(String operand, @Nullable Charset encoding) {
        String name = nameOf(operand);
        FileInputStream file = null;
        try {
            if (operand.equals(STANDARD_INPUT)) {
                FileInputStream in = new FileInputStream(FileDescriptor.in);
                return new Input(name, in, in, 0, encoding);
            }
            file = openFile(operand);
            Path path = Path.of(operand);
            return new Input(
                    name,
                    file,
                    file,
                    Files.isRegularFile(path) ? file.getChannel().size() : 0,
                    encoding);
        } catch (IOException e) {
            closeQuietly(file);
            throw new InputException(name, file == null ? 0 : 1, e);
        } catch (InvalidPathException e) {
            throw new InputException(name, e.getReason());
        }
    }

    /** Returns an input that has a name, but no file and no content. */
    public static Input empty(String name) {
        try {
            return new Input(name, new FileInputStream(new FileDescriptor()), InputStream.nullInputStream(), 0, null);
        } catch (IOException e) {
            throw new InputException(name, 0, e);
        }
    }

    public static String nameOf(String operand) {
        return operand.equals(STANDARD_INPUT) ? "(standard input)" : operand;
    }

    public String name() {
        return name;
    }

    public Charset charset() {
        return charset;
    }

    /** Returns whether a byte-order mark or the user chose the encoding. */
    public boolean isEncodingDeclared() {
        return declared;
    }

    public int markLength() {
        return markLength;
    }

    /** Returns the size of a regular file when it was opened, or else 0. */
    public long size() {
        return size;
    }

    /** Returns whether {@link #channel} holds the text as UTF-8, so that threads can read any part of it. */
    public boolean isRandomAccess() {
        return size > 0 && !compressed && charset.equals(UTF_8);
    }

    public FileChannel channel() {
        return file.getChannel();
    }

    /** Returns the share of a regular file that has been read in sequence, or else 0. */
    public double fractionRead() {
        try {
            return size > 0 ? (double) channel().position() / size : 0;
        } catch (IOException e) {
            return 0;
        }
    }

    /** Returns whether the next read might wait for another program. */
    public boolean mayBlock() {
        try {
            return size == 0 && file.available() == 0;
        } catch (IOException e) {
            // Files under /proc can be read, but cannot say how much they hold.
            return true;
        }
    }

    /** Returns the content as it is, with any byte-order mark. */
    public InputStream bytes() {
        return bytes;
    }

    /** Returns the content as UTF-8 with no byte-order mark. Invalid UTF-8 passes; other encodings get U+FFFD. */
    public InputStream utf8() throws IOException {
        bytes.readNBytes(new byte[markLength], 0, markLength);
        return charset.equals(UTF_8) ? bytes : new Transcoder(bytes, charset);
    }

    @Override
    public void close() {
        if (owned) {
            closeQuietly(bytes);
        }
    }

    /** Reads no further than it must, so that a pipe's first short line is not held up. */
    private static boolean startsWith(PushbackInputStream in, byte[] prefix) throws IOException {
        byte[] head = new byte[prefix.length];
        int count = 0;
        while (count < head.length
                && (count == 0 || head[count - 1] == prefix[count - 1])
                && in.read(head, count, 1) > 0) {
            count++;
        }
        in.unread(head, 0, count);
        return count == prefix.length && Arrays.equals(head, prefix);
    }

    private static FileInputStream openFile(String operand) throws IOException {
        try {
            return new FileInputStream(operand);
        } catch (FileNotFoundException e) {
            // Its message is "name (reason)".
            String message = String.valueOf(e.getMessage());
            int open = message.lastIndexOf('(');
            throw new FileSystemException(
                    operand, null, open < 0 ? message : message.substring(open + 1, message.length() - 1));
        }
    }

    private static void closeQuietly(@Nullable InputStream in) {
        try {
            if (in != null) {
                in.close();
            }
        } catch (IOException e) {
            // Nothing was written, so nothing is lost.
        }
    }
}
