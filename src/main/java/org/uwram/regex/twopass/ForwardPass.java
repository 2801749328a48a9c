package org.uwram.regex.twopass;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.uwram.regex.twopass.Vertex.Kind;

/**
 * Walks through a match by the views of a {@link BackwardPass}, on a table that is built as the text needs it. For one
 * thread.
 *
 * <pre>
 * place after character i = entries[place before it][view at i]
 * </pre>
 *
 * <p>A <em>place</em> is a vertex at which a walk can stand between two characters.
 */
final class ForwardPass {
    /** In place of an end: an entry could not be paid for. */
    static final int GAVE_UP = -1;

    /** No place has this row. An entry has it until it is known, and a turn if the match ends there. */
    private static final int NO_ROW = 0;

    /**
     * An entry has the next row in its low half, and above that two slots that get the position. A step that passes
     * fewer bounds of groups names slot 0, which is set afterwards. So the usual step has no branch to mispredict.
     */
    private static final int FIRST_SLOT = 32, SECOND_SLOT = 48, MAX_SLOT = 0xFFFF;

    /** About what a turn takes. */
    private static final int BYTES_OF_A_TURN = 56;

    /** A step that passes more bounds, or ends the match. In place of a row, its entry has its index complemented. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Turn(int[] slots, int nextRow) {}

    private final Graph graph;
    private final BackwardPass backward;
    private final Funds funds;
    private final List<Vertex> places = new ArrayList<>();
    private final Map<Vertex, Integer> rowOfPlace = new HashMap<>();
    private final List<Turn> turns = new ArrayList<>();
    private long[] entries = {};

    /** The length of a row, which is also the row of the first place. */
    private int width;

    /** The place at which {@link #followPlainEntries} starts and stops. */
    private int row;

    ForwardPass(Graph graph, BackwardPass backward, Funds funds) {
        this.graph = graph;
        this.backward = backward;
        this.funds = funds;
    }

    /** Starts the table again with longer rows, if the backward pass has found more views than it has room for. */
    void makeRoomForViews() {
        if (backward.views.size() > width) {
            funds.takeMemory(-(long) Long.BYTES * entries.length - (long) BYTES_OF_A_TURN * turns.size());
            width = backward.views.size() * 3 / 2 + 1;
            entries = new long[0];
            places.clear();
            rowOfPlace.clear();
            turns.clear();
            rowOf(graph.start);
        }
    }

    /**
     * Returns the end of the match that starts at a position, or {@link #GAVE_UP}. It writes the bound of each group
     * that it passes to {@code bounds[base + slot]}.
     */
    int walk(int start, int[] bounds, int base) {
        row = width;
        for (int at = start; ; ) {
            at = followPlainEntries(at, bounds, base);
            int turnIndex = ~(int) entries[row + backward.viewAt[at]];
            if (turnIndex < 0) {
                if (!learn(backward.viewAt[at])) {
                    return GAVE_UP;
                }
                continue;
            }
            Turn turn = turns.get(turnIndex);
            for (int slot : turn.slots) {
                bounds[base + slot] = at;
            }
            if (turn.nextRow == NO_ROW) {
                return at;
            }
            row = turn.nextRow;
            at++;
        }
    }

    /** Returns the position of the first entry that is a turn, or is not known. */
    private int followPlainEntries(int from, int[] bounds, int base) {
        long[] table = entries;
        char[] viewAt = backward.viewAt;
        long last = row;
        for (int at = from; ; at++) {
            long entry = table[(int) last + viewAt[at]];
            // The slots are written a step late. Some CPUs start no load until the stores before it have addresses.
            bounds[base + ((int) (last >>> FIRST_SLOT) & MAX_SLOT)] = at - 1;
            bounds[base + (int) (last >>> SECOND_SLOT)] = at - 1;
            if ((int) entry <= NO_ROW) {
                row = (int) last;
                return at;
            }
            last = entry;
        }
    }

    /** Returns false if the entry cannot be paid for. */
    private boolean learn(int viewNumber) {
        if (!funds.payForVisiting(0)) {
            return false;
        }
        BitSet view = backward.views.get(viewNumber);
        List<Integer> slots = new ArrayList<>();
        Vertex vertex = places.get(row / width - 1);
        while (vertex.kind != Kind.CHAR && vertex.kind != Kind.END) {
            if (vertex.kind == Kind.SAVE) {
                slots.add(vertex.slot);
            }
            vertex = (vertex.kind == Kind.SPLIT && !view.get(vertex.number)) ? vertex.other : vertex.next;
        }
        int nextRow = vertex.kind == Kind.END ? NO_ROW : rowOf(vertex.next);
        int[] saved = slots.stream().mapToInt(Integer::intValue).toArray(), two = Arrays.copyOf(saved, 2);
        if (nextRow != NO_ROW && saved.length <= 2 && Math.max(two[0], two[1]) <= MAX_SLOT) {
            entries[row + viewNumber] = ((long) two[1] << SECOND_SLOT) | ((long) two[0] << FIRST_SLOT) | nextRow;
        } else {
            entries[row + viewNumber] = ~turns.size();
            turns.add(new Turn(saved, nextRow));
            funds.takeMemory(BYTES_OF_A_TURN);
        }
        return true;
    }

    private int rowOf(Vertex place) {
        return rowOfPlace.computeIfAbsent(place, unseen -> {
            places.add(place);
            int newRow = places.size() * width, end = newRow + width;
            if (end > entries.length) {
                int length = end + end / 2;
                funds.takeMemory((long) Long.BYTES * (length - entries.length));
                entries = Arrays.copyOf(entries, length);
            }
            return newRow;
        });
    }
}
