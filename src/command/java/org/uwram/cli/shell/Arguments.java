package org.uwram.cli.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Keeps the bytes of an argument that are not UTF-8, as the unpaired surrogates U+DC80 to U+DCFF. */
public final class Arguments {
    private static final int ESCAPE = 0xDC00;

    private Arguments() {}

    /** The JVM has replaced such bytes by the time main runs, but Linux still has them. */
    public static String[] asTyped(String[] decoded) {
        if (!String.join("", decoded).contains("\uFFFD")) {
            return decoded;
        }
        try {
            byte[] raw = Files.readAllBytes(Path.of("/proc/self/cmdline"));
            String[] all = decode(raw, 0, raw.length - 1).split("\0", -1);
            return all.length > decoded.length
                    ? Arrays.copyOfRange(all, all.length - decoded.length, all.length)
                    : decoded;
        } catch (IOException e) {
            return decoded;
        }
    }

    public static String decode(byte[] bytes, int from, int to) {
        CharsetDecoder decoder = UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes, from, to - from);
        CharBuffer out = CharBuffer.allocate(to - from);
        while (decoder.decode(in, out, true).isError()) {
            out.put((char) (ESCAPE | (in.get() & 0xFF)));
        }
        return out.flip().toString();
    }

    public static boolean isText(String argument) {
        int at = 0;
        while (at < argument.length() && !Character.isSurrogate(argument.charAt(at))) {
            at++;
        }
        return at == argument.length() || UTF_8.newEncoder().canEncode(argument);
    }

    public static byte[] bytes(String argument) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (int at = 0, c; at < argument.length(); at += Character.charCount(c)) {
            c = argument.codePointAt(at);
            bytes.writeBytes(
                    (c >> Byte.SIZE) == (ESCAPE >> Byte.SIZE)
                            ? new byte[] {(byte) c}
                            : Character.toString(c).getBytes(UTF_8));
        }
        return bytes.toByteArray();
    }
}
