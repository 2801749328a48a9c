package org.uwram.io.bytes;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A whole file in memory, for the commands that need all of it at once. */
public final class Contents {
    /** Decoding and splitting a file takes a few times its size, so each may have this share of the heap. */
    private static final int HEAP_SHARE = 16;

    private static final int MAX_BYTES = 1 << 30;

    private final String name;
    private final byte[] bytes;
    private final Charset charset;
    private final boolean declared;
    private final int markLength;

    private Contents(Input input, byte[] bytes) {
        name = input.name();
        this.bytes = bytes;
        charset = input.charset();
        declared = input.isEncodingDeclared();
        markLength = input.markLength();
    }

    public static Contents read(String operand, @Nullable Charset encoding) {
        int limit = (int) Math.min(MAX_BYTES, Runtime.getRuntime().maxMemory() / HEAP_SHARE);
        try (Input input = Input.open(operand, encoding)) {
            byte[] bytes = input.size() > limit ? null : input.bytes().readNBytes(limit + 1);
            if (bytes == null || bytes.length > limit) {
                throw new InputException(
                        input.name(),
                        "the file is over the limit of " + limit + " bytes, which is 1/" + HEAP_SHARE
                                + " of the heap (see -Xmx) and at most 1 GiB");
            }
            return new Contents(input, bytes);
        } catch (IOException e) {
            throw new InputException(Input.nameOf(operand), 0, e);
        }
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

    /** Like {@link #text}, but tries a second encoding if nothing says which the file has. */
    public String textOr(Charset legacy, String wayOut) {
        try {
            return text(wayOut);
        } catch (InputException e) {
            if (declared) {
                throw e;
            }
            return decode(legacy, wayOut);
        }
    }

    private String decode(Charset encoding, String wayOut) {
        CharsetDecoder decoder = encoding.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes, markLength, bytes.length - markLength);
        CharBuffer out = CharBuffer.allocate((int) Math.ceil(bytes.length * (double) decoder.maxCharsPerByte()));
        if (decoder.decode(in, out, true).isError()) {
            long line = 1 + out.flip().chars().filter(c -> c == '\n').count();
            throw new InputException(name, line, "the text is not valid " + encoding.name() + "; " + wayOut);
        }
        decoder.flush(out);
        return out.flip().toString();
    }
}
