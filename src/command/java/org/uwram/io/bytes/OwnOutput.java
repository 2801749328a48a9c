package org.uwram.io.bytes;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** Recognises the file that standard output goes to. A command that read it could find its own results, without end. */
public final class OwnOutput {
    private static final Path STANDARD_OUTPUT = Path.of("/dev/stdout");
    private static final boolean IS_A_FILE = STANDARD_OUTPUT.toFile().isFile();
    private static final boolean WAS_EMPTY =
            IS_A_FILE && STANDARD_OUTPUT.toFile().length() == 0;

    private OwnOutput() {}

    public static boolean is(String operand) {
        try {
            return IS_A_FILE
                    && Files.isSameFile(
                            Path.of(operand.equals(Input.STANDARD_INPUT) ? "/dev/stdin" : operand), STANDARD_OUTPUT);
        } catch (IOException | InvalidPathException e) {
            // Opening it will report the cause.
            return false;
        }
    }

    /** Returns whether all that the file holds is this command's. */
    public static boolean wasEmpty() {
        return WAS_EMPTY;
    }

    public static InputException refusal(String operand) {
        return new InputException(Input.nameOf(operand), "input file is also the output");
    }
}
