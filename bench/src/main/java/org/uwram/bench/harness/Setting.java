package org.uwram.bench.harness;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.uwram.Engine;

/** Where the benchmarks run. */
public final class Setting {
    public static final Path ROOT = Path.of(System.getProperty("bench.root", "."));
    public static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    /** The columns of the report, by the names that their files of results have. "Native" is AVX-512. */
    public static final List<String> ISAS = List.of("native", "avx2", "arm");

    /** A CPU that has only AVX2 records its results as that. */
    public static final String ISA = isa();

    private Setting() {}

    private static String isa() {
        if (System.getProperty("os.arch").equals("aarch64")) {
            return "arm";
        }
        return Engine.current().vectorBits() == 256 ? "avx2" : "native";
    }

    /** On an x86 CPU without AVX2, a recording would replace the figures of AVX-512. */
    public static void requireColumn() {
        if (ISA.equals("native") && Engine.current().vectorBits() != 512) {
            throw new IllegalStateException("the results have no column for " + Engine.current()
                    + "; add --quick or --case to run without recording");
        }
    }

    public static void requireVectors() {
        if (!Engine.current().isVector()) {
            throw new Missing("it needs the Vector API");
        }
    }

    /** For a peer whose vector operations run as slow Java on Arm, where racing it would only flatter us. */
    public static void requireX86() {
        if (ISA.equals("arm")) {
            throw new Missing("it is written for x86");
        }
    }

    /** Returns the CPU's name as people know it. */
    static String cpu() throws IOException {
        return new ProcessBuilder(JAVA, "-cp", ROOT.resolve("target/uw.jar").toString(), "org.uwram.study.measure.Cpu")
                .start()
                .inputReader()
                .readLine();
    }
}
