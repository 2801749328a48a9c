package org.uwram.bench.harness;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.uwram.Engine;

/** The measurements of one suite, as kept in {@code bench/results}. */
public final class Results {

    public record Timing(double median, double lowerQuartile, double upperQuartile, double allocatedBytes) {
        public double spread() {
            return (upperQuartile - lowerQuartile) / 2 / median;
        }
    }

    private static final String HEADER =
            "case\tside\tmedian_nanoseconds\tlower_quartile\tupper_quartile\tallocated_bytes";

    public final String machine;
    public final String peers;

    private final Map<String, Map<String, Timing>> timings = new LinkedHashMap<>();

    private Results(String machine, String peers) {
        this.machine = machine;
        this.peers = peers;
    }

    public static Results onThisMachine() throws IOException {
        String machine = "%s, %d cores, %d-bit vectors; JDK %s %s; %s"
                .formatted(
                        Setting.cpu(),
                        Runtime.getRuntime().availableProcessors(),
                        Engine.current().vectorBits(),
                        System.getProperty("java.vendor"),
                        System.getProperty("java.version"),
                        LocalDate.now(ZoneOffset.UTC));
        List<String> peers = new ArrayList<>(Files.readAllLines(Native.PEERS.resolve("versions")));
        Pattern.compile("(commons-text|java-diff-utils|ortools-java|RoaringBitmap|fastutil|jheaps)"
                        + "</artifactId>\\s*<version>([^<]*)")
                .matcher(Files.readString(Setting.ROOT.resolve("bench/pom.xml")))
                .results()
                .forEach(library -> peers.add(library.group(1) + " " + library.group(2)));
        return new Results(machine, String.join(", ", peers));
    }

    public static Optional<Results> load(Suite suite, String isa) throws IOException {
        if (!Files.exists(file(suite, isa))) {
            return Optional.empty();
        }
        List<String> lines = Files.readAllLines(file(suite, isa));
        Results results = new Results(lines.get(0).substring(2), lines.get(1).substring(2));
        for (String line : lines.subList(3, lines.size())) {
            String[] cells = line.split("\t", -1);
            double[] figures =
                    Arrays.stream(cells, 2, 6).mapToDouble(Double::parseDouble).toArray();
            results.put(cells[0], cells[1], new Timing(figures[0], figures[1], figures[2], figures[3]));
        }
        return Optional.of(results);
    }

    public void save(Suite suite, String isa) throws IOException {
        List<String> lines = new ArrayList<>(List.of("# " + machine, "# " + peers, HEADER));
        timings.forEach((name, sides) -> sides.forEach((side, timing) -> lines.add(String.format(
                Locale.ROOT,
                "%s\t%s\t%.1f\t%.1f\t%.1f\t%.0f",
                name,
                side,
                timing.median,
                timing.lowerQuartile,
                timing.upperQuartile,
                timing.allocatedBytes))));
        Files.write(file(suite, isa), lines);
    }

    public void add(String name, String side, double[] nanos, double allocatedBytes) {
        double[] sorted = Arrays.stream(nanos).sorted().toArray();
        int quarter = sorted.length / 4;
        put(
                name,
                side,
                new Timing(
                        sorted[sorted.length / 2],
                        sorted[quarter],
                        sorted[sorted.length - 1 - quarter],
                        allocatedBytes));
    }

    private void put(String name, String side, Timing timing) {
        timings.computeIfAbsent(name, _ -> new LinkedHashMap<>()).put(side, timing);
    }

    /** Returns NaN for a side that is missing. */
    public double nanos(String name, String side) {
        return timing(name, side).median;
    }

    /** Returns how many times faster we are than the fastest of the peers, in each case that matches. */
    public DoubleStream ratios(String regex, String... sides) {
        return timings.keySet().stream()
                .filter(Pattern.compile(regex).asPredicate())
                .mapToDouble(name -> fastest(name, sides) / nanos(name, Case.OURS));
    }

    private double fastest(String name, String... sides) {
        return Arrays.stream(sides)
                .mapToDouble(side -> nanos(name, side))
                .filter(Double::isFinite)
                .min()
                .orElse(Double.NaN);
    }

    public Timing timing(String name, String side) {
        return timings.getOrDefault(name, Map.of())
                .getOrDefault(side, new Timing(Double.NaN, Double.NaN, Double.NaN, Double.NaN));
    }

    private static Path file(Suite suite, String isa) {
        return Setting.ROOT.resolve("bench/results/" + suite.name + (isa.equals("native") ? "" : "-" + isa) + ".tsv");
    }
}
