package org.uwram.cli.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;

/** Buffered standard output, for one thread at a time. Its failures are unchecked, so none passes for a failed read. */
public final class Output extends OutputStream {
    public static final class Failure extends RuntimeException {
        private static final long serialVersionUID = 1;

        Failure(IOException cause) {
            super("write error: " + cause.getMessage(), cause);
        }

        public boolean isClosedPipe() {
            return String.valueOf(getMessage()).contains("Broken pipe");
        }
    }

    private final OutputStream sink;
    private final ProgressDisplay progress;
    private final byte[] buffer = new byte[1 << 16];
    private int size;

    Output(OutputStream sink, ProgressDisplay progress) {
        this.sink = sink;
        this.progress = progress;
    }

    @Override
    public void write(int b) {
        if (size == buffer.length) {
            flush();
        }
        buffer[size++] = (byte) b;
    }

    @Override
    public void write(byte[] bytes) {
        write(bytes, 0, bytes.length);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        for (int done = 0, count; done < length; done += count) {
            if (size == buffer.length) {
                flush();
            }
            count = Math.min(length - done, buffer.length - size);
            System.arraycopy(bytes, offset + done, buffer, size, count);
            size += count;
        }
    }

    public void text(String text) {
        write(text.getBytes(UTF_8));
    }

    public void line(String text) {
        text(text);
        write('\n');
    }

    @Override
    public void flush() {
        int count = size;
        size = 0;
        try {
            if (count > 0) {
                progress.makeWayForOutput();
                sink.write(buffer, 0, count);
            }
        } catch (IOException e) {
            throw new Failure(e);
        }
    }
}
