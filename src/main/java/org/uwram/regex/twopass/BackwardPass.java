package org.uwram.regex.twopass;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.uwram.regex.automata.Text;
import org.uwram.regex.syntax.CharSet;
import org.uwram.regex.syntax.Side;
import org.uwram.regex.twopass.Vertex.Kind;

/**
 * An automaton that reads a text of ASCII from its end, and is built as the text needs it. For one thread.
 *
 * <pre>
 * (view at i, state at i - 1) = entries[state at i][column of the character before i]
 * </pre>
 *
 * <p>A state is the set of {@code CHAR} vertices that hold at a position. A <em>view</em> says which way each {@code
 * SPLIT} goes there, and whether a match starts there.
 */
final class BackwardPass {
    /** The column, and the character, of what lies before the text. */
    private static final int EDGE_COLUMN = 0, NO_CHARACTER = -1;

    /** It also has the {@link Side} of the character at its position. */
    private record State(BitSet holding, int side) {}

    /** The view at each position of the last text, from its start. */
    char[] viewAt = {};

    /**
     * For each view, the splits that go on with {@code next}. The bit past the last vertex says that a match starts.
     */
    final List<BitSet> views = new ArrayList<>();

    boolean[] startsMatch = new boolean[16];

    private final Graph graph;
    private final Funds funds;
    private final int[] columnOf = new int[CharSet.ASCII];

    /** A character of each column. */
    private final List<Integer> examples = new ArrayList<>(List.of(NO_CHARACTER));

    private final List<State> states = new ArrayList<>();
    private final Map<State, Integer> rowOfState = new HashMap<>();
    private final Map<BitSet, Integer> numberOfView = new HashMap<>();

    /** For each row and column: the view in the high half and the next row in the low, or 0 if they are not known. */
    private long[] entries = {};

    private final int rowAtEnd;

    /** The state in which {@link #followKnownEntries} starts and stops. */
    private int row;

    BackwardPass(Graph graph, Funds funds) {
        this.graph = graph;
        this.funds = funds;
        findColumns();
        rowAtEnd = rowOf(new State(new BitSet(), Side.EDGE & graph.sides));
    }

    /** Fills {@link #viewAt}. Returns false if the text is not all ASCII, or an entry could not be paid for. */
    boolean run(Text text) {
        int length = (int) (text.end - text.start);
        if (viewAt.length <= length) {
            funds.takeMemory((long) Character.BYTES * (2 * length + 1 - viewAt.length));
            viewAt = new char[2 * length + 1];
        }
        // Each view takes the place of a character that has been read.
        text.copyUnits(viewAt);
        row = rowAtEnd;
        for (int at = followKnownEntries(length); at > 0; at = followKnownEntries(at)) {
            if (viewAt[at - 1] >= CharSet.ASCII || !learn(columnOf[viewAt[at - 1]])) {
                return false;
            }
        }
        if (entries[row + EDGE_COLUMN] == 0 && !learn(EDGE_COLUMN)) {
            return false;
        }
        viewAt[0] = (char) (entries[row + EDGE_COLUMN] >>> Integer.SIZE);
        return true;
    }

    /** Returns the position that it has reached. */
    private int followKnownEntries(int from) {
        long[] table = entries;
        int[] columns = columnOf;
        char[] cells = viewAt;
        int at = from, current = row;
        for (; at > 0 && cells[at - 1] < CharSet.ASCII; at--) {
            long entry = table[current + columns[cells[at - 1]]];
            if (entry == 0) {
                break;
            }
            cells[at] = (char) (entry >>> Integer.SIZE);
            current = (int) entry;
        }
        row = current;
        return at;
    }

    /** Characters share a column if no set and no anchor tells them apart. */
    private void findColumns() {
        Set<CharSet> sets = new LinkedHashSet<>();
        for (Vertex vertex : graph.vertices) {
            sets.add(vertex.set);
        }
        Map<List<Object>, Integer> columns = new HashMap<>();
        for (int c = 0; c < CharSet.ASCII; c++) {
            BitSet memberships = new BitSet();
            int index = 0;
            for (CharSet set : sets) {
                memberships.set(index++, set.contains(c));
            }
            Integer known = columns.putIfAbsent(List.of(memberships, sideOf(c)), examples.size());
            columnOf[c] = known != null ? known : examples.size();
            if (known == null) {
                examples.add(c);
            }
        }
    }

    private boolean learn(int column) {
        if (!funds.payForVisiting(graph.vertices.size())) {
            return false;
        }
        State state = states.get(row / examples.size() - 1);
        int before = examples.get(column);
        boolean[] holds = verticesThatHold(state, before);
        BitSet view = new BitSet(), earlier = new BitSet();
        for (Vertex vertex : graph.vertices) {
            if (vertex.kind == Kind.SPLIT && holds[vertex.guide.number]) {
                view.set(vertex.number);
            } else if (vertex.kind == Kind.CHAR && holds[vertex.next.number] && isIn(vertex.set, before)) {
                earlier.set(vertex.number);
            }
        }
        view.set(holds.length, holds[graph.start.number]);
        int nextRow = rowOf(new State(earlier, sideOf(before)));
        entries[row + column] = ((long) numberOf(view) << Integer.SIZE) | nextRow;
        return true;
    }

    private boolean[] verticesThatHold(State state, int before) {
        boolean[] holds = new boolean[graph.vertices.size()];
        for (Vertex vertex : graph.inOrder) {
            boolean goesOn = holds[vertex.next.number];
            holds[vertex.number] = switch (vertex.kind) {
                case END -> true;
                case CHAR -> state.holding.get(vertex.number);
                case SPLIT -> holds[vertex.guide.number] ? goesOn : holds[vertex.other.number];
                case SAVE -> goesOn;
                case ANCHOR -> goesOn && vertex.look.holds(sideOf(before), state.side);
                case AHEAD -> goesOn && holds[vertex.other.number] != vertex.negated;
                case BEHIND -> goesOn && isIn(vertex.set, before) != vertex.negated;
            };
        }
        return holds;
    }

    private int rowOf(State state) {
        return rowOfState.computeIfAbsent(state, unseen -> {
            states.add(state);
            // No state has row 0.
            int newRow = states.size() * examples.size(), end = newRow + examples.size();
            if (end > entries.length) {
                funds.takeMemory((long) Long.BYTES * (2 * end - entries.length));
                entries = Arrays.copyOf(entries, 2 * end);
            }
            funds.takeMemoryFor(state.holding);
            return newRow;
        });
    }

    private int numberOf(BitSet view) {
        return numberOfView.computeIfAbsent(view, unseen -> {
            if (views.size() == startsMatch.length) {
                startsMatch = Arrays.copyOf(startsMatch, 2 * views.size());
            }
            startsMatch[views.size()] = view.get(graph.vertices.size());
            views.add(view);
            funds.takeMemoryFor(view);
            return views.size() - 1;
        });
    }

    private int sideOf(int c) {
        return (c == NO_CHARACTER ? Side.EDGE : Side.of(c)) & graph.sides;
    }

    private static boolean isIn(CharSet set, int c) {
        return c != NO_CHARACTER && set.contains(c);
    }
}
