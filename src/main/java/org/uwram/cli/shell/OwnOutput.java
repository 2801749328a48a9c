package org.uwram.cli.shell;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.uwram.io.bytes.Input;

/** Recognises the file that standard output goes to. A search that read it would find its own results, without end. */
public final class OwnOutput {
    private static final Path STANDARD_OUTPUT = Path.of("/dev/stdout");
    private static final boolean IS_A_FILE = Files.isRegularFile(STANDARD_OUTPUT);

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
}
