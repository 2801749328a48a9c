package org.uwram.io.bytes;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.Arrays;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A whole file in memory, for the commands that need all of it at once. */
public final class Contents {
    /** Decoding and splitting a file takes a few times its size, so each may have this share of the heap. */
    private static final int HEAP_SHARE = 16;

    private static final int MAX_BYTES = 1 << 30;

    private final String name;
    private final byte[] bytes;
    private final Charset charset;
    private final Encoding encoding;
    private final int markLength;

    private Contents(String name, byte[] bytes, Encoding encoding) {
        this.name = name;
        this.bytes = bytes;
        this.encoding = encoding;
        charset = encoding.charset();
        markLength = encoding.markLength();
    }

    public static int maxBytes() {
        return (int) Math.min(MAX_BYTES, Runtime.getRuntime().maxMemory() / HEAP_SHARE);
    }

    public static InputException tooLarge(String file, String what) {
        return new InputException(
                file,
                "the " + what + " is over the limit of " + maxBytes() + " bytes, which is 1/" + HEAP_SHARE
                        + " of the heap (see -Xmx) and at most 1 GiB");
    }

    public static Contents read(String operand, @Nullable Charset named) {
        try (Input input = Input.open(operand, named)) {
            byte[] bytes = input.size() > maxBytes() ? null : input.bytes().readNBytes(maxBytes() + 1);
            if (bytes == null || bytes.length > maxBytes()) {
                throw tooLarge(input.name(), "file");
            }
            return new Contents(input.name(), bytes, input.encoding());
        } catch (IOException e) {
            throw new InputException(Input.nameOf(operand), 0, e);
        }
    }

    /**
     * Reads a file of patterns. The encoding that was named for the text is its own only if nothing speaks against it.
     */
    public static Contents readBeside(String operand, @Nullable Charset ofText) {
        Contents file = read(operand, null);
        String bytes = new String(file.bytes, ISO_8859_1);
        boolean ascii = bytes.chars().allMatch(c -> c < 0x80);
        boolean utf8 = bytes.indexOf(0) < 0 && Arrays.equals(new String(file.bytes, UTF_8).getBytes(UTF_8), file.bytes);
        Charset own = file.encoding.suspected();
        if (own == null && ofText != null && (!utf8 || (ascii && bytes.contains("\033")))) {
            own = (Encoding.isWide(ofText) && bytes.indexOf(0) < 0 && bytes.contains("\n")) ? null : ofText;
        }
        return (file.encoding.declared() || own == null)
                ? file
                : new Contents(file.name, file.bytes, new Encoding(own, 0, true, null));
    }

    public String name() {
        return name;
    }

    /** Returns the content as it is, with any byte-order mark. */
    public byte[] bytes() {
        return bytes;
    }

    /** Returns whether the text starts as FASTA does, after any white space. It need not be valid further on. */
    public boolean startsAsFasta() {
        return new String(bytes, markLength, Math.min(bytes.length - markLength, 4096), charset)
                .stripLeading()
                .startsWith(">");
    }

    /** Returns the lines as they are asked for, with a replacement character for whatever is not valid. */
    public Stream<String> lenientLines() {
        InputStream text = new ByteArrayInputStream(bytes, markLength, bytes.length - markLength);
        return new BufferedReader(new InputStreamReader(text, charset)).lines();
    }

    /** Returns the content as UTF-8, which it need not be valid as, without a byte-order mark. */
    public byte[] utf8(String wayOut) {
        return charset.equals(UTF_8)
                ? Arrays.copyOfRange(bytes, markLength, bytes.length)
                : text(wayOut).getBytes(UTF_8);
    }

    /** Returns the text, or throws with the first line that is not valid in its encoding and the way out. */
    public String text(String wayOut) {
        return decode(charset, wayOut);
    }

    /** Returns a table's text. Spreadsheets on Windows write its code page, or UTF-16, and do not always say so. */
    public String textOrWindows() {
        String wayOut = "name its encoding with --encoding, or save it as CSV or .xlsx";
        Charset suspected = encoding.suspected();
        try {
            return decode(suspected != null ? suspected : charset, wayOut);
        } catch (InputException e) {
            if (encoding.declared()) {
                throw e;
            }
            return decode(Charset.forName("windows-1252"), wayOut);
        }
    }

    private String decode(Charset as, String wayOut) {
        CharsetDecoder decoder = as.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes, markLength, bytes.length - markLength);
        CharBuffer out = CharBuffer.allocate((int) Math.ceil(bytes.length * (double) decoder.maxCharsPerByte()));
        if (decoder.decode(in, out, true).isError()) {
            long line = 1 + out.flip().chars().filter(c -> c == '\n').count();
            throw new InputException(name, line, "the text is not valid " + as.name() + "; " + wayOut);
        }
        decoder.flush(out);
        return out.flip().toString();
    }
}
