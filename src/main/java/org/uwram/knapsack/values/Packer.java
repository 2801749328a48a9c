package org.uwram.knapsack.values;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uwram.knapsack.items.SortedPairs;
import org.uwram.runtime.Memory;
import org.uwram.runtime.Ticker;

/**
 * Takes at most one option from each of some groups, for the most value within a capacity. It finds the options in two
 * rows of memory by halving the groups and asking how the halves should share the capacity, as Pferschy does (1999).
 */
final class Packer {
    /** What clearing two rows and searching them costs, in passes over one. */
    private static final int PASSES_OF_SET_UP = 30;

    /** From the "knapsack-rows" benchmark. */
    private static final double ROW_BYTES_A_NANO = 40;

    private static final double ROW_NANOS_AN_OPTION = 20;
    private static final double LIST_NANOS_A_PAIR = 40;

    /** Lists often stay short where no bound says so. This is about half a second of trying them. */
    private static final long MAX_TRIAL_PAIRS = 60_000_000;

    private static final long GAVE_UP = -1;

    private final long maxCapacity;
    private final long maxValue;
    private final long passes;
    private final int rowCount;
    private final Ticker ticker;
    private final List<Option> taken = new ArrayList<>();
    private ValueRow @Nullable [] rows;

    /** Rows are made only as long as a share needs: lists may have settled the large ones. */
    private long rowCapacity = -1;

    private Packer(List<List<Option>> groups, long capacity, Ticker ticker) {
        this.ticker = ticker;
        maxCapacity = capacity;
        maxValue = groups.stream()
                .mapToLong(
                        group -> group.stream().mapToLong(Option::value).max().orElse(0))
                .sum();
        passes = options(groups);
        rowCount = passes > groups.size() ? 3 : 2;
    }

    /** Every group has an option, and every option has a positive weight and value. */
    static List<Option> pack(List<List<Option>> groups, long capacity, Ticker ticker, double from, double to) {
        Packer packer = new Packer(groups, Math.min(capacity, heaviest(groups)), ticker);
        ticker.begin(from, to, 2.0 * packer.maxCapacity * packer.passes);
        packer.choose(groups, packer.maxCapacity);
        return packer.taken;
    }

    /** Returns about how long packing by rows takes, or infinity if they do not fit. */
    static double tableNanos(List<List<Option>> groups, long capacity) {
        Packer packer = new Packer(groups, Math.min(capacity, heaviest(groups)), new Ticker(null));
        return packer.rowsFit(packer.maxCapacity)
                ? 2 * packer.rowNanos(packer.passes, packer.maxCapacity)
                : Double.POSITIVE_INFINITY;
    }

    private boolean rowsFit(long capacity) {
        return capacity <= rowCapacity || (capacity < Memory.MAX_ARRAY_LENGTH && Memory.couldFit(rowBytes(capacity)));
    }

    private double rowNanos(long options, long capacity) {
        return (options + PASSES_OF_SET_UP)
                * (ValueRow.bytes(capacity, maxValue) / ROW_BYTES_A_NANO + ROW_NANOS_AN_OPTION);
    }

    private void choose(List<List<Option>> groups, long capacity) {
        if (groups.size() <= 1 || heaviest(groups) <= capacity) {
            for (List<Option> group : groups) {
                Option best = null;
                for (Option option : group) {
                    if (option.weight() <= capacity && (best == null || option.value() > best.value())) {
                        best = option;
                    }
                }
                if (best != null) {
                    taken.add(best);
                }
            }
        } else if (capacity > 0) {
            List<List<Option>> left = groups.subList(0, groups.size() / 2),
                    right = groups.subList(left.size(), groups.size());
            long share = share(left, right, capacity);
            choose(left, share);
            choose(right, capacity - share);
        }
    }

    /** Returns how much of the capacity the left groups get. */
    private long share(List<List<Option>> left, List<List<Option>> right, long capacity) {
        double pairs = Math.max(combinations(left), combinations(right));
        boolean cheaper = pairs <= SortedPairs.MAX_SIZE
                && pairs * LIST_NANOS_A_PAIR < rowNanos(options(left) + options(right), capacity);
        long share = (cheaper || !rowsFit(capacity)) ? shareByLists(left, right, capacity) : GAVE_UP;
        return share != GAVE_UP ? share : shareByRows(left, right, capacity);
    }

    private long shareByLists(List<List<Option>> leftGroups, List<List<Option>> rightGroups, long capacity) {
        SortedPairs left = list(leftGroups, capacity), right = left == null ? null : list(rightGroups, capacity);
        if (left == null || right == null) {
            return GAVE_UP;
        }
        long best = -1, share = 0;
        for (int i = 0, j = right.size - 1; i < left.size; i++) {
            while (left.firsts[i] + right.firsts[j] > capacity) {
                j--;
            }
            if (left.seconds[i] + right.seconds[j] > best) {
                best = left.seconds[i] + right.seconds[j];
                share = left.firsts[i];
            }
        }
        return share;
    }

