package org.uwram.study.measure;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Names this machine's CPU as people know it. The benchmarks run it as a program. */
public final class Cpu {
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

    private Cpu() {}

    public static void main(String[] arguments) {
        System.out.println(name());
    }

    /** Returns just the architecture if the system does not say more. */
    public static String name() {
        String architecture = System.getProperty("os.arch", "");
        if (System.getProperty("os.name", "").startsWith("Mac")) {
            return outputOf("sysctl", "-n", "machdep.cpu.brand_string").stream()
                    .findFirst()
                    .orElse(architecture);
        }
        Map<String, String> facts = outputOf("env", "LC_ALL=C", "lscpu").stream()
                .map(line -> line.split(":", 2))
                .filter(fact -> fact.length == 2)
                .collect(Collectors.toMap(fact -> fact[0].strip(), fact -> fact[1].strip(), (first, _) -> first));
        String name = facts.getOrDefault("Model name", architecture);
        String core = CORES.get(facts.get("Vendor ID") + " " + facts.get("CPU family") + " " + facts.get("Model"));
        return core == null ? name : name + " (" + core + ")";
    }

    private static List<String> outputOf(String... command) {
        try (BufferedReader output = new ProcessBuilder(command).start().inputReader()) {
            return output.readAllLines();
        } catch (IOException e) {
            return List.of();
        }
    }
}
