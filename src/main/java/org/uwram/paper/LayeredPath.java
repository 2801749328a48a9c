package org.uwram.paper;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.uwram.word.Machine;

/**
 * A path of weight b in a layered network, in O(|E| (b / (w k) + 1)) instructions: section 4.3 of the paper. Each
 * vertex has a row R of the weights that reach it, and an edge is {@code R[to] |= R[from] << weight}.
 */
public final class LayeredPath {
    /**
     * An edge. Vertices are numbered layer by layer from 0, so every edge leads to a higher number.
     *
     * @param from the vertex it leaves
     * @param to the vertex it enters
     * @param weight its weight, from 0 up
     */
    public record Edge(int from, int to, int weight) {
        /** Checks the edge. */
        public Edge {
            if (from < 0 || to <= from || weight < 0) {
                throw new IllegalArgumentException(
                        "an edge needs 0 <= from < to and 0 <= weight, not " + from + ", " + to + " and " + weight);
            }
        }
    }

    private LayeredPath() {}

    /** {@return the vertices of a path from s to t whose weights add up to b, if there is one} */
    public static Optional<int[]> path(Machine machine, List<Edge> edges, int s, int t, int b) {
        WideSubsetSum.requireNonNegative("a vertex or the weight", s, t, b);
        List<Edge> ordered =
                edges.stream().sorted(Comparator.comparingInt(Edge::to)).toList();
        machine.countScalar((long) edges.size() * LookUpTables.bitsFor(edges.size()));
        Map<Integer, BitRow> r = new HashMap<>();
        r.computeIfAbsent(s, unseen -> new BitRow(machine, b + 1L)).orField(0, 1);
        for (Edge edge : ordered) {
            machine.countScalar(3);
            BitRow from = r.get(edge.from);
            if (from != null) {
                r.computeIfAbsent(edge.to, unseen -> new BitRow(machine, b + 1L))
                        .orShiftedLeft(from, edge.weight);
            }
        }
        if (!reaches(r, t, b)) {
            return Optional.empty();
        }
        Deque<Integer> path = new ArrayDeque<>(List.of(t));
        int x = b;
        for (Edge edge : ordered.reversed()) {
            machine.countScalar(2);
            if (edge.to == path.getFirst() && reaches(r, edge.from, x - edge.weight)) {
                path.addFirst(edge.from);
                x -= edge.weight;
            }
        }
        return Optional.of(path.stream().mapToInt(Integer::intValue).toArray());
    }

    private static boolean reaches(Map<Integer, BitRow> r, int vertex, int weight) {
        BitRow row = r.get(vertex);
        return row != null && weight >= 0 && row.bit(weight);
    }
}