    private @Nullable SortedPairs list(List<List<Option>> groups, long capacity) {
        SortedPairs pairs = SortedPairs.ofZero();
        long work = 0;
        for (List<Option> group : groups) {
            SortedPairs before = pairs;
            for (Option option : group) {
                pairs = pairs.mergeUndominated(before, option.weight(), option.value(), capacity);
                work += pairs.size;
                ticker.countSteps(pairs.size);
                if (pairs.size > SortedPairs.MAX_SIZE || work > MAX_TRIAL_PAIRS / 2) {
                    return null;
                }
            }
            ticker.advance(0);
        }
        return pairs;
    }

    private long shareByRows(List<List<Option>> left, List<List<Option>> right, long wholeCapacity) {
        if (rows == null || rowCapacity < wholeCapacity) {
            rows = null;
            ticker.requireTime(Memory.NANOS_A_NEW_BYTE * rowBytes(wholeCapacity));
            rows = Memory.allocate(ValueRow.NAME, rowBytes(wholeCapacity), () -> newRows(wholeCapacity));
            rowCapacity = wholeCapacity;
        }
        int capacity = (int) wholeCapacity;
        long leftWeight = heaviest(left), rightWeight = heaviest(right);
        fill(rows[0], rows[rowCount - 1], left, capacity, rightWeight, ticker);
        fill(rows[1], rows[rowCount - 1], right, capacity, leftWeight, ticker);
        ticker.requireTime((double) Math.min(capacity, leftWeight + rightWeight - capacity));
        long best = -1, share = 0;
        for (int x = (int) Math.max(0, capacity - rightWeight); x <= Math.min(capacity, leftWeight); x++) {
            long value = rows[0].get(x) + rows[1].get(capacity - x);
            if (value > best) {
                best = value;
                share = x;
            }
        }
        return share;
    }

    private ValueRow[] newRows(long capacity) {
        ValueRow[] made = new ValueRow[rowCount];
        Arrays.setAll(made, r -> ValueRow.allocate(capacity, maxValue, passes));
        return made;
    }

    /**
     * Computes the entries up to the groups' total weight that can matter if other groups weigh up to
     * {@code elsewhere}. The spare row is needed only for groups of several options.
     */
    static void fill(
            ValueRow row, ValueRow spare, List<List<Option>> groups, int capacity, long elsewhere, Ticker ticker) {
        row.fill(0, 1, 0);
        long rest = heaviest(groups) + elsewhere;
        for (int g = 0, end = 1, count; g < groups.size(); g += count) {
            List<Option> group = groups.get(g);
            boolean isPair = group.size() == 1
                    && g + 1 < groups.size()
                    && groups.get(g + 1).size() == 1;
            count = isPair ? 2 : 1;
            long weight = heaviest(groups.subList(g, g + count));
            int newEnd = (int) Math.min(capacity + 1L, end + weight);
            row.fill(end, newEnd, row.get(end - 1));
            end = newEnd;
            rest -= weight;
            int from = Math.clamp(capacity - rest, 0, end - 1);
            if (isPair) {
                row.offer(group.getFirst(), groups.get(g + 1).getFirst(), from, end);
            } else if (group.size() == 1) {
                row.offer(group.getFirst(), from, end);
            } else {
                offerOneOf(group, row, spare, from, end, ticker);
            }
            ticker.advance((double) capacity * count * group.size());
        }
    }

    private static void offerOneOf(List<Option> group, ValueRow row, ValueRow old, int from, int end, Ticker ticker) {
        old.copy(row, end);
        for (Option option : group) {
            if (option.weight() < end) {
                row.improve(old, (int) option.weight(), option.value(), Math.max(from, (int) option.weight()), end);
                ticker.countSteps(end - from);
            }
        }
    }

    private long rowBytes(long capacity) {
        return (long) ((double) rowCount * ValueRow.bytes(capacity, maxValue));
    }

    private static long heaviest(List<List<Option>> groups) {
        long total = 0;
        for (List<Option> group : groups) {
            long most = 0;
            for (Option option : group) {
                most = Math.max(most, option.weight());
            }
            total += most;
        }
        return total;
    }

    private static long options(List<List<Option>> groups) {
        long count = 0;
        for (List<Option> group : groups) {
            count += group.size();
        }
        return count;
    }

    private static double combinations(List<List<Option>> groups) {
        double product = 1;
        for (List<Option> group : groups) {
            product *= group.size() + 1;
        }
        return product;
    }
}
