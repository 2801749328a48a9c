package org.uwram.bench.harness;

import java.nio.file.Path;
import org.uwram.Engine;

/** Where the benchmarks run. */
public final class Setting {
    public static final Path ROOT = Path.of(System.getProperty("bench.root", "."));
    /** A CPU that has only AVX2 records its results as that. */
    public static final String ISA = Engine.current().vectorBits() == 256
                    && System.getProperty("os.arch").equals("amd64")
            ? "avx2"
            : "native";

    private Setting() {}
}
