package org.uwram.bench.harness;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.uwram.Engine;

/** Where the benchmarks run. */
public final class Setting {
    public static final Path ROOT = Path.of(System.getProperty("bench.root", "."));

    /** The columns of the report, by the names that their files of results have. "Native" is AVX-512. */
    public static final List<String> ISAS = List.of("native", "avx2", "arm");

    /** A CPU that has only AVX2 records its results as that. */
    public static final String ISA = isa();

    /** Cloud machines often hide the model's name, but not its family and number. */
    private static final Map<String, String> CORES = Map.of(
            "AuthenticAMD 23 49", "Zen 2",
            "AuthenticAMD 25 1", "Zen 3",
            "AuthenticAMD 25 17", "Zen 4",
            "AuthenticAMD 26 2", "Zen 5",
            "GenuineIntel 6 85", "Skylake or Cascade Lake",
            "GenuineIntel 6 106", "Ice Lake",
            "GenuineIntel 6 143", "Sapphire Rapids",
            "GenuineIntel 6 207", "Emerald Rapids");

    private Setting() {}

    private static String isa() {
        if (System.getProperty("os.arch").equals("aarch64")) {
            return "arm";
        }
        return Engine.current().vectorBits() == 256 ? "avx2" : "native";
    }

    /** For a peer whose vector operations run as slow Java on Arm, where racing it would only flatter us. */
    public static void requireX86() {
        if (ISA.equals("arm")) {
            throw new Missing("it is written for x86");
        }
    }

    /** Returns the CPU's name as people know it. */
    static String cpu() throws IOException {
        if (System.getProperty("os.name").startsWith("Mac")) {
            return new ProcessBuilder("sysctl", "-n", "machdep.cpu.brand_string")
                    .start()
                    .inputReader()
                    .readLine();
        }
        Map<String, String> facts = new ProcessBuilder("env", "LC_ALL=C", "lscpu")
                .start()
                .inputReader()
                .lines()
                .map(line -> line.split(":", 2))
                .filter(fact -> fact.length == 2)
                .collect(Collectors.toMap(fact -> fact[0].strip(), fact -> fact[1].strip(), (first, _) -> first));
        String name = facts.getOrDefault("Model name", "An unknown CPU");
        String core = CORES.get(facts.get("Vendor ID") + " " + facts.get("CPU family") + " " + facts.get("Model"));
        return core == null ? name : name + " (" + core + ")";
    }
}
