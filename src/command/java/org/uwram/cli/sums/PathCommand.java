package org.uwram.cli.sums;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.uwram.cli.shell.Flags;
import org.uwram.cli.shell.Subcommand;
import org.uwram.cli.shell.Terminal;
import org.uwram.cli.shell.Usage;
import org.uwram.io.table.Numbers;
import org.uwram.io.table.Table;
import org.uwram.knapsack.FixedPoint;
import org.uwram.knapsack.Network;
import org.uwram.knapsack.Network.Edge;

public final class PathCommand implements Subcommand {
    @Override
    public void describe(Usage usage) {
        usage.about(
                "Find a path of a given weight in a network without cycles."
                        + " The table has the columns from, to and weight.",
                "uw path --from S --to T --weight W [OPTION...] [FILE]");
        usage.examples("uw path --from depot --to port --weight 120 legs.csv");
        usage.value("--from", "S", "The first vertex.");
        usage.value("--to", "T", "The last vertex.");
        usage.value("--weight", "W", "What the path's edges add up to.");
        TableOptions.describe(usage);
    }

    @Override
    public int run(Flags flags, Terminal terminal) {
        TableOptions options = TableOptions.of(flags);
        String first = flags.required("--from"), last = flags.required("--to");
        String weight = flags.required("--weight");
        ItemTable items = options.weights(options.contents(), terminal, "from", "to");
        Table table = items.table();
        List<String> tails = table.texts(table.column("from")), heads = table.texts(table.column("to"));
        Numbers numbers = items.amounts();
        BigDecimal total = Units.number("--weight", weight, items);
        FixedPoint scale = Units.scale(numbers, total);
        long[] weights = Units.units(table, numbers, scale);
        List<Edge<String>> edges = IntStream.range(0, weights.length)
                .mapToObj(i -> new Edge<>(tails.get(i), heads.get(i), weights[i]))
                .toList();
        items.noticeRows(terminal);
        List<Edge<String>> path = Network.of(edges)
                .path(first, last, scale.toUnits(total), terminal.progress::update)
                .orElse(null);
        List<String> vertices = path == null
                ? List.of()
                : Stream.concat(Stream.of(first), path.stream().map(Edge::to)).toList();
        if (options.json()) {
            terminal.json().line("found", path != null, "vertices", vertices, "column", items.column());
        } else if (path != null) {
            Map<Edge<String>, Integer> rowOfEdge = new HashMap<>();
            IntStream.range(0, weights.length).forEach(i -> rowOfEdge.putIfAbsent(edges.get(i), i));
            path.forEach(
                    edge -> Printing.row(terminal, table.rows().get(Objects.requireNonNull(rowOfEdge.get(edge))), 1));
            terminal.out.line("path: " + String.join(" -> ", vertices));
        } else {
            terminal.out.line("no solution");
        }
        return Subcommand.status(path != null);
    }
}
