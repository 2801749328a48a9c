package org.uwram.knapsack;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import org.uwram.LimitExceededException;
import org.uwram.knapsack.items.Items;
import org.uwram.knapsack.sums.RowAllocator;
import org.uwram.knapsack.sums.SumRow;
import org.uwram.runtime.Ticker;

/**
 * A directed graph without cycles, such as a layered network, in which to find a path of a given weight. Weights may be
 * negative. Immutable and safe to share among threads.
 *
 * <p>If the weight exceeds the lightest path's by b, finding a path takes time of b over the vector's width for each
 * edge, and b / 8 bytes for each vertex between the two ends. If that would not fit in the heap it throws {@link
 * LimitExceededException}, and if the thread is interrupted {@link CancellationException}.
 *
 * @param <V> the type of the vertices, which are told apart by {@code equals}
 */
public final class Network<V> {
    private static final long UNREACHED = Long.MAX_VALUE;

    /**
     * An edge.
     *
     * @param from the vertex it leaves
     * @param to the vertex it enters
     * @param weight its weight
     * @param <V> the type of the vertices
     */
    public record Edge<V>(V from, V to, long weight) {}

    private final Map<V, Integer> numbers = new HashMap<>();

    /** Each edge comes after all that enter the vertex it leaves. */
    private final List<Edge<V>> ordered = new ArrayList<>();

    private Network(List<Edge<V>> edges) {
        Items.requireTotalFits("weights", edges.stream().mapToLong(Edge::weight).toArray(), anyItem -> 1);
        for (Edge<V> edge : edges) {
            numbers.putIfAbsent(edge.from, numbers.size());
            numbers.putIfAbsent(edge.to, numbers.size());
        }
        int[] waiting = new int[numbers.size()];
        edges.forEach(edge -> waiting[number(edge.to)]++);
        Map<V, List<Edge<V>>> leaving = edges.stream().collect(Collectors.groupingBy(Edge::from));
        edges.stream().filter(edge -> waiting[number(edge.from)] == 0).forEach(ordered::add);
        for (int i = 0; i < ordered.size(); i++) {
            if (--waiting[number(ordered.get(i).to)] == 0) {
                ordered.addAll(leaving.getOrDefault(ordered.get(i).to, List.of()));
            }
        }
        if (ordered.size() < edges.size()) {
            throw new IllegalArgumentException("the network has a cycle through vertex " + onCycle(edges, waiting));
        }
    }

    /**
     * {@return the network of these edges}
     *
     * @throws IllegalArgumentException if it has a cycle, or its weights add up past 2^62
     */
    public static <V> Network<V> of(List<Edge<V>> edges) {
        return new Network<>(edges);
    }

    /**
     * {@return the edges of a path whose weights add up to this, if there is one}
     *
     * @throws IllegalArgumentException if an end is not in the network
     */
    public Optional<List<Edge<V>>> path(V from, V to, long weight) {
        return path(from, to, weight, progress -> {});
    }

    /** Like {@link #path(Object, Object, long)}, with a listener as in {@link SubsetSum#withProgress}. */
    public Optional<List<Edge<V>>> path(V from, V to, long weight, DoubleConsumer listener) {
        int source = number(from), sink = number(to);
        long[] lightest = new long[numbers.size()], heaviest = new long[numbers.size()];
        Arrays.fill(lightest, UNREACHED);
        Arrays.fill(heaviest, -UNREACHED);
        lightest[source] = heaviest[source] = 0;
        List<Edge<V>> useful = new ArrayList<>();
        for (Edge<V> edge : leadingTo(sink)) {
            int u = number(edge.from), v = number(edge.to);
            if (lightest[u] != UNREACHED) {
                lightest[v] = Math.min(lightest[v], lightest[u] + edge.weight);
                heaviest[v] = Math.max(heaviest[v], heaviest[u] + edge.weight);
                useful.add(edge);
            }
        }
        Ticker ticker = new Ticker(Objects.requireNonNull(listener));
        boolean inRange = weight >= lightest[sink] && weight <= heaviest[sink];
        return ticker.finish(
                inRange ? search(useful, lightest, source, sink, weight - lightest[sink], ticker) : Optional.empty());
    }

    /** Measures each edge by how much it adds to the lightest path to its end, which is never negative. */
    private Optional<List<Edge<V>>> search(
            List<Edge<V>> edges, long[] lightest, int source, int sink, long excess, Ticker ticker) {
        long[] extras = edges.stream()
                .mapToLong(edge -> lightest[number(edge.from)] + edge.weight - lightest[number(edge.to)])
                .toArray();
        long factor = Items.commonFactor(Arrays.stream(extras)), target = excess / factor;
        if (excess % factor != 0) {
            return Optional.empty();
        }
        try (RowAllocator all = new RowAllocator(
                Arrays.stream(lightest).filter(weight -> weight != UNREACHED).count(), target, edges.size())) {
            SumRow[] rows = new SumRow[lightest.length];
            for (int v = 0; v < rows.length; v++) {
                if (lightest[v] != UNREACHED) {
                    rows[v] = all.allocate(target);
                }
            }
            rows[source].add(0);
            ticker.begin(0, 1, edges.size());
            for (int e = 0; e < extras.length; e++) {
                rows[number(edges.get(e).to)].addShifted(
                        rows[number(edges.get(e).from)], extras[e] / factor, 0, target);
                ticker.advance(1);
            }
            Deque<Edge<V>> path = new ArrayDeque<>();
            long left = target;
            for (int e = extras.length - 1, at = sink; e >= 0; e--) {
                Edge<V> edge = edges.get(e);
                if (number(edge.to) == at
                        && extras[e] / factor <= left
                        && rows[number(edge.from)].contains(left - extras[e] / factor)) {
                    path.addFirst(edge);
                    left -= extras[e] / factor;
                    at = number(edge.from);
                }
            }
            return rows[sink].contains(target) ? Optional.of(List.copyOf(path)) : Optional.empty();
        }
    }

    private List<Edge<V>> leadingTo(int sink) {
        boolean[] leads = new boolean[numbers.size()];
        leads[sink] = true;
        ordered.reversed().forEach(edge -> leads[number(edge.from)] |= leads[number(edge.to)]);
        return ordered.stream().filter(edge -> leads[number(edge.to)]).toList();
    }

    /** Every vertex still waiting has an edge from another, so walking those backwards must come round. */
    private V onCycle(List<Edge<V>> edges, int[] waiting) {
        Map<V, V> before = new LinkedHashMap<>();
        edges.stream().filter(edge -> waiting[number(edge.from)] > 0).forEach(edge -> before.put(edge.to, edge.from));
        Set<V> seen = new HashSet<>();
        V vertex = before.keySet().iterator().next();
        while (seen.add(vertex)) {
            vertex = before.getOrDefault(vertex, vertex);
        }
        return vertex;
    }

    private int number(V vertex) {
        Integer number = numbers.get(vertex);
        if (number == null) {
            throw new IllegalArgumentException("the network has no vertex " + vertex);
        }
        return number;
    }
}
