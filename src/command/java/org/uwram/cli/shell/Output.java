package org.uwram.cli.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;

/** Buffered standard output. Its failures are unchecked, so none passes for a failed read. */
public final class Output extends OutputStream {
    public static final class Failure extends RuntimeException {
        private static final long serialVersionUID = 1;
        private static final String PREFIX = "write error: ";

        Failure(IOException cause) {
            super(PREFIX + cause.getMessage(), cause);
        }

        /** Java tells this error only by its message, which is in the user's language. So break a pipe and compare. */
        public boolean isClosedPipe() {
            try {
                Pipe pipe = Pipe.open();
                pipe.source().close();
                try (Pipe.SinkChannel sink = pipe.sink()) {
                    sink.write(ByteBuffer.allocate(1));
                }
                return false;
            } catch (IOException broken) {
                return (PREFIX + broken.getMessage()).equals(getMessage());
            }
        }
    }

    private OutputStream buffered;

    Output(OutputStream sink, ProgressDisplay progress) {
        OutputStream pastTheProgressBar = new FilterOutputStream(sink) {
            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                progress.makeWayForOutput();
                sink.write(bytes, offset, length);
            }
        };
        buffered = new BufferedOutputStream(pastTheProgressBar, 1 << 16);
    }

    /** Returns text in which no tab or line break can start a column or a row. */
    public static String asCell(String text) {
        return text.replace("\t", "\\t").replace("\n", "\\n").replace("\r", "\\r");
    }

    @Override
    public void write(int b) {
        try {
            buffered.write(b);
        } catch (IOException e) {
            throw fail(e);
        }
    }

    @Override
    public void write(byte[] bytes) {
        write(bytes, 0, bytes.length);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        try {
            buffered.write(bytes, offset, length);
        } catch (IOException e) {
            throw fail(e);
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
        try {
            buffered.flush();
        } catch (IOException e) {
            throw fail(e);
        }
    }

    /** Drops what could not be written, or the flush before the complaint about it would fail too. */
    private Failure fail(IOException cause) {
        buffered = OutputStream.nullOutputStream();
        return new Failure(cause);
    }
}
