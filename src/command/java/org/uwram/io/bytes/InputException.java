package org.uwram.io.bytes;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** A fault in a user's file. The message is ready to print, as {@code file:line: cause}. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String problem;

    public InputException(String file, String problem) {
        this(file, 0, problem);
    }

    /** Lines count from 1, and 0 means none in particular. */
    public InputException(String file, long line, String problem) {
        super(file + (line > 0 ? ":" + line : "") + ": " + problem);
        this.problem = problem;
    }

    public InputException(String file, long line, IOException cause) {
        this(file, line, describe(cause));
        initCause(cause);
    }

    public String problem() {
        return problem;
    }

    /** Returns the cause in the system's words, without the file's name. */
    public static String describe(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "No such file or directory";
        }
        if (e instanceof AccessDeniedException) {
            return "Permission denied";
        }
        String message = e instanceof FileSystemException named ? named.getReason() : e.getMessage();
        return message != null ? message : e.getClass().getSimpleName();
    }
}
