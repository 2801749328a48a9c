package org.uwram.io.bytes;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A file or standard input, opened the one way that every command opens them: compression and encoding go by content.
 */
public final class Input implements AutoCloseable {
    public static final String STANDARD_INPUT = "-";

    private final String name;
    private final FileInputStream file;
    private final @Nullable RegularFile regular;
    private final boolean standard;
    private final long size;
    private final boolean compressed;
    private final Head bytes;
    private final Encoding encoding;

    private Input(
            String name,
            FileInputStream file,
            @Nullable RegularFile regular,
            Head raw,
            long size,
            @Nullable Charset named)
            throws IOException {
        this.name = name;
        this.file = file;
        this.regular = regular;
        standard = FileDescriptor.in.equals(file.getFD());
        this.size = size;

        Compression compression = Compression.of(raw);
        compressed = compression != null;
        bytes = compression != null ? new Head(new Members(compression, raw)) : raw;
        encoding = Encoding.of(bytes, named);
    }

    /** Opens a file, or standard input for "-", unless it is the command's own output. */
    public static Input open(String operand, @Nullable Charset named) {
        if (OwnOutput.is(operand)) {
            throw OwnOutput.refusal(operand);
        }
        return openEvenIfOutput(operand, named);
    }

    public static Input openEvenIfOutput(String operand, @Nullable Charset named) {
        boolean standard = operand.equals(STANDARD_INPUT);
        FileInputStream file = standard ? new FileInputStream(FileDescriptor.in) : openFile(operand);
        try {
            File path = new File(standard ? "/dev/stdin" : operand);
            RegularFile regular = path.isFile() ? new RegularFile(file) : null;
            long size = (regular == null || standard) ? 0 : regular.size;
            return new Input(nameOf(operand), file, regular, new Head(regular == null ? file : regular), size, named);
        } catch (IOException e) {
            if (!standard) {
                closeQuietly(file);
            }
            throw new InputException(nameOf(operand), standard ? 0 : 1, e);
        }
    }

    /** Opens a regular file of a known size that fits a buffer, and reads it into that with one call of the system. */
    public static Input openSmall(String path, long size, @Nullable Charset named, byte[] buffer) {
        FileInputStream file = openFile(path);
        try {
            return new Input(path, file, null, new Head(file, buffer), size, named);
        } catch (IOException e) {
            closeQuietly(file);
            throw new InputException(path, 1, e);
        }
    }

    /** Returns an input that has a name, but no file and no content. */
    public static Input empty(String name) {
        try {
            Head nothing = new Head(InputStream.nullInputStream());
            return new Input(name, new FileInputStream(new FileDescriptor()), null, nothing, 0, null);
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

    /** Returns the size that a regular file had when it was opened by name, or else 0. */
    public long size() {
        return size;
    }

    /** Returns whether the file holds the text as UTF-8, so that threads can read any part of it. */
    public boolean isRandomAccess() {
        return size > 0 && !compressed && charset().equals(UTF_8);
    }

    /**
     * Reads a range of a file that {@link #isRandomAccess}, as far as the file goes. Any thread may call this, and the
     * result holds until that thread's next call.
     */
    public ByteBuffer view(long offset, int length) throws IOException {
        return Objects.requireNonNull(regular).view(offset, length);
    }

    /** Returns whether this is standard input from a plain file, where the next program can go on reading. */
    public boolean canUnread() {
        return standard && regular != null && !compressed;
    }

    /** Leaves all but so many bytes to the next program. */
    public void unreadAfter(long bytes) throws IOException {
        Objects.requireNonNull(regular).unreadAfter(bytes);
    }

    /** Returns the share of a regular file that has been read in sequence, or else 0. */
    public double fractionRead() {
        try {
            return regular == null ? 0 : regular.fractionRead();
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
        if (!standard) {
            closeQuietly(bytes);
        }
    }

    private static FileInputStream openFile(String operand) {
        try {
            return new FileInputStream(operand);
        } catch (FileNotFoundException e) {
            // Its message is "name (reason)".
            String message = String.valueOf(e.getMessage());
            int open = message.lastIndexOf('(');
            throw new InputException(operand, open < 0 ? message : message.substring(open + 1, message.length() - 1));
        }
    }

    private static void closeQuietly(InputStream in) {
        try {
            in.close();
        } catch (IOException e) {
            // Nothing was written, so nothing is lost.
        }
    }
}
