package org.uwram.bench.baseline;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;

/**
 * The least that a whole Java process needs to count a word in a large file. It maps the file, and two threads copy 16
 * KiB at a time and filter on two bytes in a loop that C2 vectorises by itself. So there is no Vector API to load and
 * almost nothing to compile. Its arguments are the word, of three bytes or more, and the file.
 */
public final class Mapped implements Runnable {
    private static final int PIECE = 1 << 14, SHARE = 1 << 22;

    private final byte[] word;
    private final MemorySegment file;
    private final AtomicLong next = new AtomicLong(), total = new AtomicLong();

    private Mapped(byte[] word, MemorySegment file) {
        this.word = word;
        this.file = file;
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        try (FileChannel channel = FileChannel.open(Path.of(arguments[1]))) {
            MemorySegment file = channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size(), Arena.global());
            Mapped work = new Mapped(arguments[0].getBytes(UTF_8), file);
            Thread other = new Thread(work);
            other.start();
            work.run();
            other.join();
            System.out.println(work.total.get());
        }
    }

    @Override
    public void run() {
        byte[] text = new byte[PIECE + word.length], flags = new byte[PIECE], none = new byte[PIECE];
        for (long share = next.getAndAdd(SHARE); share < file.byteSize(); share = next.getAndAdd(SHARE)) {
            for (long at = share; at < Math.min(share + SHARE, file.byteSize() - word.length); at += PIECE) {
                int size = (int) Math.min(text.length - 1, file.byteSize() - at), starts = size - word.length + 1;
                MemorySegment.copy(file, JAVA_BYTE, at, text, 0, size);
                System.arraycopy(text, 2, flags, 0, starts);
                flag(text, starts, word[0], word[2], flags);
                for (int i = 0; i < starts; i++) {
                    int gap = Arrays.mismatch(flags, i, starts, none, i, starts);
                    if (gap < 0) {
                        break;
                    }
                    i += gap;
                    if (Arrays.equals(text, i, i + word.length, word, 0, word.length)) {
                        total.incrementAndGet();
                    }
                }
            }
        }
    }

    /** C2 vectorises this only while both arrays are read at the same index. */
    private static void flag(byte[] text, int starts, byte first, byte third, byte[] flags) {
        for (int i = 0; i < starts; i++) {
            int x = (text[i] ^ first) | (flags[i] ^ third);
            flags[i] = (byte) ((x - 1) & ~x & 0x80);
        }
    }
}
