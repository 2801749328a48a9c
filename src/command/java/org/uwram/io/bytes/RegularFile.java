package org.uwram.io.bytes;

import java.io.FileInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import org.jspecify.annotations.Nullable;

/** A file whose size is known. Reading it fails if it shrinks meanwhile, since a part of it was then never seen. */
final class RegularFile extends FilterInputStream {
    private static final int PAGE_BYTES = 4096;

    /** Each thread's buffer for {@link #view}, which starts on a page. */
    private static final ThreadLocal<@Nullable ByteBuffer> PAGES = new ThreadLocal<>();

    /** Its size when it was opened. */
    final long size;

    private final FileChannel channel;

    /** Where reading began. Another program may have read the start of standard input. */
    private final long origin;

    RegularFile(FileInputStream file) throws IOException {
        super(file);
        channel = file.getChannel();
        size = channel.size();
        origin = channel.position();
    }

    @Override
    public int read() throws IOException {
        int next = in.read();
        if (next < 0) {
            checkEnd(channel.position());
        }
        return next;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int count = in.read(buffer, offset, length);
        if (count < 0) {
            checkEnd(channel.position());
        }
        return count;
    }

    /**
     * Each byte gets the place in a page of our buffer that it has in a page of the file. Otherwise Linux takes four
     * times as long to copy it, on AMD's Zen 3.
     */
    ByteBuffer view(long offset, int length) throws IOException {
        ByteBuffer pages = PAGES.get();
        if (pages == null || pages.capacity() < length + PAGE_BYTES) {
            pages = ByteBuffer.allocateDirect(length + 3 * PAGE_BYTES).alignedSlice(PAGE_BYTES);
            PAGES.set(pages);
        }
        int start = (int) (offset % PAGE_BYTES);
        pages.limit(start + length).position(start);
        while (pages.hasRemaining() && channel.read(pages, offset + pages.position() - start) > 0) {}
        int count = pages.position() - start;
        if (count < length) {
            checkEnd(offset + count);
        }
        return pages.slice(start, count);
    }

    double fractionRead() throws IOException {
        return size > 0 ? (double) channel.position() / size : 0;
    }

    void unreadAfter(long bytes) throws IOException {
        channel.position(origin + bytes);
    }

    /** The files under /sys always end before their stated size, but that size does not change. */
    private void checkEnd(long end) throws IOException {
        if (end < size && channel.size() != size) {
            throw new IOException("the file shrank while it was read");
        }
    }
}
