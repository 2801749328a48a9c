package org.uwram.bench.numbers;

import com.google.ortools.Loader;
import com.google.ortools.algorithms.KnapsackSolver;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongSupplier;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.uwram.bench.baseline.Frontier;
import org.uwram.bench.harness.Corpus;
import org.uwram.bench.harness.Suite;
import org.uwram.knapsack.Knapsack;

public final class InstanceSuite extends Suite {
    private static final String DYNAMIC = "OR-Tools, dynamic programming";
    private static final String BRANCHING = "OR-Tools, branch and bound";

    private static final String PROBE = "Frontier";

    /** Every third instance of the set. */
    private static final List<String> LARGE = List.of(
            "n_400_c_100000000_g_2_f_0.1_eps_0_s_100",
            "n_1000_c_100000000_g_14_f_0.1_eps_0.001_s_200",
            "n_600_c_100000000_g_10_f_0.1_eps_1e-05_s_100",
            "n_1200_c_100000000_g_6_f_0.1_eps_0.01_s_200",
            "n_800_c_10000000000_g_2_f_0.1_eps_0.0001_s_100",
            "n_400_c_10000000000_g_14_f_0.1_eps_0.1_s_200",
            "n_1000_c_10000000000_g_10_f_0.1_eps_0_s_100",
            "n_600_c_10000000000_g_6_f_0.1_eps_0_s_200");

    private static final class Instance {
        long[] weights;
        long[] values;
        long capacity;
    }

    public InstanceSuite() {
        super("knapsack", "Published knapsack instances", "ms", """
                Whole instances with their items, without reading the file. Pisinger's types 1, 2 and 3 are
                uncorrelated, weakly and strongly correlated; his small instances run together. Where a solver was
                stopped after 3 s, its ratio is a lower bound. `Frontier` is a plain list of undominated pairs, which
                finds the value but not the items.
                """);
        add(
                "Pisinger, 9 small instances",
                List.of(
                                "1_l-d_kp_10_269",
                                "2_l-d_kp_20_878",
                                "3_l-d_kp_4_20",
                                "4_l-d_kp_4_11",
                                "6_l-d_kp_10_60",
                                "7_l-d_kp_7_50",
                                "8_l-d_kp_23_10000",
                                "9_l-d_kp_5_80",
                                "10_l-d_kp_20_879")
                        .stream()
                        .map(name -> "pisinger/low-dimensional/f" + name)
                        .toList());
        for (int type = 1; type <= 3; type++) {
            for (int n : new int[] {100, 200, 500, 1000, 2000, 5000, 10_000}) {
                add(
                        "Pisinger type %d, %,d items".formatted(type, n),
                        List.of("pisinger/large_scale/knapPI_%d_%d_1000_1".formatted(type, n)));
            }
        }
        for (String name : List.of(
                "400 g_2_f_0.1_eps_0.01_s_100",
                "400 g_6_f_0.2_eps_0.001_s_200",
                "400 g_10_f_0.1_eps_0.0001_s_300",
                "400 g_14_f_0.3_eps_1e-05_s_100",
                "600 g_10_f_0.2_eps_0_s_200",
                "800 g_14_f_0.1_eps_0.1_s_300",
                "1000 g_10_f_0.3_eps_0.01_s_300",
                "1200 g_10_f_0.3_eps_0.0001_s_300")) {
            add(
                    "Jooken, " + name.replaceAll(" g_(\\d+).*", " items, $1 groups"),
                    List.of("jooken/n_" + name.replace(" ", "_c_1000000_") + ".in"));
        }
        for (String name : LARGE) {
            String file = "jooken-large/" + name + ".in";
            add(
                            "Large: "
                                    + name.replaceAll(
                                            "n_(\\d+)_c_1(0+)_g_(\\d+).*", "$1 items, $3 groups, capacity 1$2"),
                            1,
                            () -> ours(List.of(file)))
                    .against(
                            PROBE,
                            () -> each(List.of(file), it -> Frontier.bestValue(it.weights, it.values, it.capacity)))
                    .capped(PROBE);
        }
        summary("Published knapsack instances", "the faster solver of OR-Tools", "^(?!Large)", DYNAMIC, BRANCHING);
    }

    private void add(String name, List<String> files) {
        add(name, 1, () -> ours(files))
                .against(DYNAMIC, () -> orTools(files, true))
                .against(BRANCHING, () -> orTools(files, false))
                .capped(DYNAMIC)
                .capped(BRANCHING);
    }

    private static LongSupplier ours(List<String> files) throws IOException {
        return each(
                files,
                instance -> Knapsack.of(instance.weights, instance.values)
                        .solve(instance.capacity)
                        .orElseThrow()
                        .total(instance.values));
    }

    private static LongSupplier orTools(List<String> files, boolean dynamic) throws IOException {
        // Even the solvers' names come from the native library.
        Loader.loadNativeLibraries();
        KnapsackSolver.SolverType type = dynamic
                ? KnapsackSolver.SolverType.KNAPSACK_DYNAMIC_PROGRAMMING_SOLVER
                : KnapsackSolver.SolverType.KNAPSACK_MULTIDIMENSION_BRANCH_AND_BOUND_SOLVER;
        return each(files, instance -> {
            KnapsackSolver solver = new KnapsackSolver(type, "");
            solver.init(instance.values, new long[][] {instance.weights}, new long[] {instance.capacity});
            solver.solve();
            long value = IntStream.range(0, instance.values.length)
                    .filter(solver::bestSolutionContains)
                    .mapToLong(i -> instance.values[i])
                    .sum();
            solver.delete();
            return value;
        });
    }

    private static LongSupplier each(List<String> files, ToLongFunction<Instance> solver) throws IOException {
        Instance[] instances = new Instance[files.size()];
        for (int i = 0; i < instances.length; i++) {
            instances[i] = read(files.get(i));
        }
        return () -> Arrays.stream(instances).mapToLong(solver).sum();
    }

    private static Instance read(String file) throws IOException {
        long[] numbers = Arrays.stream(
                        Files.readString(Corpus.data(file)).strip().split("\\s+"))
                .mapToLong(Long::parseLong)
                .toArray();
        int n = (int) numbers[0], step = file.startsWith("jooken") ? 3 : 2;
        Instance instance = new Instance();
        instance.values =
                IntStream.range(0, n).mapToLong(i -> numbers[2 + step * i]).toArray();
        instance.weights =
                IntStream.range(0, n).mapToLong(i -> numbers[3 + step * i]).toArray();
        instance.capacity = step == 3 ? numbers[numbers.length - 1] : numbers[1];
        return instance;
    }
}
