package org.uwram.io.bytes;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import org.jspecify.annotations.Nullable;

/**
 * A file or standard input, opened the one way that every command opens them: compression and encoding go by content.
 */
public final class Input implements AutoCloseable {
    public static final String STANDARD_INPUT = "-";

    private final String name;
    private final FileInputStream file;
    private final boolean owned;
    private final long size;
    private final boolean compressed;
    private final Head bytes;
    private final Encoding encoding;

    private Input(String name, FileInputStream file, Head raw, long size, @Nullable Charset named) throws IOException {
        this.name = name;
        this.file = file;
        owned = !FileDescriptor.in.equals(file.getFD());
        this.size = size;

        Compression compression = Compression.of(raw);
        compressed = compression != null;
        bytes = compression != null ? new Head(compression.open(raw)) : raw;
        encoding = Encoding.of(bytes, named);
    }

    /** Opens a file, or standard input for "-", unless it is the command's own output. */
    public static Input open(String operand, @Nullable Charset named) {
        if (OwnOutput.is(operand)) {
            throw OwnOutput.refusal(operand);
        }
        return openUnchecked(operand, -1, named, null);
    }

    /**
     * Opens even the output.
     *
     * @param knownSize that of a regular file if the caller knows it, and else -1
     * @param room where to read the file's start, so that a small file takes one call of the system
     */
    public static Input openUnchecked(String operand, long knownSize, @Nullable Charset named, byte @Nullable [] room) {
        String name = nameOf(operand);
        FileInputStream file = null;
        try {
            if (operand.equals(STANDARD_INPUT)) {
                FileInputStream in = new FileInputStream(FileDescriptor.in);
                return new Input(name, in, new Head(in), 0, named);
            }
            file = openFile(operand);
            long size = knownSize >= 0 ? knownSize : new File(operand).isFile() ? new File(operand).length() : 0;
            return new Input(name, file, room == null ? new Head(file) : new Head(file, room), size, named);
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
            return new Input(
                    name, new FileInputStream(new FileDescriptor()), new Head(InputStream.nullInputStream()), 0, null);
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

    public Encoding encoding() {
        return encoding;
    }

    public Charset charset() {
        return encoding.charset();
    }

    public int markLength() {
        return encoding.markLength();
    }

    /** Returns the size of a regular file when it was opened, or else 0. */
    public long size() {
        return size;
    }

    /** Returns whether {@link #channel} holds the text as UTF-8, so that threads can read any part of it. */
    public boolean isRandomAccess() {
        return size > 0 && !compressed && charset().equals(UTF_8);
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
            return size == 0 && !bytes.hasUnreadSample() && file.available() == 0;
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
        bytes.readNBytes(new byte[markLength()], 0, markLength());
        return charset().equals(UTF_8) ? bytes : new Transcoder(bytes, charset());
    }

    @Override
    public void close() {
        if (owned) {
            closeQuietly(bytes);
        }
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
