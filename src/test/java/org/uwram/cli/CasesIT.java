package org.uwram.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.uwram.testing.Run;
import org.uwram.testing.Session;

/** Runs the sessions in src/test/resources/cases, each in a copy of the folder of its name. See {@link Session}. */
class CasesIT {
    @ParameterizedTest
    @ValueSource(strings = {"search", "tables"})
    void givesTheRightResults(String name, @TempDir Path folder) throws IOException {
        Path cases = Run.ROOT.resolve("src/test/resources/cases");
        Run.shell(folder, "cp -r '" + cases.resolve(name) + "'/* .").succeeded();
        Session.check(folder, Files.readString(cases.resolve(name + ".session")));
    }
}
