package org.uwram.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** A transcript of a shell: lines that start with a dollar, each followed by its output and then its complaints. */
public final class Session {
    private Session() {}

    public static void check(Path folder, String session) {
        List<String> steps =
                List.of(session.replaceAll("(?m)^#.*\n", "").substring(2).split("(?m)^\\$ ", -1));
        assertThat(steps).allSatisfy(step -> {
            Run run = Run.shell(folder, step.lines().findFirst().orElseThrow());
            assertThat(run.out + run.err)
                    .isEqualTo(step.lines().skip(1).map(line -> line + "\n").collect(Collectors.joining()));
        });
    }
}
